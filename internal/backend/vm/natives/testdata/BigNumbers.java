import java.math.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;

/** Each operation runs on the same seeded operands, and prints a hash of its results. With an argument it prints them all. */
public class BigNumbers {
    static boolean verbose;
    static final Random random = new Random(17);

    static String result(Callable<Object> action) {
        try {
            Object value = action.call();
            return value instanceof Object[] parts ? Arrays.toString(parts) : String.valueOf(value);
        } catch (Exception e) {
            return e.toString();
        }
    }

    static void show(Callable<Object> action) { System.out.println(result(action)); }

    static <T> void each(String name, Supplier<T> operand, BiFunction<T, T, Object> operation) {
        int hash = 0;
        for (int i = verbose ? -3000 : 0; i < 150; i++) {
            T a = operand.get(), b = operand.get();
            String text = result(() -> operation.apply(a, b));
            if (verbose) System.out.println(name + " " + a + " " + b + " " + context + " = " + text);
            hash = 31 * hash + text.hashCode();
        }
        if (!verbose) System.out.println(name + " " + hash);
    }

    static BigInteger integer() {
        BigInteger n = new BigInteger(new int[] {0, 1, 3, 8, 31, 32, 63, 64, 65, 200}[random.nextInt(10)], random);
        return random.nextBoolean() ? n : n.negate();
    }

    static MathContext context;

    static BigDecimal decimal() {
        context = new MathContext(random.nextInt(9), RoundingMode.values()[random.nextInt(7)]);
        BigInteger unscaled = random.nextInt(3) == 0 ? integer() : BigInteger.valueOf(random.nextInt(41) - 20).multiply(BigInteger.valueOf(5).pow(random.nextInt(4)));
        return new BigDecimal(unscaled, random.nextInt(16) - 5);
    }

    static BigDecimal nonZero(BigDecimal n) { return n.signum() == 0 ? BigDecimal.TEN : n; }

    public static void main(String[] args) {
        verbose = args.length > 0;
        integers();
        decimals();
        for (String text : new String[] {"", "-", "+7", "1-2", "12x", "0012345678901234x67890", "1_0", " 1", "\u0663\u0664", "1.5"}) show(() -> new BigInteger(text));
        for (String text : new String[] {"", ".", "-.5", "1.", "1e3", "1E-7", "1e", "1e+x", "1.2.3", "12,5", "1e99999999999", "1e2147483648", "0.000", "-0E+4"}) show(() -> new BigDecimal(text));
        for (double d : new double[] {0.1, -2.5, 1e22, 100, 0, Double.MIN_VALUE, Double.NaN}) show(() -> new BigDecimal(d).round(MathContext.DECIMAL128) + " " + BigDecimal.valueOf(d));
        show(() -> new BigInteger("zz", 36) + " " + new BigInteger(-1, new byte[] {-1, 0}) + " " + BigInteger.probablePrime(70, random).bitLength());
        show(() -> BigInteger.TEN.pow(Integer.MAX_VALUE));
        show(() -> BigInteger.TWO.shiftLeft(Integer.MAX_VALUE));
        show(() -> new BigDecimal("1e2000000000").compareTo(new BigDecimal("1e-2000000000")));
        show(() -> BigDecimal.ONE.divide(BigDecimal.ZERO, 2, RoundingMode.UP));
        show(() -> new BigDecimal("2.345").setScale(2, BigDecimal.ROUND_HALF_EVEN) + " " + MathContext.DECIMAL64);
        show(() -> new BigDecimal("2.345").setScale(2));
        show(() -> String.format("%d", BigDecimal.ONE));
        show(() -> String.format("%f", BigInteger.ONE));
        Scanner in = new Scanner("123456789012345678901234567890 1,234.50 NaN");
        show(() -> in.nextBigInteger() + " " + in.hasNextBigInteger() + " " + in.nextBigDecimal() + " " + in.hasNextBigDecimal());
    }

    static void integers() {
        Supplier<BigInteger> n = BigNumbers::integer;
        each("ring", n, (a, b) -> List.of(a.add(b), a.subtract(b), a.multiply(b), a.gcd(b), a.pow(b.intValue() & 7)));
        each("divide", n, (a, b) -> a.divide(b) + " " + a.remainder(b) + Arrays.toString(a.divideAndRemainder(b)));
        each("mod", n, BigInteger::mod);
        each("modInverse", n, (a, b) -> a.modInverse(b.abs()));
        each("modPow", n, (a, b) -> a.modPow(b, BigInteger.valueOf(1001)));
        each("sqrt", n, (a, b) -> a.sqrtAndRemainder());
        each("prime", n, (a, b) -> b.isProbablePrime(50) + " " + a.shiftRight(a.bitLength() / 2).nextProbablePrime());
        each("logic", n, (a, b) -> List.of(a.and(b), a.or(b), a.xor(b), a.not(), a.andNot(b), a.shiftLeft(b.byteValue()), a.shiftRight(b.byteValue())));
        each("bits", n, (a, b) -> List.of(a.bitLength(), a.bitCount(), a.getLowestSetBit(), a.testBit(b.byteValue()), a.setBit(9), a.clearBit(70), a.flipBit(2)));
        each("order", n, (a, b) -> List.of(a.compareTo(b), a.equals(b), a.min(b), a.max(b), a.hashCode()));
        each("convert", n, (a, b) -> List.of(a.longValue(), a.intValue(), a.floatValue(), a.doubleValue(), a.toString(b.byteValue() & 63)));
        each("bytes", n, (a, b) -> Arrays.toString(a.toByteArray()) + new BigInteger(a.toByteArray()));
        each("exact", n, (a, b) -> a.longValueExact() + " " + b.intValueExact());
        each("format", n, (a, b) -> String.format("%,d %(030d %+#x %#o %-9X|", a, a, b, b, b));
    }

    static void decimals() {
        Supplier<BigDecimal> n = BigNumbers::decimal;
        each("ring", n, (a, b) -> List.of(a.add(b), a.subtract(b), a.multiply(b), a.pow(3), a.ulp(), a.precision()));
        each("rounded", n, (a, b) -> List.of(a.add(b, context), a.multiply(b, context), a.round(context), a.abs(context)));
        each("exact quotient", n, (a, b) -> a.divide(b));
        each("scaled quotient", n, (a, b) -> a.divide(nonZero(b), context.getPrecision() - 2, context.getRoundingMode()));
        each("rounded quotient", n, (a, b) -> a.divide(b, context));
        each("remainder", n, (a, b) -> a.divideAndRemainder(b));
        each("rounded remainder", n, (a, b) -> a.divideAndRemainder(b, context));
        each("pow", n, (a, b) -> a.pow(b.scale() * 3, context));
        each("sqrt", n, (a, b) -> a.sqrt(context));
        each("scale", n, (a, b) -> List.of(a.setScale(b.scale(), context.getRoundingMode()), a.stripTrailingZeros(), a.movePointLeft(b.scale()), a.movePointRight(b.scale())));
        each("order", n, (a, b) -> List.of(a.compareTo(b), a.equals(b), a.min(b), a.max(b), a.hashCode()));
        each("convert", n, (a, b) -> List.of(a.toPlainString(), a.toEngineeringString(), a.toBigInteger(), a.longValue(), a.doubleValue(), new BigDecimal(a.toString()).equals(a)));
        each("exact", n, (a, b) -> a.intValueExact());
        each("format", n, (a, b) -> String.format("%,.2f %(012.0f %f %e %.3g", a, a, b, nonZero(b), nonZero(b)));
    }
}
