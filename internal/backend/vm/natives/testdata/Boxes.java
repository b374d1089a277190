/** The boxes, and how numbers are read and written. */
public class Boxes {
    interface Case { Object run() throws Exception; }

    static void show(String label, Case c) {
        try {
            System.out.println(label + ": " + c.run());
        } catch (Exception | AssertionError e) {
            System.out.println(label + " throws " + e);
        }
    }

    static void whole(String s) {
        show("byte", () -> Byte.parseByte(s));
        show("short", () -> Short.valueOf(s));
        show("int", () -> Integer.parseInt(s));
        show("long", () -> Long.parseLong(s));
        show("unsigned int", () -> Integer.parseUnsignedInt(s));
        show("unsigned long", () -> Long.parseUnsignedLong(s));
    }

    static void floating(String s) { show("'" + s + "'", () -> Double.parseDouble(s) + " " + Float.valueOf(s)); }

    static void bits(long n, int i) {
        print(Long.toString(n, 36), Long.toString(n, 99), Long.toHexString(n), Long.toOctalString(n), Long.toUnsignedString(n), Long.hashCode(n),
                Long.bitCount(n), Long.highestOneBit(n), Long.lowestOneBit(n), Long.numberOfLeadingZeros(n), Long.numberOfTrailingZeros(n),
                Long.reverse(n), Long.reverseBytes(n), Long.rotateLeft(n, 68), Long.rotateRight(n, 4), Long.signum(n),
                Long.divideUnsigned(n, 7), Long.remainderUnsigned(n, 7), Long.divideUnsigned(n, -2), Long.compareUnsigned(n, 2));
        print(Integer.toString(i, 2), Integer.toBinaryString(i), Integer.toHexString(i), Integer.toUnsignedString(i),
                Integer.bitCount(i), Integer.highestOneBit(i), Integer.numberOfLeadingZeros(i), Integer.numberOfTrailingZeros(i),
                Integer.reverse(i), Integer.reverseBytes(i), Integer.rotateLeft(i, 0), Integer.rotateRight(i, 4),
                Integer.divideUnsigned(i, 7), Integer.remainderUnsigned(i, 7), Integer.compareUnsigned(i, 2));
    }

    static void bits(double d, float f) {
        print(d, Double.toHexString(d), Double.hashCode(d), Double.doubleToLongBits(d), Double.compare(d, 0), Double.isFinite(d), Double.isInfinite(d),
                f, Float.toHexString(f), Float.hashCode(f), Float.intBitsToFloat(Float.floatToIntBits(f)), Float.compare(f, Float.NaN));
    }

    static void print(Object... values) {
        for (Object value : values) System.out.print(value + " ");
        System.out.println();
    }

    public static void main(String[] args) {
        for (String s : new String[] {null, "", "-", "+7", "-0", " 1", "12a", "127", "128", "-32769", "2147483647", "2147483648", "-2147483648", "4294967295", "4294967296", "-9223372036854775808", "9223372036854775808", "18446744073709551615", "18446744073709551616", "٤٢"}) whole(s);
        for (String s : new String[] {"", " 1.5 ", "1e3", "1.f", ".5D", ".", "1e", "1..2", "-NaN", "nan", "-Infinity", "inf", "Infinityd", "1e999", "1e-999", "0x1.8p1", "0x1f", "1_0", "1,5", "1dd", "--1", "16777217", "0.1"}) floating(s);
        for (long n : new long[] {0, 1, -1, 255, -256, Integer.MIN_VALUE, Long.MIN_VALUE, Long.MAX_VALUE, 0x123456789abcdefL}) bits(n, (int) n);
        for (double d : new double[] {0, -0.0, 1, 0.1, -1e7, 2e23, 1e-40, Double.MIN_VALUE, Double.MAX_VALUE, Double.NaN, Double.NEGATIVE_INFINITY}) bits(d, (float) d);
        show("parseInt", () -> Integer.parseInt("ff", 16));
        show("parseInt", () -> Integer.parseInt("2", 2));
        show("parseInt", () -> Integer.parseInt("1", 37));
        show("parseLong", () -> Long.parseLong("1", 1));
        show("parseInt", () -> Integer.parseInt("a-123b", 1, 5, 10));
        show("parseInt", () -> Integer.parseInt("a12b", 1, 4, 10));
        show("valueOf", () -> Long.valueOf("-zz", 36));
        show("parseInt", () -> Integer.parseInt("1", 0, 0, 16));
        show("parseLong", () -> Long.parseLong("1", 0, 0, 16));
        show("decode", () -> Integer.decode("0x1F"));
        show("decode", () -> Integer.decode("-#10"));
        show("decode", () -> Integer.decode("010"));
        show("decode", () -> Integer.decode("0"));
        show("decode", () -> Integer.decode(""));
        show("decode", () -> Integer.decode("0x-1"));
        show("decode", () -> Long.decode("0X7fffffffffffffff"));
        show("decode", () -> Byte.decode("200"));
        show("decode", () -> Short.decode("-0x8000"));
        show("valueOf", () -> Integer.valueOf(127) == Integer.valueOf("127"));
        show("valueOf", () -> Integer.valueOf(128) == Integer.valueOf(128));
        show("valueOf", () -> Long.valueOf(-128) == Long.valueOf(-128));
        show("valueOf", () -> Character.valueOf('a') == Character.valueOf('a'));
        show("valueOf", () -> Character.valueOf('é') == Character.valueOf('é'));
        show("valueOf", () -> Double.valueOf(1) == Double.valueOf(1));
        show("valueOf", () -> Integer.valueOf(1).equals(1L));
        show("valueOf", () -> Double.valueOf(0.0).equals(-0.0));
        show("valueOf", () -> Double.valueOf(Double.NaN).equals(0.0 / 0));
        show("compare", () -> Byte.compare((byte) 1, (byte) 9));
        show("compareUnsigned", () -> Short.compareUnsigned((short) -1, (short) 1));
        show("reverseBytes", () -> Short.reverseBytes((short) 0x1280));
        show("toUnsignedInt", () -> Byte.toUnsignedInt((byte) -1));
        show("valueOf", () -> Double.valueOf(1e20).intValue());
        show("valueOf", () -> Double.valueOf(300.7).byteValue());
        show("valueOf", () -> Long.valueOf(1L << 40).floatValue());
        show("valueOf", () -> Float.valueOf(0.1f).doubleValue());
        show("valueOf", () -> Integer.valueOf(70000).shortValue());
        show("parseBoolean", () -> Boolean.parseBoolean("TRUE"));
        show("valueOf", () -> Boolean.valueOf("yes"));
        show("hashCode", () -> Boolean.TRUE.hashCode());
        show("compareTo", () -> Boolean.FALSE.compareTo(true));
        show("logicalXor", () -> Boolean.logicalXor(true, true));
        show("valueOf", () -> Boolean.valueOf(true) == Boolean.TRUE);
        show("value", () -> Float.MIN_VALUE + " " + Float.MIN_NORMAL + " " + Float.MAX_VALUE + " " + Double.MIN_NORMAL);
    }
}
