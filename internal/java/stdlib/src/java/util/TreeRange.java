package java.util;

import java.io.Serializable;
import java.util.RedBlackTree.Node;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A view of a TreeMap between two bounds, in either direction. "Up" and "high" are meant in the order of the map itself. */
final class TreeRange<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Serializable {
    static final class Bound<K> {
        final K key;
        final boolean inclusive;

        Bound(K key, boolean inclusive) {
            this.key = key;
            this.inclusive = inclusive;
        }
    }

    private final TreeMap<K, V> map;
    private final SearchTree<K, V> tree;
    // Null where the view is open.
    private final Bound<K> low, high;
    private final boolean ascending;
    private int count, countedAt = -1;

    TreeRange(TreeMap<K, V> map, Bound<K> low, Bound<K> high, boolean ascending) {
        this.map = map;
        this.tree = map.tree;
        this.low = low;
        this.high = high;
        this.ascending = ascending;
        if (low != null && high != null) {
            if (tree.compare(low.key, high.key) > 0) throw new IllegalArgumentException("fromKey > toKey");
        } else if (low != null || high != null) {
            K key = (low != null ? low : high).key;
            tree.compare(key, key); // refuses a key that could never be compared
        }
    }

    /** Whether a key is past one of the bounds. If lenient, the bound's own key never is. */
    private boolean beyond(Object key, boolean up, boolean lenient) {
        Bound<K> bound = up ? high : low;
        if (bound == null) return false;
        int side = tree.compare(key, bound.key);
        return side == 0 ? !bound.inclusive && !lenient : side > 0 == up;
    }

    private boolean covers(Object key) { return !beyond(key, false, false) && !beyond(key, true, false); }

    private Node<K, V> unlessBeyond(Node<K, V> node, boolean up) { return node == null || beyond(node.key, up, false) ? null : node; }

    private Node<K, V> end(boolean up) {
        Bound<K> bound = up ? high : low;
        return unlessBeyond(bound == null ? tree.end(up) : tree.nearest(bound.key, !up, bound.inclusive), !up);
    }

    private Node<K, V> nearest(K key, boolean up, boolean inclusive) {
        return beyond(key, !up, false) ? end(!up) : unlessBeyond(tree.nearest(key, up, inclusive), up);
    }

    public Comparator<? super K> comparator() { return ascending ? tree.order : Collections.reverseOrder(tree.order); }

    public boolean isEmpty() { return end(false) == null; }

    public int size() {
        if (low == null && high == null) return tree.size;
        if (countedAt != tree.changes) {
            count = 0;
            for (Iterator<K> keys = cursor(KEYS); keys.hasNext(); keys.next()) count++;
            countedAt = tree.changes;
        }
        return count;
    }

    public boolean containsKey(Object key) { return covers(key) && map.containsKey(key); }

    public V get(Object key) { return covers(key) ? map.get(key) : null; }

    public V remove(Object key) { return covers(key) ? map.remove(key) : null; }

    public V put(K key, V value) { return map.put(admit(key), value); }

    public V putIfAbsent(K key, V value) { return map.putIfAbsent(admit(key), value); }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) { return map.merge(admit(key), value, function); }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return covers(key) ? map.computeIfAbsent(key, function) : NavigableMap.super.computeIfAbsent(key, function);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return covers(key) ? map.compute(key, function) : NavigableMap.super.compute(key, function);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return covers(key) ? map.computeIfPresent(key, function) : null;
    }

    private K admit(K key) {
        if (!covers(key)) throw new IllegalArgumentException("key out of range");
        return key;
    }

    public void clear() {
        for (Iterator<K> keys = cursor(KEYS); keys.hasNext(); keys.remove()) keys.next();
    }

    public K firstKey() { return tree.keyOf(end(!ascending)); }

    public K lastKey() { return tree.keyOf(end(ascending)); }

    public Entry<K, V> firstEntry() { return tree.snapshot(end(!ascending)); }

    public Entry<K, V> lastEntry() { return tree.snapshot(end(ascending)); }

    public Entry<K, V> pollFirstEntry() { return tree.poll(end(!ascending)); }

    public Entry<K, V> pollLastEntry() { return tree.poll(end(ascending)); }

    public Entry<K, V> lowerEntry(K key) { return tree.snapshot(nearest(key, !ascending, false)); }

    public Entry<K, V> floorEntry(K key) { return tree.snapshot(nearest(key, !ascending, true)); }

    public Entry<K, V> ceilingEntry(K key) { return tree.snapshot(nearest(key, ascending, true)); }

    public Entry<K, V> higherEntry(K key) { return tree.snapshot(nearest(key, ascending, false)); }

    public K lowerKey(K key) { return tree.keyOrNull(nearest(key, !ascending, false)); }

    public K floorKey(K key) { return tree.keyOrNull(nearest(key, !ascending, true)); }

    public K ceilingKey(K key) { return tree.keyOrNull(nearest(key, ascending, true)); }

    public K higherKey(K key) { return tree.keyOrNull(nearest(key, ascending, false)); }

    <T> Iterator<T> cursor(int part) { return tree.new Cursor<T>(part, end(!ascending), end(ascending), ascending); }

    public Set<Entry<K, V>> entrySet() { return new Entries(); }

    public Set<K> keySet() { return navigableKeySet(); }

    public NavigableSet<K> navigableKeySet() { return new TreeKeys<>(this); }

    public NavigableSet<K> descendingKeySet() { return descendingMap().navigableKeySet(); }

    public NavigableMap<K, V> descendingMap() { return new TreeRange<>(map, low, high, !ascending); }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return between(bound("fromKey", from, fromInclusive), bound("toKey", to, toInclusive));
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) { return between(ascending ? low : high, bound("toKey", to, inclusive)); }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) { return between(bound("fromKey", from, inclusive), ascending ? high : low); }

    public SortedMap<K, V> subMap(K from, K to) { return subMap(from, true, to, false); }

    public SortedMap<K, V> headMap(K to) { return headMap(to, false); }

    public SortedMap<K, V> tailMap(K from) { return tailMap(from, true); }

    private Bound<K> bound(String name, K key, boolean inclusive) {
        if (beyond(key, false, !inclusive) || beyond(key, true, !inclusive)) throw new IllegalArgumentException(name + " out of range");
        return new Bound<>(key, inclusive);
    }

    private NavigableMap<K, V> between(Bound<K> from, Bound<K> to) {
        return new TreeRange<>(map, ascending ? from : to, ascending ? to : from, ascending);
    }
}
