package java.util;

import java.io.Serializable;
import java.util.function.BiFunction;
import java.util.function.Function;

/** What Map.of returns. Like ImmutableSet, it keeps the order given. */
final class ImmutableMap<K, V> extends AbstractMap<K, V> implements Serializable {
    static final class Pair<K, V> extends MapEntry<K, V> {
        Pair(K key, V value) {
            this.key = Objects.requireNonNull(key);
            this.value = Objects.requireNonNull(value);
        }

        public V setValue(V value) { throw new UnsupportedOperationException("not supported"); }
    }

    private final Map<K, Entry<K, V>> pairs = new LinkedHashMap<>();

    @SuppressWarnings("unchecked")
    ImmutableMap(Object... keysAndValues) {
        for (int i = 0; i < keysAndValues.length; i += 2) define((K) keysAndValues[i], (V) keysAndValues[i + 1]);
    }

    void define(K key, V value) {
        if (pairs.put(key, new Pair<>(key, value)) != null) throw new IllegalArgumentException("duplicate key: " + key);
    }

    public int size() { return pairs.size(); }

    public boolean containsKey(Object key) { return get(key) != null; }

    public boolean containsValue(Object value) { return super.containsValue(Objects.requireNonNull(value)); }

    public V get(Object key) {
        Entry<K, V> pair = pairs.get(Objects.requireNonNull(key));
        return pair == null ? null : pair.getValue();
    }

    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<Entry<K, V>>() {
            public int size() { return pairs.size(); }

            public Iterator<Entry<K, V>> iterator() { return ImmutableSet.readOnly(pairs.values().iterator()); }
        };
    }

    public void putAll(Map<? extends K, ? extends V> other) { throw new UnsupportedOperationException(); }

    public V putIfAbsent(K key, V value) { throw new UnsupportedOperationException(); }

    public V remove(Object key) { throw new UnsupportedOperationException(); }

    public boolean remove(Object key, Object value) { throw new UnsupportedOperationException(); }

    public void clear() { throw new UnsupportedOperationException(); }

    public V replace(K key, V value) { throw new UnsupportedOperationException(); }

    public boolean replace(K key, V expected, V value) { throw new UnsupportedOperationException(); }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) { throw new UnsupportedOperationException(); }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) { throw new UnsupportedOperationException(); }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) { throw new UnsupportedOperationException(); }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) { throw new UnsupportedOperationException(); }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) { throw new UnsupportedOperationException(); }
}
