package java.lang;

public final class Long extends Number implements Comparable<Long> {
    public static final long MIN_VALUE = 0x8000000000000000L;
    public static final long MAX_VALUE = 0x7fffffffffffffffL;
    public static final int SIZE = 64;
    public static final int BYTES = 8;

    private final long value;

    public Long(long value) { this.value = value; }

    public Long(String text) throws NumberFormatException { this.value = parseLong(text); }

    public byte byteValue() { return (byte) value; }

    public short shortValue() { return (short) value; }

    public int intValue() { return (int) value; }

    public long longValue() { return value; }

    public float floatValue() { return value; }

    public double doubleValue() { return value; }

    public String toString() { return toString(value); }

    public int hashCode() { return hashCode(value); }

    public boolean equals(Object other) { return other instanceof Long && ((Long) other).value == value; }

    public int compareTo(Long other) { return compare(value, other.value); }

    public static Long valueOf(String text) throws NumberFormatException { return valueOf(parseLong(text)); }

    public static native Long valueOf(long value);

    public static Long valueOf(String text, int radix) throws NumberFormatException { return valueOf(parseLong(text, radix)); }

    public static long parseLong(String text) throws NumberFormatException { return parseLong(text, 10); }

    public static long parseLong(String text, int radix) throws NumberFormatException {
        return Numerals.parse(text, radix, MIN_VALUE);
    }

    public static long parseLong(CharSequence text, int start, int end, int radix) throws NumberFormatException {
        return Numerals.parse(text, start, end, radix, MIN_VALUE);
    }

    public static long parseUnsignedLong(String text) throws NumberFormatException { return parseUnsignedLong(text, 10); }

    public static long parseUnsignedLong(String text, int radix) throws NumberFormatException {
        return Numerals.parseUnsigned(text, radix, SIZE);
    }

    public static Long decode(String text) throws NumberFormatException {
        return valueOf(Numerals.decode(text, MIN_VALUE));
    }

    public static String toString(long value) { return String.valueOf(value); }

    public static String toString(long value, int radix) { return Numerals.signed(value, radix); }

    public static String toUnsignedString(long value, int radix) { return Numerals.unsigned(value, radix); }

    public static String toUnsignedString(long value) { return toUnsignedString(value, 10); }

    public static String toHexString(long value) { return toUnsignedString(value, 16); }

    public static String toOctalString(long value) { return toUnsignedString(value, 8); }

    public static String toBinaryString(long value) { return toUnsignedString(value, 2); }

    public static int hashCode(long value) { return (int) (value ^ value >>> 32); }

    public static int compare(long a, long b) { return a < b ? -1 : a > b ? 1 : 0; }

    public static int compareUnsigned(long a, long b) { return compare(a ^ MIN_VALUE, b ^ MIN_VALUE); }

    public static int signum(long value) { return compare(value, 0); }

    public static long sum(long a, long b) { return a + b; }

    public static long max(long a, long b) { return Math.max(a, b); }

    public static long min(long a, long b) { return Math.min(a, b); }

    public static long highestOneBit(long value) { return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value); }

    public static long lowestOneBit(long value) { return value & -value; }

    public static long rotateLeft(long value, int distance) { return value << distance | value >>> SIZE - distance; }

    public static long rotateRight(long value, int distance) { return rotateLeft(value, -distance); }

    public static native int bitCount(long value);

    public static native int numberOfLeadingZeros(long value);

    public static native int numberOfTrailingZeros(long value);

    public static native long reverse(long value);

    public static native long reverseBytes(long value);

    public static long divideUnsigned(long a, long b) {
        if (b < 0) return compareUnsigned(a, b) < 0 ? 0 : 1;
        // Halving makes the dividend positive, and costs the quotient at most one.
        long quotient = (a >>> 1) / b * 2;
        return compareUnsigned(a - quotient * b, b) < 0 ? quotient : quotient + 1;
    }

    public static long remainderUnsigned(long a, long b) { return a - divideUnsigned(a, b) * b; }
}
