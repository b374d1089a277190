package java.util;

import java.util.function.IntFunction;
import java.util.function.Predicate;

public interface Collection<E> extends Iterable<E> {
    int size();

    boolean isEmpty();

    boolean contains(Object item);

    Iterator<E> iterator();

    Object[] toArray();

    <T> T[] toArray(T[] target);

    default <T> T[] toArray(IntFunction<T[]> generator) { return toArray(generator.apply(0)); }

    boolean add(E item);

    boolean remove(Object item);

    boolean containsAll(Collection<?> items);

    boolean addAll(Collection<? extends E> items);

    boolean removeAll(Collection<?> items);

    boolean retainAll(Collection<?> items);

    default boolean removeIf(Predicate<? super E> test) {
        Objects.requireNonNull(test);
        boolean changed = false;
        for (Iterator<E> i = iterator(); i.hasNext(); ) {
            if (!test.test(i.next())) continue;
            i.remove();
            changed = true;
        }
        return changed;
    }

    void clear();

    boolean equals(Object other);

    int hashCode();
}
