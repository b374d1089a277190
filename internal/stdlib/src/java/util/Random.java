package java.util;

import java.io.Serializable;

/** The 48-bit linear congruential generator that Java specifies, so a seed gives the same numbers as on a JVM. */
public class Random implements Serializable {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long MASK = (1L << 48) - 1;

    private long state;
    private double spareGaussian;
    private boolean hasSpare;

    public Random() { this((long) (Math.random() * MASK)); }

    public Random(long seed) { setSeed(seed); }

    public void setSeed(long seed) {
        state = (seed ^ MULTIPLIER) & MASK;
        hasSpare = false;
    }

    protected int next(int bits) {
        state = (state * MULTIPLIER + 11) & MASK;
        return (int) (state >>> (48 - bits));
    }

    public boolean nextBoolean() { return next(1) != 0; }

    public int nextInt() { return next(32); }

    public long nextLong() { return ((long) next(32) << 32) + next(32); }

    public float nextFloat() { return next(24) / (float) (1 << 24); }

    public double nextDouble() { return (((long) next(26) << 27) + next(27)) / (double) (1L << 53); }

    public void nextBytes(byte[] bytes) {
        int word = 0;
        for (int i = 0; i < bytes.length; i++) {
            word = i % 4 == 0 ? nextInt() : word >> 8;
            bytes[i] = (byte) word;
        }
    }

    public int nextInt(int bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        int draw = next(31);
        if ((bound & (bound - 1)) == 0) return (int) ((long) bound * draw >> 31);
        // A draw from the last, incomplete run of bound values would favour small results.
        while (draw - draw % bound + (bound - 1) < 0) draw = next(31);
        return draw % bound;
    }

    public long nextLong(long bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        return nextLong(0, bound);
    }

    public int nextInt(int origin, int bound) {
        checkRange(origin < bound);
        int size = bound - origin, draw = nextInt();
        if ((size & (size - 1)) == 0) return origin + (draw & (size - 1));
        if (size < 0) { // more than half of all values are in the range
            while (draw < origin || draw >= bound) draw = nextInt();
            return draw;
        }
        draw >>>= 1;
        while (draw - draw % size + (size - 1) < 0) draw = nextInt() >>> 1;
        return origin + draw % size;
    }

    public long nextLong(long origin, long bound) {
        checkRange(origin < bound);
        long size = bound - origin, draw = nextLong();
        if ((size & (size - 1)) == 0) return origin + (draw & (size - 1));
        if (size < 0) { // more than half of all values are in the range
            while (draw < origin || draw >= bound) draw = nextLong();
            return draw;
        }
        draw >>>= 1;
        while (draw - draw % size + (size - 1) < 0) draw = nextLong() >>> 1;
        return origin + draw % size;
    }

    public float nextFloat(float bound) {
        if (!(bound > 0 && bound < Float.POSITIVE_INFINITY)) throw new IllegalArgumentException("bound must be finite and positive");
        return below(nextFloat() * bound, bound);
    }

    public float nextFloat(float origin, float bound) {
        checkRange(origin < bound && bound - origin < Float.POSITIVE_INFINITY);
        return below(nextFloat() * (bound - origin) + origin, bound);
    }

    private static float below(float value, float bound) { return value < bound ? value : Math.nextDown(bound); }

    public double nextDouble(double bound) {
        if (!(bound > 0 && bound < Double.POSITIVE_INFINITY)) throw new IllegalArgumentException("bound must be finite and positive");
        return below(nextDouble() * bound, bound);
    }

    public double nextDouble(double origin, double bound) {
        checkRange(origin < bound && bound - origin < Double.POSITIVE_INFINITY);
        return below(nextDouble() * (bound - origin) + origin, bound);
    }

    private static double below(double value, double bound) { return value < bound ? value : Math.nextDown(bound); }

    /** The polar method, which yields two values at a time. */
    public double nextGaussian() {
        hasSpare = !hasSpare;
        if (!hasSpare) return spareGaussian;
        while (true) {
            double x = 2 * nextDouble() - 1, y = 2 * nextDouble() - 1, square = x * x + y * y;
            if (square >= 1 || square == 0) continue;
            double scale = Math.sqrt(-2 * Math.log(square) / square);
            spareGaussian = y * scale;
            return x * scale;
        }
    }

    private static void checkRange(boolean valid) {
        if (!valid) throw new IllegalArgumentException("bound must be greater than origin");
    }
}
