package java.util;

/** The entries that a NavigableMap finds are snapshots, so they need no wrapping. */
final class UnmodifiableNavigableMap<K, V> extends UnmodifiableMap.Sorted<K, V> implements NavigableMap<K, V> {
    private final NavigableMap<K, V> map;

    UnmodifiableNavigableMap(NavigableMap<K, V> map) {
        super(map);
        this.map = map;
    }

    public Map.Entry<K, V> lowerEntry(K key) { return map.lowerEntry(key); }

    public Map.Entry<K, V> floorEntry(K key) { return map.floorEntry(key); }

    public Map.Entry<K, V> ceilingEntry(K key) { return map.ceilingEntry(key); }

    public Map.Entry<K, V> higherEntry(K key) { return map.higherEntry(key); }

    public K lowerKey(K key) { return map.lowerKey(key); }

    public K floorKey(K key) { return map.floorKey(key); }

    public K ceilingKey(K key) { return map.ceilingKey(key); }

    public K higherKey(K key) { return map.higherKey(key); }

    public Map.Entry<K, V> firstEntry() { return map.firstEntry(); }

    public Map.Entry<K, V> lastEntry() { return map.lastEntry(); }

    public Map.Entry<K, V> pollFirstEntry() { throw new UnsupportedOperationException(); }

    public Map.Entry<K, V> pollLastEntry() { throw new UnsupportedOperationException(); }

    public NavigableMap<K, V> descendingMap() { return new UnmodifiableNavigableMap<>(map.descendingMap()); }

    public NavigableSet<K> navigableKeySet() { return new UnmodifiableNavigableSet<>(map.navigableKeySet()); }

    public NavigableSet<K> descendingKeySet() { return navigableKeySet().descendingSet(); }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return new UnmodifiableNavigableMap<>(map.subMap(from, fromInclusive, to, toInclusive));
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) { return new UnmodifiableNavigableMap<>(map.headMap(to, inclusive)); }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) { return new UnmodifiableNavigableMap<>(map.tailMap(from, inclusive)); }
}
