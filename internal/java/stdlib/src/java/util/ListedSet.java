package java.util;

import java.io.Serializable;

/** A set over a list of distinct elements: the empty and singleton sets of Collections. */
final class ListedSet<E> extends AbstractSet<E> implements Serializable {
    private final List<E> items;

    ListedSet(List<E> items) { this.items = items; }

    public int size() { return items.size(); }

    public Iterator<E> iterator() { return items.iterator(); }
}
