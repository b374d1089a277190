package java.util;

/** A red-black tree ordered by its keys: what a TreeMap and its views share. */
@SuppressWarnings("unchecked")
final class SearchTree<K, V> extends RedBlackTree<K, V> {
    final Comparator<? super K> order;
    // Where the last key that locate did not find belongs: to this side of the node returned. 0 if it was found.
    int side;

    SearchTree(Comparator<? super K> order) { this.order = order; }

    int compare(Object k1, Object k2) { return order == null ? ((Comparable<Object>) k1).compareTo(k2) : order.compare((K) k1, (K) k2); }

    /** The key's node, or else its would-be parent; side tells which. */
    Node<K, V> locate(Object key) {
        Comparator<? super K> order = this.order;
        Comparable<Object> natural = order == null ? (Comparable<Object>) key : null;
        if (order == null && key == null) throw new NullPointerException();
        Node<K, V> parent = null;
        int side = 1;
        for (Node<K, V> at = root; at != null; at = side < 0 ? at.left : at.right) {
            parent = at;
            side = order == null ? natural.compareTo(at.key) : order.compare((K) key, at.key);
            if (side == 0) break;
        }
        this.side = side;
        return parent;
    }

    Node<K, V> find(Object key) {
        Node<K, V> node = locate(key);
        return side == 0 ? node : null;
    }

    /** The closest node above or below a key. */
    Node<K, V> nearest(K key, boolean up, boolean inclusive) {
        Node<K, V> best = null;
        for (Node<K, V> at = root; at != null; ) {
            int side = compare(key, at.key);
            if (side == 0) return inclusive ? at : at.step(up);
            if (side < 0 == up) best = at;
            at = side < 0 ? at.left : at.right;
        }
        return best;
    }

    V put(K key, V value, boolean overwrite) {
        if (root == null) compare(key, key); // refuses a key that could never be compared
        Node<K, V> node = locate(key);
        if (side != 0) {
            attach(node, side, key, value);
            return null;
        }
        V old = node.value;
        if (overwrite || old == null) node.value = value;
        return old;
    }

    /** Stores a value computed since locate returned the node and the side. Null means no entry. */
    V settle(Node<K, V> node, int side, K key, V value, int expected) {
        if (changes != expected) throw new ConcurrentModificationException();
        if (side != 0) {
            if (value == null) return null;
            if (node == null) put(key, value, true);
            else attach(node, side, key, value);
        } else if (value == null) {
            delete(node);
        } else {
            node.value = value;
        }
        return value;
    }

    Map.Entry<K, V> poll(Node<K, V> node) {
        Map.Entry<K, V> entry = snapshot(node);
        if (node != null) delete(node);
        return entry;
    }

    Map.Entry<K, V> snapshot(Node<K, V> node) { return node == null ? null : new AbstractMap.SimpleImmutableEntry<K, V>(node.key, node.value); }

    K keyOrNull(Node<K, V> node) { return node == null ? null : node.key; }

    K keyOf(Node<K, V> node) {
        if (node == null) throw new NoSuchElementException();
        return node.key;
    }

    /** Runs from one node to another, both included. */
    final class Cursor<T> implements Iterator<T> {
        private final int part;
        private final boolean up;
        private int expected = changes;
        private Node<K, V> current, coming, last;

        Cursor(int part, Node<K, V> first, Node<K, V> last, boolean up) {
            this.part = part;
            this.up = up;
            this.last = last;
            coming = first;
        }

        public boolean hasNext() { return coming != null; }

        public T next() {
            Node<K, V> node = coming;
            if (node == null) throw new NoSuchElementException();
            if (changes != expected) throw new ConcurrentModificationException();
            current = node;
            coming = node == last ? null : node.step(up);
            return part == AbstractMap.KEYS ? (T) node.key : part == AbstractMap.VALUES ? (T) node.value : (T) node;
        }

        public void remove() {
            if (current == null) throw new IllegalStateException();
            if (changes != expected) throw new ConcurrentModificationException();
            if (up && coming != null && current.left != null && current.right != null) {
                // The coming entry is about to move into the current node.
                if (coming == last) last = current;
                coming = current;
            }
            delete(current);
            current = null;
            expected = changes;
        }
    }
}
