package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Passes reads on to a collection and refuses all writes. It is equal only to itself. */
class UnmodifiableCollection<E> implements Collection<E>, Serializable {
    final Collection<? extends E> source;

    UnmodifiableCollection(Collection<? extends E> source) { this.source = Objects.requireNonNull(source); }

    public int size() { return source.size(); }

    public boolean isEmpty() { return source.isEmpty(); }

    public boolean contains(Object item) { return source.contains(item); }

    public boolean containsAll(Collection<?> items) { return source.containsAll(items); }

    public Object[] toArray() { return source.toArray(); }

    public <T> T[] toArray(T[] target) { return source.toArray(target); }

    public String toString() { return source.toString(); }

    public void forEach(Consumer<? super E> action) { source.forEach(action); }

    public Iterator<E> iterator() { return new Cursor<E>(source.iterator()); }

    public boolean add(E item) { throw new UnsupportedOperationException(); }

    public boolean addAll(Collection<? extends E> items) { throw new UnsupportedOperationException(); }

    public boolean remove(Object item) { throw new UnsupportedOperationException(); }

    public boolean removeAll(Collection<?> items) { throw new UnsupportedOperationException(); }

    public boolean retainAll(Collection<?> items) { throw new UnsupportedOperationException(); }

    public boolean removeIf(Predicate<? super E> test) { throw new UnsupportedOperationException(); }

    public void clear() { throw new UnsupportedOperationException(); }

    static class Cursor<E> implements Iterator<E> {
        private final Iterator<? extends E> source;

        Cursor(Iterator<? extends E> source) { this.source = source; }

        public boolean hasNext() { return source.hasNext(); }

        public E next() { return source.next(); }

        public void remove() { throw new UnsupportedOperationException(); }
    }
}
