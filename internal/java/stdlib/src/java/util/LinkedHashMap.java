package java.util;

import java.util.function.Consumer;

public class LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V> {
    private static final class Link<K, V> extends HashMap.Node<K, V> {
        Link<K, V> older, newer;
    }

    private Link<K, V> eldest, newest;

    { linked = true; }

    public LinkedHashMap() {}

    public LinkedHashMap(int capacity) { super(capacity); }

    public LinkedHashMap(int capacity, float loadFactor) { super(capacity, loadFactor); }

    public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
        super(capacity, loadFactor);
        this.accessOrder = accessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> other) { insertAll(other, false); }

    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) { return false; }

    public void clear() {
        super.clear();
        eldest = newest = null;
    }

    void reset() {
        super.reset();
        eldest = newest = null;
    }

    Node<K, V> newLinkedNode() { return append(new Link<K, V>()); }

    private Link<K, V> append(Link<K, V> link) {
        link.older = newest;
        if (newest == null) eldest = link;
        else newest.newer = link;
        return newest = link;
    }

    void used(Node<K, V> node) {
        if (node == newest) return;
        removed(node);
        append((Link<K, V>) node);
        changes++;
    }

    void added() {
        Link<K, V> candidate = eldest;
        if (removeEldestEntry(candidate)) unlink(find(candidate.key), true);
    }

    void removed(Node<K, V> node) {
        Link<K, V> link = (Link<K, V>) node;
        if (link.older == null) eldest = link.newer;
        else link.older.newer = link.newer;
        if (link.newer == null) newest = link.older;
        else link.newer.older = link.older;
        link.older = link.newer = null;
    }

    void walk(Consumer<Node<K, V>> action) {
        for (Link<K, V> link = eldest; link != null; link = link.newer) action.accept(link);
    }

    <T> Iterator<T> cursor(int part) { return new LinkCursor<T>(part); }

    private final class LinkCursor<T> extends Cursor<T> {
        LinkCursor(int part) { super(part); }

        Node<K, V> after(Node<K, V> node) { return node == null ? eldest : ((Link<K, V>) node).newer; }
    }
}
