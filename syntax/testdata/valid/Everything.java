@Deprecated package zoo.keeper;

import java.util.*;
import static java.lang.Math.max;
import java.util.function.*;;

@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
@interface Tag { String[] value() default {"a", "b",}; int LIMIT = 3; }

sealed interface Shape permits Circle, Blob { default int sides() { return 0; } }
non-sealed class Blob implements Shape {}

record Circle(double radius, @Tag String... labels) implements Shape {
    static int made;
    Circle { if (radius < 0) throw new IllegalArgumentException(); }
    Circle() { this(1); }
}

enum Size implements Runnable {
    @Deprecated SMALL(1) { public void run() {} }, LARGE,;
    Size(int... n) {}
    public void run() {}
}

/** Every kind of member and statement. */
abstract class Everything<T extends Comparable<? super T> & Cloneable> extends Blob implements Shape {
    static final long LEAST = -9223372036854775808L;
    int a = 0x7fff_ffff, b[] = {1, 2}, c[][] = {{}, {,}};
    Map<String, List<int @Tag []>> \u006dap = new HashMap<>();
    int record, sealed, var, yield, permits, non, version, in, of, as, imports, module;
    static {}
    {}

    class Inner { Inner(Everything<T> Everything.this) {} }
    class Deeper extends Inner { Deeper(Everything<T> outer) { outer.super(); } }
    <U> Everything(U u) { <U>this(u, 1); }
    <U> Everything(U u, int i) { super(); }
    abstract int legacy(@Tag Everything<T> this, final int x[])[] throws Exception;

    public int sides() { return Shape.super.sides() + super.sides() + Everything.this.a; }

    synchronized <R> Object run(Object o, AutoCloseable door) throws Exception {
        record Pair<A>(A left, A right) {}
        enum Local { ONE }
        final class Named {}
        record = sealed = non - sealed;
        yield++;
        yield = 2;
        var text = """
            one \
            two\s
            """;
        outer:
        for (int i = 0, j = 1; i < j; i++, --j)
            for (final var x : b) { if (x > 0) continue outer; else if (x < 0) break outer; else ; }
        for (;;) break;
        do a >>>= 1; while (a >= 1 && a >> 2 > 0);
        while (!(o instanceof final String s) || s.isEmpty()) o = (Runnable & Cloneable) () -> {};
        try (door; var second = door;) { assert a > 0 : "positive"; }
        catch (final IllegalStateException | Error e) { throw e; }
        finally { synchronized (this) { a = (int) +a + (a) - 1; } }
        switch (a) { case 1, 2: int k; case 3: default: break; }
        switch (Size.SMALL) { case SMALL -> a++; default -> {} }
        BiFunction<Integer, Integer, int[]> make = (var x, var y) -> new int[] {x, y};
        Function<List<String>, Integer> size = List<String>::size;
        IntFunction<int[][]> grid = int[][]::new;
        Object[] all = {int.class, String[].class, this.new Inner() {}, Collections.<String>emptyList(), new int[1][]};
        return switch (a) {
            case (1) -> a < 1 ? 'x' : 1e-3f;
            case 2 -> throw new Error();
            default -> { yield (a) + 1; }
        };
    }
}
