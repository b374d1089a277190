package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

@SuppressWarnings("unchecked")
public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    protected Object[] elementData;
    protected int elementCount;
    protected int capacityIncrement;

    public Vector() { this(10, 0); }

    public Vector(int capacity) { this(capacity, 0); }

    public Vector(int capacity, int increment) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        elementData = new Object[capacity];
        capacityIncrement = increment;
    }

    public Vector(Collection<? extends E> source) {
        elementData = Slots.copy(source);
        elementCount = elementData.length;
    }

    public int size() { return elementCount; }

    public int capacity() { return elementData.length; }

    public void ensureCapacity(int needed) {
        if (needed > 0) modCount++;
        int length = elementData.length;
        if (needed <= length) return;
        elementData = Slots.copy(elementData, Math.max(needed, length + (capacityIncrement > 0 ? capacityIncrement : length)));
    }

    public void trimToSize() {
        modCount++;
        elementData = Slots.copy(elementData, elementCount);
    }

    public void setSize(int size) {
        modCount++;
        ensureCapacity(size);
        Slots.clear(elementData, size, elementCount);
        elementCount = size;
    }

    public E get(int index) { return (E) elementData[checkIndex(index)]; }

    public E set(int index, E item) {
        Object old = elementData[checkIndex(index)];
        elementData[index] = item;
        return (E) old;
    }

    public E elementAt(int index) { return (E) elementData[checkElement(index)]; }

    public void setElementAt(E item, int index) { elementData[checkElement(index)] = item; }

    public E firstElement() { return end(0); }

    public E lastElement() { return end(elementCount - 1); }

    private E end(int index) {
        if (elementCount == 0) throw new NoSuchElementException();
        return (E) elementData[index];
    }

    // The methods of List and the older ones word the same mistake differently.
    private int checkIndex(int index) {
        if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index);
        return index;
    }

    private int checkElement(int index) {
        if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index + " >= " + elementCount);
        return index;
    }

    public boolean add(E item) {
        open(elementCount, 1);
        elementData[elementCount - 1] = item;
        return true;
    }

    public void addElement(E item) {
        open(elementCount, 1);
        elementData[elementCount - 1] = item;
    }

    public void add(int index, E item) { insertElementAt(item, index); }

    public void insertElementAt(E item, int index) {
        if (index > elementCount) throw new ArrayIndexOutOfBoundsException(index + " > " + elementCount);
        open(index, 1);
        elementData[index] = item;
    }

    public boolean addAll(Collection<? extends E> source) { return addAll(elementCount, source); }

    public boolean addAll(int index, Collection<? extends E> source) {
        if (index < 0 || index > elementCount) throw new ArrayIndexOutOfBoundsException(index);
        Object[] added = source.toArray();
        open(index, added.length);
        System.arraycopy(added, 0, elementData, index, added.length);
        return added.length > 0;
    }

    private void open(int index, int count) {
        ensureCapacity(elementCount + count);
        if (index != elementCount) System.arraycopy(elementData, index, elementData, index + count, elementCount - index);
        elementCount += count;
    }

    public E remove(int index) {
        Object old = elementData[checkIndex(index)];
        removeRange(index, index + 1);
        return (E) old;
    }

    public void removeElementAt(int index) {
        if (checkElement(index) < 0) throw new ArrayIndexOutOfBoundsException(index);
        removeRange(index, index + 1);
    }

    public boolean removeElement(Object item) { return remove(item); }

    public void removeAllElements() { clear(); }

    protected void removeRange(int from, int to) {
        modCount++;
        if (to != elementCount) System.arraycopy(elementData, to, elementData, from, elementCount - to);
        for (; from < to; from++) elementData[--elementCount] = null;
    }

    public int indexOf(Object item) { return indexOf(item, 0); }

    public int indexOf(Object item, int from) { return Slots.indexOf(elementData, from, elementCount, item); }

    public int lastIndexOf(Object item) { return lastIndexOf(item, elementCount - 1); }

    public int lastIndexOf(Object item, int from) {
        if (from >= elementCount) throw new IndexOutOfBoundsException(from + " >= " + elementCount);
        return Slots.lastIndexOf(elementData, from + 1, item);
    }

    public void copyInto(Object[] target) { System.arraycopy(elementData, 0, target, 0, elementCount); }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int expected = modCount;
        for (int i = 0; i < elementCount && modCount == expected; i++) action.accept((E) elementData[i]);
        checkUnchanged(expected);
    }

    public boolean removeIf(Predicate<? super E> test) {
        int expected = modCount;
        boolean[] dropped = Slots.<E>matches(elementData, elementCount, test);
        checkUnchanged(expected);
        if (dropped != null) removeRange(Slots.compact(elementData, dropped), elementCount);
        return dropped != null;
    }

    public void replaceAll(UnaryOperator<E> operator) {
        super.replaceAll(operator);
        modCount++;
    }

    public void sort(Comparator<? super E> order) {
        MergeSort.sort(elementData, 0, elementCount, NaturalOrder.orElse(order));
        modCount++;
    }

    /** Unlike an iterator, an enumeration lets the vector change under it. */
    public Enumeration<E> elements() {
        return new Enumeration<E>() {
            private int next;

            public boolean hasMoreElements() { return next < elementCount; }

            public E nextElement() {
                if (next >= elementCount) throw new NoSuchElementException("Vector Enumeration");
                return (E) elementData[next++];
            }
        };
    }

    public Object clone() {
        try {
            Vector<E> copy = (Vector<E>) super.clone();
            copy.trimToSize();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }
}
