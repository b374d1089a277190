import java.util.function.*;

class Main {
    static final int LIMIT = 200;
    static int early = late + 1; // ERROR
    static int late = late + 1; // ERROR
    int own;

    static void nothing() { }

    static void conversions(long wide, Object any, String text, Integer boxed, char c) {
        byte fits = 100 + 27;
        byte over = LIMIT; // ERROR
        Byte smallBox = 7;
        Long wrongBox = 7; // ERROR
        float f = 1.5; // ERROR
        int narrow = wide; // ERROR
        narrow += wide;
        short s = c; // ERROR
        int unboxed = (int) any;
        long widened = (long) boxed;
        short refused = (short) boxed; // ERROR
        Integer never = (Integer) text; // ERROR
        boolean flag = (boolean) 1; // ERROR
        any += "x";
        boxed += 1.5; // ERROR
        int none = nothing(); // ERROR
        String joined = "a" + nothing(); // ERROR
        var unknown = null; // ERROR
        int chosen = wide > 0 ? 1 : null;
        int mixed = wide > 0 ? 1
            : "one"; // ERROR
    }

    static void operators(int n, boolean b, String s, Integer i, Long l, Object o, double d, int[] a) {
        b = !n; // ERROR
        n = ~d; // ERROR
        n = n << d; // ERROR
        b = b < b; // ERROR
        b = s == i; // ERROR
        b = i == l; // ERROR
        b = o == n; // ERROR
        b = n == null; // ERROR
        b = b == n; // ERROR
        b = n instanceof Integer; // ERROR
        b = s instanceof Integer; // ERROR
        b++; // ERROR
        (n + 1)++; // ERROR
        a.length = 2; // ERROR
        n = a[d]; // ERROR
        n = n[0]; // ERROR
        n = s.length; // ERROR
        n = a.length(); // ERROR
        n = n.size; // ERROR
        n = own; // ERROR
        o = this; // ERROR
        n = n
            * s; // ERROR
    }

    static <T> void erased(Object o) {
        T one = new T(); // ERROR
        T[] many = new T[2]; // ERROR
        Object c = T.class; // ERROR
        Object s = new Supplier<String>[1]; // ERROR
        boolean b = o instanceof Supplier<String>; // ERROR
        Object fine = new Supplier<?>[1];
    }

    static void functions() {
        Object o = () -> { }; // ERROR
        Runnable value = () -> 1; // ERROR
        Runnable arity = x -> { }; // ERROR
        Supplier<String> empty = () -> { }; // ERROR
        Supplier<String> throwing = () -> { throw new Error(); };
        Function<String, Integer> typed = (Integer x) -> x; // ERROR
        Function<String, Integer> length = String::length;
        Function<String, String> wrong = String::length; // ERROR
        Function<Integer, String> either = Integer::toString; // ERROR
        Supplier<String> absent = Main::absent; // ERROR
        IntFunction<int[]> arrays = int[]::new;
        Supplier<Byte> small = () -> 1;
    }
}
