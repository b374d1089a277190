package java.math;

import java.util.Objects;
import java.util.Random;

/** The number itself is the runtime's, and the native methods do the arithmetic on it. */
public class BigInteger extends Number implements Comparable<BigInteger> {
    public static final BigInteger ZERO = new BigInteger(of(0));
    public static final BigInteger ONE = new BigInteger(of(1));
    public static final BigInteger TWO = new BigInteger(of(2));
    public static final BigInteger TEN = new BigInteger(of(10));

    private final Object value;

    private BigInteger(Object value) { this.value = value; }

    public BigInteger(String text) { this(text, 10); }

    public BigInteger(String text, int radix) {
        if (radix < 2 || radix > 36) throw new NumberFormatException("Radix out of range");
        if (text.lastIndexOf('-') > 0 || text.lastIndexOf('+') > 0) throw new NumberFormatException("Illegal embedded sign character");
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (start == text.length()) throw new NumberFormatException("Zero length BigInteger");
        Object parsed = parse(text, radix);
        value = parsed != null ? parsed : parse(text.substring(0, start) + plainDigits(text.substring(start), radix), radix);
    }

    public BigInteger(byte[] bytes) { this(bytes, 0, bytes.length); }

    public BigInteger(byte[] bytes, int offset, int length) {
        if (bytes.length == 0) throw new NumberFormatException("Zero length BigInteger");
        Object unsigned = fromBytes(bytes, Objects.checkFromIndexSize(offset, length, bytes.length), length);
        value = length > 0 && bytes[offset] < 0 ? minus(unsigned, shift(of(1), 8L * length)) : unsigned;
    }

    public BigInteger(int sign, byte[] magnitude) { this(sign, magnitude, 0, magnitude.length); }

    public BigInteger(int sign, byte[] magnitude, int offset, int length) {
        if (sign < -1 || sign > 1) throw new NumberFormatException("Invalid signum value");
        Object unsigned = fromBytes(magnitude, Objects.checkFromIndexSize(offset, length, magnitude.length), length);
        if (sign == 0 && sign(unsigned) != 0) throw new NumberFormatException("signum-magnitude mismatch");
        value = times(unsigned, of(sign));
    }

    public BigInteger(int bits, Random random) { this(1, randomBytes(bits, random)); }

    public BigInteger(int bits, int certainty, Random random) { this(probablePrime(bits, random).value); }

    public static BigInteger valueOf(long n) { return n == 0 ? ZERO : n == 1 ? ONE : n == 2 ? TWO : n == 10 ? TEN : new BigInteger(of(n)); }

    public static BigInteger probablePrime(int bits, Random random) {
        if (bits < 2) throw new ArithmeticException("bitLength < 2");
        while (true) {
            BigInteger candidate = new BigInteger(bits, random).setBit(bits - 1);
            if (isPrime(candidate.value)) return candidate;
        }
    }

    private static byte[] randomBytes(int bits, Random random) {
        if (bits < 0) throw new IllegalArgumentException("numBits must be non-negative");
        byte[] bytes = new byte[(int) ((bits + 7L) / 8)];
        if (bits == 0) return bytes;
        random.nextBytes(bytes);
        bytes[0] &= (byte) (0xFF >> (-bits & 7));
        return bytes;
    }

    /** Rewrites the digits of other scripts. The error for what is no digit quotes the int-sized group that holds it. */
    private static String plainDigits(String digits, int radix) {
        int start = 0, group = Integer.toString(Integer.MAX_VALUE, radix).length() - 1;
        while (start < digits.length() - 1 && Character.digit(digits.charAt(start), radix) == 0) start++;
        StringBuilder plain = new StringBuilder();
        for (int end = start + (digits.length() - start - 1) % group + 1; start < digits.length(); start = end, end += group) {
            String part = Integer.toString(Integer.parseInt(digits.substring(start, end), radix), radix);
            plain.append("0".repeat(group - part.length())).append(part);
        }
        return plain.toString();
    }

    // Arithmetic

    public BigInteger add(BigInteger other) { return new BigInteger(plus(value, other.value)); }

    public BigInteger subtract(BigInteger other) { return new BigInteger(minus(value, other.value)); }

    public BigInteger multiply(BigInteger other) { return new BigInteger(times(value, other.value)); }

    public BigInteger divide(BigInteger other) { return new BigInteger(quotient(value, other.asDivisor())); }

    public BigInteger remainder(BigInteger other) { return new BigInteger(rest(value, other.asDivisor())); }

    public BigInteger[] divideAndRemainder(BigInteger other) {
        BigInteger quotient = divide(other);
        return new BigInteger[] {quotient, subtract(quotient.multiply(other))};
    }

    public BigInteger negate() { return ZERO.subtract(this); }

    public BigInteger abs() { return signum() < 0 ? negate() : this; }

    public int signum() { return sign(value); }

    public BigInteger pow(int exponent) {
        if (exponent < 0) throw new ArithmeticException("Negative exponent");
        return new BigInteger(power(value, exponent));
    }

    public BigInteger sqrt() {
        if (signum() < 0) throw new ArithmeticException("Negative BigInteger");
        return new BigInteger(root(value));
    }

    public BigInteger[] sqrtAndRemainder() {
        BigInteger root = sqrt();
        return new BigInteger[] {root, subtract(root.multiply(root))};
    }

    public BigInteger gcd(BigInteger other) { return new BigInteger(commonDivisor(value, other.value)); }

