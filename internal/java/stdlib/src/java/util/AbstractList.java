package java.util;

public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    protected transient int modCount;

    protected AbstractList() {}

    public abstract E get(int index);

    public E set(int index, E item) { throw new UnsupportedOperationException(); }

    public void add(int index, E item) { throw new UnsupportedOperationException(); }

    public E remove(int index) { throw new UnsupportedOperationException(); }

    public boolean add(E item) {
        add(size(), item);
        return true;
    }

    public boolean addAll(int index, Collection<? extends E> items) {
        checkPosition(index, size());
        int at = index;
        for (E item : items) add(at++, item);
        return at > index;
    }

    public int indexOf(Object item) {
        for (ListIterator<E> i = listIterator(); i.hasNext(); ) {
            if (item == null ? i.next() == null : item.equals(i.next())) return i.previousIndex();
        }
        return -1;
    }

    public int lastIndexOf(Object item) {
        for (ListIterator<E> i = listIterator(size()); i.hasPrevious(); ) {
            if (item == null ? i.previous() == null : item.equals(i.previous())) return i.nextIndex();
        }
        return -1;
    }

    public void clear() { removeRange(0, size()); }

    protected void removeRange(int from, int to) {
        for (ListIterator<E> i = listIterator(from); from < to; from++) {
            i.next();
            i.remove();
        }
    }

    public Iterator<E> iterator() { return new ListCursor<E>(this, 0); }

    public ListIterator<E> listIterator() { return listIterator(0); }

    public ListIterator<E> listIterator(int index) {
        checkPosition(index, size());
        return new ListCursor<E>(this, index);
    }

    public List<E> subList(int from, int to) {
        if (from < 0) throw new IndexOutOfBoundsException("fromIndex = " + from);
        if (to > size()) throw new IndexOutOfBoundsException("toIndex = " + to);
        if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        return this instanceof RandomAccess ? new SubList.Indexed<E>(this, from, to) : new SubList<E>(this, from, to);
    }

    public boolean equals(Object other) {
        if (other == this) return true;
        if (!(other instanceof List)) return false;
        Iterator<?> theirs = ((List<?>) other).iterator();
        for (E item : this) {
            if (!theirs.hasNext() || !Objects.equals(item, theirs.next())) return false;
        }
        return !theirs.hasNext();
    }

    public int hashCode() {
        int hash = 1;
        for (E item : this) hash = 31 * hash + (item == null ? 0 : item.hashCode());
        return hash;
    }

    final void checkUnchanged(int expected) {
        if (modCount != expected) throw new ConcurrentModificationException();
    }

    /** A position lies between elements, so the size is one too. */
    static void checkPosition(int index, int size) {
        if (index < 0 || index > size) throw outOfRange(index, size);
    }

    static IndexOutOfBoundsException outOfRange(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }
}
