package java.util;

import java.io.Serializable;

public abstract class AbstractMap<K, V> implements Map<K, V> {
    public static class SimpleEntry<K, V> implements Entry<K, V>, Serializable {
        private final K key;
        private V value;

        public SimpleEntry(K key, V value) {
            this.key = key;
            this.value = value;
        }

        public SimpleEntry(Entry<? extends K, ? extends V> entry) { this(entry.getKey(), entry.getValue()); }

        public K getKey() { return key; }

        public V getValue() { return value; }

        public V setValue(V value) {
            V old = this.value;
            this.value = value;
            return old;
        }

        public boolean equals(Object other) { return MapEntry.matches(key, value, other); }

        public int hashCode() { return MapEntry.hashOf(key, value); }

        public String toString() { return key + "=" + value; }
    }

    public static class SimpleImmutableEntry<K, V> implements Entry<K, V>, Serializable {
        private final K key;
        private final V value;

        public SimpleImmutableEntry(K key, V value) {
            this.key = key;
            this.value = value;
        }

        public SimpleImmutableEntry(Entry<? extends K, ? extends V> entry) { this(entry.getKey(), entry.getValue()); }

        public K getKey() { return key; }

        public V getValue() { return value; }

        public V setValue(V value) { throw new UnsupportedOperationException(); }

        public boolean equals(Object other) { return MapEntry.matches(key, value, other); }

        public int hashCode() { return MapEntry.hashOf(key, value); }

        public String toString() { return key + "=" + value; }
    }

    // The parts of an entry that a view can show.
    static final int KEYS = 0, VALUES = 1, ENTRIES = 2;

    Set<K> keyView;
    Collection<V> valueView;

    protected AbstractMap() {}

    public abstract Set<Entry<K, V>> entrySet();

    public int size() { return entrySet().size(); }

    public boolean isEmpty() { return size() == 0; }

    public boolean containsValue(Object value) {
        for (Entry<K, V> entry : entrySet()) {
            if (Objects.equals(value, entry.getValue())) return true;
        }
        return false;
    }

    private Entry<K, V> seek(Iterator<Entry<K, V>> entries, Object key) {
        while (entries.hasNext()) {
            Entry<K, V> entry = entries.next();
            if (Objects.equals(key, entry.getKey())) return entry;
        }
        return null;
    }

    public boolean containsKey(Object key) { return seek(entrySet().iterator(), key) != null; }

    public V get(Object key) {
        Entry<K, V> entry = seek(entrySet().iterator(), key);
        return entry == null ? null : entry.getValue();
    }

    public V put(K key, V value) { throw new UnsupportedOperationException(); }

    public V remove(Object key) {
        Iterator<Entry<K, V>> entries = entrySet().iterator();
        Entry<K, V> entry = seek(entries, key);
        if (entry == null) return null;
        V old = entry.getValue();
        entries.remove();
        return old;
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        for (Entry<? extends K, ? extends V> entry : other.entrySet()) put(entry.getKey(), entry.getValue());
    }

    public void clear() { entrySet().clear(); }

    public Set<K> keySet() {
        if (keyView == null) keyView = new Keys();
        return keyView;
    }

    public Collection<V> values() {
        if (valueView == null) valueView = new Values();
        return valueView;
    }

    public boolean equals(Object other) {
        if (other == this) return true;
        if (!(other instanceof Map<?, ?> map) || map.size() != size()) return false;
        try {
            for (Entry<K, V> entry : entrySet()) {
                Object theirs = map.get(entry.getKey());
                if (!Objects.equals(entry.getValue(), theirs) || theirs == null && !map.containsKey(entry.getKey())) return false;
            }
            return true;
        } catch (ClassCastException | NullPointerException foreignKey) {
            return false;
        }
    }

    public int hashCode() {
        int sum = 0;
        for (Entry<K, V> entry : entrySet()) sum += entry.hashCode();
        return sum;
    }

    public String toString() {
        StringBuilder text = new StringBuilder("{");
        String separator = "";
        for (Entry<K, V> entry : entrySet()) {
            text.append(separator).append(shown(entry.getKey())).append('=').append(shown(entry.getValue()));
            separator = ", ";
        }
        return text.append('}').toString();
    }

    private Object shown(Object part) { return part == this ? "(this Map)" : part; }

    protected Object clone() throws CloneNotSupportedException { return twin(); }

    /** A shallow copy that shares no views. */
    @SuppressWarnings("unchecked")
    final AbstractMap<K, V> twin() throws CloneNotSupportedException {
        AbstractMap<K, V> copy = (AbstractMap<K, V>) super.clone();
        copy.keyView = null;
        copy.valueView = null;
        return copy;
    }

    /** Iterates over the keys or the values. The library's maps have quicker ways than through entrySet. */
    @SuppressWarnings("unchecked")
    <T> Iterator<T> cursor(int part) {
        Iterator<Entry<K, V>> entries = entrySet().iterator();
        return new Iterator<T>() {
            public boolean hasNext() { return entries.hasNext(); }

            public T next() { return part == KEYS ? (T) entries.next().getKey() : (T) entries.next().getValue(); }

            public void remove() { entries.remove(); }
        };
    }

    class Keys extends AbstractSet<K> {
        public int size() { return AbstractMap.this.size(); }

        public boolean contains(Object key) { return containsKey(key); }

        public Iterator<K> iterator() { return cursor(KEYS); }

        public void clear() { AbstractMap.this.clear(); }
    }

    class Values extends AbstractCollection<V> {
        public int size() { return AbstractMap.this.size(); }

        public boolean contains(Object value) { return containsValue(value); }

        public Iterator<V> iterator() { return cursor(VALUES); }

        public void clear() { AbstractMap.this.clear(); }
    }

    /** The entrySet of a map that overrides size, clear, cursor and the lookups. */
    class Entries extends AbstractSet<Entry<K, V>> {
        public int size() { return AbstractMap.this.size(); }

        public boolean contains(Object other) {
            return other instanceof Entry<?, ?> entry && containsKey(entry.getKey()) && Objects.equals(get(entry.getKey()), entry.getValue());
        }

        public boolean remove(Object other) {
            return other instanceof Entry<?, ?> entry && AbstractMap.this.remove(entry.getKey(), entry.getValue());
        }

        public Iterator<Entry<K, V>> iterator() { return cursor(ENTRIES); }

        public void clear() { AbstractMap.this.clear(); }
    }
}
