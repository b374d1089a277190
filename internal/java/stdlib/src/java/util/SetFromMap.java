package java.util;

import java.io.Serializable;

/** The keys of a map, as a set that can also grow. */
final class SetFromMap<E> extends AbstractSet<E> implements Serializable {
    private final Map<E, Boolean> map;

    SetFromMap(Map<E, Boolean> map) { this.map = map; }

    public int size() { return map.size(); }

    public boolean contains(Object item) { return map.containsKey(item); }

    public boolean add(E item) { return map.put(item, Boolean.TRUE) == null; }

    public boolean remove(Object item) { return map.remove(item) != null; }

    public void clear() { map.clear(); }

    public Iterator<E> iterator() { return map.keySet().iterator(); }
}
