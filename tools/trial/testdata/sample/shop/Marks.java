package shop;

import java.lang.annotation.*;
import java.util.*;

public class Marks<@Marks.Use T extends @Marks.Use Comparable<T>> {
    @Retention(RetentionPolicy.RUNTIME)
    @Repeatable(Notes.class)
    public @interface Note {
        String value();
        int[] sizes() default {1, 2};
        Class<?> type() default Object[].class;
        ElementType place() default ElementType.FIELD;
    }

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Notes { Note[] value(); }

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE_USE)
    public @interface Use {}

    @interface Quiet {}

    static class Plain extends @Use Object {}

    @Note("a") @Note(value = "b", sizes = 3)
    Map<@Use String, ? extends @Use List<int @Use []>> index;

    @Deprecated @Quiet @SafeVarargs
    final <U> @Use U first(@Use Marks<T> this, @Note("rest") U... all) throws @Use Exception {
        return all[0];
    }

    @FunctionalInterface
    interface Task { void run(); }

    record Priced<P>(@Note("component") @Use P price, int... sizes) {
        Priced {
            Objects.requireNonNull(price);
        }
    }
}
