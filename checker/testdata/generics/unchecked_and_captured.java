import java.util.*;
import java.util.concurrent.atomic.AtomicReference;

class Main {
    static class Rows<T> extends ArrayList<List<? extends T>> { }

    static <T> T tagged(T value, List<String> tags) { return value; }
    static <T> T first(List<T> list) { return list.get(0); }

    void unchecked(List raw, AtomicReference<List<String>> cell) {
        String inferred = tagged("s", raw);
        String lost = first(raw); // ERROR type-mismatch
        List<String> old = cell.getAndSet(raw);
        String erased = cell.getAndSet(raw).get(0); // ERROR type-mismatch
    }

    <T> void captured(List<? extends T> list) {
        List<T> copy = List.of(list.get(0)).subList(0, 1);
    }

    <T, U extends T, N extends Number> void casts(List<? extends List<? extends U>> related, List<? extends List<? extends N>> unrelated) {
        Object a = (Rows<T>) related;
        Object b = (Rows<T>) unrelated; // ERROR invalid-cast
    }
}
