package java.lang;

public final class Double extends Number implements Comparable<Double> {
    public static final double POSITIVE_INFINITY = 1.0 / 0.0;
    public static final double NEGATIVE_INFINITY = -1.0 / 0.0;
    public static final double NaN = 0.0 / 0.0;
    public static final double MAX_VALUE = 1.7976931348623157e308;
    public static final double MIN_NORMAL = 2.2250738585072014e-308;
    public static final double MIN_VALUE = 4.9e-324;
    public static final int MAX_EXPONENT = 1023;
    public static final int MIN_EXPONENT = -1022;
    public static final int SIZE = 64;
    public static final int BYTES = 8;

    private final double value;

    public Double(double value) { this.value = value; }

    public Double(String text) throws NumberFormatException { this.value = parseDouble(text); }

    public byte byteValue() { return (byte) value; }

    public short shortValue() { return (short) value; }

    public int intValue() { return (int) value; }

    public long longValue() { return (long) value; }

    public float floatValue() { return (float) value; }

    public double doubleValue() { return value; }

    public String toString() { return toString(value); }

    public int hashCode() { return hashCode(value); }

    public boolean equals(Object other) { return other instanceof Double && compare(((Double) other).value, value) == 0; }

    public int compareTo(Double other) { return compare(value, other.value); }

    public static Double valueOf(String text) throws NumberFormatException { return valueOf(parseDouble(text)); }

    public static native Double valueOf(double value);

    public static double parseDouble(String text) throws NumberFormatException { return Numerals.parseFloating(text, SIZE); }

    public static String toString(double value) { return String.valueOf(value); }

    public static String toHexString(double value) { return Numerals.hexadecimal(value, MIN_EXPONENT); }

    public boolean isNaN() { return isNaN(value); }

    public boolean isInfinite() { return isInfinite(value); }

    public static boolean isNaN(double value) { return value != value; }

    public static boolean isInfinite(double value) { return value > MAX_VALUE || value < -MAX_VALUE; }

    public static boolean isFinite(double value) { return value - value == 0; }

    public static int hashCode(double value) { return Long.hashCode(doubleToLongBits(value)); }

    /** A total order: -0.0 comes before 0.0, and NaN after everything else. */
    public static int compare(double a, double b) {
        return a < b ? -1 : a > b ? 1 : Long.compare(doubleToLongBits(a), doubleToLongBits(b));
    }

    public static double sum(double a, double b) { return a + b; }

    public static double max(double a, double b) { return Math.max(a, b); }

    public static double min(double a, double b) { return Math.min(a, b); }

    public static long doubleToLongBits(double value) { return value != value ? 0x7ff8000000000000L : doubleToRawLongBits(value); }

    public static native long doubleToRawLongBits(double value);

    public static native double longBitsToDouble(long bits);
}
