package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** A plain box: a program has one thread. */
public class AtomicInteger extends Number implements Serializable {
    private int value;

    public AtomicInteger() {}

    public AtomicInteger(int value) { this.value = value; }

    public final int get() { return value; }

    public final void set(int next) { value = next; }

    public final void lazySet(int next) { value = next; }

    public final int getAndSet(int next) {
        int old = value;
        value = next;
        return old;
    }

    public final boolean compareAndSet(int expected, int next) { return compareAndExchange(expected, next) == expected; }

    public final int compareAndExchange(int expected, int next) { return value == expected ? getAndSet(next) : value; }

    public String toString() { return String.valueOf(value); }

    public final int getAndUpdate(IntUnaryOperator update) { return getAndSet(update.applyAsInt(value)); }

    public final int updateAndGet(IntUnaryOperator update) { return value = update.applyAsInt(value); }

    public final int getAndAccumulate(int operand, IntBinaryOperator combine) { return getAndSet(combine.applyAsInt(value, operand)); }

    public final int accumulateAndGet(int operand, IntBinaryOperator combine) { return value = combine.applyAsInt(value, operand); }

    public final int getAndIncrement() { return value++; }

    public final int getAndDecrement() { return value--; }

    public final int getAndAdd(int delta) { return getAndSet(value + delta); }

    public final int incrementAndGet() { return ++value; }

    public final int decrementAndGet() { return --value; }

    public final int addAndGet(int delta) { return value += delta; }

    public int intValue() { return (int) value; }

    public long longValue() { return value; }

    public float floatValue() { return value; }

    public double doubleValue() { return value; }
}
