package java.util.random;

public interface RandomGenerator {
    long nextLong();

    default int nextInt() { return (int) (nextLong() >>> 32); }

    default boolean nextBoolean() { return nextInt() < 0; }

    default float nextFloat() { return (nextInt() >>> 8) / (float) (1 << 24); }

    default double nextDouble() { return (nextLong() >>> 11) / (double) (1L << 53); }

    default int nextInt(int bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        return nextInt(0, bound);
    }

    default long nextLong(long bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        return nextLong(0, bound);
    }

    default int nextInt(int origin, int bound) {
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

    default long nextLong(long origin, long bound) {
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

    default float nextFloat(float bound) {
        if (!(bound > 0 && bound < Float.POSITIVE_INFINITY)) throw new IllegalArgumentException("bound must be finite and positive");
        return below(nextFloat() * bound, bound);
    }

    default float nextFloat(float origin, float bound) {
        checkRange(origin < bound && bound - origin < Float.POSITIVE_INFINITY);
        return below(nextFloat() * (bound - origin) + origin, bound);
    }

    private static float below(float value, float bound) { return value < bound ? value : Math.nextDown(bound); }

    default double nextDouble(double bound) {
        if (!(bound > 0 && bound < Double.POSITIVE_INFINITY)) throw new IllegalArgumentException("bound must be finite and positive");
        return below(nextDouble() * bound, bound);
    }

    default double nextDouble(double origin, double bound) {
        checkRange(origin < bound && bound - origin < Double.POSITIVE_INFINITY);
        return below(nextDouble() * (bound - origin) + origin, bound);
    }

    private static double below(double value, double bound) { return value < bound ? value : Math.nextDown(bound); }

    private static void checkRange(boolean valid) {
        if (!valid) throw new IllegalArgumentException("bound must be greater than origin");
    }
}
