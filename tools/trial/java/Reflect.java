import java.io.*;
import java.lang.reflect.*;
import java.util.*;
import java.util.stream.*;

/** Writes down what reflection and serialisation say of classes. */
public class Reflect {
    private static PrintWriter out;

    public static void main(String[] args) throws IOException {
        var names = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
        out = new PrintWriter(args[0], "UTF-8");
        for (String name; (name = names.readLine()) != null; ) {
            try {
                describe(Class.forName(name, false, Reflect.class.getClassLoader()));
            } catch (LinkageError | ClassNotFoundException | RuntimeException e) {
                note(name + " fails", e.getClass());
            }
        }
        out.close();
        Runtime.getRuntime().halt(0); // an initialiser may have started a thread
    }

    private static void describe(Class<?> c) {
        String name = c.getName();
        note(name, c.toGenericString(), c.getModifiers(), c.getSimpleName(), c.getDeclaredAnnotations(), variables(c));
        note(name + " supertypes", c.getAnnotatedSuperclass(), c.getAnnotatedInterfaces(), c.getPermittedSubclasses());
        note(name + " place", c.getDeclaringClass(), c.getEnclosingClass(), c.getEnclosingMethod(), c.getEnclosingConstructor());
        note(name + " nest", c.getNestHost(), Stream.of(c.getNestMembers()).map(Class::getName).sorted().toArray(), c.getDeclaredClasses());
        note(name + " fields", Stream.of(c.getDeclaredFields()).filter(f -> !f.isSynthetic()).map(Field::getName).toList());
        for (Field f : c.getDeclaredFields()) {
            note(f, f.getModifiers(), f.getAnnotatedType(), f.getDeclaredAnnotations());
        }
        for (Constructor<?> k : c.getDeclaredConstructors()) {
            describe(k, null);
        }
        for (Method m : c.getDeclaredMethods()) {
            describe(m, m.getDefaultValue());
        }
        if (c.isRecord()) {
            note(name + " components", Stream.of(c.getRecordComponents())
                    .map(r -> new Object[] {r, r.getAnnotatedType(), r.getDeclaredAnnotations(), r.getAccessor()}).toList().toArray());
        }
        if (Serializable.class.isAssignableFrom(c)) {
            note(name + " serialVersionUID", ObjectStreamClass.lookup(c).getSerialVersionUID());
        }
    }

    private static void describe(Executable e, Object defaultValue) {
        Object[] parameters = Stream.of(e.getParameters()).map(p -> p.getName() + " " + p.getModifiers()).toArray();
        note(e, e.toGenericString(), e.getModifiers(), e.getDeclaredAnnotations(), variables(e), defaultValue, parameters,
                e.getParameterAnnotations(), e.getAnnotatedParameterTypes(), e.getAnnotatedReceiverType(),
                e.getAnnotatedReturnType(), e.getAnnotatedExceptionTypes());
    }

    private static Object[] variables(GenericDeclaration d) {
        return Stream.of(d.getTypeParameters()).map(v -> new Object[] {v, v.getDeclaredAnnotations(), v.getAnnotatedBounds()}).toArray();
    }

    private static void note(Object key, Object... values) {
        out.println(key + "\t" + Arrays.deepToString(values).replaceAll("\\R", " "));
    }
}
