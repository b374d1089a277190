package java.util;

/** The shape of a balanced search tree (Guibas and Sedgewick, "A Dichromatic Framework for Balanced Trees"). Its user compares the keys. */
class RedBlackTree<K, V> {
    static final class Node<K, V> extends MapEntry<K, V> {
        Node<K, V> left, right, parent;
        boolean red;

        /** The next node upwards or downwards in key order, or null. */
        Node<K, V> step(boolean up) {
            Node<K, V> at = up ? right : left;
            if (at != null) return at.end(!up);
            at = this;
            while (at.parent != null && at == (up ? at.parent.right : at.parent.left)) at = at.parent;
            return at.parent;
        }

        Node<K, V> end(boolean high) {
            Node<K, V> at = this;
            if (high) while (at.right != null) at = at.right;
            else while (at.left != null) at = at.left;
            return at;
        }
    }

    Node<K, V> root;
    int size, changes;

    final Node<K, V> end(boolean high) { return root == null ? null : root.end(high); }

    /** Adds a leaf, on the left if side is negative. */
    final void attach(Node<K, V> parent, int side, K key, V value) {
        Node<K, V> node = new Node<>();
        node.key = key;
        node.value = value;
        node.parent = parent;
        node.red = true;
        if (parent == null) root = node;
        else if (side < 0) parent.left = node;
        else parent.right = node;
        size++;
        changes++;
        while (parent != null && parent.red) {
            Node<K, V> grand = parent.parent, uncle = parent == grand.left ? grand.right : grand.left;
            grand.red = true;
            if (uncle == null || !uncle.red) {
                if ((node == parent.left) != (parent == grand.left)) {
                    lift(node);
                    parent = node;
                }
                lift(parent);
                parent.red = false;
                break;
            }
            parent.red = uncle.red = false;
            node = grand;
            parent = node.parent;
        }
        root.red = false;
    }

    /** Removes an entry. A node with two children stays, and takes over the entry that follows it. */
    final void delete(Node<K, V> node) {
        size--;
        changes++;
        if (node.left != null && node.right != null) {
            Node<K, V> heir = node.right.end(false);
            node.key = heir.key;
            node.value = heir.value;
            node = heir;
        }
        Node<K, V> child = node.left != null ? node.left : node.right;
        if (child != null) child.red = false;
        else if (!node.red) addBlack(node);
        replace(node, child);
        node.left = node.right = node.parent = null;
    }

    /** Gives the paths through a node one more black node than the others. */
    private void addBlack(Node<K, V> node) {
        while (node != root && !node.red) {
            Node<K, V> parent = node.parent;
            boolean onLeft = node == parent.left;
            Node<K, V> sibling = onLeft ? parent.right : parent.left;
            if (sibling.red) {
                sibling.red = false;
                parent.red = true;
                lift(sibling);
                continue;
            }
            Node<K, V> near = onLeft ? sibling.left : sibling.right, far = onLeft ? sibling.right : sibling.left;
            if (far == null || !far.red) {
                if (near == null || !near.red) {
                    sibling.red = true;
                    node = parent;
                    continue;
                }
                lift(near);
                far = sibling;
                sibling = near;
            }
            sibling.red = parent.red;
            parent.red = far.red = false;
            lift(sibling);
            return;
        }
        node.red = false;
    }

    /** Rotates a node above its parent. */
    private void lift(Node<K, V> node) {
        Node<K, V> parent = node.parent, inner;
        replace(parent, node);
        if (node == parent.left) {
            inner = parent.left = node.right;
            node.right = parent;
        } else {
            inner = parent.right = node.left;
            node.left = parent;
        }
        if (inner != null) inner.parent = parent;
        parent.parent = node;
    }

    private void replace(Node<K, V> old, Node<K, V> node) {
        Node<K, V> parent = old.parent;
        if (parent == null) root = node;
        else if (old == parent.left) parent.left = node;
        else parent.right = node;
        if (node != null) node.parent = parent;
    }
}
