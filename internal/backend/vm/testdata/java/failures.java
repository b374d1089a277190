// The exceptions that the runtime itself throws, with the JDK's messages.
class Main {
    static class Node { Node next; int value; int[] items; Node none() { return null; } final int value() { return value; } void take(String s, Node[] n) { } }
    static class Broken { static int value = 1 / zero; static int read() { return value; } }
    static class Child extends Broken { }
    interface Loud { int MARK = say("interface"); default void f() { } }
    interface Quiet { int MARK = say("never"); }
    static class Top { static { say("top"); } }
    static class Bottom extends Top implements Quiet, Loud { static final int CONSTANT = 3; static { say("bottom"); } }
    enum Colour { RED }
    static int zero, depth;
    static Node shared;

    static int say(String text) { System.out.println(text); return 0; }
    static void dive() { depth++; dive(); }
    static void attempt(Runnable r) {
        try { r.run(); say("no failure"); } catch (Throwable t) { say(t.toString()); }
    }

    public static void main(String[] args) {
        Node none = null, node = new Node();
        Node[] nodes = new Node[2];
        int[] ints = new int[2];
        Integer boxed = null;
        String text = null;
        Colour colour = null;
        attempt(() -> none.take("", null));
        attempt(() -> none.value());
        attempt(() -> none.hashCode());
        attempt(() -> node.next.value = say("evaluated first"));
        attempt(() -> node.next.value++);
        attempt(() -> node.none().value++);
        attempt(() -> nodes[1].none());
        attempt(() -> shared.none());
        attempt(() -> node.items[0] = 1);
        attempt(() -> zero = node.items[0]);
        attempt(() -> zero = node.items.length);
        attempt(() -> zero = boxed);
        attempt(() -> text.length());
        attempt(() -> { switch (colour) { case RED: } });
        attempt(() -> { throw null; });
        attempt(() -> { synchronized (none) { } });
        attempt(() -> ints[2] = 1);
        attempt(() -> ints[-1]++);
        attempt(() -> "abc".charAt(3));
        attempt(() -> say("" + 1L % zero));
        attempt(() -> say("" + new int[0][-2].length));
        attempt(() -> say("" + new long[Integer.MAX_VALUE].length));
        attempt(() -> ((Object[]) nodes)[0] = "text");
        attempt(() -> say((String) (Object) node));
        attempt(() -> System.arraycopy(ints, 1, ints, 0, 2));
        attempt(() -> System.arraycopy(nodes, 0, nodes, -1, 1));
        attempt(() -> System.arraycopy(ints, 0, nodes, 0, 1));
        attempt(() -> System.arraycopy(new Object[] {"s"}, 0, nodes, 0, 1));
        attempt(() -> System.arraycopy(null, 0, ints, 0, 1));
        for (int i = 0; i < 2; i++) attempt(() -> Broken.read());
        attempt(() -> new Child());
        say("" + Bottom.CONSTANT);
        new Bottom();
        for (int i = 0; i < 2; i++) {
            depth = 0;
            attempt(() -> dive());
            System.out.println(depth > 5000);
        }
    }
}
