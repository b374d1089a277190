package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

@SuppressWarnings("unchecked")
public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private static final Object[] NONE = {};

    private Object[] items;
    private int size;

    public ArrayList() { items = NONE; }

    public ArrayList(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        items = new Object[capacity];
    }

    public ArrayList(Collection<? extends E> source) {
        items = Slots.copy(source);
        size = items.length;
    }

    public int size() { return size; }

    public boolean isEmpty() { return size == 0; }

    public E get(int index) {
        if (index < 0 || index >= size) Objects.checkIndex(index, size);
        return (E) items[index];
    }

    public E set(int index, E item) {
        if (index < 0 || index >= size) Objects.checkIndex(index, size);
        Object old = items[index];
        items[index] = item;
        return (E) old;
    }

    public boolean add(E item) {
        modCount++;
        if (size == items.length) grow(size + 1);
        items[size++] = item;
        return true;
    }

    public void add(int index, E item) {
        open(index, 1);
        items[index] = item;
    }

    public boolean addAll(Collection<? extends E> source) { return insert(size, source.toArray()); }

    public boolean addAll(int index, Collection<? extends E> source) { return insert(index, source.toArray()); }

    private boolean insert(int index, Object[] added) {
        open(index, added.length);
        System.arraycopy(added, 0, items, index, added.length);
        return added.length > 0;
    }

    private void open(int index, int count) {
        checkPosition(index, size);
        modCount++;
        if (size + count > items.length) grow(size + count);
        System.arraycopy(items, index, items, index + count, size - index);
        size += count;
    }

    private void grow(int needed) { items = Slots.copy(items, needed + (items.length >> 1) + 4); }

    public void ensureCapacity(int capacity) {
        if (capacity <= items.length || items == NONE && capacity <= 10) return;
        modCount++;
        grow(capacity);
    }

    public void trimToSize() {
        modCount++;
        items = Slots.copy(items, size);
    }

    public E remove(int index) {
        if (index < 0 || index >= size) Objects.checkIndex(index, size);
        Object old = items[index];
        close(index, index + 1);
        return (E) old;
    }

    public boolean remove(Object item) {
        int index = Slots.indexOf(items, 0, size, item);
        if (index >= 0) close(index, index + 1);
        return index >= 0;
    }

    protected void removeRange(int from, int to) {
        if (from > to) throw new IndexOutOfBoundsException("From Index: " + from + " > To Index: " + to);
        close(from, to);
    }

    public void clear() { close(0, size); }

    private void close(int from, int to) {
        modCount++;
        if (to != size) System.arraycopy(items, to, items, from, size - to);
        for (; from < to; from++) items[--size] = null;
    }

    public boolean removeIf(Predicate<? super E> test) {
        int expected = modCount;
        boolean[] dropped = Slots.<E>matches(items, size, test);
        checkUnchanged(expected);
        if (dropped == null) return false;
        modCount++;
        size = Slots.compact(items, dropped);
        return true;
    }

    boolean dropWhere(Collection<?> others, boolean contained) {
        Objects.requireNonNull(others);
        return removeIf(item -> others.contains(item) == contained);
    }

    public boolean contains(Object item) { return indexOf(item) >= 0; }

    public int indexOf(Object item) { return Slots.indexOf(items, 0, size, item); }

    public int lastIndexOf(Object item) { return Slots.lastIndexOf(items, size, item); }

    public Object[] toArray() { return Slots.copy(items, size); }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int expected = modCount;
        for (int i = 0; i < size && modCount == expected; i++) action.accept((E) items[i]);
        checkUnchanged(expected);
    }

    public void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        int expected = modCount;
        for (int i = 0; i < size && modCount == expected; i++) items[i] = operator.apply((E) items[i]);
        checkUnchanged(expected);
        modCount++;
    }

    public void sort(Comparator<? super E> order) {
        int expected = modCount;
        MergeSort.sort(items, 0, size, NaturalOrder.orElse(order));
        checkUnchanged(expected);
        modCount++;
    }

    public Object clone() {
        try {
            ArrayList<E> copy = (ArrayList<E>) super.clone();
            copy.items = Slots.copy(items, size);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }

    public Iterator<E> iterator() { return new Itr<E>(this); }

    /** Reads the array directly, as every for-each loop comes through here. */
    private static final class Itr<E> extends ListCursor<E> {
        private final ArrayList<E> source;

        Itr(ArrayList<E> source) {
            super(source, 0);
            this.source = source;
        }

        public boolean hasNext() { return next != source.size; }

        public E next() {
            if (source.modCount != expected) throw new ConcurrentModificationException();
            if (next >= source.size) throw new NoSuchElementException();
            return (E) source.items[last = next++];
        }
    }
}
