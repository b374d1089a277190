package org.example.shapes;

import java.util.*;
import java.util.function.Function;

@Drawn(by = "hand")
public class Shelf<T extends Shape> implements Iterable<T> {
    protected final List<T> items = new ArrayList<>();

    @SafeVarargs
    public Shelf(T... first) { for (T item : first) items.add(item); }

    @Override public Iterator<T> iterator() { return items.iterator(); }

    public <R extends Object & Comparable<? super R>> R most(Function<? super T, ? extends R> measure) throws Empty {
        R best = null;
        for (T item : items) {
            R next = measure.apply(item);
            if (best == null || next.compareTo(best) > 0) best = next;
        }
        if (best == null) throw new Empty();
        return best;
    }

    public class Slot {
        public T first() { return items.get(0); }
    }

    public static class Empty extends Exception {}

    protected abstract static class Hook<K, V extends List<K[]>> {
        protected abstract Map<K, ? extends V> hang(int[][] grid);
    }

    @FunctionalInterface
    public interface Visitor<A, X extends Throwable> { A visit(Shape shape) throws X; }
}
