/** Makes a class with ASM 3, rewrites it with ASM 9, and runs both. */
public class Main {
    public static void main(String[] args) throws Exception {
        byte[] made = Generator.greeter();
        System.out.println("made by ASM 3: " + greet(made));
        System.out.println("rewritten by ASM 9: " + greet(Rewriter.redirect(made, "toLowerCase", "toUpperCase")));
    }

    static Object greet(byte[] classFile) throws Exception {
        return new Loader().define(classFile).getMethod("greet", String.class).invoke(null, "Toba");
    }

    static class Loader extends ClassLoader {
        Class<?> define(byte[] classFile) {
            return defineClass(null, classFile, 0, classFile.length);
        }
    }
}
