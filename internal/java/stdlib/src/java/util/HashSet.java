package java.util;

import java.io.Serializable;

public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable {
    // Each element maps to the map itself, for want of a cheaper object that is not null.
    private HashMap<E, Object> map;

    public HashSet() { map = new HashMap<>(); }

    public HashSet(int capacity) { map = new HashMap<>(capacity); }

    public HashSet(int capacity, float loadFactor) { map = new HashMap<>(capacity, loadFactor); }

    public HashSet(Collection<? extends E> elements) {
        this(Math.max(16, (int) (elements.size() / 0.75f) + 1));
        addAll(elements);
    }

    HashSet(LinkedHashMap<E, Object> map) { this.map = map; }

    public int size() { return map.size(); }

    public boolean isEmpty() { return map.isEmpty(); }

    public boolean contains(Object element) { return map.find(element) != null; }

    public boolean add(E element) { return map.insert(element, map, false, false) == null; }

    public boolean remove(Object element) { return map.unlink(map.find(element), true); }

    public void clear() { map.clear(); }

    public Iterator<E> iterator() { return map.cursor(AbstractMap.KEYS); }

    @SuppressWarnings("unchecked")
    public Object clone() {
        try {
            HashSet<E> copy = (HashSet<E>) super.clone();
            copy.map = (HashMap<E, Object>) map.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
