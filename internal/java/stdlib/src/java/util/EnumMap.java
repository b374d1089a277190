package java.util;

import java.io.Serializable;

/** One slot for each constant. Iterators never fail fast. */
@SuppressWarnings("unchecked")
public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Serializable, Cloneable {
    private static final class Slot<K, V> extends MapEntry<K, V> {}

    private Class<K> type;
    private K[] constants;
    private Slot<K, V>[] slots;
    private int size;

    public EnumMap(Class<K> type) { start(type); }

    public EnumMap(EnumMap<K, ? extends V> other) { this((Map<K, ? extends V>) other); }

    public EnumMap(Map<K, ? extends V> other) {
        if (other instanceof EnumMap<?, ?> typed) start((Class<K>) typed.type);
        else if (other.isEmpty()) throw new IllegalArgumentException("Specified map is empty");
        else start(other.keySet().iterator().next().getDeclaringClass());
        putAll(other);
    }

    private void start(Class<K> type) {
        this.type = type;
        constants = type.getEnumConstants();
        slots = new Slot[constants.length];
    }

    /** The key's ordinal if it is one of the constants, or else -1. */
    static int ordinalIn(Object[] constants, Object key) {
        int ordinal = key instanceof Enum<?> constant ? constant.ordinal() : -1;
        return ordinal >= 0 && ordinal < constants.length && constants[ordinal] == key ? ordinal : -1;
    }

    private Slot<K, V> find(Object key) {
        int ordinal = ordinalIn(constants, key);
        return ordinal < 0 ? null : slots[ordinal];
    }

    public int size() { return size; }

    public boolean containsKey(Object key) { return find(key) != null; }

    public V get(Object key) {
        Slot<K, V> slot = find(key);
        return slot == null ? null : slot.value;
    }

    public V put(K key, V value) {
        int ordinal = ordinalIn(constants, key);
        if (ordinal < 0) throw new ClassCastException(key.getClass() + " != " + type);
        if (slots[ordinal] == null) {
            slots[ordinal] = new Slot<>();
            slots[ordinal].key = key;
            size++;
        }
        return slots[ordinal].setValue(value);
    }

    public V remove(Object key) {
        Slot<K, V> slot = find(key);
        if (slot == null) return null;
        slots[slot.key.ordinal()] = null;
        size--;
        return slot.value;
    }

    public void clear() {
        slots = new Slot[constants.length];
        size = 0;
    }

    public Set<Map.Entry<K, V>> entrySet() { return new Entries(); }

    <T> Iterator<T> cursor(int part) {
        return new Iterator<T>() {
            private int coming;
            private K current;

            public boolean hasNext() {
                while (coming < slots.length && slots[coming] == null) coming++;
                return coming < slots.length;
            }

            public T next() {
                if (!hasNext()) throw new NoSuchElementException();
                Slot<K, V> slot = slots[coming++];
                current = slot.key;
                return part == KEYS ? (T) slot.key : part == VALUES ? (T) slot.value : (T) slot;
            }

            public void remove() {
                if (current == null) throw new IllegalStateException();
                EnumMap.this.remove(current);
                current = null;
            }
        };
    }

    public EnumMap<K, V> clone() {
        try {
            EnumMap<K, V> copy = (EnumMap<K, V>) twin();
            copy.clear();
            copy.putAll(this);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
