import java.io.*;
import java.lang.annotation.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

// Code that leans on what erasure takes away, and names that hide others.
public class erasure {
    @Retention(RetentionPolicy.RUNTIME) @interface Tag { String value() default "none"; int[] sizes() default {}; Class<?> kind() default Object.class; TimeUnit unit() default TimeUnit.DAYS; }
    @Target(ElementType.TYPE_USE) @interface Checked { }
    @Tag(value = "a\n" + 1, sizes = 3, kind = int[].class) static @Checked String marked(@Tag List<String> x) { return ""; }
    @Tag record Point(@Tag("x") int x, List<String> java) implements Comparable<Point> {
        Point { if (x < 0) throw new IllegalArgumentException("x"); }
        Point() { this(Optional.of(1).orElseThrow(IllegalStateException::new), List.of()); }
        public int compareTo(Point o) { return Integer.compare(x, o.x); }
    }
    enum Op implements IntBinaryOperator, Comparable<Op> {
        ADD(Optional.of("+").orElseThrow(RuntimeException::new)) { public int applyAsInt(int a, int b) { return a + b; } };
        final Supplier<Integer> size;
        Op(String s) { size = s::length; }
    }
    interface Limits { List<String> ALL = Stream.of("a").map(String::toUpperCase).toList(); int MAX = 3; }
    static class Cell<T> { T value; T get() { return value; } }
    static class Day extends Date implements Comparable<Date> { @Override public int compareTo(Date d) { return 7; } }
    static class Names extends AbstractList<String> { public String get(int i) { return "n" + i; } public int size() { return 2; } public boolean add(String s) { modCount++; return true; } }
    static class Sum extends RecursiveTask<Long> { protected Long compute() { return 4L; } }
    static class Settings extends Properties { @Override public synchronized Object put(Object k, Object v) { return super.put(k, v + "!"); } }
    interface Twice extends UnaryOperator<String> { String apply(String s); }
    class Inner { int n = 1; class Deep { int m = n + 1; } }
    static class Sub extends Inner { Sub(erasure e) { e.super(); } }
    static <T extends Number & Comparable<T>> T larger(T a, T b) { return a.compareTo(b) > 0 ? a : b; }
    static <X extends Throwable> void raise(X x) throws X { throw x; }
    static String pick(Object o) { return "object"; }
    static String pick(String s) { return "string"; }

    public static void main(String[] args) throws Exception {
        Tag tag = erasure.class.getDeclaredMethod("marked", List.class).getAnnotation(Tag.class);
        System.out.println(tag.value() + tag.sizes()[0] + tag.kind() + tag.unit() + Point.class.getAnnotation(Tag.class).value());
        System.out.println(Collections.max(List.of(new Point(), new Point(2, null))) + " " + Op.ADD.applyAsInt(1, 2) + Op.ADD.size.get() + Limits.ALL);
        Cell<Integer> count = new Cell<>(); count.value = 1; count.value++; count.value <<= 2;
        Cell<String> text = new Cell<>(); text.value += 'c';
        Character[] letters = {'a'}; letters[0]++;
        byte small = 1; small += 300.7; small >>>= 1L;
        System.out.println(count.value-- + text.value + letters[0] + small + pick(text.get()) + larger(1, 2) + new Day().compareTo(null) + new Names() + new Sum().invoke());
        Twice twice = s -> s + s;
        System.out.println(twice.andThen(String::length).apply("ab") + " " + new Sub(new erasure()).new Deep().m);
        try { raise(new IOException("\\u000a \"*/ \0")); } catch (IOException | IllegalStateException e) { System.out.println(e.getMessage().length()); }
        try (StringReader in = new StringReader("x"); var lines = Stream.of(1)) { System.out.println(in.read() + lines.count()); }
        List<String> doubled = Stream.of("a", "bb", "cc").map(s -> new Object() { int n = s.length(); String twice(int k) { return s.repeat(k); } })
            .filter(o -> o.n > 1).map(o -> o.twice(2)).toList();
        Map<Integer, String> grouped = doubled.stream().collect(Collectors.groupingBy(String::length, TreeMap::new, Collectors.joining("-")));
        System.out.println(grouped);
        var counter = new Object() { int n; Integer boxed = 0; void bump() { new Runnable() { public void run() { n++; boxed++; show(); } }.run(); } void show() { System.out.println(n); } };
        counter.bump(); counter.n += 2; counter.boxed++; Runnable show = counter::show; show.run();
        var all = List.of(new Object() { int hits; });
        all.get(0).hits += 2; all.get(0).hits++;
        System.out.println(all.get(0).hits);
        StringBuilder b = new StringBuilder("abc"); b.setLength(2);
        Object both = (Runnable & Serializable) () -> { };
        var either = args.length > 0 ? new String() : b;
        System.out.println(either.length() + " " + EnumSet.of(Op.ADD) + Enum.valueOf(Op.class, "ADD").compareTo(Op.ADD) + (both instanceof Serializable));
        List<Map.Entry<String, Integer>> entries = new ArrayList<>(Map.of("a", 1).entrySet());
        entries.sort(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(Map.Entry::getKey));
        entries.forEach(System.out::println);
        System.out.println(IntStream.range(0, 4).boxed().sorted(Comparator.reverseOrder()).mapToInt(Integer::intValue).sum() + Arrays.toString(Stream.of("q").toArray(String[]::new)));
        System.out.println(CompletableFuture.supplyAsync(() -> 2).thenApply(x -> x * 2).get() + java.nio.file.Path.of("a").compareTo(java.nio.file.Path.of("a")));
        outer:
        for (int i = 0, j[] = {1}; ; i++) { for (String s : new Names()) { switch (i) { case 0: continue outer; case 1: break; default: break outer; } System.out.println(s + j[0]); } }
        System.out.println(Long.MIN_VALUE + " " + Integer.MIN_VALUE + (args.length - -1) + -0.0 * (args.length + 1) + Float.NaN * args.length + depth(20000));
    }

    static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }
}
