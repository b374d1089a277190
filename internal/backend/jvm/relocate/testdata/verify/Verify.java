import java.util.Collections;
import java.util.jar.JarFile;

/** Has the JVM verify each class of some jars, and prints those that pass. */
public class Verify {
    public static void main(String[] args) throws Exception {
        for (String jar : args) verify(jar);
    }

    static void verify(String jar) throws Exception {
        for (var entry : Collections.list(new JarFile(jar).entries())) {
            if (!entry.getName().endsWith(".class") || entry.getName().endsWith("module-info.class")) continue;
            String name = entry.getName().replaceAll("\\.class$", "").replace('/', '.');
            Class<?> c = Class.forName(name, false, Verify.class.getClassLoader());
            // Asking for the methods links the class, and so verifies it.
            for (var method : c.getDeclaredMethods()) method.getGenericParameterTypes();
            for (var field : c.getDeclaredFields()) field.getGenericType();
            c.getGenericSuperclass();
            c.getEnclosingMethod();
            System.out.println(name);
        }
    }
}
