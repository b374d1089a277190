package java.util;

/** The entries of a Hashtable: an odd number of chains with the newest entry first, visited from the last chain down. */
final class Chains<K, V> extends AbstractMap<K, V> {
    private static final class Link<K, V> extends MapEntry<K, V> {
        int hash;
        Link<K, V> next;

        public V setValue(V value) { return super.setValue(Objects.requireNonNull(value)); }
    }

    private final float loadFactor;
    private Link<K, V>[] table;
    private int size;
    private int changes;

    Chains(int capacity, float loadFactor) {
        this.loadFactor = loadFactor;
        table = newTable(Math.max(capacity, 1));
    }

    @SuppressWarnings("unchecked")
    private Link<K, V>[] newTable(int length) { return new Link[length]; }

    Chains<K, V> copy() {
        Chains<K, V> copy = new Chains<>(table.length, loadFactor);
        List<Entry<K, V>> entries = new ArrayList<>(entrySet());
        Collections.reverse(entries);
        for (Entry<K, V> entry : entries) copy.put(entry.getKey(), entry.getValue());
        return copy;
    }

    private int index(int hash) { return (hash & Integer.MAX_VALUE) % table.length; }

    private Link<K, V> find(Object key) {
        int hash = key.hashCode();
        Link<K, V> link = table[index(hash)];
        while (link != null && !(link.hash == hash && link.key.equals(key))) link = link.next;
        return link;
    }

    public int size() { return size; }

    public boolean containsKey(Object key) { return find(key) != null; }

    public V get(Object key) {
        Link<K, V> link = find(key);
        return link == null ? null : link.value;
    }

    public V put(K key, V value) {
        Objects.requireNonNull(value);
        Link<K, V> link = find(key);
        if (link != null) return link.setValue(value);
        if (size >= (int) (table.length * loadFactor)) grow();
        link = new Link<>();
        link.key = key;
        link.value = value;
        link.hash = key.hashCode();
        push(link);
        size++;
        changes++;
        return null;
    }

    private void push(Link<K, V> link) {
        link.next = table[index(link.hash)];
        table[index(link.hash)] = link;
    }

    @SuppressWarnings("unchecked")
    private void grow() {
        Object[] links = entrySet().toArray();
        table = newTable(2 * table.length + 1);
        for (Object link : links) push((Link<K, V>) link);
    }

    public V remove(Object key) {
        Link<K, V> link = find(key);
        if (link == null) return null;
        Link<K, V> before = table[index(link.hash)];
        if (before == link) table[index(link.hash)] = link.next;
        else {
            while (before.next != link) before = before.next;
            before.next = link.next;
        }
        size--;
        changes++;
        return link.value;
    }

    public void clear() {
        Arrays.fill(table, null);
        size = 0;
        changes++;
    }

    public Set<Entry<K, V>> entrySet() { return new Entries(); }

    <T> Iterator<T> cursor(int part) { return new Cursor<>(part); }

    <T> Enumeration<T> enumeration(int part) { return new Cursor<>(part); }

    /** As an Enumeration it takes no notice of changes. */
    private final class Cursor<T> implements Iterator<T>, Enumeration<T> {
        private final Link<K, V>[] chains = table;
        private final int part;
        private int index = chains.length;
        private int expected = changes;
        private Link<K, V> next, last;

        Cursor(int part) { this.part = part; }

        public boolean hasMoreElements() {
            while (next == null && index > 0) next = chains[--index];
            return next != null;
        }

        @SuppressWarnings("unchecked")
        public T nextElement() {
            if (!hasMoreElements()) throw new NoSuchElementException("Hashtable Enumerator");
            last = next;
            next = next.next;
            return (T) (part == KEYS ? last.key : part == VALUES ? last.value : last);
        }

        public boolean hasNext() { return hasMoreElements(); }

        public T next() {
            if (expected != changes) throw new ConcurrentModificationException();
            return nextElement();
        }

        public void remove() {
            if (last == null) throw new IllegalStateException("Hashtable Enumerator");
            if (expected != changes) throw new ConcurrentModificationException();
            Chains.this.remove(last.key);
            last = null;
            expected = changes;
        }
    }
}
