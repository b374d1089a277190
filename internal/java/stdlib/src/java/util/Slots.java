package java.util;

import java.util.function.Predicate;

/** What the collections that keep their elements in an array share. */
final class Slots {
    private Slots() {}

    /** Copies to a plain Object[], whatever the type of the source. */
    static Object[] copy(Object[] items, int length) {
        Object[] copy = new Object[length];
        System.arraycopy(items, 0, copy, 0, length < items.length ? length : items.length);
        return copy;
    }

    static Object[] copy(Collection<?> source) {
        Object[] items = source.toArray();
        return copy(items, items.length);
    }

    static void clear(Object[] items, int from, int to) {
        while (from < to) items[from++] = null;
    }

    static int indexOf(Object[] items, int from, int to, Object item) {
        for (int i = from; i < to; i++) {
            if (item == null ? items[i] == null : item.equals(items[i])) return i;
        }
        return -1;
    }

    static int lastIndexOf(Object[] items, int to, Object item) {
        for (int i = to - 1; i >= 0; i--) {
            if (item == null ? items[i] == null : item.equals(items[i])) return i;
        }
        return -1;
    }

    /** Tests every element before any is removed, so a test that throws changes nothing. Null means no match. */
    @SuppressWarnings("unchecked")
    static <E> boolean[] matches(Object[] items, int size, Predicate<? super E> test) {
        Objects.requireNonNull(test);
        boolean[] matches = null;
        for (int i = 0; i < size; i++) {
            if (!test.test((E) items[i])) continue;
            if (matches == null) matches = new boolean[size];
            matches[i] = true;
        }
        return matches;
    }

    /** Closes the gaps that the dropped elements leave, and returns how many remain. */
    static int compact(Object[] items, boolean[] dropped) {
        int kept = 0;
        for (int i = 0; i < dropped.length; i++) {
            if (!dropped[i]) items[kept++] = items[i];
        }
        clear(items, kept, dropped.length);
        return kept;
    }
}
