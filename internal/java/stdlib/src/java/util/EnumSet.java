package java.util;

import java.io.Serializable;

public abstract class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable {
    final Class<E> type;
    final E[] constants;

    EnumSet(Class<E> type, E[] constants) {
        this.type = type;
        this.constants = constants;
    }

    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) {
        E[] constants = type.getEnumConstants();
        if (constants == null) throw new ClassCastException(type + " not an enum");
        return new EnumFlags<>(type, constants);
    }

    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) { return complementOf(noneOf(type)); }

    public static <E extends Enum<E>> EnumSet<E> copyOf(EnumSet<E> other) { return other.clone(); }

    public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> elements) {
        if (elements instanceof EnumSet<E> other) return other.clone();
        if (elements.isEmpty()) throw new IllegalArgumentException("Collection is empty");
        EnumSet<E> set = of(elements.iterator().next());
        set.addAll(elements);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> other) {
        EnumSet<E> set = new EnumFlags<>(other.type, other.constants);
        for (E constant : other.constants) {
            if (!other.contains(constant)) set.add(constant);
        }
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e) { return noneOf(e.getDeclaringClass()).with(e); }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2) { return of(e1).with(e2); }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3) { return of(e1, e2).with(e3); }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4) { return of(e1, e2, e3).with(e4); }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4, E e5) { return of(e1, e2, e3, e4).with(e5); }

    @SafeVarargs
    public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
        EnumSet<E> set = of(first);
        for (E element : rest) set.add(element);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> range(E from, E to) {
        if (from.compareTo(to) > 0) throw new IllegalArgumentException(from + " > " + to);
        EnumSet<E> set = of(to);
        for (int i = from.ordinal(); i < to.ordinal(); i++) set.add(set.constants[i]);
        return set;
    }

    private EnumSet<E> with(E element) {
        add(element);
        return this;
    }

    public EnumSet<E> clone() {
        EnumSet<E> copy = new EnumFlags<>(type, constants);
        copy.addAll(this);
        return copy;
    }
}
