package java.util;

import java.io.Serializable;
import java.util.RedBlackTree.Node;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

@SuppressWarnings("unchecked")
public class TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
    SearchTree<K, V> tree;

    public TreeMap() { tree = new SearchTree<>(null); }

    public TreeMap(Comparator<? super K> order) { tree = new SearchTree<>(order); }

    public TreeMap(Map<? extends K, ? extends V> other) {
        this();
        putAll(other);
    }

    public TreeMap(SortedMap<K, ? extends V> other) {
        this(other.comparator());
        appendAll(other);
    }

    /** Fills an empty map from one that is in the same order, without comparing keys. */
    private void appendAll(Map<? extends K, ? extends V> sorted) {
        for (Entry<? extends K, ? extends V> entry : sorted.entrySet()) tree.attach(tree.end(true), 1, entry.getKey(), entry.getValue());
    }

    public Comparator<? super K> comparator() { return tree.order; }

    public int size() { return tree.size; }

    public boolean containsKey(Object key) { return tree.find(key) != null; }

    public V get(Object key) {
        Node<K, V> node = tree.locate(key);
        return tree.side == 0 ? node.value : null;
    }

    public V put(K key, V value) { return tree.put(key, value, true); }

    public V putIfAbsent(K key, V value) { return tree.put(key, value, false); }

    public void putAll(Map<? extends K, ? extends V> other) {
        if (tree.size == 0 && other instanceof SortedMap<?, ?> sorted && Objects.equals(tree.order, sorted.comparator())) appendAll(other);
        else super.putAll(other);
    }

    public V remove(Object key) {
        Node<K, V> node = tree.find(key);
        if (node == null) return null;
        V old = node.value;
        tree.delete(node);
        return old;
    }

    public void clear() {
        tree.root = null;
        tree.size = 0;
        tree.changes++;
    }

    public V replace(K key, V value) {
        Node<K, V> node = tree.find(key);
        return node == null ? null : node.setValue(value);
    }

    public boolean replace(K key, V expected, V value) {
        Node<K, V> node = tree.find(key);
        if (node == null || !Objects.equals(expected, node.value)) return false;
        node.value = value;
        return true;
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        if (function == null) throw new NullPointerException();
        Node<K, V> node = tree.locate(key);
        int side = tree.side, expected = tree.changes;
        if (side == 0 && node.value != null) return node.value;
        V value = function.apply(key);
        // A null result leaves a key that maps to null in place.
        return tree.settle(node, value == null ? 1 : side, key, value, expected);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        if (function == null) throw new NullPointerException();
        Node<K, V> node = tree.find(key);
        if (node == null || node.value == null) return null;
        int expected = tree.changes;
        return tree.settle(node, 0, key, function.apply(key, node.value), expected);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        if (function == null) throw new NullPointerException();
        Node<K, V> node = tree.locate(key);
        int side = tree.side, expected = tree.changes;
        return tree.settle(node, side, key, function.apply(key, side == 0 ? node.value : null), expected);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        if (value == null || function == null) throw new NullPointerException();
        Node<K, V> node = tree.locate(key);
        int side = tree.side, expected = tree.changes;
        if (side == 0 && node.value != null) value = function.apply(node.value, value);
        return tree.settle(node, side, key, value, expected);
    }

    public void forEach(BiConsumer<? super K, ? super V> action) { visit(action, node -> action.accept(node.key, node.value)); }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        visit(function, node -> node.value = function.apply(node.key, node.value));
    }

    private void visit(Object callback, Consumer<Node<K, V>> action) {
        if (callback == null) throw new NullPointerException();
        int expected = tree.changes;
        for (Node<K, V> node = tree.end(false); node != null; node = node.step(true)) {
            action.accept(node);
            if (tree.changes != expected) throw new ConcurrentModificationException();
        }
    }

    public K firstKey() { return tree.keyOf(tree.end(false)); }

    public K lastKey() { return tree.keyOf(tree.end(true)); }

    public Map.Entry<K, V> firstEntry() { return tree.snapshot(tree.end(false)); }

    public Map.Entry<K, V> lastEntry() { return tree.snapshot(tree.end(true)); }

    public Map.Entry<K, V> pollFirstEntry() { return tree.poll(tree.end(false)); }

    public Map.Entry<K, V> pollLastEntry() { return tree.poll(tree.end(true)); }

    public Map.Entry<K, V> lowerEntry(K key) { return tree.snapshot(tree.nearest(key, false, false)); }

    public Map.Entry<K, V> floorEntry(K key) { return tree.snapshot(tree.nearest(key, false, true)); }

    public Map.Entry<K, V> ceilingEntry(K key) { return tree.snapshot(tree.nearest(key, true, true)); }

    public Map.Entry<K, V> higherEntry(K key) { return tree.snapshot(tree.nearest(key, true, false)); }

    public K lowerKey(K key) { return tree.keyOrNull(tree.nearest(key, false, false)); }

    public K floorKey(K key) { return tree.keyOrNull(tree.nearest(key, false, true)); }

    public K ceilingKey(K key) { return tree.keyOrNull(tree.nearest(key, true, true)); }

    public K higherKey(K key) { return tree.keyOrNull(tree.nearest(key, true, false)); }

    <T> Iterator<T> cursor(int part) { return tree.new Cursor<T>(part, tree.end(false), null, true); }

    public Set<Map.Entry<K, V>> entrySet() { return new Entries(); }

    public Set<K> keySet() { return navigableKeySet(); }

    public NavigableSet<K> navigableKeySet() {
        if (keyView == null) keyView = new TreeKeys<K>(this);
        return (NavigableSet<K>) keyView;
    }

    public NavigableSet<K> descendingKeySet() { return descendingMap().navigableKeySet(); }

    private NavigableMap<K, V> whole() { return new TreeRange<>(this, null, null, true); }

    public NavigableMap<K, V> descendingMap() { return whole().descendingMap(); }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return whole().subMap(from, fromInclusive, to, toInclusive);
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) { return whole().headMap(to, inclusive); }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) { return whole().tailMap(from, inclusive); }

    public SortedMap<K, V> subMap(K from, K to) { return subMap(from, true, to, false); }

    public SortedMap<K, V> headMap(K to) { return headMap(to, false); }

    public SortedMap<K, V> tailMap(K from) { return tailMap(from, true); }

    public Object clone() {
        try {
            TreeMap<K, V> copy = (TreeMap<K, V>) twin();
            copy.tree = new SearchTree<>(tree.order);
            copy.appendAll(this);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
