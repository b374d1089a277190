package java.util;

import java.io.Serializable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {
    private Map<K, V> store;

    public Hashtable() { this(11); }

    public Hashtable(int capacity) { this(capacity, 0.75f); }

    public Hashtable(int capacity, float loadFactor) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal Load: " + loadFactor);
        store = new Chains<>(capacity, loadFactor);
    }

    public Hashtable(Map<? extends K, ? extends V> other) {
        this(Math.max(2 * other.size(), 11));
        putAll(other);
    }

    /** For Properties, whose order is that of another kind of map. */
    Hashtable(Void marker, Map<K, V> store) { this.store = store; }

    public int size() { return store.size(); }

    public boolean isEmpty() { return store.isEmpty(); }

    public Enumeration<K> keys() { return store instanceof Chains<K, V> chains ? chains.enumeration(AbstractMap.KEYS) : Collections.enumeration(keySet()); }

    public Enumeration<V> elements() { return store instanceof Chains<K, V> chains ? chains.enumeration(AbstractMap.VALUES) : Collections.enumeration(values()); }

    public boolean contains(Object value) { return store.containsValue(Objects.requireNonNull(value)); }

    public boolean containsValue(Object value) { return contains(value); }

    public boolean containsKey(Object key) { return store.containsKey(key); }

    public V get(Object key) { return store.get(key); }

    public V put(K key, V value) { return store.put(key, value); }

    public V remove(Object key) { return store.remove(key); }

    public void putAll(Map<? extends K, ? extends V> other) { other.forEach(this::put); }

    public void clear() { store.clear(); }

    public Set<K> keySet() { return store.keySet(); }

    public Set<Map.Entry<K, V>> entrySet() { return store.entrySet(); }

    public Collection<V> values() { return store.values(); }

    public V getOrDefault(Object key, V fallback) { return store.getOrDefault(key, fallback); }

    public void forEach(BiConsumer<? super K, ? super V> action) { store.forEach(action); }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> f) { store.replaceAll(f); }

    public V putIfAbsent(K key, V value) { return store.putIfAbsent(key, value); }

    public boolean remove(Object key, Object value) { return store.remove(key, value); }

    public boolean replace(K key, V old, V value) { return store.replace(key, old, value); }

    public V replace(K key, V value) { return store.replace(key, value); }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> f) { return store.computeIfAbsent(key, f); }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> f) { return store.computeIfPresent(key, f); }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> f) { return store.compute(key, f); }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> f) { return store.merge(key, value, f); }

    @SuppressWarnings("unchecked")
    public Object clone() {
        try {
            Hashtable<K, V> copy = (Hashtable<K, V>) super.clone();
            copy.store = store instanceof Chains<K, V> chains ? chains.copy() : new ConcurrentHashMap<>(store);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }

    public boolean equals(Object other) { return store.equals(other); }

    public int hashCode() { return store.hashCode(); }

    public String toString() { return store.toString(); }
}
