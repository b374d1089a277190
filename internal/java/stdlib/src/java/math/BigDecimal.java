package java.math;

/** The number unscaled / 10^scale. An operation with a MathContext finds enough of the exact result, and rounds once. */
public class BigDecimal extends Number implements Comparable<BigDecimal> {
    public static final BigDecimal ZERO = new BigDecimal(0);
    public static final BigDecimal ONE = new BigDecimal(1);
    public static final BigDecimal TEN = new BigDecimal(10);

    public static final int ROUND_UP = 0, ROUND_DOWN = 1, ROUND_CEILING = 2, ROUND_FLOOR = 3;
    public static final int ROUND_HALF_UP = 4, ROUND_HALF_DOWN = 5, ROUND_HALF_EVEN = 6, ROUND_UNNECESSARY = 7;

    private final BigInteger unscaled;
    private final int scale;
    private int precision; // 0 until it is asked for

    public BigDecimal(BigInteger unscaled, int scale) {
        if (unscaled == null) throw new NullPointerException();
        this.unscaled = unscaled;
        this.scale = scale;
    }

    private BigDecimal(BigDecimal same) { this(same.unscaled, same.scale); }

    public BigDecimal(BigInteger unscaled, int scale, MathContext context) { this(new BigDecimal(unscaled, scale).round(context)); }

    public BigDecimal(BigInteger value) { this(value, 0); }

    public BigDecimal(BigInteger value, MathContext context) { this(value, 0, context); }

    public BigDecimal(int value) { this((long) value); }

    public BigDecimal(int value, MathContext context) { this((long) value, context); }

    public BigDecimal(long value) { this(BigInteger.valueOf(value), 0); }

    public BigDecimal(long value, MathContext context) { this(BigInteger.valueOf(value), 0, context); }

    public BigDecimal(double value) { this(exactly(value)); }

    public BigDecimal(double value, MathContext context) { this(exactly(value).round(context)); }

    public BigDecimal(String text) { this(DecimalText.parse(text)); }

    public BigDecimal(String text, MathContext context) { this(DecimalText.parse(text).round(context)); }

    public BigDecimal(char[] text) { this(new String(text)); }

    public BigDecimal(char[] text, MathContext context) { this(new String(text), context); }

    public static BigDecimal valueOf(long value) { return value == 0 ? ZERO : value == 1 ? ONE : value == 10 ? TEN : new BigDecimal(value); }

    public static BigDecimal valueOf(long unscaled, int scale) { return new BigDecimal(BigInteger.valueOf(unscaled), scale); }

    public static BigDecimal valueOf(double value) { return DecimalText.parse(Double.toString(value)); }

