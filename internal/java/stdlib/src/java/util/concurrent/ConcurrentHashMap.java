package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** A map without nulls that may be changed while it is iterated. With one thread, nothing more is needed. */
public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, Serializable {
    private record Node<K, V>(int hash, Map.Entry<K, V> entry) {}

    private List<Node<K, V>>[] bins; // a bin is replaced and never changed, so an iterator can keep the one that it is in
    private int size;

    public ConcurrentHashMap() { bins = newBins(16); }

    public ConcurrentHashMap(int capacity) { this(capacity, 0.75f, 1); }

    public ConcurrentHashMap(int capacity, float loadFactor) { this(capacity, loadFactor, 1); }

    public ConcurrentHashMap(int capacity, float loadFactor, int threads) {
        if (capacity < 0 || !(loadFactor > 0) || threads <= 0) throw new IllegalArgumentException();
        bins = newBins(powerOfTwo((long) (1 + Math.max(capacity, threads) / loadFactor)));
    }

    public ConcurrentHashMap(Map<? extends K, ? extends V> other) {
        this();
        putAll(other);
    }

    @SuppressWarnings("unchecked")
    private List<Node<K, V>>[] newBins(int length) {
        List<Node<K, V>>[] empty = new List[length];
        Arrays.fill(empty, List.of());
        return empty;
    }

    private static int powerOfTwo(long least) { return Integer.highestOneBit((int) (2 * Math.min(least, 1 << 30) - 1)); }

    private static int hash(Object key) {
        int hash = key.hashCode();
        return hash ^ hash >>> 16;
    }

    private int limit() { return bins.length - bins.length / 4; }

    private Node<K, V> find(Object key) {
        int hash = hash(key);
        for (Node<K, V> node : bins[hash & bins.length - 1]) {
            if (node.hash == hash && key.equals(node.entry.getKey())) return node;
        }
        return null;
    }

    public int size() { return size; }

    public long mappingCount() { return size; }

    public boolean containsKey(Object key) { return find(key) != null; }

    public boolean containsValue(Object value) { return super.containsValue(Objects.requireNonNull(value)); }

    public boolean contains(Object value) { return containsValue(value); }

    public V get(Object key) {
        Node<K, V> node = find(key);
        return node == null ? null : node.entry.getValue();
    }

    public V put(K key, V value) {
        if (key == null || value == null) throw new NullPointerException();
        Node<K, V> node = find(key);
        if (node != null) return node.entry.setValue(value);
        node = new Node<>(hash(key), new SimpleEntry<>(key, value));
        List<Node<K, V>> bin = new ArrayList<>(bins[node.hash & bins.length - 1]);
        bin.add(node);
        bins[node.hash & bins.length - 1] = bin;
        if (++size >= limit()) grow();
        return null;
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        while (powerOfTwo(other.size() * 3L / 2 + 1) > limit()) grow();
        super.putAll(other);
    }

    /** Splits each bin in two. The last nodes that stay together keep their order, and the others are reversed. */
    private void grow() {
        int half = bins.length;
        List<Node<K, V>>[] old = bins;
        bins = newBins(2 * half);
        for (int i = 0; i < half; i++) {
            List<Node<K, V>> bin = old[i];
            if (bin.isEmpty()) continue;
            int run = bin.size() - 1, side = bin.get(run).hash & half;
            while (run > 0 && (bin.get(run - 1).hash & half) == side) run--;
            bins[i + side] = new ArrayList<>(bin.subList(run, bin.size()));
            bins[i + half - side] = new ArrayList<>();
            for (Node<K, V> node : bin.subList(0, run)) bins[i + (node.hash & half)].add(0, node);
        }
    }

    public V remove(Object key) {
        Node<K, V> node = find(key);
        if (node == null) return null;
        List<Node<K, V>> bin = new ArrayList<>(bins[node.hash & bins.length - 1]);
        bin.removeIf(other -> other == node);
        bins[node.hash & bins.length - 1] = bin;
        size--;
        return node.entry.getValue();
    }

    public void clear() {
        Arrays.fill(bins, List.of());
        size = 0;
    }

    public V putIfAbsent(K key, V value) { return containsKey(key) ? get(key) : put(key, value); }

    public boolean remove(Object key, Object value) { return value != null && value.equals(get(key)) && remove(key) != null; }

    public boolean replace(K key, V old, V value) { return old.equals(get(key)) && put(key, value) != null; }

    public V replace(K key, V value) { return containsKey(key) ? put(key, value) : null; }

    public V getOrDefault(Object key, V fallback) { return ConcurrentMap.super.getOrDefault(key, fallback); }

    public void forEach(BiConsumer<? super K, ? super V> action) { ConcurrentMap.super.forEach(action); }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> f) { forEach((key, value) -> put(key, f.apply(key, value))); }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> f) { return ConcurrentMap.super.computeIfAbsent(key, f); }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> f) { return ConcurrentMap.super.computeIfPresent(key, f); }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> f) { return ConcurrentMap.super.compute(key, f); }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> f) { return ConcurrentMap.super.merge(key, value, f); }

    public Enumeration<K> keys() { return Collections.enumeration(keySet()); }

    public Enumeration<V> elements() { return Collections.enumeration(values()); }

    public KeySetView<K, V> keySet() { return new KeySetView<>(this, null); }

    public static <K> KeySetView<K, Boolean> newKeySet() { return new KeySetView<>(new ConcurrentHashMap<>(), true); }

    public Set<Map.Entry<K, V>> entrySet() {
        return new AbstractSet<Map.Entry<K, V>>() {
            public int size() { return size; }

            public Iterator<Map.Entry<K, V>> iterator() { return new Cursor(); }
        };
    }

    private final class Cursor implements Iterator<Map.Entry<K, V>> {
        private final List<Node<K, V>>[] start = bins;
        private Iterator<Node<K, V>> bin = Collections.emptyIterator();
        private int index;
        private Node<K, V> next = advance(), last;

        private Node<K, V> advance() {
            while (bin.hasNext() || index < start.length) {
                Node<K, V> node = bin.hasNext() ? bin.next() : null;
                if (node == null) bin = start[index++].iterator();
                else if (find(node.entry.getKey()) == node) return node;
            }
            return null;
        }

        public boolean hasNext() { return next != null; }

        public Map.Entry<K, V> next() {
            if (next == null) throw new NoSuchElementException();
            last = next;
            next = advance();
            return last.entry;
        }

        public void remove() {
            if (last == null) throw new IllegalStateException();
            ConcurrentHashMap.this.remove(last.entry.getKey());
            last = null;
        }
    }

    /** As on the JDK, the base of the view is not public. */
    abstract static class CollectionView<K, V, E> implements Set<E> {
        abstract Set<E> items();

        public final int size() { return items().size(); }

        public final boolean isEmpty() { return size() == 0; }

        public final void clear() { items().clear(); }

        public final Object[] toArray() { return items().toArray(); }

        public final <T> T[] toArray(T[] target) { return items().toArray(target); }

        public final boolean containsAll(Collection<?> others) { return items().containsAll(others); }

        public boolean removeAll(Collection<?> others) { return removeIf(others::contains); }

        public final boolean retainAll(Collection<?> others) { return items().retainAll(others); }

        public final String toString() { return items().toString(); }
    }

    public static class KeySetView<K, V> extends CollectionView<K, V, K> implements Serializable {
        private final ConcurrentHashMap<K, V> map;
        private final V value; // what add maps a key to, or null if it is refused

        KeySetView(ConcurrentHashMap<K, V> map, V value) {
            this.map = map;
            this.value = value;
        }

        Set<K> items() { return map.plainKeys(); }

        public boolean contains(Object key) { return map.containsKey(key); }

        public Iterator<K> iterator() { return items().iterator(); }

        public void forEach(Consumer<? super K> action) { items().forEach(action); }

        public boolean remove(Object key) { return map.remove(key) != null; }

        public boolean add(K key) {
            if (value == null) throw new UnsupportedOperationException();
            return map.putIfAbsent(key, value) == null;
        }

        public boolean addAll(Collection<? extends K> keys) {
            int before = size();
            keys.forEach(this::add);
            return size() > before;
        }

        public boolean equals(Object other) { return items().equals(other); }

        public int hashCode() { return items().hashCode(); }
    }

    private Set<K> plainKeys() { return super.keySet(); }
}
