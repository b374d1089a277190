package java.util.concurrent;

import java.util.Random;

public class ThreadLocalRandom extends Random {
    private static final ThreadLocalRandom CURRENT = new ThreadLocalRandom();

    private ThreadLocalRandom() {}

    public static ThreadLocalRandom current() { return CURRENT; }

    /** Only the constructor may set the seed. */
    public void setSeed(long seed) {
        if (CURRENT != null) throw new UnsupportedOperationException();
        super.setSeed(seed);
    }

    public int nextInt(int origin, int bound) { return super.nextInt(origin, bound); }

    public long nextLong(long bound) { return super.nextLong(bound); }

    public long nextLong(long origin, long bound) { return super.nextLong(origin, bound); }

    public float nextFloat(float bound) { return super.nextFloat(bound); }

    public float nextFloat(float origin, float bound) { return super.nextFloat(origin, bound); }

    public double nextDouble(double bound) { return super.nextDouble(bound); }

    public double nextDouble(double origin, double bound) { return super.nextDouble(origin, bound); }
}
