import java.util.*;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.*;

public class Chance {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        for (long seed : new long[] {0, 42, -7, Long.MAX_VALUE}) {
            Random r = new Random(seed);
            byte[] bytes = new byte[6];
            r.nextBytes(bytes);
            show(() -> Arrays.toString(bytes) + r.nextInt() + " " + r.nextInt(10) + " " + r.nextInt(64) + " " + r.nextInt(1500000000));
            show(() -> r.nextInt(-5, 6) + " " + r.nextInt(0, 16) + " " + r.nextInt(-2000000000, 2000000000) + " " + r.nextInt(1, 1200000000));
            show(() -> r.nextLong() + " " + r.nextLong(1000) + " " + r.nextLong(1024) + " " + r.nextLong(-3, Long.MAX_VALUE) + " " + r.nextLong(5, 50));
            show(() -> r.nextDouble() + " " + r.nextDouble(3) + " " + r.nextDouble(-1, 4) + " " + r.nextFloat() + " " + r.nextFloat(9) + " " + r.nextFloat(2, 5));
            show(() -> r.nextBoolean() + " " + (float) r.nextGaussian() + " " + (float) r.nextGaussian() + " " + (float) r.nextGaussian());
        }
        show(() -> new Random().nextInt(0));
        show(() -> new Random().nextInt(3, 3));
        show(() -> new Random().nextLong(-1));
        show(() -> new Random().nextDouble(-1));
        show(() -> new Random().nextDouble(2, 1));

        show(() -> Optional.of("ab").map(String::length).filter(n -> n > 1).flatMap(n -> Optional.of(n * 2)));
        show(() -> Optional.empty().or(() -> Optional.of(1)).equals(Optional.ofNullable(1)));
        show(() -> Optional.empty().get());
        show(() -> OptionalInt.empty().orElseThrow(() -> new Exception("none")));
        show(() -> OptionalInt.of(0).equals(OptionalInt.empty()) + " " + OptionalLong.of(3) + OptionalDouble.empty().orElseGet(() -> 2));

        AtomicInteger n = new AtomicInteger(5);
        show(() -> n.getAndIncrement() + " " + n.addAndGet(4) + " " + n.compareAndSet(9, 1) + n.compareAndSet(10, 2) + n.accumulateAndGet(7, Math::max));
        show(() -> new AtomicReference<>("a").updateAndGet(s -> s + "b") + new AtomicBoolean().getAndSet(true) + new AtomicLong(3));
    }
}
