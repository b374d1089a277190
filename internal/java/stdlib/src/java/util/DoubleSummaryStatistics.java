package java.util;

import java.util.function.DoubleConsumer;

public class DoubleSummaryStatistics implements DoubleConsumer {
    private long count;
    // Kahan summation: excess is what rounding has added to sum. Infinities spoil both, so plain is kept too.
    private double sum, excess, plain;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public DoubleSummaryStatistics() {}

    public void accept(double value) {
        include(1, value, value, value);
        add(value);
    }

    public void combine(DoubleSummaryStatistics other) {
        include(other.count, other.plain, other.min, other.max);
        add(other.sum);
        add(-other.excess);
    }

    private void include(long values, double total, double least, double greatest) {
        count += values;
        plain += total;
        min = Math.min(min, least);
        max = Math.max(max, greatest);
    }

    private void add(double value) {
        double before = sum, step = value - excess;
        sum += step;
        excess = sum - before - step;
    }

    public final long getCount() { return count; }

    public final double getSum() { return Double.isInfinite(plain) && Double.isNaN(sum - excess) ? plain : sum - excess; }

    public final double getMin() { return min; }

    public final double getMax() { return max; }

    public final double getAverage() { return count == 0 ? 0 : getSum() / count; }

    public String toString() {
        return getClass().getSimpleName()
            + String.format("{count=%d, sum=%f, min=%f, average=%f, max=%f}", count, getSum(), min, getAverage(), max);
    }
}
