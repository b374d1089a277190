import java.io.*;
import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;

// What reflection shows of each kind of declaration.
public class declarations {
    static abstract class Token<T> { public String toString() { return getClass().getGenericSuperclass().getTypeName(); } }
    static final class Frozen implements Serializable {
        static final List<String> SHARED = new ArrayList<>();
        static final long LATE; static { LATE = 2; }
        private final int[] cells = {1}; protected final Map<String, ? extends List<int[]>[]> index; transient volatile int seen; public final int limit = 3;
        Frozen() { index = null; }
        private <K extends Comparable<? super K> & Serializable> Frozen(K key, String... rest) throws IOException { this(); }
    }
    interface Limits { List<String> ALL = List.of(); int MAX = 3; private static void help() { } }
    sealed interface Shape<U> permits Dot, Open { U unit() throws IOException; }
    record Dot<U>(U unit, List<Dot<U>> near, int... at) implements Shape<U> { Dot() { this(null, null); } }
    static non-sealed abstract class Open implements Shape<String>, Comparable<Open> {
        public int compareTo(Open other) { return 0; }
        protected Open copy() { return this; }
        final synchronized <X extends Exception> void raise(Supplier<X> made) throws X, IOException { }
    }
    private static class Shut extends Open implements Comparable<Open> { public String unit() { return ""; } protected Shut copy() { return this; } }
    static class Words extends ArrayList<String> implements List<String> { }
    protected enum Level implements Supplier<String> { LOW(List.of()), HIGH; final List<Level> below; Level(List<Level> below) { this.below = below; } Level() { this(null); } public String get() { return ""; } }
    class Outer<A> { class Inner<B extends A> { Outer<String>.Inner<String> peer; Inner<B> self; Inner(Set<B> all) { } } }
    static class Plain implements Serializable { int count; final String name = "n".trim(); Plain(int... counts) { } void reset() { } }
    static class Cell<T> { T value; public final T get() { return value; } }
    interface Text { String get(); }
    static class TextCell extends Cell<String> implements Text { }
    static class Below extends TextCell { }

    static void show(Class<?> c) {
        System.out.println(c.toGenericString() + " : " + c.getGenericSuperclass() + " " + Arrays.toString(c.getGenericInterfaces())
            + (c.isSealed() ? " permits " + Arrays.toString(c.getPermittedSubclasses()) : ""));
        for (Field f : c.getDeclaredFields()) System.out.println("  " + f.toGenericString());
        if (c.isRecord()) for (RecordComponent r : c.getRecordComponents()) System.out.println("  " + r.getGenericType());
        var members = new TreeSet<String>();
        for (Constructor<?> m : c.getDeclaredConstructors()) members.add(m.toGenericString());
        for (Method m : c.getDeclaredMethods()) members.add(m.toGenericString() + (m.isBridge() ? " bridge" : ""));
        for (String member : members) System.out.println("  " + member);
    }

    static <E> Object inMethod() { return new Token<Map<E, E[]>>() { }; }

    public static void main(String[] args) throws Exception {
        for (Class<?> c : List.of(Frozen.class, Limits.class, Shape.class, Dot.class, Open.class, Shut.class, Words.class, Level.class,
                Outer.Inner.class, TextCell.class, Below.class, Beside.class)) show(c);
        record Pair(String left, Optional<Pair> right) { }
        class Local<T> { final T kept; Local(T kept) { this.kept = kept; } Local(T kept, String[] more) { this(kept); } int size() { return args.length; } }
        show(Pair.class);
        show(Local.class);
        Token<List<Pair>> inferred = new Token<>() { };
        System.out.println(inferred + " " + inMethod() + " " + new Token<List<? super Local<int[]>>>() { });
        System.out.println(ObjectStreamClass.lookup(Plain.class).getSerialVersionUID());

        Shape<?> text = new Shut();
        Below below = new Below();
        below.value = "v";
        System.out.println(text.unit() + below.get() + ((Text) below).get());
        interface Source { int read() throws IOException; }
        var source = (Source) java.lang.reflect.Proxy.newProxyInstance(Source.class.getClassLoader(), new Class<?>[] {Source.class}, (self, method, given) -> { throw new EOFException(); });
        try { source.read(); } catch (EOFException e) { System.out.println("declared"); }
        try { Frozen.class.getDeclaredField("SHARED").set(null, null); } catch (IllegalAccessException e) { System.out.println("final"); }
    }
}

class Beside { }
