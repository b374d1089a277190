package privates;

import java.io.Serializable;
import java.util.function.*;

// What the classes of a nest need of one another, before Java 11 and after.
public class Privates {
    private int n;
    private static long total;
    private byte small;
    private boolean flag;
    private String text = "t";
    private Integer boxed = 1;
    private static Long shared = 5L;
    private final int constant = 7;
    private int[] array = {1};

    private Privates() {}
    private Privates(long start, String... rest) throws Exception { total = start; }
    private int twice(int x) { return 2 * x; }
    private static <T> T same(T x) throws IllegalStateException { return x; }

    static class Cell<T> {
        private T value;
        private Cell(T value) { this.value = value; }
        private T get() { return value; }
    }

    static class Sub extends Privates {
        int viaSuper() { return super.twice(4) + super.n; }
    }

    private class Inner {
        private double part;

        void update() {
            n = 3;
            n++; ++n; n--; --n;
            n += 2; n *= 1.5; n <<= 1; n += 3;
            n += n++;
            total -= n; total >>>= 1;
            small += 200;
            flag |= true;
            text += n; text += null; text += 'c' + text;
            boxed++; boxed += 2;
            System.out.println(shared++ + " " + --shared);
            array[0] += constant;
            System.out.println(n + " " + total + small + flag + text + boxed + array[0] + same(1f) + twice(2));
        }

        void refer() {
            IntUnaryOperator bound = Privates.this::twice;
            BiFunction<Privates, Integer, Integer> unbound = Privates::twice;
            Supplier<Privates> make = Privates::new;
            UnaryOperator<String> generic = (UnaryOperator<String> & Serializable) Privates::same;
            Runnable lambda = () -> n ^= 1;
            lambda.run();
            System.out.println(bound.applyAsInt(n) + generic.apply("/") + unbound.apply(make.get(), 5));
        }
    }

    enum Kind {
        PLAIN, FANCY(2) { int weight() { return 9; } };
        Kind() {}
        Kind(int unused) {}
        int weight() { return 1; }
    }

    static strictfp class Exact {
        static double start = Math.abs(1.0);
        private double x;
        private Exact() {}
        DoubleSupplier lambda() { return () -> x * 2; }
        class Within implements Supplier<Double> { public Double get() { return x; } }
        enum Unit { ONE }
        interface Face { double plain(); default double half() { return 0.5; } }
    }

    static strictfp DoubleSupplier exactly(double x) {
        class Local { double get() { return x; } }
        return () -> new Local().get();
    }

    public static void main(String[] args) throws Exception {
        Privates p = new Privates(100) {};
        Inner inner = p.new Inner();
        inner.update();
        inner.refer();
        inner.part /= 2;
        Cell<String> cell = new Cell<>("a");
        System.out.println((cell.value = "bc").length() + cell.get().length() + cell.value.length());
        Cell<Integer> count = new Cell<>(1);
        count.value += 2;
        System.out.println(count.value);
        class Local {
            private int hidden = args.length;
            private Local() {}
            private Local(int unused) {}
        }
        IntUnaryOperator own = p::twice;
        System.out.println(new Local().hidden + new Sub().viaSuper() + Kind.FANCY.weight() + own.applyAsInt(1));
        String[] texts = {null};
        Object any = 1;
        texts[0] += 2L;
        any += "s";
        System.out.println(texts[0] + any + (short) args.length + ("" + new char[0]).startsWith("[C") + new Exact().lambda().getAsDouble());
        Tagged.show();
    }
}

class Tagged {
    private static class Empty {}

    static void show() {
        switch (Privates.Kind.PLAIN) {
            case PLAIN: System.out.println(new Empty() != null && new OnlyTagged().made != null);
        }
    }
}

class OnlyTagged {
    private class Empty {}

    Object made = new Empty();
}
