/** Math and StrictMath. */
public class Maths {
    interface Case { Object run() throws Exception; }

    static void show(String label, Case c) {
        try {
            System.out.println(label + ": " + c.run());
        } catch (Exception | AssertionError e) {
            System.out.println(label + " throws " + e);
        }
    }

    static void functions(double x, float f) {
        System.out.println(x + ": " + Math.floor(x) + " " + Math.ceil(x) + " " + Math.rint(x) + " " + Math.round(x) + " " + Math.round(f)
                + " " + Math.abs(x) + " " + Math.signum(f) + " " + Math.min(x, 0) + " " + Math.max(f, -0f) + " " + Math.copySign(1, x));
        System.out.println(Math.ulp(x) + " " + Math.ulp(f) + " " + Math.nextUp(x) + " " + Math.nextDown(f) + " " + Math.nextAfter(f, 0.5)
                + " " + Math.getExponent(x) + " " + Math.getExponent(f) + " " + Math.scalb(x, -3) + " " + Math.toDegrees(x) + " " + Math.toRadians(x));
        System.out.println(Math.sqrt(x) + " " + Math.cbrt(x) + " " + Math.exp(x) + " " + Math.expm1(x) + " " + Math.log(x) + " " + Math.log10(x)
                + " " + Math.log1p(x) + " " + Math.pow(x, 2.5) + " " + Math.cos(x) + " " + Math.tan(x) + " " + Math.atan(x) + " " + Math.acos(x)
                + " " + Math.sinh(x) + " " + Math.tanh(x));
    }

    public static void main(String[] args) {
        for (double x : new double[] {0, -0.0, 0.5, -0.5, 0.49999999999999994, 1.5, -2.5, 2, 10, 27, 1e22, Double.MIN_VALUE, Double.NaN, Double.POSITIVE_INFINITY}) functions(x, (float) x);
        for (int a : new int[] {7, -7, 0, Integer.MIN_VALUE}) for (int b : new int[] {2, -2, -1}) System.out.println(Math.floorDiv(a, b) + " " + Math.floorMod(a, b) + " " + Math.floorDiv((long) a, b) + " " + Math.floorMod(a, (long) b));
        show("floorMod", () -> Math.floorMod(1, 0));
        show("abs", () -> Math.abs(Integer.MIN_VALUE));
        show("absExact", () -> Math.absExact(Integer.MIN_VALUE));
        show("absExact", () -> Math.absExact(Long.MIN_VALUE));
        show("addExact", () -> Math.addExact(Integer.MAX_VALUE, 1));
        show("addExact", () -> Math.addExact(Long.MAX_VALUE, 1));
        show("addExact", () -> Math.addExact(-5L, -6L));
        show("subtractExact", () -> Math.subtractExact(Long.MIN_VALUE, 1));
        show("subtractExact", () -> Math.subtractExact(-1L, Long.MIN_VALUE));
        show("subtractExact", () -> Math.subtractExact(3L, 0L));
        show("multiplyExact", () -> Math.multiplyExact(65536, 32768));
        show("multiplyExact", () -> Math.multiplyExact(1L << 32, 1L << 31));
        show("multiplyExact", () -> Math.multiplyExact(-1L << 32, 1L << 31));
        show("multiplyExact", () -> Math.multiplyExact(Long.MIN_VALUE, -1));
        show("negateExact", () -> Math.negateExact(Integer.MIN_VALUE));
        show("incrementExact", () -> Math.incrementExact(Long.MAX_VALUE));
        show("toIntExact", () -> Math.toIntExact(1L << 31));
        show("multiplyHigh", () -> Math.multiplyHigh(-3L << 40, -5L << 50));
        show("pow", () -> Math.pow(10, 15));
        show("pow", () -> Math.pow(1.05, 30));
        show("pow", () -> Math.pow(2, -1074));
        show("pow", () -> Math.pow(-8, 1.0 / 3));
        show("pow", () -> Math.pow(1, Double.NaN));
        show("pow", () -> Math.pow(-2, 63));
        show("pow", () -> Math.pow(3, 34));
        show("log10", () -> Math.log10(1000));
        show("log", () -> Math.log(Math.E));
        show("exp", () -> Math.exp(1));
        show("sin", () -> Math.sin(Math.PI));
        show("cos", () -> Math.cos(Math.PI / 2));
        show("tan", () -> Math.tan(Math.PI / 4));
        show("sin", () -> Math.sin(Math.toRadians(30)));
        show("atan2", () -> Math.atan2(1, -1));
        show("atan2", () -> Math.atan2(-0.0, -1));
        show("hypot", () -> Math.hypot(3, 4));
        show("hypot", () -> Math.hypot(1e300, 1e300));
        show("acos", () -> Math.acos(-1));
        show("asin", () -> Math.asin(1));
        show("IEEEremainder", () -> Math.IEEEremainder(7, 2));
        show("fma", () -> Math.fma(0.1, 10, -1));
        show("fma", () -> Math.fma(0.1f, 10, -1));
        show("fma", () -> Math.fma(0x1.000002p0f, 0x1.fffffcp-25f, 0x1.000002p0f));
        show("sqrt", () -> StrictMath.sqrt(2));
        show("pow", () -> StrictMath.pow(2, 0.5));
        show("floorMod", () -> StrictMath.floorMod(-1, 5));
        show("random", () -> { double r = Math.random(); return r >= 0 && r < 1; });
    }
}
