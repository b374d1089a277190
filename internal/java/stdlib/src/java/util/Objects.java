package java.util;

import java.util.function.Supplier;

public final class Objects {
    private Objects() {}

    public static boolean equals(Object a, Object b) { return a == b || a != null && a.equals(b); }

    public static boolean deepEquals(Object a, Object b) { return Arrays.deepEqual(a, b); }

    public static int hashCode(Object value) { return value == null ? 0 : value.hashCode(); }

    public static int hash(Object... values) { return Arrays.hashCode(values); }

    public static String toString(Object value) { return String.valueOf(value); }

    public static String toString(Object value, String ifNull) { return value == null ? ifNull : value.toString(); }

    public static <T> int compare(T a, T b, Comparator<? super T> order) { return a == b ? 0 : order.compare(a, b); }

    public static boolean isNull(Object value) { return value == null; }

    public static boolean nonNull(Object value) { return value != null; }

    public static <T> T requireNonNull(T value) {
        if (value != null) return value;
        throw new NullPointerException();
    }

    public static <T> T requireNonNull(T value, String message) {
        if (value != null) return value;
        throw new NullPointerException(message);
    }

    public static <T> T requireNonNull(T value, Supplier<String> message) {
        if (value != null) return value;
        throw new NullPointerException(message == null ? null : message.get());
    }

    public static <T> T requireNonNullElse(T value, T fallback) {
        return value != null ? value : requireNonNull(fallback, "defaultObj");
    }

    public static <T> T requireNonNullElseGet(T value, Supplier<? extends T> fallback) {
        if (value != null) return value;
        T supplied = requireNonNull(fallback, "supplier").get();
        return requireNonNull(supplied, "supplier.get()");
    }

    public static int checkIndex(int index, int length) { return (int) checkIndex((long) index, length); }

    public static long checkIndex(long index, long length) {
        if (index >= 0 && index < length) return index;
        throw outOfBounds("Index " + index, length);
    }

    public static int checkFromToIndex(int from, int to, int length) { return (int) checkFromToIndex((long) from, to, length); }

    public static long checkFromToIndex(long from, long to, long length) {
        if (from >= 0 && from <= to && to <= length) return from;
        throw outOfBounds("Range [" + from + ", " + to + ")", length);
    }

    public static int checkFromIndexSize(int from, int size, int length) {
        return (int) checkFromIndexSize((long) from, size, length);
    }

    public static long checkFromIndexSize(long from, long size, long length) {
        if (from >= 0 && size >= 0 && from <= length && size <= length - from) return from;
        throw outOfBounds("Range [" + from + ", " + from + " + " + size + ")", length);
    }

    private static IndexOutOfBoundsException outOfBounds(String what, long length) {
        return new IndexOutOfBoundsException(what + " out of bounds for length " + length);
    }
}