    public BigInteger mod(BigInteger modulus) {
        BigInteger rest = new BigInteger(rest(value, modulus.asModulus()));
        return rest.signum() < 0 ? rest.add(modulus) : rest;
    }

    public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
        Object result = modularPower(mod(modulus).value, exponent.value, modulus.value);
        if (result == null) throw new ArithmeticException("BigInteger not invertible.");
        return new BigInteger(result);
    }

    public BigInteger modInverse(BigInteger modulus) { return modPow(valueOf(-1), modulus); }

    public boolean isProbablePrime(int certainty) { return certainty <= 0 || isPrime(abs().value); }

    public BigInteger nextProbablePrime() {
        if (signum() < 0) throw new ArithmeticException("start < 0: " + this);
        BigInteger next = add(ONE);
        while (!isPrime(next.value)) next = next.add(ONE);
        return next;
    }

    private Object asDivisor() {
        if (signum() == 0) throw new ArithmeticException("BigInteger divide by zero");
        return value;
    }

    private Object asModulus() {
        if (signum() <= 0) throw new ArithmeticException("BigInteger: modulus not positive");
        return value;
    }

    // Bits, as in two's complement

    public BigInteger shiftLeft(int distance) { return new BigInteger(shift(value, distance)); }

    public BigInteger shiftRight(int distance) { return new BigInteger(shift(value, -(long) distance)); }

    public BigInteger and(BigInteger other) { return new BigInteger(both(value, other.value)); }

    public BigInteger or(BigInteger other) { return new BigInteger(either(value, other.value)); }

    public BigInteger xor(BigInteger other) { return new BigInteger(differing(value, other.value)); }

    public BigInteger not() { return negate().subtract(ONE); }

    public BigInteger andNot(BigInteger other) { return and(other.not()); }

    public boolean testBit(int n) { return bit(value, checkBit(n)); }

    public BigInteger setBit(int n) { return testBit(n) ? this : flipBit(n); }

    public BigInteger clearBit(int n) { return testBit(n) ? flipBit(n) : this; }

    public BigInteger flipBit(int n) { return xor(ONE.shiftLeft(checkBit(n))); }

    public int getLowestSetBit() { return and(negate()).bitLength() - 1; }

    public int bitLength() { return length(signum() < 0 ? not().value : value); }

    public int bitCount() { return ones(signum() < 0 ? not().value : value); }

    private static int checkBit(int n) {
        if (n < 0) throw new ArithmeticException("Negative bit address");
        return n;
    }

    // Comparing

    public int compareTo(BigInteger other) { return compare(value, other.value); }

    public BigInteger min(BigInteger other) { return compareTo(other) < 0 ? this : other; }

    public BigInteger max(BigInteger other) { return compareTo(other) > 0 ? this : other; }

    public boolean equals(Object other) { return other instanceof BigInteger that && compareTo(that) == 0; }

    public int hashCode() { return hash(value); }

    // Converting

    public String toString() { return text(value, 10); }

    public String toString(int radix) { return text(value, radix < 2 || radix > 36 ? 10 : radix); }

    public byte[] toByteArray() {
        byte[] bytes = new byte[bitLength() / 8 + 1];
        fill(signum() < 0 ? plus(value, shift(ONE.value, 8L * bytes.length)) : value, bytes);
        return bytes;
    }

    public int intValue() { return (int) longValue(); }

    public long longValue() { return low(value); }

    public float floatValue() { return Float.parseFloat(hexadecimal()); }

    public double doubleValue() { return bitLength() < 64 ? longValue() : Double.parseDouble(hexadecimal()); }

    public long longValueExact() { return exact(64, "long"); }

    public int intValueExact() { return (int) exact(32, "int"); }

    public short shortValueExact() { return (short) exact(16, "short"); }

    public byte byteValueExact() { return (byte) exact(8, "byte"); }

    private long exact(int bits, String type) {
        if (bitLength() >= bits) throw new ArithmeticException("BigInteger out of " + type + " range");
        return longValue();
    }

    private String hexadecimal() { return (signum() < 0 ? "-0x" : "0x") + abs().toString(16) + "p0"; }

    private static native Object of(long n);

    /** Returns null unless the digits are ASCII ones of the radix. */
    private static native Object parse(String text, int radix);

    private static native Object fromBytes(byte[] magnitude, int offset, int length);

    private static native Object plus(Object a, Object b);

    private static native Object minus(Object a, Object b);

    private static native Object times(Object a, Object b);

    private static native Object quotient(Object a, Object b);

    private static native Object rest(Object a, Object b);

    private static native Object commonDivisor(Object a, Object b);

    private static native Object both(Object a, Object b);

    private static native Object either(Object a, Object b);

    private static native Object differing(Object a, Object b);

    private static native Object power(Object a, int exponent);

    /** Returns null if a negative exponent needs an inverse that does not exist. */
    private static native Object modularPower(Object a, Object exponent, Object modulus);

    private static native Object root(Object a);

    private static native Object shift(Object a, long left);

    private static native boolean isPrime(Object a);

    private static native boolean bit(Object a, int n);

    private static native int sign(Object a);

    private static native int compare(Object a, Object b);

    private static native int length(Object magnitude);

    private static native int ones(Object magnitude);

    private static native int hash(Object a);

    private static native long low(Object a);

    private static native String text(Object a, int radix);

    private static native void fill(Object magnitude, byte[] into);
}
