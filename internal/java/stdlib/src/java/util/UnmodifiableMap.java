package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Passes reads on to a map and refuses all writes, also those through its views and entries. */
class UnmodifiableMap<K, V> implements Map<K, V>, Serializable {
    private final Map<K, V> map;

    UnmodifiableMap(Map<K, V> map) { this.map = Objects.requireNonNull(map); }

    public int size() { return map.size(); }

    public boolean isEmpty() { return map.isEmpty(); }

    public boolean containsKey(Object key) { return map.containsKey(key); }

    public boolean containsValue(Object value) { return map.containsValue(value); }

    public V get(Object key) { return map.get(key); }

    public V getOrDefault(Object key, V fallback) { return map.getOrDefault(key, fallback); }

    public void forEach(BiConsumer<? super K, ? super V> action) { map.forEach(action); }

    public boolean equals(Object other) { return other == this || map.equals(other); }

    public int hashCode() { return map.hashCode(); }

    public String toString() { return map.toString(); }

    public Set<K> keySet() { return new UnmodifiableSet<K>(map.keySet()); }

    public Collection<V> values() { return new UnmodifiableCollection<V>(map.values()); }

    public Set<Map.Entry<K, V>> entrySet() { return new UnmodifiableSet<Map.Entry<K, V>>(new Entries()); }

    public V put(K key, V value) { throw new UnsupportedOperationException(); }

    public void putAll(Map<? extends K, ? extends V> other) { throw new UnsupportedOperationException(); }

    public V putIfAbsent(K key, V value) { throw new UnsupportedOperationException(); }

    public V remove(Object key) { throw new UnsupportedOperationException(); }

    public boolean remove(Object key, Object value) { throw new UnsupportedOperationException(); }

    public void clear() { throw new UnsupportedOperationException(); }

    public V replace(K key, V value) { throw new UnsupportedOperationException(); }

    public boolean replace(K key, V old, V value) { throw new UnsupportedOperationException(); }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> f) { throw new UnsupportedOperationException(); }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> f) { throw new UnsupportedOperationException(); }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> f) { throw new UnsupportedOperationException(); }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> f) { throw new UnsupportedOperationException(); }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> f) { throw new UnsupportedOperationException(); }

    private final class Entries extends AbstractSet<Map.Entry<K, V>> {
        public int size() { return map.size(); }

        public Iterator<Map.Entry<K, V>> iterator() {
            Iterator<Map.Entry<K, V>> entries = map.entrySet().iterator();
            return new Iterator<Map.Entry<K, V>>() {
                public boolean hasNext() { return entries.hasNext(); }

                public Map.Entry<K, V> next() { return new AbstractMap.SimpleImmutableEntry<K, V>(entries.next()); }
            };
        }
    }

    static class Sorted<K, V> extends UnmodifiableMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> map;

        Sorted(SortedMap<K, V> map) {
            super(map);
            this.map = map;
        }

        public Comparator<? super K> comparator() { return map.comparator(); }

        public K firstKey() { return map.firstKey(); }

        public K lastKey() { return map.lastKey(); }

        public SortedMap<K, V> subMap(K from, K to) { return new Sorted<K, V>(map.subMap(from, to)); }

        public SortedMap<K, V> headMap(K to) { return new Sorted<K, V>(map.headMap(to)); }

        public SortedMap<K, V> tailMap(K from) { return new Sorted<K, V>(map.tailMap(from)); }
    }
}
