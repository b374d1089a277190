package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** One element, some number of times: the lists of Collections.nCopies, emptyList and singletonList. */
class Copies<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final int count;
    private final E item;

    Copies(int count, E item) {
        this.count = count;
        this.item = item;
    }

    public int size() { return count; }

    public E get(int index) {
        if (index < 0 || index >= count) throw outOfRange(index, count);
        return item;
    }

    static final class Empty<E> extends Copies<E> {
        Empty() { super(0, null); }

        public E get(int index) { throw new IndexOutOfBoundsException("Index: " + index); }
    }

    static final class Single<E> extends Copies<E> {
        Single(E item) { super(1, item); }

        public boolean removeIf(Predicate<? super E> test) { throw new UnsupportedOperationException(); }

        public void sort(Comparator<? super E> order) {}
    }
}
