package java.lang;

public final class Byte extends Number implements Comparable<Byte> {
    public static final byte MIN_VALUE = -128;
    public static final byte MAX_VALUE = 127;
    public static final int SIZE = 8;
    public static final int BYTES = 1;

    private final byte value;

    public Byte(byte value) { this.value = value; }

    public Byte(String text) throws NumberFormatException { this.value = parseByte(text); }

    public byte byteValue() { return value; }

    public short shortValue() { return value; }

    public int intValue() { return value; }

    public long longValue() { return value; }

    public float floatValue() { return value; }

    public double doubleValue() { return value; }

    public String toString() { return toString(value); }

    public int hashCode() { return hashCode(value); }

    public boolean equals(Object other) { return other instanceof Byte && ((Byte) other).value == value; }

    public int compareTo(Byte other) { return compare(value, other.value); }

    public static Byte valueOf(String text) throws NumberFormatException { return valueOf(parseByte(text)); }

    public static native Byte valueOf(byte value);

    public static Byte valueOf(String text, int radix) throws NumberFormatException { return valueOf(parseByte(text, radix)); }

    public static byte parseByte(String text) throws NumberFormatException { return parseByte(text, 10); }

    public static byte parseByte(String text, int radix) throws NumberFormatException {
        int value = Integer.parseInt(text, radix);
        if (value == (byte) value) return (byte) value;
        throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
    }

    public static Byte decode(String text) throws NumberFormatException {
        int value = Integer.decode(text).intValue();
        if (value == (byte) value) return valueOf((byte) value);
        throw new NumberFormatException("Value " + value + " out of range from input " + text);
    }

    public static String toString(byte value) { return Integer.toString(value); }

    public static int hashCode(byte value) { return value; }

    public static int compare(byte a, byte b) { return a - b; }

    public static int compareUnsigned(byte a, byte b) { return (a & 0xff) - (b & 0xff); }

    public static int toUnsignedInt(byte value) { return value & 0xff; }

    public static long toUnsignedLong(byte value) { return value & 0xff; }
}
