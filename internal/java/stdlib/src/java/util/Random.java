package java.util;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/** The 48-bit linear congruential generator that Java specifies, so a seed gives the same numbers as on a JVM. */
public class Random implements RandomGenerator, Serializable {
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
}
