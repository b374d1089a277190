package java.util;

import java.io.Serializable;

/** A map over a set of entries: the empty and singleton maps of Collections. */
final class ListedMap<K, V> extends AbstractMap<K, V> implements Serializable {
    private final Set<Map.Entry<K, V>> entries;

    ListedMap(Set<Map.Entry<K, V>> entries) { this.entries = entries; }

    public Set<Map.Entry<K, V>> entrySet() { return entries; }
}
