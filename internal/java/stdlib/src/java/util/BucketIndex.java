package java.util;

/**
 * A search tree over one crowded bucket of a HashMap. The chain still gives the order of iteration, and follows the
 * tree as Java's does: a new node comes after its parent, and the root comes first. Methods that take a chain return
 * its new head.
 */
@SuppressWarnings("unchecked")
final class BucketIndex<K, V> extends RedBlackTree<K, HashMap.Node<K, V>> {
    // A chain no longer than this loses its index when the table grows.
    private static final int SHORT_CHAIN = 6;

    HashMap.Node<K, V> find(int hash, Object key) {
        Node<K, HashMap.Node<K, V>> found = search(root, hash, key, null);
        return found == null ? null : found.value;
    }

    /** Looks for an equal key or, where one is wanted, for that very node. */
    private Node<K, HashMap.Node<K, V>> search(Node<K, HashMap.Node<K, V>> at, int hash, Object key, Object wanted) {
        while (at != null) {
            if (wanted != null ? at.value == wanted : at.value.hash == hash && Objects.equals(key, at.key)) return at;
            int side = compare(hash, key, at.value);
            if (side == 0) {
                Node<K, HashMap.Node<K, V>> found = search(at.left, hash, key, wanted);
                if (found != null) return found;
            }
            at = side < 0 ? at.left : at.right;
        }
        return null;
    }

    private int compare(int hash, Object key, HashMap.Node<K, V> node) {
        if (hash != node.hash) return hash < node.hash ? -1 : 1;
        if (!(key instanceof Comparable) || node.key == null || key.getClass() != node.key.getClass()) return 0;
        try {
            return ((Comparable<Object>) key).compareTo(node.key);
        } catch (ClassCastException comparableToAnotherClass) {
            return 0;
        }
    }

    /** Adds the node to the tree and returns its parent. Java breaks a tie by identity hash, so any side will do. */
    private HashMap.Node<K, V> place(HashMap.Node<K, V> node) {
        Node<K, HashMap.Node<K, V>> parent = null, at = root;
        int side = 0;
        while (at != null) {
            parent = at;
            side = compare(node.hash, node.key, at.value);
            if (side == 0 && node.key != null && at.key != null) side = node.key.getClass().getName().compareTo(at.key.getClass().getName());
            at = side < 0 ? at.left : at.right;
        }
        attach(parent, side, node.key, node);
        return parent == null ? null : parent.value;
    }

    HashMap.Node<K, V> build(HashMap.Node<K, V> chain) {
        for (HashMap.Node<K, V> node = chain; node != null; node = node.next) place(node);
        return rootFirst(chain);
    }

    HashMap.Node<K, V> add(HashMap.Node<K, V> chain, HashMap.Node<K, V> node) {
        HashMap.Node<K, V> parent = place(node);
        node.next = parent.next;
        parent.next = node;
        return rootFirst(chain);
    }

    void remove(HashMap.Node<K, V> node) {
        Node<K, HashMap.Node<K, V>> at = search(root, node.hash, node.key, node);
        // A key that was changed while in the map may not be where it sorts.
        if (at == null) for (at = end(false); at.value != node; ) at = at.step(true);
        delete(at);
    }

    HashMap.Node<K, V> rootFirst(HashMap.Node<K, V> chain) {
        HashMap.Node<K, V> head = root.value;
        if (head != chain) head.next = HashMap.without(chain, head);
        return head;
    }

    /** Whether the next removal ends the need for an index. */
    boolean isShallow() { return root.right == null || root.left == null || root.left.left == null; }

    /** The indexes for a table that has just doubled. */
    static <K, V> BucketIndex<K, V>[] split(BucketIndex<K, V>[] old, HashMap.Node<K, V>[] table) {
        BucketIndex<K, V>[] indexes = new BucketIndex[table.length];
        for (int bucket = 0; bucket < table.length; bucket++) {
            BucketIndex<K, V> index = old[bucket & old.length - 1];
            if (index == null) continue;
            int length = 0;
            for (HashMap.Node<K, V> node = table[bucket]; node != null; node = node.next) length++;
            if (length <= SHORT_CHAIN) continue;
            if (length < index.size) {
                index = new BucketIndex<>();
                table[bucket] = index.build(table[bucket]);
            }
            indexes[bucket] = index;
        }
        return indexes;
    }
}
