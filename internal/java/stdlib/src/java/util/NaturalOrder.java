package java.util;

/** The order of Comparable objects, in either direction. */
@SuppressWarnings("unchecked")
final class NaturalOrder implements Comparator<Object> {
    static final NaturalOrder ASCENDING = new NaturalOrder();
    static final NaturalOrder DESCENDING = new NaturalOrder();

    private NaturalOrder() {}

    /** Returns order, or the natural order if it is null. */
    static Comparator<Object> orElse(Comparator<?> order) { return order == null ? ASCENDING : (Comparator<Object>) order; }

    <T> Comparator<T> typed() { return (Comparator<T>) this; }

    public int compare(Object a, Object b) {
        return this == ASCENDING ? ((Comparable<Object>) a).compareTo(b) : ((Comparable<Object>) b).compareTo(a);
    }

    public Comparator<Object> reversed() { return this == ASCENDING ? DESCENDING : ASCENDING; }
}
