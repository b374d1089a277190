import java.util.*;

public class Statistics {
    public static void main(String[] args) {
        IntSummaryStatistics ints = new IntSummaryStatistics();
        LongSummaryStatistics longs = new LongSummaryStatistics();
        DoubleSummaryStatistics doubles = new DoubleSummaryStatistics();
        System.out.println(ints + "\n" + longs + "\n" + doubles);
        for (int i = 1; i <= 1000; i++) {
            ints.accept(Integer.MAX_VALUE - i);
            longs.accept(-i);
            doubles.accept(0.1 * i + 1.0 / i);
        }
        ints.combine(ints);
        longs.combine(new LongSummaryStatistics());
        DoubleSummaryStatistics both = new DoubleSummaryStatistics();
        both.accept(1e-3);
        both.combine(doubles);
        System.out.println(ints + "\n" + longs + "\n" + doubles.getSum() + " " + both.getSum());
        both.accept(Double.POSITIVE_INFINITY);
        System.out.println(both);
    }
}
