package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** What List.of returns. It holds no null, and refuses even the changes that would do nothing. */
@SuppressWarnings("unchecked")
final class ImmutableList<E> extends AbstractList<E> implements RandomAccess, Serializable {
    static final List<?> EMPTY = new ImmutableList<Object>(new Object[0], false);

    private final Object[] items;
    private final boolean slice;

    private ImmutableList(Object[] items, boolean slice) {
        this.items = items;
        this.slice = slice;
    }

    /** Keeps the array. */
    static <E> List<E> of(Object... items) {
        for (Object item : items) {
            if (item == null) throw new NullPointerException();
        }
        return items.length == 0 ? (List<E>) EMPTY : new ImmutableList<E>(items, false);
    }

    public int size() { return items.length; }

    public E get(int index) {
        if (index < 0 || index >= items.length) {
            // The JDK reports a bad index in three ways, depending on how the list was made.
            if (slice) Objects.checkIndex(index, items.length);
            if (items.length == 1 || items.length == 2) throw outside(index);
        }
        return (E) items[index];
    }

    private IndexOutOfBoundsException outside(int index) {
        return new IndexOutOfBoundsException("Index: " + index + " Size: " + items.length);
    }

    public boolean contains(Object item) { return indexOf(item) >= 0; }

    public int indexOf(Object item) { return Slots.indexOf(items, 0, items.length, Objects.requireNonNull(item)); }

    public int lastIndexOf(Object item) { return Slots.lastIndexOf(items, items.length, Objects.requireNonNull(item)); }

    public Object[] toArray() { return Slots.copy(items, items.length); }

    public List<E> subList(int from, int to) { return new ImmutableList<E>(super.subList(from, to).toArray(), true); }

    public Iterator<E> iterator() { return listIterator(0); }

    public ListIterator<E> listIterator(int index) {
        if (index < 0 || index > items.length) throw outside(index);
        return new ListCursor<E>(this, index) {
            public boolean hasNext() { return next < items.length; }

            public E next() {
                if (next == items.length) throw new NoSuchElementException();
                return (E) items[next++];
            }

            public void remove() { throw new UnsupportedOperationException(); }

            public void set(E item) { throw new UnsupportedOperationException(); }
        };
    }

    public boolean addAll(Collection<? extends E> others) { throw new UnsupportedOperationException(); }

    public boolean addAll(int index, Collection<? extends E> others) { throw new UnsupportedOperationException(); }

    public boolean remove(Object item) { throw new UnsupportedOperationException(); }

    public boolean removeIf(Predicate<? super E> test) { throw new UnsupportedOperationException(); }

    boolean dropWhere(Collection<?> others, boolean contained) { throw new UnsupportedOperationException(); }

    public void clear() { throw new UnsupportedOperationException(); }

    public void replaceAll(UnaryOperator<E> operator) { throw new UnsupportedOperationException(); }

    public void sort(Comparator<? super E> order) { throw new UnsupportedOperationException(); }
}
