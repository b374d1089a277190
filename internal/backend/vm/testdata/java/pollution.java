// An object of the wrong class, smuggled in through a raw type, is stopped wherever its fields could be touched.
class Main {
    static class Cell<T> implements Iterable<T> {
        T value;
        T[] values;
        T get() { return value; }
        public java.util.Iterator<T> iterator() {
            return new java.util.Iterator<T>() {
                int left = 1;
                public boolean hasNext() { return left-- > 0; }
                public T next() { return value; }
            };
        }
    }
    static class Rich { long a, b; String text = "rich"; final String text() { return text; } class Part { } }
    interface Mark { }
    interface Maker<T> { T make(); }
    interface RichMaker { Rich make(); }
    interface Reader<T> { String read(T t); }
    enum Colour { RED }
    static Rich kept;

    @SuppressWarnings({"unchecked", "rawtypes"})
    static <T> Cell<T> spoiled() { Cell cell = new Cell(); cell.value = new Main(); cell.values = new Object[] {cell.value}; return cell; }
    @SuppressWarnings("unchecked")
    static <T> T any() { return (T) new Main(); }
    static String take(Rich r) { return r.text; }
    static String takeAll(Rich... r) { return r[0].text; }
    static Rich give(Cell<Rich> cell) { return cell.get(); }
    static <R extends Rich> String bounded(Cell<R> cell) { R r = cell.get(); return r.text; }

    static void attempt(String what, Maker<Object> code) {
        try { code.make(); System.out.println(what + " goes through"); } catch (ClassCastException e) { System.out.println(what + " is stopped"); }
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) {
        Cell<Rich> rich = spoiled();
        Cell<? extends Rich> some = rich;
        boolean yes = args.length == 0;
        attempt("field", () -> rich.value.text);
        attempt("final call", () -> rich.get().text());
        attempt("argument", () -> take(rich.get()));
        attempt("variable arity", () -> takeAll(rich.get(), rich.value));
        attempt("result", () -> give(rich).text);
        attempt("bound", () -> bounded(rich));
        attempt("capture", () -> some.get().text);
        attempt("assignment", () -> kept = rich.get());
        attempt("assigned value", () -> (rich.value = rich.get()).text);
        attempt("var", () -> { var r = rich.get(); return r.text; });
        attempt("written upcast", () -> ((Rich) rich.get()).text);
        attempt("conditional", () -> (yes ? rich.get() : rich.value).text);
        attempt("switch result", () -> (switch (args.length) { default -> rich.get(); }).text);
        attempt("element", () -> rich.values[0].text);
        attempt("outer instance", () -> rich.get().new Part());
        attempt("inferred", () -> take(any()));
        attempt("loop", () -> { for (Rich r : rich) return r.text; return null; });
        attempt("loop with var", () -> { for (var r : some) return r.text; return null; });
        attempt("loop over objects", () -> { for (Object o : rich) return o; return null; });
        attempt("array loop", () -> { for (Rich r : rich.values) return r.text; return null; });
        attempt("reference result", () -> ((RichMaker) rich::get).make().text);
        attempt("bound reference", () -> ((Maker<String>) rich.get()::text).make());
        attempt("unbound reference", () -> ((Reader) (Reader<Rich>) Rich::text).read(new Main()));
        attempt("unboxing", () -> Main.<Long>spoiled().get() + 1);
        attempt("unboxing loop", () -> { for (long n : Main.<Long>spoiled()) return n; return null; });
        attempt("primitive cast", () -> (long) Main.<Long>spoiled().get());
        attempt("concatenation", () -> Main.<String>spoiled().get() + "!");
        attempt("string switch", () -> switch (Main.<String>spoiled().get()) { case "a" -> 1; default -> 2; });
        attempt("enum switch", () -> switch (Main.<Colour>spoiled().get()) { case RED -> 1; });
        attempt("array length", () -> Main.<int[]>spoiled().get().length);
        attempt("array element", () -> Main.<int[]>spoiled().value[0] = 1);
        attempt("array clone", () -> Main.<int[]>spoiled().get().clone());
        attempt("throw", () -> { throw Main.<RuntimeException>spoiled().get(); });
        attempt("condition", () -> Main.<Boolean>spoiled().get() ? 1 : 2);
        attempt("type test", () -> rich.get() instanceof Mark);
    }
}
