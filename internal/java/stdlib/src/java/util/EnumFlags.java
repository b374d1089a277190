package java.util;

/** The one kind of EnumSet: a flag for each constant. An iterator sees the set as it was when the iterator was made. */
final class EnumFlags<E extends Enum<E>> extends EnumSet<E> {
    private final boolean[] flags;
    private int size;

    EnumFlags(Class<E> type, E[] constants) {
        super(type, constants);
        flags = new boolean[constants.length];
    }

    public int size() { return size; }

    public boolean contains(Object element) {
        int ordinal = EnumMap.ordinalIn(constants, element);
        return ordinal >= 0 && flags[ordinal];
    }

    public boolean add(E element) {
        int ordinal = EnumMap.ordinalIn(constants, element);
        if (ordinal < 0) throw new ClassCastException(element.getClass() + " != " + type);
        return mark(ordinal, true);
    }

    public boolean remove(Object element) {
        int ordinal = EnumMap.ordinalIn(constants, element);
        return ordinal >= 0 && mark(ordinal, false);
    }

    private boolean mark(int ordinal, boolean present) {
        if (flags[ordinal] == present) return false;
        flags[ordinal] = present;
        size += present ? 1 : -1;
        return true;
    }

    public Iterator<E> iterator() {
        boolean[] seen = flags.clone();
        return new Iterator<E>() {
            private int coming, current = -1;

            public boolean hasNext() {
                while (coming < seen.length && !seen[coming]) coming++;
                return coming < seen.length;
            }

            public E next() {
                if (!hasNext()) throw new NoSuchElementException();
                current = coming++;
                return constants[current];
            }

            public void remove() {
                if (current < 0) throw new IllegalStateException();
                mark(current, false);
                current = -1;
            }
        };
    }
}
