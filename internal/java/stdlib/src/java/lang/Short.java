package java.lang;

public final class Short extends Number implements Comparable<Short> {
    public static final short MIN_VALUE = -32768;
    public static final short MAX_VALUE = 32767;
    public static final int SIZE = 16;
    public static final int BYTES = 2;

    private final short value;

    public Short(short value) { this.value = value; }

    public Short(String text) throws NumberFormatException { this.value = parseShort(text); }

    public byte byteValue() { return (byte) value; }

    public short shortValue() { return value; }

    public int intValue() { return value; }

    public long longValue() { return value; }

    public float floatValue() { return value; }

    public double doubleValue() { return value; }

    public String toString() { return toString(value); }

    public int hashCode() { return hashCode(value); }

    public boolean equals(Object other) { return other instanceof Short && ((Short) other).value == value; }

    public int compareTo(Short other) { return compare(value, other.value); }

    public static Short valueOf(String text) throws NumberFormatException { return valueOf(parseShort(text)); }

    public static native Short valueOf(short value);

    public static Short valueOf(String text, int radix) throws NumberFormatException { return valueOf(parseShort(text, radix)); }

    public static short parseShort(String text) throws NumberFormatException { return parseShort(text, 10); }

    public static short parseShort(String text, int radix) throws NumberFormatException {
        int value = Integer.parseInt(text, radix);
        if (value == (short) value) return (short) value;
        throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
    }

    public static Short decode(String text) throws NumberFormatException {
        int value = Integer.decode(text).intValue();
        if (value == (short) value) return valueOf((short) value);
        throw new NumberFormatException("Value " + value + " out of range from input " + text);
    }

    public static String toString(short value) { return Integer.toString(value); }

    public static int hashCode(short value) { return value; }

    public static int compare(short a, short b) { return a - b; }

    public static int compareUnsigned(short a, short b) { return (a & 0xffff) - (b & 0xffff); }

    public static int toUnsignedInt(short value) { return value & 0xffff; }

    public static long toUnsignedLong(short value) { return value & 0xffff; }

    public static short reverseBytes(short value) { return (short) (value << 8 | value >> 8 & 0xff); }
}
