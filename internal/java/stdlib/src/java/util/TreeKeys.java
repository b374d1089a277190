package java.util;

/** The keys of a TreeMap or a TreeRange. */
final class TreeKeys<E> extends AbstractSet<E> implements NavigableSet<E> {
    private final NavigableMap<E, ?> map;

    TreeKeys(NavigableMap<E, ?> map) { this.map = map; }

    public Comparator<? super E> comparator() { return map.comparator(); }

    public int size() { return map.size(); }

    public boolean isEmpty() { return map.isEmpty(); }

    public boolean contains(Object key) { return map.containsKey(key); }

    public boolean remove(Object key) {
        if (!map.containsKey(key)) return false;
        map.remove(key);
        return true;
    }

    public void clear() { map.clear(); }

    public Iterator<E> iterator() { return ((AbstractMap<?, ?>) map).cursor(AbstractMap.KEYS); }

    public Iterator<E> descendingIterator() { return descendingSet().iterator(); }

    public E first() { return map.firstKey(); }

    public E last() { return map.lastKey(); }

    public E lower(E key) { return map.lowerKey(key); }

    public E floor(E key) { return map.floorKey(key); }

    public E ceiling(E key) { return map.ceilingKey(key); }

    public E higher(E key) { return map.higherKey(key); }

    public E pollFirst() { return map.isEmpty() ? null : map.pollFirstEntry().getKey(); }

    public E pollLast() { return map.isEmpty() ? null : map.pollLastEntry().getKey(); }

    public NavigableSet<E> descendingSet() { return map.descendingKeySet(); }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return map.subMap(from, fromInclusive, to, toInclusive).navigableKeySet();
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) { return map.headMap(to, inclusive).navigableKeySet(); }

    public NavigableSet<E> tailSet(E from, boolean inclusive) { return map.tailMap(from, inclusive).navigableKeySet(); }

    public SortedSet<E> subSet(E from, E to) { return subSet(from, true, to, false); }

    public SortedSet<E> headSet(E to) { return headSet(to, false); }

    public SortedSet<E> tailSet(E from) { return tailSet(from, true); }
}