    /** A double is an odd number times 2^n, and 2^-n is 5^n / 10^n. */
    private static BigDecimal exactly(double value) {
        if (!Double.isFinite(value)) throw new NumberFormatException("Infinite or NaN");
        if (value == 0) return ZERO;
        int n = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        long whole = (long) Math.scalb(value, -n);
        int zeros = Long.numberOfTrailingZeros(whole);
        BigInteger odd = BigInteger.valueOf(whole >> zeros);
        n += zeros;
        return n >= 0 ? new BigDecimal(odd.shiftLeft(n)) : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-n)), -n);
    }

    private static BigDecimal of(BigInteger unscaled, long scale) {
        if (scale != (int) scale && unscaled.signum() != 0) throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
        return new BigDecimal(unscaled, (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, scale)));
    }

    private static BigInteger withZeros(BigInteger n, long zeros) {
        return zeros <= 0 || n.signum() == 0 ? n : n.multiply(BigInteger.TEN.pow((int) Math.min(zeros, Integer.MAX_VALUE)));
    }

    // Parts

    public BigInteger unscaledValue() { return unscaled; }

    public int scale() { return scale; }

    public int signum() { return unscaled.signum(); }

    public int precision() {
        if (precision == 0) precision = unscaled.abs().toString().length();
        return precision;
    }

    public BigDecimal ulp() { return new BigDecimal(BigInteger.ONE, scale); }

    /** Returns the number of digits before the point, or minus that of the zeros after it. */
    private long magnitude() { return (long) precision() - scale; }

    private BigInteger unscaledAt(int larger) { return withZeros(unscaled, (long) larger - scale); }

    // Exact arithmetic

    public BigDecimal add(BigDecimal other) {
        int common = Math.max(scale, other.scale);
        return new BigDecimal(unscaledAt(common).add(other.unscaledAt(common)), common);
    }

    public BigDecimal subtract(BigDecimal other) { return add(other.negate()); }

    public BigDecimal multiply(BigDecimal other) { return of(unscaled.multiply(other.unscaled), (long) scale + other.scale); }

    public BigDecimal negate() { return new BigDecimal(unscaled.negate(), scale); }

    public BigDecimal plus() { return this; }

    public BigDecimal abs() { return signum() < 0 ? negate() : this; }

    public BigDecimal pow(int n) {
        if (n < 0 || n > 999_999_999) throw new ArithmeticException("Invalid operation");
        return of(unscaled.pow(n), (long) scale * n);
    }

    /** A quotient that ends at all does so within as many places as the divisor has bits. */
    public BigDecimal divide(BigDecimal divisor) {
        checkDivisor(divisor);
        int places = divisor.unscaled.bitLength();
        BigInteger[] parts = withZeros(unscaled, places).divideAndRemainder(divisor.unscaled);
        if (parts[1].signum() != 0) throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
        long preferred = (long) scale - divisor.scale;
        return of(parts[0], preferred + places).stripTo(preferred);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor) {
        checkDivisor(divisor);
        long preferred = (long) scale - divisor.scale;
        BigInteger whole = withZeros(unscaled, -preferred).divide(withZeros(divisor.unscaled, preferred));
        return preferred > 0 ? of(withZeros(whole, preferred), preferred) : new BigDecimal(whole).stripTo(preferred);
    }

    public BigDecimal remainder(BigDecimal divisor) { return divideAndRemainder(divisor)[1]; }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor) {
        BigDecimal whole = divideToIntegralValue(divisor);
        return new BigDecimal[] {whole, subtract(whole.multiply(divisor))};
    }

    private void checkDivisor(BigDecimal divisor) {
        if (divisor.signum() == 0) throw new ArithmeticException(signum() == 0 ? "Division undefined" : "Division by zero");
    }

    // Rounding to a scale

    public BigDecimal divide(BigDecimal divisor, int places, RoundingMode mode) {
        if (divisor.signum() == 0) throw new ArithmeticException(precision() < 19 ? "/ by zero" : "BigInteger divide by zero");
        long zeros = (long) places + divisor.scale - scale;
        return new BigDecimal(quotient(withZeros(unscaled, zeros), withZeros(divisor.unscaled, -zeros), mode), places);
    }

    public BigDecimal divide(BigDecimal divisor, RoundingMode mode) { return divide(divisor, scale, mode); }

    public BigDecimal divide(BigDecimal divisor, int places, int mode) { return divide(divisor, places, modeOf(mode)); }

    public BigDecimal divide(BigDecimal divisor, int mode) { return divide(divisor, scale, modeOf(mode)); }

    public BigDecimal setScale(int places, RoundingMode mode) {
        return places >= scale ? new BigDecimal(unscaledAt(places), places) : divide(ONE, places, mode);
    }

    public BigDecimal setScale(int places, int mode) { return setScale(places, modeOf(mode)); }

    public BigDecimal setScale(int places) { return setScale(places, RoundingMode.UNNECESSARY); }

    private static RoundingMode modeOf(int constant) {
        if (constant < ROUND_UP || constant > ROUND_UNNECESSARY) throw new IllegalArgumentException("Invalid rounding mode");
        return RoundingMode.valueOf(constant);
    }

    private static BigInteger quotient(BigInteger dividend, BigInteger divisor, RoundingMode mode) {
        BigInteger[] parts = dividend.divideAndRemainder(divisor);
        if (parts[1].signum() == 0) return parts[0];
        int sign = dividend.signum() * divisor.signum(), half = parts[1].abs().shiftLeft(1).compareTo(divisor.abs());
        return mode.roundsAway(sign, half, parts[0].testBit(0)) ? parts[0].add(BigInteger.valueOf(sign)) : parts[0];
    }

    // Rounding to a precision

    /** Rounding 999 up gives a digit too many, which a second round removes. */
    public BigDecimal round(MathContext context) {
        if (context.precision == 0 || precision() <= context.precision) return this;
        int excess = precision() - context.precision;
        return of(quotient(unscaled, BigInteger.TEN.pow(excess), context.mode), (long) scale - excess).round(context);
    }

    public BigDecimal add(BigDecimal other, MathContext context) { return add(other).round(context); }

    public BigDecimal subtract(BigDecimal other, MathContext context) { return subtract(other).round(context); }

    public BigDecimal multiply(BigDecimal other, MathContext context) { return multiply(other).round(context); }

    public BigDecimal negate(MathContext context) { return negate().round(context); }

    public BigDecimal plus(MathContext context) { return round(context); }

    public BigDecimal abs(MathContext context) { return abs().round(context); }

    public BigDecimal divide(BigDecimal divisor, MathContext context) {
        if (context.precision == 0) return divide(divisor);
        checkDivisor(divisor);
        long preferred = (long) scale - divisor.scale, zeros = Math.max(0, context.precision + 1L + divisor.precision() - precision());
        BigInteger[] parts = withZeros(unscaled, zeros).divideAndRemainder(divisor.unscaled);
        return roundTruncated(parts, preferred + zeros, preferred, context);
    }

    public BigDecimal sqrt(MathContext context) {
        if (signum() < 0) throw new ArithmeticException("Attempted square root of negative BigDecimal");
        long zeros = 2L * context.precision + 2 + (scale & 1);
        BigInteger[] parts = withZeros(unscaled, zeros).sqrtAndRemainder();
        if (parts[1].signum() != 0 && (context.precision == 0 || context.mode == RoundingMode.UNNECESSARY)) {
            throw new ArithmeticException("Computed square root not exact.");
        }
        return roundTruncated(parts, (scale + zeros) / 2, scale / 2, context).stripTo(scale / 2);
    }

    /** Rounds a result that has more digits than the context, given with its remainder. */
    private static BigDecimal roundTruncated(BigInteger[] parts, long scale, long preferred, MathContext context) {
        if (parts[1].signum() == 0) return of(parts[0], scale).stripTo(preferred).round(context);
        // One more digit stands for the remainder, so that nothing looks like an exact half.
        return of(withZeros(parts[0], 1).add(BigInteger.valueOf(parts[0].signum())), scale + 1).round(context);
    }

    /** The algorithm of ANSI X3.274, which rounds each product to a few more digits than are wanted. */
    public BigDecimal pow(int n, MathContext context) {
        if (context.precision == 0) return pow(n);
        int count = Math.abs(n), digits = String.valueOf(count).length();
        if (digits > 9 || digits > context.precision) throw new ArithmeticException("Invalid operation");
        MathContext working = new MathContext(context.precision + digits + 1, context.mode);
        BigDecimal product = ONE;
        for (int bit = Integer.highestOneBit(count); bit > 0; bit >>= 1) {
            product = product.multiply(product, working);
            if ((count & bit) != 0) product = product.multiply(this, working);
        }
        return (n < 0 ? ONE.divide(product, working) : product).round(context);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor, MathContext context) {
        BigDecimal whole = divideToIntegralValue(divisor), rounded = whole.round(new MathContext(context.precision, RoundingMode.DOWN));
        if (rounded.compareTo(whole) != 0) throw new ArithmeticException("Division impossible");
        return rounded;
    }

    public BigDecimal remainder(BigDecimal divisor, MathContext context) { return divideAndRemainder(divisor, context)[1]; }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor, MathContext context) {
        BigDecimal whole = divideToIntegralValue(divisor, context);
        return new BigDecimal[] {whole, subtract(whole.multiply(divisor))};
    }

    // Moving the point

    public BigDecimal scaleByPowerOfTen(int n) { return of(unscaled, (long) scale - n); }

    public BigDecimal movePointLeft(int n) { return n == 0 ? this : of(unscaled, (long) scale + n).withoutExponent(); }

    public BigDecimal movePointRight(int n) { return n == 0 ? this : scaleByPowerOfTen(n).withoutExponent(); }

    private BigDecimal withoutExponent() { return scale < 0 ? setScale(0) : this; }

    public BigDecimal stripTrailingZeros() { return signum() == 0 ? ZERO : stripTo(Long.MIN_VALUE); }

    /** Drops final zeros while the scale is above the one given. Zero takes that scale outright. */
    private BigDecimal stripTo(long least) {
        if (signum() == 0) return of(unscaled, least);
        String digits = unscaled.toString();
        int zeros = 0;
        while ((long) scale - zeros > least && digits.charAt(digits.length() - 1 - zeros) == '0') zeros++;
        return zeros == 0 ? this : of(unscaled.divide(BigInteger.TEN.pow(zeros)), (long) scale - zeros);
    }

    // Comparing

    public int compareTo(BigDecimal other) {
        if (scale == other.scale) return unscaled.compareTo(other.unscaled);
        if (signum() != other.signum() || signum() == 0) return Integer.compare(signum(), other.signum());
        return magnitude() == other.magnitude() ? subtract(other).signum() : signum() * Long.compare(magnitude(), other.magnitude());
    }

    public BigDecimal min(BigDecimal other) { return compareTo(other) <= 0 ? this : other; }

    public BigDecimal max(BigDecimal other) { return compareTo(other) >= 0 ? this : other; }

    public boolean equals(Object other) { return other instanceof BigDecimal that && scale == that.scale && unscaled.equals(that.unscaled); }

    public int hashCode() { return 31 * unscaled.hashCode() + scale; }

    // Converting

    public String toString() { return DecimalText.scientific(unscaled, scale, 1); }

    public String toEngineeringString() { return DecimalText.scientific(unscaled, scale, 3); }

    public String toPlainString() { return DecimalText.plain(unscaled, scale); }

    public BigInteger toBigInteger() { return magnitude() <= 0 ? BigInteger.ZERO : setScale(0, RoundingMode.DOWN).unscaled; }

    public BigInteger toBigIntegerExact() { return setScale(0).unscaled; }

    public int intValue() { return (int) longValue(); }

    /** 10^64 is a multiple of 2^64. */
    public long longValue() { return scale <= -64 ? 0 : toBigInteger().longValue(); }

    public float floatValue() { return Float.parseFloat(toString()); }

    public double doubleValue() { return Double.parseDouble(toString()); }

    public long longValueExact() { return exact(64); }

    public int intValueExact() { return (int) exact(32); }

    public short shortValueExact() { return (short) exact(16); }

    public byte byteValueExact() { return (byte) exact(8); }

    private long exact(int bits) {
        BigInteger whole = signum() != 0 && magnitude() > 19 ? null : toBigIntegerExact();
        if (whole == null || whole.bitLength() >= bits) throw new ArithmeticException("Overflow");
        return whole.longValue();
    }
}
