package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Chained buckets. Programs print hash maps, so the order is Java's: when the table grows, and where in its chain a
 * new key goes, are kept as the JDK is seen to behave. A crowded bucket also gets a BucketIndex.
 */
@SuppressWarnings("unchecked")
public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    static class Node<K, V> extends MapEntry<K, V> {
        int hash;
        Node<K, V> next;
    }

    private static final int USUAL_BUCKETS = 16, MOST_BUCKETS = 1 << 30;
    // A table with fewer buckets answers a long chain by growing.
    private static final int INDEXED_BUCKETS = 64;
    // The length at which a chain is too long. It is one more for put than for compute and merge.
    private static final int LONG_CHAIN = 8;

    private Node<K, V>[] table;
    private BucketIndex<K, V>[] indexes;
    private final float loadFactor;
    // The size beyond which the table grows. Until there is a table, its length, or 0 for the usual one.
    private int limit;
    private int size;
    int changes;
    // Whether the hooks for LinkedHashMap are called. Testing a flag is cheaper than an empty call.
    boolean linked, accessOrder;

    public HashMap() { loadFactor = 0.75f; }

    public HashMap(int capacity) { this(capacity, 0.75f); }

    public HashMap(int capacity, float loadFactor) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        if (!(loadFactor > 0)) throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        this.loadFactor = loadFactor;
        limit = bucketsFor(capacity);
    }

    public HashMap(Map<? extends K, ? extends V> other) {
        this();
        insertAll(other, false);
    }

    private static int bucketsFor(int capacity) {
        int buckets = 1;
        while (buckets < capacity && buckets < MOST_BUCKETS) buckets <<= 1;
        return buckets;
    }

    public int size() { return size; }

    public boolean isEmpty() { return size == 0; }

    final Node<K, V> find(Object key) {
        if (table == null) return null;
        int hash = key == null ? 0 : key.hashCode();
        hash ^= hash >>> 16;
        int bucket = hash & table.length - 1;
        if (indexes != null && indexes[bucket] != null) return indexes[bucket].find(hash, key);
        for (Node<K, V> node = table[bucket]; node != null; node = node.next) {
            if (node.hash == hash && (node.key == key || key != null && key.equals(node.key))) return node;
        }
        return null;
    }

    public boolean containsKey(Object key) { return find(key) != null; }

    public V get(Object key) {
        Node<K, V> node = find(key);
        if (node == null) return null;
        if (accessOrder) used(node);
        return node.value;
    }

    public V getOrDefault(Object key, V fallback) {
        Node<K, V> node = find(key);
        if (node == null) return fallback;
        if (accessOrder) used(node);
        return node.value;
    }

    public V put(K key, V value) { return insert(key, value, true, true); }

    public V putIfAbsent(K key, V value) { return insert(key, value, false, true); }

    /** Puts a new key at the end of its chain, and grows the table afterwards. */
    final V insert(K key, V value, boolean overwrite, boolean evict) {
        if (table == null) grow();
        int hash = key == null ? 0 : key.hashCode();
        hash ^= hash >>> 16;
        int bucket = hash & table.length - 1, length = 0;
        BucketIndex<K, V> index = indexes == null ? null : indexes[bucket];
        Node<K, V> node = index == null ? table[bucket] : index.find(hash, key), last = null;
        while (node != null && !(node.hash == hash && (node.key == key || key != null && key.equals(node.key)))) {
            last = node;
            node = node.next;
            length++;
        }
        if (node != null) {
            V old = node.value;
            if (overwrite || old == null) node.value = value;
            if (accessOrder) used(node);
            return old;
        }
        node = linked ? newLinkedNode() : new Node<K, V>();
        node.hash = hash;
        node.key = key;
        node.value = value;
        if (index != null) table[bucket] = index.add(table[bucket], node);
        else if (last == null) table[bucket] = node;
        else last.next = node;
        if (length >= LONG_CHAIN) relieve(bucket);
        changes++;
        if (++size > limit) grow();
        if (linked && evict) added();
        return null;
    }

    public void putAll(Map<? extends K, ? extends V> other) { insertAll(other, true); }

    final void insertAll(Map<? extends K, ? extends V> other, boolean evict) {
        int count = other.size();
        if (count == 0) return;
        if (table == null) limit = Math.max(limit, bucketsFor((int) (count / loadFactor + 1)));
        else while (count > limit) grow();
        for (Entry<? extends K, ? extends V> entry : other.entrySet()) insert(entry.getKey(), entry.getValue(), true, evict);
    }

    private void relieve(int bucket) {
        if (table.length < INDEXED_BUCKETS) {
            grow();
            return;
        }
        if (indexes == null) indexes = new BucketIndex[table.length];
        indexes[bucket] = new BucketIndex<>();
        table[bucket] = indexes[bucket].build(table[bucket]);
    }

    private void grow() {
        Node<K, V>[] old = table;
        if (old != null && old.length == MOST_BUCKETS) {
            limit = Integer.MAX_VALUE;
            return;
        }
        int buckets = old != null ? old.length * 2 : limit > 0 ? limit : USUAL_BUCKETS;
        limit = old != null && old.length >= USUAL_BUCKETS && limit > 0 ? limit * 2 : (int) (buckets * loadFactor);
        table = new Node[buckets];
        if (old == null) return;
        Node<K, V>[] tails = new Node[buckets];
        for (Node<K, V> node : old) {
            while (node != null) {
                int bucket = node.hash & buckets - 1;
                if (tails[bucket] == null) table[bucket] = node;
                else tails[bucket].next = node;
                tails[bucket] = node;
                node = node.next;
                tails[bucket].next = null;
            }
        }
        if (indexes != null) indexes = BucketIndex.split(indexes, table);
    }

    public V remove(Object key) {
        Node<K, V> node = find(key);
        if (node == null) return null;
        unlink(node, true);
        return node.value;
    }

    public boolean remove(Object key, Object value) {
        Node<K, V> node = find(key);
        return node != null && Objects.equals(value, node.value) && unlink(node, true);
    }

    /** Removes the node, if there is one. An iterator forbids reordering the rest of the chain. */
    final boolean unlink(Node<K, V> node, boolean reorder) {
        if (node == null) return false;
        int bucket = node.hash & table.length - 1;
        table[bucket] = without(table[bucket], node);
        if (indexes != null && indexes[bucket] != null) {
            BucketIndex<K, V> index = indexes[bucket];
            if (table[bucket] == null || reorder && index.isShallow()) {
                indexes[bucket] = null;
            } else {
                index.remove(node);
                if (reorder) table[bucket] = index.rootFirst(table[bucket]);
            }
        }
        changes++;
        size--;
        if (linked) removed(node);
        return true;
    }

    static <K, V> Node<K, V> without(Node<K, V> chain, Node<K, V> node) {
        if (chain == node) return node.next;
        Node<K, V> before = chain;
        while (before.next != node) before = before.next;
        before.next = node.next;
        return chain;
    }

    public void clear() {
        changes++;
        if (size > 0) Arrays.fill(table, null);
        indexes = null;
        size = 0;
    }

    public boolean containsValue(Object value) {
        for (Iterator<V> values = cursor(VALUES); values.hasNext(); ) {
            if (Objects.equals(value, values.next())) return true;
        }
        return false;
    }

    public V replace(K key, V value) {
        Node<K, V> node = find(key);
        if (node == null) return null;
        if (accessOrder) used(node);
        return node.setValue(value);
    }

    public boolean replace(K key, V expected, V value) {
        Node<K, V> node = find(key);
        if (node == null || !Objects.equals(expected, node.value)) return false;
        if (accessOrder) used(node);
        node.value = value;
        return true;
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        if (function == null) throw new NullPointerException();
        if (table == null || size > limit) grow();
        Node<K, V> node = find(key);
        if (node != null && node.value != null) return settle(node, key, node.value, changes);
        int expected = changes;
        V value = function.apply(key);
        return settle(value == null ? null : node, key, value, expected);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        if (function == null) throw new NullPointerException();
        Node<K, V> node = find(key);
        if (node == null || node.value == null) return null;
        int expected = changes;
        return settle(node, key, function.apply(key, node.value), expected);
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        if (function == null) throw new NullPointerException();
        if (table == null || size > limit) grow();
        Node<K, V> node = find(key);
        int expected = changes;
        return settle(node, key, function.apply(key, node == null ? null : node.value), expected);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        if (value == null || function == null) throw new NullPointerException();
        if (table == null || size > limit) grow();
        Node<K, V> node = find(key);
        int expected = changes;
        if (node != null && node.value != null) value = function.apply(node.value, value);
        return settle(node, key, value, expected);
    }

    /** Stores a computed value, where null means no entry. */
    private V settle(Node<K, V> node, K key, V value, int expected) {
        if (changes != expected) throw new ConcurrentModificationException();
        if (value == null) {
            unlink(node, true);
        } else if (node == null) {
            prepend(key, value);
        } else {
            node.value = value;
            if (accessOrder) used(node);
        }
        return value;
    }

    /** Puts a computed key at the start of its chain. The table is left to grow at the next call. */
    private void prepend(K key, V value) {
        Node<K, V> node = linked ? newLinkedNode() : new Node<K, V>();
        int hash = key == null ? 0 : key.hashCode();
        node.hash = hash ^ hash >>> 16;
        node.key = key;
        node.value = value;
        int bucket = node.hash & table.length - 1;
        if (indexes != null && indexes[bucket] != null) {
            table[bucket] = indexes[bucket].add(table[bucket], node);
        } else {
            node.next = table[bucket];
            table[bucket] = node;
            int length = 0;
            for (; node != null; node = node.next) length++;
            if (length >= LONG_CHAIN) relieve(bucket);
        }
        changes++;
        size++;
        if (linked) added();
    }

    public void forEach(BiConsumer<? super K, ? super V> action) { visit(action, node -> action.accept(node.key, node.value)); }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        visit(function, node -> node.value = function.apply(node.key, node.value));
    }

    /** Unlike an iterator, this notices a change only at the end. */
    private void visit(Object callback, Consumer<Node<K, V>> action) {
        if (callback == null) throw new NullPointerException();
        int expected = changes;
        if (size > 0) walk(action);
        if (changes != expected) throw new ConcurrentModificationException();
    }

    void walk(Consumer<Node<K, V>> action) {
        for (Node<K, V> node : table) {
            for (; node != null; node = node.next) action.accept(node);
        }
    }

    public Set<K> keySet() {
        if (keyView == null) keyView = new KeySet();
        return keyView;
    }

    public Collection<V> values() {
        if (valueView == null) valueView = new ValueCollection();
        return valueView;
    }

    public Set<Map.Entry<K, V>> entrySet() { return new EntrySet(); }

    public Object clone() {
        try {
            HashMap<K, V> copy = (HashMap<K, V>) twin();
            copy.reset();
            copy.insertAll(this, false);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    void reset() {
        table = null;
        indexes = null;
        size = limit = 0;
    }

    // The hooks for LinkedHashMap.

    Node<K, V> newLinkedNode() { return new Node<>(); }

    void used(Node<K, V> node) {}

    void added() {}

    void removed(Node<K, V> node) {}

    <T> Iterator<T> cursor(int part) { return new Cursor<T>(part); }

    class Cursor<T> implements Iterator<T> {
        private final int part;
        private int expected = changes, bucket;
        private Node<K, V> current, coming;

        Cursor(int part) {
            this.part = part;
            if (size > 0) coming = after(null);
        }

        /** The node after the given one, or the first after null. */
        Node<K, V> after(Node<K, V> node) {
            Node<K, V> next = node == null ? null : node.next;
            while (next == null && bucket < table.length) next = table[bucket++];
            return next;
        }

        public boolean hasNext() { return coming != null; }

        public T next() {
            if (changes != expected) throw new ConcurrentModificationException();
            Node<K, V> node = coming;
            if (node == null) throw new NoSuchElementException();
            current = node;
            coming = after(node);
            return part == KEYS ? (T) node.key : part == VALUES ? (T) node.value : (T) node;
        }

        public void remove() {
            if (current == null) throw new IllegalStateException();
            if (changes != expected) throw new ConcurrentModificationException();
            unlink(current, false);
            current = null;
            expected = changes;
        }
    }

    private final class KeySet extends Keys {
        public boolean remove(Object key) { return unlink(find(key), true); }

        public void forEach(Consumer<? super K> action) { visit(action, node -> action.accept(node.key)); }
    }

    private final class ValueCollection extends Values {
        public void forEach(Consumer<? super V> action) { visit(action, node -> action.accept(node.value)); }
    }

    private final class EntrySet extends Entries {
        public boolean contains(Object other) { return other instanceof Entry<?, ?> entry && entry.equals(find(entry.getKey())); }

        public void forEach(Consumer<? super Entry<K, V>> action) { visit(action, node -> action.accept(node)); }
    }
}
