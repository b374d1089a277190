package java.util;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

public final class Optional<T> {
    private static final Optional<?> EMPTY = new Optional<Object>(null);

    private final T value;

    private Optional(T value) { this.value = value; }

    public static <T> Optional<T> empty() { return (Optional<T>) EMPTY; }

    public static <T> Optional<T> of(T value) { return new Optional<T>(Objects.requireNonNull(value)); }

    public static <T> Optional<T> ofNullable(T value) { return value == null ? (Optional<T>) EMPTY : new Optional<T>(value); }

    public boolean isPresent() { return value != null; }

    public boolean isEmpty() { return !isPresent(); }

    public void ifPresent(Consumer<? super T> action) { if (isPresent()) action.accept(value); }

    public void ifPresentOrElse(Consumer<? super T> action, Runnable otherwise) {
        if (isPresent()) action.accept(value);
        else otherwise.run();
    }

    public T get() { return orElseThrow(); }

    public T orElse(T other) { return isPresent() ? value : other; }

    public T orElseGet(Supplier<? extends T> other) { return isPresent() ? value : other.get(); }

    public T orElseThrow() {
        if (!isPresent()) throw new NoSuchElementException("No value present");
        return value;
    }

    public <X extends Throwable> T orElseThrow(Supplier<? extends X> failure) throws X {
        if (!isPresent()) throw failure.get();
        return value;
    }

    public Optional<T> filter(Predicate<? super T> test) {
        Objects.requireNonNull(test);
        return value == null || test.test(value) ? this : Optional.<T>empty();
    }

    public <U> Optional<U> map(Function<? super T, ? extends U> mapper) {
        Objects.requireNonNull(mapper);
        return Optional.<U>ofNullable(value == null ? null : mapper.apply(value));
    }

    public <U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> mapper) {
        Objects.requireNonNull(mapper);
        if (value == null) return empty();
        return Objects.requireNonNull((Optional<U>) mapper.apply(value));
    }

    public Optional<T> or(Supplier<? extends Optional<? extends T>> other) {
        Objects.requireNonNull(other);
        if (value != null) return this;
        return Objects.requireNonNull((Optional<T>) other.get());
    }

    public boolean equals(Object other) { return other instanceof Optional<?> that && Objects.equals(value, that.value); }

    public int hashCode() { return Objects.hashCode(value); }

    public String toString() { return value == null ? "Optional.empty" : "Optional[" + value + "]"; }
}
