// Every operator in its register and its constant form, at the edges of each type.
class Main {
    static long sum;
    static void see(long v) { sum = sum * 1000003 + v; }
    static void see(double v) { see(Double.doubleToLongBits(v)); }
    static void see(boolean v) { see(v ? 1 : 0); }
    static void report(String what) { System.out.println(what + " " + sum); sum = 0; }

    public static void main(String[] args) {
        int[] ints = {0, 1, -1, 7, -7, 31, 32, 33, 65, 255, 65536, 16777217, Integer.MAX_VALUE, Integer.MIN_VALUE};
        long[] longs = {0, 1, -1, 63, 64, 1L << 32, (1L << 53) + 1, (1L << 60) + (1L << 36) + 1, Long.MAX_VALUE, Long.MIN_VALUE};
        double[] doubles = {0.0, -0.0, 0.1, -1.5, 300.7, 3e9, -1e19, 1e300, 4.9e-324, Double.NaN, 1 / 0.0, -1 / 0.0};
        for (int x : ints) {
            for (int y : ints) {
                see(x + y); see(x - y); see(x * y); see(x << y); see(x >> y); see(x >>> y); see(x & y); see(x | y); see(x ^ y);
                if (y != 0) { see(x / y); see(x % y); }
                see(x < y); see(x <= y); see(x > y); see(x >= y); see(x == y); see(x != y); see(!(x < y));
                see(Math.min(x, y)); see(Math.max(x, y));
            }
            see(x + 5); see(5 + x); see(x - Integer.MIN_VALUE); see(3 - x); see(x * -3); see(x / -1); see(x % -1); see(x / 7); see(x % 7);
            see(x << 33); see(x >> 33); see(x >>> 33); see(x >>> 32); see(x >> -1); see(1 << x); see(x << 35L); see(-x); see(~x);
            see(7 < x); see(7 <= x); see(7 > x); see(7 >= x); see(7 == x); see(x != 7);
            see((byte) x); see((short) x); see((char) x); see((short) (char) x); see((char) (byte) x); see((float) x); see((double) x);
        }
        report("int");
        for (long x : longs) {
            for (long y : longs) {
                see(x + y); see(x - y); see(x * y); see(x << y); see(x >> y); see(x >>> y); see(x & y); see(x | y); see(x ^ y);
                if (y != 0) { see(x / y); see(x % y); }
                see(x < y); see(x >= y);
            }
            see(x - Long.MIN_VALUE); see(x * 3); see(x / -1); see(x % 10); see(x << 65); see(x >> 33); see(x >>> 1); see(-x); see(~x);
            see((int) x); see((char) x); see((float) x); see((double) x);
        }
        report("long");
        for (double x : doubles) {
            for (double y : doubles) {
                see(x + y); see(x - y); see(x * y); see(x / y); see(x % y);
                see(x < y); see(x <= y); see(x > y); see(x >= y); see(x == y); see(x != y); see(!(x < y)); see(!(x >= y));
                float f = (float) x, g = (float) y;
                see(f + g); see(f - g); see(f * g); see(f / g); see(f % g); see(f < g);
            }
            see(x - 0.0); see(0.0 - x); see(x + 0.0); see(2 * x); see(x / 0); see(x / 3); see(x % 2); see(-x); see(1 > x); see(Math.sqrt(x));
            see((int) x); see((long) x); see((byte) x); see((char) x); see((short) x); see((float) x * 0.1f);
        }
        report("floating");
        byte[] b = {-128}; short[] s = {-1}; char[] c = {65535}; float[] f = {0.1f}; boolean[] z = {true};
        b[0]--; s[0] >>>= 1; c[0] += 66; f[0] *= 3; z[0] ^= true;
        System.out.println(b[0] + " " + s[0] + " " + c[0] + " " + f[0] + " " + z[0]);
        int rounds = 0;
        for (int i = Integer.MAX_VALUE; i < 5 || rounds == 0; i++) if (++rounds == 3) break;
        for (int i = 0, n = 10; i < n; i++) { if (i % 2 == 0) continue; n--; rounds += i; }
        System.out.println(rounds);
    }
}
