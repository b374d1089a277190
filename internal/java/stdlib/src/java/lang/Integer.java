package java.lang;

public final class Integer extends Number implements Comparable<Integer> {
    public static final int MIN_VALUE = 0x80000000;
    public static final int MAX_VALUE = 0x7fffffff;
    public static final int SIZE = 32;
    public static final int BYTES = 4;

    private final int value;

    public Integer(int value) { this.value = value; }

    public Integer(String text) throws NumberFormatException { this.value = parseInt(text); }

    public byte byteValue() { return (byte) value; }

    public short shortValue() { return (short) value; }

    public int intValue() { return value; }

    public long longValue() { return value; }

    public float floatValue() { return value; }

    public double doubleValue() { return value; }

    public String toString() { return toString(value); }

    public int hashCode() { return hashCode(value); }

    public boolean equals(Object other) { return other instanceof Integer && ((Integer) other).value == value; }

    public int compareTo(Integer other) { return compare(value, other.value); }

    public static Integer valueOf(String text) throws NumberFormatException { return valueOf(parseInt(text)); }

    public static native Integer valueOf(int value);

    public static Integer valueOf(String text, int radix) throws NumberFormatException { return valueOf(parseInt(text, radix)); }

    public static int parseInt(String text) throws NumberFormatException { return parseInt(text, 10); }

    public static int parseInt(String text, int radix) throws NumberFormatException {
        return (int) Numerals.parse(text, radix, MIN_VALUE);
    }

    public static int parseInt(CharSequence text, int start, int end, int radix) throws NumberFormatException {
        return (int) Numerals.parse(text, start, end, radix, MIN_VALUE);
    }

    public static int parseUnsignedInt(String text) throws NumberFormatException { return parseUnsignedInt(text, 10); }

    public static int parseUnsignedInt(String text, int radix) throws NumberFormatException {
        return (int) Numerals.parseUnsigned(text, radix, SIZE);
    }

    public static Integer decode(String text) throws NumberFormatException {
        return valueOf((int) Numerals.decode(text, MIN_VALUE));
    }

    public static String toString(int value) { return String.valueOf(value); }

    public static String toString(int value, int radix) { return Numerals.signed(value, radix); }

    public static String toUnsignedString(int value, int radix) { return Numerals.unsigned(toUnsignedLong(value), radix); }

    public static String toUnsignedString(int value) { return toUnsignedString(value, 10); }

    public static String toHexString(int value) { return toUnsignedString(value, 16); }

    public static String toOctalString(int value) { return toUnsignedString(value, 8); }

    public static String toBinaryString(int value) { return toUnsignedString(value, 2); }

    public static int hashCode(int value) { return value; }

    public static int compare(int a, int b) { return a < b ? -1 : a > b ? 1 : 0; }

    public static int compareUnsigned(int a, int b) { return compare(a ^ MIN_VALUE, b ^ MIN_VALUE); }

    public static int signum(int value) { return compare(value, 0); }

    public static int sum(int a, int b) { return a + b; }

    public static int max(int a, int b) { return Math.max(a, b); }

    public static int min(int a, int b) { return Math.min(a, b); }

    public static int highestOneBit(int value) { return value == 0 ? 0 : MIN_VALUE >>> numberOfLeadingZeros(value); }

    public static int lowestOneBit(int value) { return value & -value; }

    public static int rotateLeft(int value, int distance) { return value << distance | value >>> SIZE - distance; }

    public static int rotateRight(int value, int distance) { return rotateLeft(value, -distance); }

    public static long toUnsignedLong(int value) { return value & 0xffffffffL; }

    public static int bitCount(int value) { return Long.bitCount(value & 0xffffffffL); }

    public static int numberOfLeadingZeros(int value) { return Long.numberOfLeadingZeros(value & 0xffffffffL) - 32; }

    public static int numberOfTrailingZeros(int value) { return Long.numberOfTrailingZeros(value | 1L << 32); }

    public static int reverse(int value) { return (int) (Long.reverse(value) >>> 32); }

    public static int reverseBytes(int value) { return (int) (Long.reverseBytes(value) >>> 32); }

    public static int divideUnsigned(int a, int b) { return (int) (toUnsignedLong(a) / toUnsignedLong(b)); }

    public static int remainderUnsigned(int a, int b) { return (int) (toUnsignedLong(a) % toUnsignedLong(b)); }
}
