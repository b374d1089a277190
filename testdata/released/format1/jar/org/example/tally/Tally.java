package org.example.tally;

import java.lang.annotation.*;
import java.util.*;

public class Tally<T extends Comparable<T>> {
    public static final String NAME = "tally";
    public enum Order { UP, DOWN }
    public record Row<T>(T item, int count) {}
    public sealed interface Mark permits Stroke {}
    public static final class Stroke implements Mark {}
    @Retention(RetentionPolicy.RUNTIME) public @interface Counted { int value() default 1; }

    private final TreeMap<T, Integer> counts = new TreeMap<>();

    public void add(T item) { counts.merge(item, 1, Integer::sum); }
    @Deprecated public int size() { return counts.size(); }

    public Row<T> first(Order order) {
        T item = order == Order.UP ? counts.firstKey() : counts.lastKey();
        return new Row<>(item, counts.get(item));
    }
}
