package java.util;

final class UnmodifiableNavigableSet<E> extends UnmodifiableSet.Sorted<E> implements NavigableSet<E> {
    private final NavigableSet<E> set;

    UnmodifiableNavigableSet(NavigableSet<E> set) {
        super(set);
        this.set = set;
    }

    public E lower(E element) { return set.lower(element); }

    public E floor(E element) { return set.floor(element); }

    public E ceiling(E element) { return set.ceiling(element); }

    public E higher(E element) { return set.higher(element); }

    public E pollFirst() { throw new UnsupportedOperationException(); }

    public E pollLast() { throw new UnsupportedOperationException(); }

    public NavigableSet<E> descendingSet() { return new UnmodifiableNavigableSet<>(set.descendingSet()); }

    public Iterator<E> descendingIterator() { return descendingSet().iterator(); }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return new UnmodifiableNavigableSet<>(set.subSet(from, fromInclusive, to, toInclusive));
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) { return new UnmodifiableNavigableSet<>(set.headSet(to, inclusive)); }

    public NavigableSet<E> tailSet(E from, boolean inclusive) { return new UnmodifiableNavigableSet<>(set.tailSet(from, inclusive)); }
}
