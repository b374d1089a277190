package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** A plain box: a program has one thread. */
public class AtomicLong extends Number implements Serializable {
    private long value;

    public AtomicLong() {}

    public AtomicLong(long value) { this.value = value; }

    public final long get() { return value; }

    public final void set(long next) { value = next; }

    public final void lazySet(long next) { value = next; }

    public final long getAndSet(long next) {
        long old = value;
        value = next;
        return old;
    }

    public final boolean compareAndSet(long expected, long next) { return compareAndExchange(expected, next) == expected; }

    public final long compareAndExchange(long expected, long next) { return value == expected ? getAndSet(next) : value; }

    public String toString() { return String.valueOf(value); }

    public final long getAndUpdate(LongUnaryOperator update) { return getAndSet(update.applyAsLong(value)); }

    public final long updateAndGet(LongUnaryOperator update) { return value = update.applyAsLong(value); }

    public final long getAndAccumulate(long operand, LongBinaryOperator combine) { return getAndSet(combine.applyAsLong(value, operand)); }

    public final long accumulateAndGet(long operand, LongBinaryOperator combine) { return value = combine.applyAsLong(value, operand); }

    public final long getAndIncrement() { return value++; }

    public final long getAndDecrement() { return value--; }

    public final long getAndAdd(long delta) { return getAndSet(value + delta); }

    public final long incrementAndGet() { return ++value; }

    public final long decrementAndGet() { return --value; }

    public final long addAndGet(long delta) { return value += delta; }

    public int intValue() { return (int) value; }

    public long longValue() { return value; }

    public float floatValue() { return value; }

    public double doubleValue() { return value; }
}
