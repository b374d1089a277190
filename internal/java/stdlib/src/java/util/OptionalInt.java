package java.util;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

public final class OptionalInt {
    private static final OptionalInt EMPTY = new OptionalInt(0);

    private final int value;

    private OptionalInt(int value) { this.value = value; }

    public static OptionalInt empty() { return EMPTY; }

    public static OptionalInt of(int value) { return new OptionalInt(value); }

    public boolean isPresent() { return this != EMPTY; }

    public boolean isEmpty() { return !isPresent(); }

    public void ifPresent(IntConsumer action) { if (isPresent()) action.accept(value); }

    public void ifPresentOrElse(IntConsumer action, Runnable otherwise) {
        if (isPresent()) action.accept(value);
        else otherwise.run();
    }

    public int getAsInt() { return orElseThrow(); }

    public int orElse(int other) { return isPresent() ? value : other; }

    public int orElseGet(IntSupplier other) { return isPresent() ? value : other.getAsInt(); }

    public int orElseThrow() {
        if (!isPresent()) throw new NoSuchElementException("No value present");
        return value;
    }

    public <X extends Throwable> int orElseThrow(Supplier<? extends X> failure) throws X {
        if (!isPresent()) throw failure.get();
        return value;
    }

    public boolean equals(Object other) {
        return other instanceof OptionalInt that && isPresent() == that.isPresent() && Integer.compare(value, that.value) == 0;
    }

    public int hashCode() { return Integer.hashCode(value); }

    public String toString() { return isPresent() ? "OptionalInt[" + value + "]" : "OptionalInt.empty"; }
}
