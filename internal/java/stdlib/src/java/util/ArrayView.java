package java.util;

import java.io.Serializable;

/** What Arrays.asList returns: a list of fixed size that writes through to its array. */
final class ArrayView<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final E[] items;

    ArrayView(E[] items) { this.items = Objects.requireNonNull(items); }

    public int size() { return items.length; }

    public E get(int index) { return items[index]; }

    public E set(int index, E item) {
        E old = items[index];
        items[index] = item;
        return old;
    }

    public Object[] toArray() { return Slots.copy(items, items.length); }

    public Iterator<E> iterator() {
        return new ListCursor<E>(this, 0) {
            public void remove() { throw new UnsupportedOperationException("remove"); }
        };
    }
}
