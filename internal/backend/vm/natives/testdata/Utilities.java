import java.util.*;
import java.util.function.*;

/** Arrays, Objects, Comparator and the functional interfaces. */
public class Utilities {
    interface Case { Object run() throws Exception; }

    static void show(String label, Case c) {
        try {
            System.out.println(label + ": " + c.run());
        } catch (Exception | AssertionError e) {
            System.out.println(label + " throws " + e);
        }
    }

    static String sorted(Comparator<String> order) {
        String[] words = {"pear", "fig", "apple", "plum", "kiwi", "peach", "date"};
        Arrays.sort(words, order);
        return Arrays.toString(words);
    }

    static class Countdown implements Iterator<String> {
        int left = 3;
        public boolean hasNext() { return left > 0; }
        public String next() { return "" + left--; }
    }

    public static void main(String[] args) {
        show("sort", () -> { int[] a = {5, -1, 3, 3, 9, 0}; Arrays.sort(a, 1, 5); return Arrays.toString(a); });
        show("sort", () -> { double[] a = {Double.NaN, 0.0, -0.0, 1, Double.NEGATIVE_INFINITY, -1}; Arrays.sort(a); return Arrays.toString(a) + Arrays.binarySearch(a, 0.0); });
        show("toCharArray", () -> { char[] a = "hΩllo".toCharArray(); Arrays.sort(a); return Arrays.toString(a) + Arrays.hashCode(a); });
        show("sort", () -> { byte[] a = {1, -128, 7}; Arrays.sort(a); return Arrays.toString(a); });
        show("sort", () -> { Arrays.sort(new long[2], 2, 1); return 0; });
        show("fill", () -> { Arrays.fill(new short[2], 0, 3, (short) 1); return 0; });
        show("fill", () -> { boolean[] a = new boolean[6]; Arrays.fill(a, 1, 4, true); return Arrays.toString(a) + Arrays.hashCode(a); });
        show("fill", () -> { Arrays.fill(new String[2], 1); return 0; });
        show("fill", () -> { String[] a = new String[5]; Arrays.fill(a, "x"); return Arrays.toString(Arrays.copyOf(a, 6)); });
        show("setAll", () -> { long[] a = new long[4]; Arrays.setAll(a, i -> 1L << 20 * i); return Arrays.toString(a); });
        show("toString", () -> Arrays.toString((int[]) null));
        show("toString", () -> Arrays.toString(new float[] {0.1f, 1e10f}));
        show("toString", () -> Arrays.toString(Arrays.copyOfRange(new int[] {1, 2, 3}, 1, 5)));
        show("copyOfRange", () -> Arrays.copyOfRange(new int[3], 2, 1));
        show("copyOfRange", () -> Arrays.copyOfRange(new int[3], 4, 5));
        show("copyOfRange", () -> Arrays.copyOfRange(new int[3], -1, 2));
        show("copyOf", () -> Arrays.copyOf(new int[3], -1));
        show("copyOf", () -> Arrays.copyOf(new String[3], -1));
        show("copyOf", () -> Arrays.copyOf(new Object[] {"a"}, 1, String[].class).getClass());
        show("equals", () -> Arrays.equals(new double[] {Double.NaN}, new double[] {Double.NaN}));
        show("equals", () -> Arrays.equals(new float[] {0f}, new float[] {-0f}));
        show("equals", () -> Arrays.equals(new int[0], null));
        show("equals", () -> Arrays.equals(new int[] {1, 2, 3}, 1, 3, new int[] {2, 3}, 0, 2));
        show("equals", () -> Arrays.equals(new String[] {"a", null}, new String[] {"a", null}));
        show("mismatch", () -> Arrays.mismatch(new int[] {1, 2}, new int[] {1, 2, 3}));
        show("compare", () -> Arrays.compare(new int[] {1, 2}, new int[] {1, 5}));
        show("compare", () -> Arrays.compare(new char[] {'a'}, new char[] {'a', 'b', 'c'}));
        show("compare", () -> Arrays.compare(new String[] {"a"}, new String[] {"d"}));
        show("binarySearch", () -> Arrays.binarySearch(new int[] {1, 3, 3, 3, 3, 9}, 3));
        show("binarySearch", () -> Arrays.binarySearch(new int[] {1, 3, 9}, 4));
        show("binarySearch", () -> Arrays.binarySearch(new String[] {"c", "b", "a"}, "a", Comparator.reverseOrder()));
        show("deepToString", () -> { Object[] a = {new int[] {1}, new String[][] {{"a"}, null}, null}; a[2] = a; return Arrays.deepToString(a); });
        show("deepHashCode", () -> Arrays.deepHashCode(new Object[] {new int[] {1, 2}, new double[][] {{1.5}}, "s"}));
        show("deepEquals", () -> Arrays.deepEquals(new int[][] {{1}, {2}}, new int[][] {{1}, {2}}));
        show("deepEquals", () -> Objects.deepEquals(new int[0], new long[0]));
        show("sorted", () -> sorted(Comparator.naturalOrder()));
        show("sorted", () -> sorted(Comparator.comparing(String::length)));
        show("sorted", () -> sorted(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.reverseOrder())));
        show("sorted", () -> sorted(Comparator.<String>comparingDouble(s -> s.charAt(0)).thenComparingLong(String::length)));
        show("sort", () -> { String[] a = {"b", null, "a"}; Arrays.sort(a, Comparator.nullsLast(Comparator.<String>naturalOrder())); return Arrays.toString(a); });
        show("setAll", () -> { Integer[] a = new Integer[500]; Arrays.setAll(a, i -> i * 7919 % 1009); Arrays.sort(a, (x, y) -> x % 10 - y % 10); return Arrays.hashCode(a); });
        show("hash", () -> Objects.hash(1, "a", null, 2.5));
        show("toString", () -> Objects.toString(null, "none"));
        show("requireNonNull", () -> Objects.requireNonNull(null, "name"));
        show("requireNonNullElse", () -> Objects.requireNonNullElse(null, null));
        show("requireNonNullElseGet", () -> Objects.requireNonNullElseGet(null, () -> "made"));
        show("checkIndex", () -> Objects.checkIndex(3, 3));
        show("checkFromToIndex", () -> Objects.checkFromToIndex(2, 1, 3));
        show("checkFromIndexSize", () -> Objects.checkFromIndexSize(2, 2, 3));
        show("andThen", () -> { Function<Integer, Integer> twice = x -> 2 * x; return twice.andThen(x -> x + 1).compose((String s) -> s.length()).apply("abc"); });
        show("negate", () -> { Predicate<String> empty = String::isEmpty; return empty.negate().and(s -> s.length() < 3).or(Predicate.isEqual("long")).test("long"); });
        show("maxBy", () -> BinaryOperator.<String>maxBy(Comparator.naturalOrder()).apply("a", "b"));
        show("identity", () -> IntUnaryOperator.identity().andThen(x -> x * x).applyAsInt(7));
        show("Countdown", () -> { Iterable<String> letters = () -> new Countdown(); StringBuilder b = new StringBuilder(); letters.forEach(b::append); return String.join(b, letters); });
        show("Countdown", () -> { new Countdown().remove(); return 0; });
    }
}
