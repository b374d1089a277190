// Lambdas, local and anonymous classes reach the variables and the instances around them.
class Main {
    interface Source { String get(); }
    interface Step<T> { T apply(T t); }
    String name = "outer";
    final Source early = () -> name + " field";

    class Inner { String name = "inner"; class Deep { public String toString() { return Main.this.name + " " + name; } } }
    static class Foreign extends Inner { Foreign(Main main) { main.super(); } }
    static abstract class Eager { final String seen; Eager() { seen = show(); } abstract String show(); }
    static class Holder { final Source source; Holder(Source source) { this.source = source; } }
    class Prologue extends Holder {
        Prologue(int n) { super(new Source() { public String get() { return name + n; } }); }
        Prologue() { super(() -> name + "!"); }
    }

    enum Op {
        ADD { int apply(int x) { return x + 1; } }, DOUBLE { int apply(int x) { return x * 2; } };
        final String label = name().toLowerCase() + ordinal();
        abstract int apply(int x);
    }
    record Point(int x, double y, String z) {}

    void run(long big, double half) {
        class Base {
            public String toString() { return name + big; }
            Source again() { return new Source() { public String get() { return new Base() + "+" + half; } }; }
            class Member { String both() { return half + " " + Base.this; } }
        }
        char mark = '#';
        class Derived extends Base { public String toString() { return super.toString() + mark; } }
        Source made = () -> { Source deeper = () -> new Derived().toString(); return deeper.get(); };
        System.out.println(made.get() + " " + new Base().again().get() + " " + new Derived().new Member().both());
        System.out.println(new Eager() { String show() { return name + mark; } }.seen);
        Object o = name;
        if (o instanceof String s && !s.isEmpty()) System.out.println(((Source) () -> s + s.length()).get());
    }

    public static void main(String[] args) {
        Main main = new Main();
        main.run(1L << 40, 0.5);
        System.out.println(main.early.get() + " " + new Foreign(main).new Deep() + " " + main.new Inner() { }.name);
        System.out.println(main.new Prologue(3).source.get() + " " + main.new Prologue().source.get());
        Source[] each = new Source[3];
        int at = 0;
        for (int n : new int[] {4, 5, 6}) each[at++] = () -> "n" + n;
        StringBuilder text = new StringBuilder("bound");
        Source bound = text::toString;
        text = null;
        Step<Integer> step = Op.DOUBLE::apply;
        System.out.println(each[0].get() + each[2].get() + " " + bound.get() + " " + step.apply(200));
        try { bound = text::toString; } catch (NullPointerException e) { System.out.println(e.getMessage()); }
        for (Op op : Op.values()) System.out.println(op.label + " " + op.getClass().getName() + " " + switch (op) { case ADD -> "+"; case DOUBLE -> "*"; });
        System.out.println(new Point(1, 2, "z") + " " + new Point(1, 2, "z").equals(new Point(1, 2, "z")));
    }
}
