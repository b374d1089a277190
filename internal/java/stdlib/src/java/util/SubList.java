package java.util;

/** A window on a list. Changes pass through each enclosing window, which keeps all their sizes right. */
class SubList<E> extends AbstractList<E> {
    private final AbstractList<E> root;
    private final AbstractList<E> parent;
    private final int offset;
    private int size;

    SubList(AbstractList<E> parent, int from, int to) {
        this.parent = parent;
        root = parent instanceof SubList ? ((SubList<E>) parent).root : parent;
        offset = from;
        size = to - from;
        modCount = parent.modCount;
    }

    public int size() {
        root.checkUnchanged(modCount);
        return size;
    }

    public E get(int index) { return parent.get(locate(index)); }

    public E set(int index, E item) { return parent.set(locate(index), item); }

    public void add(int index, E item) {
        checkPosition(index, size());
        parent.add(offset + index, item);
        resize(1);
    }

    public boolean addAll(Collection<? extends E> items) { return addAll(size, items); }

    public boolean addAll(int index, Collection<? extends E> items) {
        checkPosition(index, size());
        int count = items.size();
        if (count == 0) return false;
        parent.addAll(offset + index, items);
        resize(count);
        return true;
    }

    public E remove(int index) {
        E item = parent.remove(locate(index));
        resize(-1);
        return item;
    }

    protected void removeRange(int from, int to) {
        parent.removeRange(offset + from, offset + to);
        resize(from - to);
    }

    private int locate(int index) {
        if (index < 0 || index >= size) Objects.checkIndex(index, size);
        root.checkUnchanged(modCount);
        return offset + index;
    }

    private void resize(int change) {
        size += change;
        modCount = root.modCount;
    }

    public Iterator<E> iterator() { return listIterator(0); }

    public ListIterator<E> listIterator(int index) {
        checkPosition(index, size());
        return new ListCursor<E>(this, index) {
            // A change to the root shows in next, not here.
            public boolean hasNext() { return next != size; }
        };
    }

    static final class Indexed<E> extends SubList<E> implements RandomAccess {
        Indexed(AbstractList<E> parent, int from, int to) { super(parent, from, to); }
    }
}
