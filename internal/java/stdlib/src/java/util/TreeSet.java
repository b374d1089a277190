package java.util;

import java.io.Serializable;

public class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, Serializable {
    // A TreeMap, or a range of one. Any value but null marks an element.
    private NavigableMap<E, Object> map;

    private TreeSet(NavigableMap<E, Object> map) { this.map = map; }

    public TreeSet() { map = new TreeMap<>(); }

    public TreeSet(Comparator<? super E> order) { map = new TreeMap<>(order); }

    public TreeSet(Collection<? extends E> elements) {
        this();
        addAll(elements);
    }

    public TreeSet(SortedSet<E> elements) {
        this(elements.comparator());
        addAll(elements);
    }

    public Comparator<? super E> comparator() { return map.comparator(); }

    public int size() { return map.size(); }

    public boolean isEmpty() { return map.isEmpty(); }

    public boolean contains(Object element) { return map.containsKey(element); }

    public boolean add(E element) { return map.put(element, map) == null; }

    public boolean remove(Object element) { return map.remove(element) != null; }

    public void clear() { map.clear(); }

    public Iterator<E> iterator() { return map.keySet().iterator(); }

    public Iterator<E> descendingIterator() { return map.descendingKeySet().iterator(); }

    public E first() { return map.firstKey(); }

    public E last() { return map.lastKey(); }

    public E lower(E element) { return map.lowerKey(element); }

    public E floor(E element) { return map.floorKey(element); }

    public E ceiling(E element) { return map.ceilingKey(element); }

    public E higher(E element) { return map.higherKey(element); }

    public E pollFirst() { return map.navigableKeySet().pollFirst(); }

    public E pollLast() { return map.navigableKeySet().pollLast(); }

    public NavigableSet<E> descendingSet() { return new TreeSet<E>(map.descendingMap()); }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return new TreeSet<E>(map.subMap(from, fromInclusive, to, toInclusive));
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) { return new TreeSet<E>(map.headMap(to, inclusive)); }

    public NavigableSet<E> tailSet(E from, boolean inclusive) { return new TreeSet<E>(map.tailMap(from, inclusive)); }

    public SortedSet<E> subSet(E from, E to) { return subSet(from, true, to, false); }

    public SortedSet<E> headSet(E to) { return headSet(to, false); }

    public SortedSet<E> tailSet(E from) { return tailSet(from, true); }

    @SuppressWarnings("unchecked")
    public Object clone() {
        try {
            TreeSet<E> copy = (TreeSet<E>) super.clone();
            copy.map = new TreeMap<E, Object>(map);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
