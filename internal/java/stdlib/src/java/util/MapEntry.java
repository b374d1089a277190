package java.util;

/** The base of the library's own entries. Subclasses fill in the fields. */
abstract class MapEntry<K, V> implements Map.Entry<K, V> {
    K key;
    V value;

    public K getKey() { return key; }

    public V getValue() { return value; }

    public V setValue(V value) {
        V old = this.value;
        this.value = value;
        return old;
    }

    public boolean equals(Object other) { return matches(key, value, other); }

    public int hashCode() { return hashOf(key, value); }

    public String toString() { return key + "=" + value; }

    static boolean matches(Object key, Object value, Object other) {
        return other instanceof Map.Entry<?, ?> entry && Objects.equals(key, entry.getKey()) && Objects.equals(value, entry.getValue());
    }

    static int hashOf(Object key, Object value) { return Objects.hashCode(key) ^ Objects.hashCode(value); }
}
