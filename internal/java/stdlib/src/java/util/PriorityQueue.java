package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A binary heap, which iterates in the order of its array. */
@SuppressWarnings("unchecked")
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
    private final Comparator<? super E> comparator;
    private final Comparator<Object> order;
    private Object[] heap;
    private int size;
    private int changes;

    public PriorityQueue() { this(11, null); }

    public PriorityQueue(int capacity) { this(capacity, null); }

    public PriorityQueue(Comparator<? super E> comparator) { this(11, comparator); }

    public PriorityQueue(int capacity, Comparator<? super E> comparator) {
        if (capacity < 1) throw new IllegalArgumentException();
        this.comparator = comparator;
        order = NaturalOrder.orElse(comparator);
        heap = new Object[capacity];
    }

    public PriorityQueue(Collection<? extends E> source) {
        this(1, (Comparator<? super E>) comparatorOf(source));
        heap = Slots.copy(source);
        size = heap.length;
        for (Object item : heap) Objects.requireNonNull(item);
        heapify();
    }

    public PriorityQueue(PriorityQueue<? extends E> source) { this((Collection<? extends E>) source); }

    public PriorityQueue(SortedSet<? extends E> source) { this((Collection<? extends E>) source); }

    private static Comparator<?> comparatorOf(Collection<?> source) {
        if (source instanceof SortedSet) return ((SortedSet<?>) source).comparator();
        return source instanceof PriorityQueue ? ((PriorityQueue<?>) source).comparator() : null;
    }

    public Comparator<? super E> comparator() { return comparator; }

    public int size() { return size; }

    public E peek() { return size == 0 ? null : (E) heap[0]; }

    public boolean add(E item) { return offer(item); }

    public boolean offer(E item) {
        if (item == null) throw new NullPointerException();
        changes++;
        if (size == heap.length) heap = Slots.copy(heap, 2 * size + 2);
        // The cast refuses an element without an order even when there is nothing to compare it with.
        rise(size, comparator == null ? (Comparable<?>) item : item);
        size++;
        return true;
    }

    public E poll() {
        if (size == 0) return null;
        Object least = heap[0];
        delete(0);
        return (E) least;
    }

    private int rise(int at, Object item) {
        while (at > 0) {
            int parent = (at - 1) >> 1;
            if (order.compare(item, heap[parent]) >= 0) break;
            heap[at] = heap[parent];
            at = parent;
        }
        heap[at] = item;
        return at;
    }

    private int sink(int at, Object item) {
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && order.compare(heap[child], heap[child + 1]) > 0) child++;
            if (order.compare(item, heap[child]) <= 0) break;
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = item;
        return at;
    }

    private void heapify() {
        for (int i = size / 2 - 1; i >= 0; i--) sink(i, heap[i]);
    }

    /** Fills the slot with the last element, which it returns if that came to rest before the slot. */
    private Object delete(int at) {
        changes++;
        Object filler = heap[--size];
        heap[size] = null;
        return at < size && sink(at, filler) == at && rise(at, filler) < at ? filler : null;
    }

    public boolean contains(Object item) { return Slots.indexOf(heap, 0, size, item) >= 0; }

    public boolean remove(Object item) {
        int at = Slots.indexOf(heap, 0, size, item);
        if (at >= 0) delete(at);
        return at >= 0;
    }

    public boolean removeIf(Predicate<? super E> test) {
        int expected = ++changes;
        boolean[] dropped = Slots.<E>matches(heap, size, test);
        if (changes != expected) throw new ConcurrentModificationException();
        if (dropped == null) return false;
        size = Slots.compact(heap, dropped);
        heapify();
        return true;
    }

    boolean dropWhere(Collection<?> others, boolean contained) {
        Objects.requireNonNull(others);
        return removeIf(item -> others.contains(item) == contained);
    }

    public void clear() {
        changes++;
        Slots.clear(heap, 0, size);
        size = 0;
    }

    public Object[] toArray() { return Slots.copy(heap, size); }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int expected = changes;
        for (int i = 0, count = size; i < count; i++) action.accept((E) heap[i]);
        if (changes != expected) throw new ConcurrentModificationException();
    }

    public Iterator<E> iterator() { return new Itr(); }

    private final class Itr implements Iterator<E> {
        private int next;
        private int expected = changes;
        private Object last;
        private boolean lastInPlace;
        /** Unvisited elements that a removal lifted behind the cursor. They come at the end. */
        private ArrayDeque<Object> skipped;

        public boolean hasNext() { return next < size || skipped != null && !skipped.isEmpty(); }

        public E next() {
            if (changes != expected) throw new ConcurrentModificationException();
            if (!hasNext()) throw new NoSuchElementException();
            lastInPlace = next < size;
            last = lastInPlace ? heap[next++] : skipped.poll();
            return (E) last;
        }

        public void remove() {
            if (changes != expected) throw new ConcurrentModificationException();
            if (last == null) throw new IllegalStateException();
            int at = lastInPlace ? next - 1 : 0;
            while (heap[at] != last) at++;
            Object lifted = delete(at);
            if (lastInPlace && lifted == null) {
                next--;
            } else if (lastInPlace) {
                if (skipped == null) skipped = new ArrayDeque<Object>();
                skipped.add(lifted);
            }
            last = null;
            expected = changes;
        }
    }
}
