package java.util;

/** Walks a list by index, and fails once the list's structure has changed behind its back. */
class ListCursor<E> implements ListIterator<E> {
    private final AbstractList<E> list;
    int next;
    int last = -1;
    int expected;

    ListCursor(AbstractList<E> list, int next) {
        this.list = list;
        this.next = next;
        expected = list.modCount;
    }

    public boolean hasNext() { return next != list.size(); }

    public boolean hasPrevious() { return next != 0; }

    public int nextIndex() { return next; }

    public int previousIndex() { return next - 1; }

    public E next() {
        E item = visit(next);
        next++;
        return item;
    }

    public E previous() {
        E item = visit(next - 1);
        next--;
        return item;
    }

    private E visit(int index) {
        if (list.modCount != expected) throw new ConcurrentModificationException();
        if (index < 0 || index >= list.size()) throw new NoSuchElementException();
        E item = list.get(index);
        last = index;
        return item;
    }

    public void remove() {
        checkCurrent();
        list.remove(last);
        moveTo(last);
    }

    public void set(E item) {
        checkCurrent();
        list.set(last, item);
        expected = list.modCount;
    }

    public void add(E item) {
        list.checkUnchanged(expected);
        list.add(next, item);
        moveTo(next + 1);
    }

    private void checkCurrent() {
        if (last < 0) throw new IllegalStateException();
        list.checkUnchanged(expected);
    }

    private void moveTo(int position) {
        next = position;
        last = -1;
        expected = list.modCount;
    }
}
