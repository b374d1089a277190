package java.util;

public abstract class AbstractSequentialList<E> extends AbstractList<E> {
    protected AbstractSequentialList() {}

    public abstract ListIterator<E> listIterator(int index);

    public Iterator<E> iterator() { return listIterator(); }

    public E get(int index) { return before(index).next(); }

    public E set(int index, E item) {
        ListIterator<E> i = before(index);
        E old = i.next();
        i.set(item);
        return old;
    }

    public void add(int index, E item) { listIterator(index).add(item); }

    public E remove(int index) {
        ListIterator<E> i = before(index);
        E old = i.next();
        i.remove();
        return old;
    }

    public boolean addAll(int index, Collection<? extends E> items) {
        ListIterator<E> i = listIterator(index);
        for (E item : items) i.add(item);
        return !items.isEmpty();
    }

    private ListIterator<E> before(int index) {
        ListIterator<E> i = listIterator(index);
        if (!i.hasNext()) throw new IndexOutOfBoundsException("Index: " + index);
        return i;
    }
}
