package java.util;

import java.util.function.UnaryOperator;

class UnmodifiableList<E> extends UnmodifiableCollection<E> implements List<E> {
    private final List<? extends E> list;

    UnmodifiableList(List<? extends E> list) {
        super(list);
        this.list = list;
    }

    public E get(int index) { return list.get(index); }

    public int indexOf(Object item) { return list.indexOf(item); }

    public int lastIndexOf(Object item) { return list.lastIndexOf(item); }

    public boolean equals(Object other) { return other == this || list.equals(other); }

    public int hashCode() { return list.hashCode(); }

    public List<E> subList(int from, int to) { return Collections.<E>unmodifiableList(list.subList(from, to)); }

    public ListIterator<E> listIterator() { return listIterator(0); }

    public ListIterator<E> listIterator(int index) { return new TwoWayCursor<E>(list.listIterator(index)); }

    public E set(int index, E item) { throw new UnsupportedOperationException(); }

    public void add(int index, E item) { throw new UnsupportedOperationException(); }

    public boolean addAll(int index, Collection<? extends E> items) { throw new UnsupportedOperationException(); }

    public E remove(int index) { throw new UnsupportedOperationException(); }

    public void replaceAll(UnaryOperator<E> operator) { throw new UnsupportedOperationException(); }

    public void sort(Comparator<? super E> order) { throw new UnsupportedOperationException(); }

    static final class Indexed<E> extends UnmodifiableList<E> implements RandomAccess {
        Indexed(List<? extends E> list) { super(list); }
    }

    private static final class TwoWayCursor<E> extends UnmodifiableCollection.Cursor<E> implements ListIterator<E> {
        private final ListIterator<? extends E> source;

        TwoWayCursor(ListIterator<? extends E> source) {
            super(source);
            this.source = source;
        }

        public boolean hasPrevious() { return source.hasPrevious(); }

        public E previous() { return source.previous(); }

        public int nextIndex() { return source.nextIndex(); }

        public int previousIndex() { return source.previousIndex(); }

        public void set(E item) { throw new UnsupportedOperationException(); }

        public void add(E item) { throw new UnsupportedOperationException(); }
    }
}
