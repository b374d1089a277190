package java.lang;

public final class Float extends Number implements Comparable<Float> {
    public static final float POSITIVE_INFINITY = 1.0f / 0.0f;
    public static final float NEGATIVE_INFINITY = -1.0f / 0.0f;
    public static final float NaN = 0.0f / 0.0f;
    public static final float MAX_VALUE = 3.4028235e38f;
    public static final float MIN_NORMAL = 1.17549435e-38f;
    public static final float MIN_VALUE = 1.4e-45f;
    public static final int MAX_EXPONENT = 127;
    public static final int MIN_EXPONENT = -126;
    public static final int SIZE = 32;
    public static final int BYTES = 4;

    private final float value;

    public Float(float value) { this.value = value; }

    public Float(double value) { this.value = (float) value; }

    public Float(String text) throws NumberFormatException { this.value = parseFloat(text); }

    public byte byteValue() { return (byte) value; }

    public short shortValue() { return (short) value; }

    public int intValue() { return (int) value; }

    public long longValue() { return (long) value; }

    public float floatValue() { return value; }

    public double doubleValue() { return value; }

    public String toString() { return toString(value); }

    public int hashCode() { return hashCode(value); }

    public boolean equals(Object other) { return other instanceof Float && compare(((Float) other).value, value) == 0; }

    public int compareTo(Float other) { return compare(value, other.value); }

    public static Float valueOf(String text) throws NumberFormatException { return valueOf(parseFloat(text)); }

    public static native Float valueOf(float value);

    public static float parseFloat(String text) throws NumberFormatException { return (float) Numerals.parseFloating(text, SIZE); }

    public static String toString(float value) { return String.valueOf(value); }

    public static String toHexString(float value) { return Numerals.hexadecimal(value, MIN_EXPONENT); }

    public boolean isNaN() { return isNaN(value); }

    public boolean isInfinite() { return isInfinite(value); }

    public static boolean isNaN(float value) { return value != value; }

    public static boolean isInfinite(float value) { return value > MAX_VALUE || value < -MAX_VALUE; }

    public static boolean isFinite(float value) { return value - value == 0; }

    public static int hashCode(float value) { return floatToIntBits(value); }

    /** A total order: -0.0 comes before 0.0, and NaN after everything else. */
    public static int compare(float a, float b) {
        return a < b ? -1 : a > b ? 1 : Integer.compare(floatToIntBits(a), floatToIntBits(b));
    }

    public static float sum(float a, float b) { return a + b; }

    public static float max(float a, float b) { return Math.max(a, b); }

    public static float min(float a, float b) { return Math.min(a, b); }

    public static int floatToIntBits(float value) { return value != value ? 0x7fc00000 : floatToRawIntBits(value); }

    public static native int floatToRawIntBits(float value);

    public static native float intBitsToFloat(int bits);
}
