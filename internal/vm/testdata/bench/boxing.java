class Main {
    static class Table<K, V> {
        static class Entry<K, V> { K key; V value; Entry<K, V> next; }
        @SuppressWarnings("unchecked")
        final Entry<K, V>[] buckets = new Entry[1 << 14];

        Entry<K, V> entry(K key) {
            int i = key.hashCode() & (buckets.length - 1);
            for (Entry<K, V> e = buckets[i]; e != null; e = e.next) if (e.key.equals(key)) return e;
            Entry<K, V> e = new Entry<>();
            e.key = key;
            e.next = buckets[i];
            return buckets[i] = e;
        }
    }

    public static void main(String[] args) {
        Table<Integer, Long> table = new Table<>();
        for (int i = 0, n = 60_000 * Integer.parseInt(args[0]); i < n; i++) {
            Table.Entry<Integer, Long> e = table.entry(i * 31 % 20_000);
            e.value = e.value == null ? 1L : e.value + i;
        }
        System.out.println(table.entry(31).value);
    }
}
