package java.lang;

public final class Math {
    public static final double E = 2.718281828459045;
    public static final double PI = 3.141592653589793;

    private Math() {}

    public static native double sqrt(double x);

    public static native double cbrt(double x);

    public static native double exp(double x);

    public static native double expm1(double x);

    public static native double log(double x);

    public static native double log10(double x);

    public static native double log1p(double x);

    public static native double sin(double x);

    public static native double cos(double x);

    public static native double tan(double x);

    public static native double asin(double x);

    public static native double acos(double x);

    public static native double atan(double x);

    public static native double sinh(double x);

    public static native double cosh(double x);

    public static native double tanh(double x);

    public static native double floor(double x);

    public static native double ceil(double x);

    public static native double rint(double x);

    public static native double abs(double x);

    public static native double pow(double x, double y);

    public static native double hypot(double x, double y);

    public static native double IEEEremainder(double x, double y);

    public static native double atan2(double y, double x);

    public static native double fma(double a, double b, double c);

    public static native float fma(float a, float b, float c);

    public static native double random();

    public static native double scalb(double x, int exponent);

    public static native double copySign(double magnitude, double sign);

    public static native long round(double x);

    public static int round(float x) { return (int) (double) round((double) x); }

    public static float abs(float x) { return (float) abs((double) x); }

    public static float scalb(float x, int exponent) { return (float) scalb((double) x, exponent); }

    public static float copySign(float magnitude, float sign) { return (float) copySign((double) magnitude, sign); }

    public static double toRadians(double degrees) { return degrees * (PI / 180); }

    public static double toDegrees(double radians) { return radians * (180 / PI); }

    public static native int min(int a, int b);

    public static native int max(int a, int b);

    public static native long min(long a, long b);

    public static native long max(long a, long b);

    public static native double min(double a, double b);

    public static native double max(double a, double b);

    public static float min(float a, float b) { return (float) min((double) a, b); }

    public static float max(float a, float b) { return (float) max((double) a, b); }

    public static int abs(int x) { return x < 0 ? -x : x; }

    public static int absExact(int x) {
        if (x != Integer.MIN_VALUE) return abs(x);
        throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE");
    }

    public static int floorDiv(int a, int b) {
        return (a < 0) != (b < 0) && a % b != 0 ? a / b - 1 : a / b;
    }

    public static int floorMod(int a, int b) {
        int rest = a % b;
        return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
    }

    public static int incrementExact(int x) { return addExact(x, 1); }

    public static int decrementExact(int x) { return subtractExact(x, 1); }

    public static int negateExact(int x) { return subtractExact(0, x); }

    public static long abs(long x) { return x < 0 ? -x : x; }

    public static long absExact(long x) {
        if (x != Long.MIN_VALUE) return abs(x);
        throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE");
    }

    public static long floorDiv(long a, long b) {
        return (a < 0) != (b < 0) && a % b != 0 ? a / b - 1 : a / b;
    }

    public static long floorMod(long a, long b) {
        long rest = a % b;
        return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
    }

    public static long incrementExact(long x) { return addExact(x, 1); }

    public static long decrementExact(long x) { return subtractExact(x, 1); }

    public static long negateExact(long x) { return subtractExact(0, x); }

    public static long floorDiv(long a, int b) { return floorDiv(a, (long) b); }

    public static int floorMod(long a, int b) { return (int) floorMod(a, (long) b); }

    public static int addExact(int a, int b) { return toIntExact((long) a + b); }

    public static int subtractExact(int a, int b) { return toIntExact((long) a - b); }

    public static int multiplyExact(int a, int b) { return toIntExact((long) a * b); }

    public static long addExact(long a, long b) {
        if ((a + b < a) == (b < 0)) return a + b;
        throw new ArithmeticException("long overflow");
    }

    public static long subtractExact(long a, long b) {
        if ((a - b > a) == (b < 0)) return a - b;
        throw new ArithmeticException("long overflow");
    }

    public static long multiplyExact(long a, long b) {
        if (multiplyHigh(a, b) == a * b >> 63) return a * b;
        throw new ArithmeticException("long overflow");
    }

    public static long multiplyExact(long a, int b) { return multiplyExact(a, (long) b); }

    public static long multiplyFull(int a, int b) { return (long) a * b; }

    public static native long multiplyHigh(long a, long b);

    public static int toIntExact(long x) {
        if (x == (int) x) return (int) x;
        throw new ArithmeticException("integer overflow");
    }

    public static double signum(double x) { return x > 0 ? 1 : x < 0 ? -1 : x; }

    public static int getExponent(double x) { return ((int) (Double.doubleToRawLongBits(x) >> 52) & 0x7ff) - 1023; }

    public static double ulp(double x) {
        return Double.isFinite(x) ? scalb(1.0, max(getExponent(x), Double.MIN_EXPONENT) - 52) : abs(x);
    }

    public static native double nextAfter(double x, double direction);

    public static double nextUp(double x) { return nextAfter(x, Double.POSITIVE_INFINITY); }

    public static double nextDown(double x) { return nextAfter(x, Double.NEGATIVE_INFINITY); }

    public static float signum(float x) { return x > 0 ? 1 : x < 0 ? -1 : x; }

    public static int getExponent(float x) { return (Float.floatToRawIntBits(x) >> 23 & 0xff) - 127; }

    public static float ulp(float x) {
        return Float.isFinite(x) ? scalb(1.0f, max(getExponent(x), Float.MIN_EXPONENT) - 23) : abs(x);
    }

    public static native float nextAfter(float x, double direction);

    public static float nextUp(float x) { return nextAfter(x, Double.POSITIVE_INFINITY); }

    public static float nextDown(float x) { return nextAfter(x, Double.NEGATIVE_INFINITY); }
}
