package java.util;

import java.util.function.UnaryOperator;

@SuppressWarnings("unchecked")
public interface List<E> extends Collection<E> {
    E get(int index);

    E set(int index, E item);

    void add(int index, E item);

    E remove(int index);

    boolean addAll(int index, Collection<? extends E> items);

    int indexOf(Object item);

    int lastIndexOf(Object item);

    Iterator<E> iterator();

    ListIterator<E> listIterator();

    ListIterator<E> listIterator(int index);

    List<E> subList(int from, int to);

    default void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        for (ListIterator<E> i = listIterator(); i.hasNext(); ) i.set(operator.apply(i.next()));
    }

    default void sort(Comparator<? super E> order) {
        Object[] items = toArray();
        Arrays.sort(items, (Comparator<Object>) order);
        Collections.overwrite(this, items);
    }

    static <E> List<E> of() { return (List<E>) ImmutableList.EMPTY; }

    static <E> List<E> of(E a) { return ImmutableList.of(new Object[] {a}); }

    static <E> List<E> of(E a, E b) { return ImmutableList.of(a, b); }

    static <E> List<E> of(E a, E b, E c) { return ImmutableList.of(a, b, c); }

    static <E> List<E> of(E a, E b, E c, E d) { return ImmutableList.of(a, b, c, d); }

    static <E> List<E> of(E a, E b, E c, E d, E e) { return ImmutableList.of(a, b, c, d, e); }

    static <E> List<E> of(E a, E b, E c, E d, E e, E f) { return ImmutableList.of(a, b, c, d, e, f); }

    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g) { return ImmutableList.of(a, b, c, d, e, f, g); }

    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h) { return ImmutableList.of(a, b, c, d, e, f, g, h); }

    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i) { return ImmutableList.of(a, b, c, d, e, f, g, h, i); }

    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i, E j) { return ImmutableList.of(a, b, c, d, e, f, g, h, i, j); }

    @SafeVarargs
    static <E> List<E> of(E... items) { return ImmutableList.of(Slots.copy(items, items.length)); }

    static <E> List<E> copyOf(Collection<? extends E> items) {
        return items instanceof ImmutableList ? (List<E>) items : ImmutableList.of(items.toArray());
    }
}
