package java.util;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

@SuppressWarnings("unchecked")
public class Arrays {
    private Arrays() {}

    @SafeVarargs
    public static <T> List<T> asList(T... items) { return new ArrayView<T>(items); }

    // int[]

    public static String toString(int[] a) { return describe(a); }

    public static int hashCode(int[] a) {
        if (a == null) return 0;
        int hash = 1;
        for (int x : a) hash = 31 * hash + Integer.hashCode(x);
        return hash;
    }

    public static boolean equals(int[] a, int[] b) { return samePrimitives(a, b); }

    public static boolean equals(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return firstDifference(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(int[] a, int[] b) { return firstDifference(a, 0, a.length, b, 0, b.length); }

    public static int compare(int[] a, int[] b) {
        if (a == null || b == null) return Boolean.compare(a != null, b != null);
        int i = mismatch(a, b);
        return i < 0 || i == a.length || i == b.length ? a.length - b.length : Integer.compare(a[i], b[i]);
    }

    public static void fill(int[] a, int value) { fill(a, 0, a.length, value); }

    public static void fill(int[] a, int from, int to, int value) {
        if (checkRange(a.length, from, to) == 0) return;
        a[from] = value;
        replicate(a, from, to);
    }

    public static int[] copyOf(int[] a, int length) { return (int[]) copyInto(new int[length], a, 0); }

    public static int[] copyOfRange(int[] a, int from, int to) {
        return (int[]) copyInto(new int[span(from, to)], a, from);
    }

    public static void sort(int[] a) { sortPrimitives(a, 0, a.length); }

    public static void sort(int[] a, int from, int to) {
        checkRange(a.length, from, to);
        sortPrimitives(a, from, to);
    }

    public static int binarySearch(int[] a, int key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(int[] a, int from, int to, int key) {
        checkRange(a.length, from, to);
        while (from < to) {
            int middle = from + (to - from - 1) / 2, order = Integer.compare(a[middle], key);
            if (order == 0) return middle;
            if (order < 0) from = middle + 1; else to = middle;
        }
        return ~from;
    }

    public static void setAll(int[] a, IntUnaryOperator generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) a[i] = generator.applyAsInt(i);
    }

    // long[]

    public static String toString(long[] a) { return describe(a); }

    public static int hashCode(long[] a) {
        if (a == null) return 0;
        int hash = 1;
        for (long x : a) hash = 31 * hash + Long.hashCode(x);
        return hash;
    }

    public static boolean equals(long[] a, long[] b) { return samePrimitives(a, b); }

    public static boolean equals(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return firstDifference(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(long[] a, long[] b) { return firstDifference(a, 0, a.length, b, 0, b.length); }

    public static int compare(long[] a, long[] b) {
        if (a == null || b == null) return Boolean.compare(a != null, b != null);
        int i = mismatch(a, b);
        return i < 0 || i == a.length || i == b.length ? a.length - b.length : Long.compare(a[i], b[i]);
    }

    public static void fill(long[] a, long value) { fill(a, 0, a.length, value); }

    public static void fill(long[] a, int from, int to, long value) {
        if (checkRange(a.length, from, to) == 0) return;
        a[from] = value;
        replicate(a, from, to);
    }

    public static long[] copyOf(long[] a, int length) { return (long[]) copyInto(new long[length], a, 0); }

    public static long[] copyOfRange(long[] a, int from, int to) {
        return (long[]) copyInto(new long[span(from, to)], a, from);
    }

    public static void sort(long[] a) { sortPrimitives(a, 0, a.length); }

    public static void sort(long[] a, int from, int to) {
        checkRange(a.length, from, to);
        sortPrimitives(a, from, to);
    }

    public static int binarySearch(long[] a, long key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(long[] a, int from, int to, long key) {
        checkRange(a.length, from, to);
        while (from < to) {
            int middle = from + (to - from - 1) / 2, order = Long.compare(a[middle], key);
            if (order == 0) return middle;
            if (order < 0) from = middle + 1; else to = middle;
        }
        return ~from;
    }

    public static void setAll(long[] a, IntToLongFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) a[i] = generator.applyAsLong(i);
    }

    // short[]

    public static String toString(short[] a) { return describe(a); }

    public static int hashCode(short[] a) {
        if (a == null) return 0;
        int hash = 1;
        for (short x : a) hash = 31 * hash + Short.hashCode(x);
        return hash;
    }

    public static boolean equals(short[] a, short[] b) { return samePrimitives(a, b); }

    public static boolean equals(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return firstDifference(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(short[] a, short[] b) { return firstDifference(a, 0, a.length, b, 0, b.length); }

    public static int compare(short[] a, short[] b) {
        if (a == null || b == null) return Boolean.compare(a != null, b != null);
        int i = mismatch(a, b);
        return i < 0 || i == a.length || i == b.length ? a.length - b.length : Short.compare(a[i], b[i]);
    }

    public static void fill(short[] a, short value) { fill(a, 0, a.length, value); }

    public static void fill(short[] a, int from, int to, short value) {
        if (checkRange(a.length, from, to) == 0) return;
        a[from] = value;
        replicate(a, from, to);
    }

    public static short[] copyOf(short[] a, int length) { return (short[]) copyInto(new short[length], a, 0); }

    public static short[] copyOfRange(short[] a, int from, int to) {
        return (short[]) copyInto(new short[span(from, to)], a, from);
    }

    public static void sort(short[] a) { sortPrimitives(a, 0, a.length); }

    public static void sort(short[] a, int from, int to) {
        checkRange(a.length, from, to);
        sortPrimitives(a, from, to);
    }

    public static int binarySearch(short[] a, short key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(short[] a, int from, int to, short key) {
        checkRange(a.length, from, to);
        while (from < to) {
            int middle = from + (to - from - 1) / 2, order = Short.compare(a[middle], key);
            if (order == 0) return middle;
            if (order < 0) from = middle + 1; else to = middle;
        }
        return ~from;
    }

    // char[]

    public static String toString(char[] a) { return describe(a); }

    public static int hashCode(char[] a) {
        if (a == null) return 0;
        int hash = 1;
        for (char x : a) hash = 31 * hash + Character.hashCode(x);
        return hash;
    }

    public static boolean equals(char[] a, char[] b) { return samePrimitives(a, b); }

    public static boolean equals(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return firstDifference(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(char[] a, char[] b) { return firstDifference(a, 0, a.length, b, 0, b.length); }

    public static int compare(char[] a, char[] b) {
        if (a == null || b == null) return Boolean.compare(a != null, b != null);
        int i = mismatch(a, b);
        return i < 0 || i == a.length || i == b.length ? a.length - b.length : Character.compare(a[i], b[i]);
    }

    public static void fill(char[] a, char value) { fill(a, 0, a.length, value); }

    public static void fill(char[] a, int from, int to, char value) {
        if (checkRange(a.length, from, to) == 0) return;
        a[from] = value;
        replicate(a, from, to);
    }

    public static char[] copyOf(char[] a, int length) { return (char[]) copyInto(new char[length], a, 0); }

    public static char[] copyOfRange(char[] a, int from, int to) {
        return (char[]) copyInto(new char[span(from, to)], a, from);
    }

    public static void sort(char[] a) { sortPrimitives(a, 0, a.length); }

    public static void sort(char[] a, int from, int to) {
        checkRange(a.length, from, to);
        sortPrimitives(a, from, to);
    }

    public static int binarySearch(char[] a, char key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(char[] a, int from, int to, char key) {
        checkRange(a.length, from, to);
        while (from < to) {
            int middle = from + (to - from - 1) / 2, order = Character.compare(a[middle], key);
            if (order == 0) return middle;
            if (order < 0) from = middle + 1; else to = middle;
        }
        return ~from;
    }

    // byte[]

    public static String toString(byte[] a) { return describe(a); }

    public static int hashCode(byte[] a) {
        if (a == null) return 0;
        int hash = 1;
        for (byte x : a) hash = 31 * hash + Byte.hashCode(x);
        return hash;
    }

    public static boolean equals(byte[] a, byte[] b) { return samePrimitives(a, b); }

    public static boolean equals(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return firstDifference(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(byte[] a, byte[] b) { return firstDifference(a, 0, a.length, b, 0, b.length); }

    public static int compare(byte[] a, byte[] b) {
        if (a == null || b == null) return Boolean.compare(a != null, b != null);
        int i = mismatch(a, b);
        return i < 0 || i == a.length || i == b.length ? a.length - b.length : Byte.compare(a[i], b[i]);
    }

    public static void fill(byte[] a, byte value) { fill(a, 0, a.length, value); }

    public static void fill(byte[] a, int from, int to, byte value) {
        if (checkRange(a.length, from, to) == 0) return;
        a[from] = value;
        replicate(a, from, to);
    }

    public static byte[] copyOf(byte[] a, int length) { return (byte[]) copyInto(new byte[length], a, 0); }

    public static byte[] copyOfRange(byte[] a, int from, int to) {
        return (byte[]) copyInto(new byte[span(from, to)], a, from);
    }

    public static void sort(byte[] a) { sortPrimitives(a, 0, a.length); }

    public static void sort(byte[] a, int from, int to) {
        checkRange(a.length, from, to);
        sortPrimitives(a, from, to);
    }

    public static int binarySearch(byte[] a, byte key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(byte[] a, int from, int to, byte key) {
        checkRange(a.length, from, to);
        while (from < to) {
            int middle = from + (to - from - 1) / 2, order = Byte.compare(a[middle], key);
            if (order == 0) return middle;
            if (order < 0) from = middle + 1; else to = middle;
        }
        return ~from;
    }

    // boolean[]

    public static String toString(boolean[] a) { return describe(a); }

    public static int hashCode(boolean[] a) {
        if (a == null) return 0;
        int hash = 1;
        for (boolean x : a) hash = 31 * hash + Boolean.hashCode(x);
        return hash;
    }

    public static boolean equals(boolean[] a, boolean[] b) { return samePrimitives(a, b); }

    public static boolean equals(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return firstDifference(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(boolean[] a, boolean[] b) { return firstDifference(a, 0, a.length, b, 0, b.length); }

    public static int compare(boolean[] a, boolean[] b) {
        if (a == null || b == null) return Boolean.compare(a != null, b != null);
        int i = mismatch(a, b);
        return i < 0 || i == a.length || i == b.length ? a.length - b.length : Boolean.compare(a[i], b[i]);
    }

    public static void fill(boolean[] a, boolean value) { fill(a, 0, a.length, value); }

    public static void fill(boolean[] a, int from, int to, boolean value) {
        if (checkRange(a.length, from, to) == 0) return;
        a[from] = value;
        replicate(a, from, to);
    }

    public static boolean[] copyOf(boolean[] a, int length) { return (boolean[]) copyInto(new boolean[length], a, 0); }

    public static boolean[] copyOfRange(boolean[] a, int from, int to) {
        return (boolean[]) copyInto(new boolean[span(from, to)], a, from);
    }

    // float[]

    public static String toString(float[] a) { return describe(a); }

    public static int hashCode(float[] a) {
        if (a == null) return 0;
        int hash = 1;
        for (float x : a) hash = 31 * hash + Float.hashCode(x);
        return hash;
    }

    public static boolean equals(float[] a, float[] b) { return samePrimitives(a, b); }

    public static boolean equals(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return firstDifference(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(float[] a, float[] b) { return firstDifference(a, 0, a.length, b, 0, b.length); }

    public static int compare(float[] a, float[] b) {
        if (a == null || b == null) return Boolean.compare(a != null, b != null);
        int i = mismatch(a, b);
        return i < 0 || i == a.length || i == b.length ? a.length - b.length : Float.compare(a[i], b[i]);
    }

    public static void fill(float[] a, float value) { fill(a, 0, a.length, value); }

    public static void fill(float[] a, int from, int to, float value) {
        if (checkRange(a.length, from, to) == 0) return;
        a[from] = value;
        replicate(a, from, to);
    }

    public static float[] copyOf(float[] a, int length) { return (float[]) copyInto(new float[length], a, 0); }

    public static float[] copyOfRange(float[] a, int from, int to) {
        return (float[]) copyInto(new float[span(from, to)], a, from);
    }

    public static void sort(float[] a) { sortPrimitives(a, 0, a.length); }

    public static void sort(float[] a, int from, int to) {
        checkRange(a.length, from, to);
        sortPrimitives(a, from, to);
    }

    public static int binarySearch(float[] a, float key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(float[] a, int from, int to, float key) {
        checkRange(a.length, from, to);
        while (from < to) {
            int middle = from + (to - from - 1) / 2, order = Float.compare(a[middle], key);
            if (order == 0) return middle;
            if (order < 0) from = middle + 1; else to = middle;
        }
        return ~from;
    }

    // double[]

    public static String toString(double[] a) { return describe(a); }

    public static int hashCode(double[] a) {
        if (a == null) return 0;
        int hash = 1;
        for (double x : a) hash = 31 * hash + Double.hashCode(x);
        return hash;
    }

    public static boolean equals(double[] a, double[] b) { return samePrimitives(a, b); }

    public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return firstDifference(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(double[] a, double[] b) { return firstDifference(a, 0, a.length, b, 0, b.length); }

    public static int compare(double[] a, double[] b) {
        if (a == null || b == null) return Boolean.compare(a != null, b != null);
        int i = mismatch(a, b);
        return i < 0 || i == a.length || i == b.length ? a.length - b.length : Double.compare(a[i], b[i]);
    }

    public static void fill(double[] a, double value) { fill(a, 0, a.length, value); }

    public static void fill(double[] a, int from, int to, double value) {
        if (checkRange(a.length, from, to) == 0) return;
        a[from] = value;
        replicate(a, from, to);
    }

    public static double[] copyOf(double[] a, int length) { return (double[]) copyInto(new double[length], a, 0); }

    public static double[] copyOfRange(double[] a, int from, int to) {
        return (double[]) copyInto(new double[span(from, to)], a, from);
    }

    public static void sort(double[] a) { sortPrimitives(a, 0, a.length); }

    public static void sort(double[] a, int from, int to) {
        checkRange(a.length, from, to);
        sortPrimitives(a, from, to);
    }

    public static int binarySearch(double[] a, double key) { return binarySearch(a, 0, a.length, key); }

    public static int binarySearch(double[] a, int from, int to, double key) {
        checkRange(a.length, from, to);
        while (from < to) {
            int middle = from + (to - from - 1) / 2, order = Double.compare(a[middle], key);
            if (order == 0) return middle;
            if (order < 0) from = middle + 1; else to = middle;
        }
        return ~from;
    }

    public static void setAll(double[] a, IntToDoubleFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) a[i] = generator.applyAsDouble(i);
    }

    // Object[]

    public static String toString(Object[] a) {
        if (a == null) return "null";
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < a.length; i++) text.append(i == 0 ? "" : ", ").append(a[i]);
        return text.append(']').toString();
    }

    public static int hashCode(Object[] a) {
        if (a == null) return 0;
        int hash = 1;
        for (Object x : a) hash = 31 * hash + Objects.hashCode(x);
        return hash;
    }

    public static boolean equals(Object[] a, Object[] b) {
        return a == b || a != null && b != null && a.length == b.length && mismatch(a, b) < 0;
    }

    public static int mismatch(Object[] a, Object[] b) {
        int shared = Math.min(a.length, b.length);
        for (int i = 0; i < shared; i++) {
            if (!Objects.equals(a[i], b[i])) return i;
        }
        return a.length == b.length ? -1 : shared;
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) {
        return compare(a, b, Comparator.<Object>nullsFirst(NaturalOrder.ASCENDING));
    }

    public static <T> int compare(T[] a, T[] b, Comparator<? super T> order) {
        Objects.requireNonNull(order);
        if (a == null || b == null) return Boolean.compare(a != null, b != null);
        for (int i = 0; i < a.length && i < b.length; i++) {
            int result = a[i] == b[i] ? 0 : order.compare(a[i], b[i]);
            if (result != 0) return result;
        }
        return a.length - b.length;
    }

    public static void fill(Object[] a, Object value) { fill(a, 0, a.length, value); }

    public static void fill(Object[] a, int from, int to, Object value) {
        if (checkRange(a.length, from, to) == 0) return;
        a[from] = value;
        replicate(a, from, to);
    }

    public static <T> void setAll(T[] a, IntFunction<? extends T> generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < a.length; i++) a[i] = generator.apply(i);
    }

    public static <T> T[] copyOf(T[] a, int length) { return (T[]) copyInto(allocate(a.getClass(), length), a, 0); }

    public static <T, U> T[] copyOf(U[] a, int length, Class<? extends T[]> type) {
        return (T[]) copyInto(allocate(type, length), a, 0);
    }

    public static <T> T[] copyOfRange(T[] a, int from, int to) {
        return (T[]) copyInto(allocate(a.getClass(), span(from, to)), a, from);
    }

    public static void sort(Object[] a) { sort(a, 0, a.length, null); }

    public static void sort(Object[] a, int from, int to) { sort(a, from, to, null); }

    public static <T> void sort(T[] a, Comparator<? super T> order) { sort(a, 0, a.length, order); }

    public static <T> void sort(T[] a, int from, int to, Comparator<? super T> order) {
        checkRange(a.length, from, to);
        MergeSort.sort(a, from, to, NaturalOrder.orElse(order));
    }

    public static int binarySearch(Object[] a, Object key) { return binarySearch(a, 0, a.length, key, null); }

    public static int binarySearch(Object[] a, int from, int to, Object key) { return binarySearch(a, from, to, key, null); }

    public static <T> int binarySearch(T[] a, T key, Comparator<? super T> order) {
        return binarySearch(a, 0, a.length, key, order);
    }

    public static <T> int binarySearch(T[] a, int from, int to, T key, Comparator<? super T> order) {
        checkRange(a.length, from, to);
        Comparator<Object> comparator = NaturalOrder.orElse(order);
        while (from < to) {
            int middle = from + (to - from - 1) / 2, result = comparator.compare(a[middle], key);
            if (result == 0) return middle;
            if (result < 0) from = middle + 1; else to = middle;
        }
        return ~from;
    }

    // One thread does the work of the parallel methods

    public static void parallelSort(int[] a) { sort(a); }

    public static void parallelSort(int[] a, int from, int to) { sort(a, from, to); }

    public static void parallelSort(long[] a) { sort(a); }

    public static void parallelSort(long[] a, int from, int to) { sort(a, from, to); }

    public static void parallelSort(short[] a) { sort(a); }

    public static void parallelSort(short[] a, int from, int to) { sort(a, from, to); }

    public static void parallelSort(char[] a) { sort(a); }

    public static void parallelSort(char[] a, int from, int to) { sort(a, from, to); }

    public static void parallelSort(byte[] a) { sort(a); }

    public static void parallelSort(byte[] a, int from, int to) { sort(a, from, to); }

    public static void parallelSort(float[] a) { sort(a); }

    public static void parallelSort(float[] a, int from, int to) { sort(a, from, to); }

    public static void parallelSort(double[] a) { sort(a); }

    public static void parallelSort(double[] a, int from, int to) { sort(a, from, to); }

    public static <T extends Comparable<? super T>> void parallelSort(T[] a) { sort(a); }

    public static <T extends Comparable<? super T>> void parallelSort(T[] a, int from, int to) { sort(a, from, to); }

    public static <T> void parallelSort(T[] a, Comparator<? super T> order) { sort(a, order); }

    public static <T> void parallelSort(T[] a, int from, int to, Comparator<? super T> order) { sort(a, from, to, order); }

    // Nested arrays

    public static boolean deepEquals(Object[] a, Object[] b) {
        if (a == b) return true;
        if (a == null || b == null || a.length != b.length) return false;
        for (int i = 0; i < a.length; i++) {
            if (!deepEqual(a[i], b[i])) return false;
        }
        return true;
    }

    static boolean deepEqual(Object a, Object b) {
        if (a == null || b == null || a == b) return a == b;
        if (a instanceof Object[] && b instanceof Object[]) return deepEquals((Object[]) a, (Object[]) b);
        return a.getClass() == b.getClass() && a.getClass().isArray() ? samePrimitives(a, b) : a.equals(b);
    }

    public static int deepHashCode(Object[] a) {
        if (a == null) return 0;
        int hash = 1;
        for (Object x : a) hash = 31 * hash + deepHash(x);
        return hash;
    }

    private static int deepHash(Object x) {
        if (x instanceof Object[]) return deepHashCode((Object[]) x);
        if (x instanceof int[]) return hashCode((int[]) x);
        if (x instanceof long[]) return hashCode((long[]) x);
        if (x instanceof short[]) return hashCode((short[]) x);
        if (x instanceof char[]) return hashCode((char[]) x);
        if (x instanceof byte[]) return hashCode((byte[]) x);
        if (x instanceof boolean[]) return hashCode((boolean[]) x);
        if (x instanceof float[]) return hashCode((float[]) x);
        if (x instanceof double[]) return hashCode((double[]) x);
        return Objects.hashCode(x);
    }

    public static String deepToString(Object[] a) { return appendDeep(new StringBuilder(), a, null).toString(); }

    /** The path is a linked list, {array, rest}, of the arrays that x lies in. */
    private static StringBuilder appendDeep(StringBuilder text, Object x, Object[] path) {
        if (!(x instanceof Object[])) return text.append(x != null && x.getClass().isArray() ? describe(x) : x);
        for (Object[] step = path; step != null; step = (Object[]) step[1]) {
            if (step[0] == x) return text.append("[...]");
        }
        Object[] a = (Object[]) x, inner = {x, path};
        text.append('[');
        for (int i = 0; i < a.length; i++) appendDeep(text.append(i == 0 ? "" : ", "), a[i], inner);
        return text.append(']');
    }

    // What all kinds of array share

    /** Returns the length of the range. */
    private static int checkRange(int length, int from, int to) {
        if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        if (from < 0 || to > length) throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
        return to - from;
    }

    private static int span(int from, int to) {
        if (to - from < 0) throw new IllegalArgumentException(from + " > " + to);
        return to - from;
    }

    private static Object copyInto(Object copy, Object a, int from) {
        System.arraycopy(a, from, copy, 0, Math.min(length(copy), length(a) - from));
        return copy;
    }

    private static boolean samePrimitives(Object a, Object b) {
        return a == b || a != null && b != null && length(a) == length(b) && sharedPrefix(a, 0, b, 0, length(a)) == length(a);
    }

    private static int firstDifference(Object a, int aFrom, int aTo, Object b, int bFrom, int bTo) {
        int aLength = checkRange(length(a), aFrom, aTo), bLength = checkRange(length(b), bFrom, bTo);
        int shared = sharedPrefix(a, aFrom, b, bFrom, Math.min(aLength, bLength));
        return shared == aLength && shared == bLength ? -1 : shared;
    }

    private static native int length(Object a);

    private static native Object allocate(Class<?> arrayType, int length);

    /** Copies a[from] over the rest of the range. */
    private static native void replicate(Object a, int from, int to);

    private static native String describe(Object primitives);

    private static native int sharedPrefix(Object a, int aFrom, Object b, int bFrom, int limit);

    private static native void sortPrimitives(Object a, int from, int to);
}
