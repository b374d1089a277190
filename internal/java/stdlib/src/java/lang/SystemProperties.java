package java.lang;

/** The properties that a program has set or cleared, in a list that overlays those of the system. */
final class SystemProperties {
    private static SystemProperties first;

    private final SystemProperties next = first;
    private final String key;
    private String value;

    private SystemProperties(String key) { this.key = key; }

    static String get(String key) {
        SystemProperties entry = find(key);
        return entry == null ? initial(key) : entry.value;
    }

    static String set(String key, String value) {
        String old = get(key);
        SystemProperties entry = find(key);
        if (entry == null) entry = first = new SystemProperties(key);
        entry.value = value;
        return old;
    }

    private static SystemProperties find(String key) {
        if (key == null) throw new NullPointerException("key can't be null");
        if (key.isEmpty()) throw new IllegalArgumentException("key can't be empty");
        SystemProperties entry = first;
        while (entry != null && !entry.key.equals(key)) entry = entry.next;
        return entry;
    }

    private static native String initial(String key);
}
