package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A plain box: a program has one thread. */
public class AtomicReference<V> implements Serializable {
    private V value;

    public AtomicReference() {}

    public AtomicReference(V value) { this.value = value; }

    public final V get() { return value; }

    public final void set(V next) { value = next; }

    public final void lazySet(V next) { value = next; }

    public final V getAndSet(V next) {
        V old = value;
        value = next;
        return old;
    }

    public final boolean compareAndSet(V expected, V next) { return compareAndExchange(expected, next) == expected; }

    public final V compareAndExchange(V expected, V next) { return value == expected ? getAndSet(next) : value; }

    public String toString() { return String.valueOf(value); }

    public final V getAndUpdate(UnaryOperator<V> update) { return getAndSet(update.apply(value)); }

    public final V updateAndGet(UnaryOperator<V> update) { return value = update.apply(value); }

    public final V getAndAccumulate(V operand, BinaryOperator<V> combine) { return getAndSet(combine.apply(value, operand)); }

    public final V accumulateAndGet(V operand, BinaryOperator<V> combine) { return value = combine.apply(value, operand); }
}
