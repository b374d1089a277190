package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** What Set.of returns. Java leaves the order open, and varies it from run to run; here it is the order given. */
final class ImmutableSet<E> extends AbstractSet<E> implements Serializable {
    private final Set<E> elements = new LinkedHashSet<>();

    @SuppressWarnings("unchecked")
    ImmutableSet(Object[] given) {
        for (Object element : given) {
            if (!elements.add((E) Objects.requireNonNull(element))) throw new IllegalArgumentException("duplicate element: " + element);
        }
    }

    public int size() { return elements.size(); }

    public boolean contains(Object element) { return elements.contains(Objects.requireNonNull(element)); }

    public Iterator<E> iterator() { return readOnly(elements.iterator()); }

    static <E> Iterator<E> readOnly(Iterator<E> rest) {
        return new Iterator<E>() {
            public boolean hasNext() { return rest.hasNext(); }

            public E next() { return rest.next(); }
        };
    }

    public boolean addAll(Collection<? extends E> other) { throw new UnsupportedOperationException(); }

    public boolean remove(Object element) { throw new UnsupportedOperationException(); }

    public boolean removeAll(Collection<?> other) { throw new UnsupportedOperationException(); }

    public boolean removeIf(Predicate<? super E> filter) { throw new UnsupportedOperationException(); }

    public boolean retainAll(Collection<?> other) { throw new UnsupportedOperationException(); }

    public void clear() { throw new UnsupportedOperationException(); }
}
