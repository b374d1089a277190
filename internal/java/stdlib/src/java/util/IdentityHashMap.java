package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Java's order depends on identity hashes, which no program can rely on; here it is the order of insertion. */
@SuppressWarnings("unchecked")
public class IdentityHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Serializable, Cloneable {
    private static final class Identity {
        private final Object object;

        Identity(Object object) { this.object = object; }

        public boolean equals(Object other) { return ((Identity) other).object == object; }

        public int hashCode() { return System.identityHashCode(object); }
    }

    private static final class Slot<K, V> extends MapEntry<K, V> {
        public boolean equals(Object other) { return other instanceof Entry<?, ?> entry && entry.getKey() == key && entry.getValue() == value; }

        public int hashCode() { return System.identityHashCode(key) ^ System.identityHashCode(value); }
    }

    private Map<Identity, Slot<K, V>> slots = new LinkedHashMap<>();

    public IdentityHashMap() {}

    public IdentityHashMap(int expectedSize) {
        if (expectedSize < 0) throw new IllegalArgumentException("expectedMaxSize is negative: " + expectedSize);
    }

    public IdentityHashMap(Map<? extends K, ? extends V> other) { putAll(other); }

    public int size() { return slots.size(); }

    public boolean containsKey(Object key) { return slots.containsKey(new Identity(key)); }

    public boolean containsValue(Object value) {
        for (Slot<K, V> slot : slots.values()) {
            if (slot.value == value) return true;
        }
        return false;
    }

    private V valueOf(Slot<K, V> slot) { return slot == null ? null : slot.value; }

    public V get(Object key) { return valueOf(slots.get(new Identity(key))); }

    public V remove(Object key) { return valueOf(slots.remove(new Identity(key))); }

    public V put(K key, V value) {
        Slot<K, V> slot = slots.computeIfAbsent(new Identity(key), absent -> new Slot<>());
        slot.key = key;
        return slot.setValue(value);
    }

    public void clear() { slots.clear(); }

    public void forEach(BiConsumer<? super K, ? super V> action) { super.forEach(action); }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) { super.replaceAll(function); }

    public boolean equals(Object other) { return other instanceof Map<?, ?> map && entrySet().equals(map.entrySet()); }

    public Set<K> keySet() {
        return new Keys() {
            public boolean remove(Object key) { return slots.remove(new Identity(key)) != null; }

            public int hashCode() {
                int sum = 0;
                for (K key : this) sum += System.identityHashCode(key);
                return sum;
            }
        };
    }

    public Collection<V> values() {
        return new Values() {
            public boolean remove(Object value) {
                for (Slot<K, V> slot : slots.values()) {
                    if (slot.value == value) return keySet().remove(slot.key);
                }
                return false;
            }
        };
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new Entries() {
            public boolean contains(Object other) {
                return other instanceof Entry<?, ?> entry && Objects.equals(slots.get(new Identity(entry.getKey())), entry);
            }

            public boolean remove(Object other) { return contains(other) && keySet().remove(((Entry<?, ?>) other).getKey()); }

            public Iterator<Entry<K, V>> iterator() { return (Iterator<Entry<K, V>>) (Iterator<?>) slots.values().iterator(); }
        };
    }

    public Object clone() {
        try {
            IdentityHashMap<K, V> copy = (IdentityHashMap<K, V>) twin();
            copy.slots = new LinkedHashMap<>();
            copy.putAll(this);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
