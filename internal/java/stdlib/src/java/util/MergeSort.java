package java.util;

/** A stable sort of objects. Input that is already in order takes one comparison for each element. */
final class MergeSort {
    private static final int SHORT_RANGE = 32;

    private MergeSort() {}

    static void sort(Object[] a, int from, int to, Comparator<Object> order) {
        sort(a, from, to, order, to - from < SHORT_RANGE ? null : new Object[(to - from) / 2]);
    }

    private static void sort(Object[] a, int from, int to, Comparator<Object> order, Object[] spare) {
        if (to - from < SHORT_RANGE) {
            for (int i = endOfRun(a, from, to, order); i < to; i++) insert(a, from, i, order);
            return;
        }
        int middle = from + (to - from) / 2;
        sort(a, from, middle, order, spare);
        sort(a, middle, to, order, spare);
        if (order.compare(a[middle], a[middle - 1]) < 0) merge(a, from, middle, to, order, spare);
    }

    /** Finds how far the range ascends, or strictly descends, in which case it turns that part round. */
    private static int endOfRun(Object[] a, int from, int to, Comparator<Object> order) {
        if (to - from < 2) return to;
        boolean descending = order.compare(a[from + 1], a[from]) < 0;
        int end = from + 2;
        while (end < to && (order.compare(a[end], a[end - 1]) < 0) == descending) end++;
        for (int i = from, j = end - 1; descending && i < j; i++, j--) {
            Object first = a[i];
            a[i] = a[j];
            a[j] = first;
        }
        return end;
    }

    /** Moves a[at] to its place among the sorted elements before it, behind any that are equal. */
    private static void insert(Object[] a, int from, int at, Comparator<Object> order) {
        Object item = a[at];
        for (int to = at; from < to; ) {
            int middle = from + (to - from) / 2;
            if (order.compare(item, a[middle]) < 0) to = middle; else from = middle + 1;
        }
        System.arraycopy(a, from, a, from + 1, at - from);
        a[from] = item;
    }

    private static void merge(Object[] a, int from, int middle, int to, Comparator<Object> order, Object[] spare) {
        int count = middle - from, left = 0, right = middle;
        System.arraycopy(a, from, spare, 0, count);
        try {
            for (; left < count && right < to; from++) {
                a[from] = order.compare(a[right], spare[left]) < 0 ? a[right++] : spare[left++];
            }
        } finally {
            System.arraycopy(spare, left, a, from, count - left); // a comparator that throws loses no element
        }
    }
}
