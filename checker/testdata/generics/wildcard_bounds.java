import java.util.*;

// A wildcard inside a bound or a type argument gives inference its upper bound, and no capture.
class Matchers {
    interface Matcher<T> { }
    interface Both<X> { Matcher<X> and(Matcher<? super X> other); }

    static <L> Both<L> both(Matcher<? super L> first) { return null; }
    static <T> Matcher<T> not(Matcher<T> matcher) { return matcher; }
    static <T> Matcher<Iterable<? super T>> hasItem(T item) { return null; }
    static <E> Matcher<Iterable<? extends E>> empty() { return null; }
    static <E> Matcher<Iterable<E>> exactlyEmpty() { return null; }
    static <E extends Number> Matcher<Iterable<? extends E>> numbers() { return null; }
    static <E> Matcher<Iterable<? extends E>> contains(E item) { return null; }

    Object direct = both(hasItem(1)).and(empty());
    Object nested = both(hasItem(1)).and(not(empty()));
    Object twice = both(hasItem(1)).and(not(not(empty())));
    Object exact = both(hasItem(1)).and(not(exactlyEmpty())); // ERROR
    Object bounded = both(hasItem(1)).and(not(numbers())); // ERROR
    Object joined = both(hasItem(1)).and(not(contains("a")));
    Object reversed = both(contains(1)).and(not(hasItem(1))); // ERROR
    Object same = both(hasItem(1)).and(not(hasItem(2)));
    Object other = both(hasItem(1)).and(not(hasItem("a"))); // ERROR
    Matcher<? super Iterable<? super Integer>> inArgument = exactlyEmpty(); // ERROR

    static <E> List<E> flatten(Collection<? extends Iterable<? extends E>> all) { return null; }
    static <E> List<E> flattenExactly(Collection<? extends Iterable<E>> all) { return null; }
    static <E, T extends Iterable<E>> E element(T all) { return null; }

    void nested(List<List<? extends Number>> lists) {
        flatten(lists).add(1);
        flattenExactly(lists); // ERROR
        element(lists.get(0)).intValue();
    }
}
