// Default methods, bridges and casts on a polluted heap.
class Main {
    interface A { default String who() { return "A"; } }
    interface B extends A { default String who() { return "B" + A.super.who(); } }
    interface C extends A { }
    interface Again extends B { String who(); }
    static class Diamond implements C, B { }
    static class Plain { public String who() { return "Plain"; } }
    static class Mixed extends Plain implements B { }
    static class Below extends Mixed { public String who() { return "Below" + super.who(); } }
    static class Late extends Diamond implements Again { public String who() { return "Late" + super.who(); } }
    static class Own implements A { public String who() { return "Own"; } }
    static class Kept extends Own implements B { }

    interface Sink<T> { String put(T t); boolean equals(Object other); }
    interface TextSink extends Sink<String> { String put(String s); }
    static class Cell<T> { T value; public T get() { return value; } }
    interface Text { String get(); }
    static class TextCell extends Cell<String> implements Text { }
    static class Counter implements Sink<int[]> { public String put(int[] a) { return "" + a.length; } }
    static <T extends Plain & A> String both(T t) { A a = t; return t.who() + a.who(); }

    static class Wide implements Cloneable {
        Object a, b, c, d, e, f, g, h, i, j, k, l = "l";
        byte small = -3; long big = 1L << 50; float half = 0.5f; char ch = 'c';
        Wide copy() throws CloneNotSupportedException { return (Wide) clone(); }
    }
    static class Wider extends Wide { int more = 4; String last = "last"; }

    static void attempt(Runnable r) {
        try { r.run(); System.out.println("no failure"); } catch (ClassCastException e) { System.out.println(e.getMessage()); }
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) throws Exception {
        for (A a : new A[] {new C() { }, new Diamond(), new Mixed(), new Below(), new Late(), new Kept(), (Again) () -> "lambda"}) {
            System.out.print(a.who() + " ");
        }
        System.out.println(both(new Below()));
        TextSink texts = s -> s + s.length();
        Sink raw = texts;
        System.out.println(raw.put("x") + " " + raw.equals(texts));
        attempt(() -> raw.put(1));
        attempt(() -> ((Sink) new Counter()).put(new Plain()));
        TextCell cell = new TextCell();
        ((Cell) cell).value = new Own();
        attempt(() -> ((Text) cell).get());
        attempt(() -> cell.value.length());
        Cell<Integer> number = (Cell) cell;
        attempt(() -> number.value++);
        Object polluted = cell.get();
        System.out.println(polluted instanceof Own);

        Wider copy = (Wider) new Wider().copy();
        System.out.println("" + copy.k + copy.l + copy.small + copy.big + copy.half + copy.ch + copy.more + copy.last);
        Object grid = new String[2][3];
        System.out.println((grid instanceof Object[][]) + " " + (grid instanceof Cloneable[]) + " " + (grid instanceof String[]) + " " + grid.getClass().getName());
        CharSequence chars = "h€llo";
        System.out.println(chars.length() + " " + (int) chars.charAt(1) + " " + ((Object) chars).hashCode());
    }
}
