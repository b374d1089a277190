package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A ring with a free slot at tail. It counts no changes: an iterator fails only when it meets an emptied slot. */
@SuppressWarnings("unchecked")
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    private Object[] ring;
    private int head;
    private int tail;

    public ArrayDeque() { this(16); }

    public ArrayDeque(int capacity) { ring = new Object[capacity < 1 ? 1 : capacity + 1]; }

    public ArrayDeque(Collection<? extends E> source) {
        this(source.size());
        for (E item : source) addLast(item);
    }

    public int size() { return tail < head ? tail - head + ring.length : tail - head; }

    public boolean isEmpty() { return head == tail; }

    private int wrap(int slot) { return (slot + ring.length) % ring.length; }

    /** Widens the gap between tail and head. */
    private void grow(int needed) {
        int length = ring.length, extra = Math.max(needed, length < 64 ? length + 2 : length / 2);
        ring = Slots.copy(ring, length + extra);
        if (head < tail || ring[head] == null) return;
        System.arraycopy(ring, head, ring, head + extra, length - head);
        Slots.clear(ring, head, head + extra);
        head += extra;
    }

    public void addFirst(E item) {
        if (item == null) throw new NullPointerException();
        if (--head < 0) head = ring.length - 1;
        ring[head] = item;
        if (head == tail) grow(1);
    }

    public void addLast(E item) {
        if (item == null) throw new NullPointerException();
        ring[tail] = item;
        if (++tail == ring.length) tail = 0;
        if (head == tail) grow(1);
    }

    public E pollFirst() {
        if (head == tail) return null;
        Object item = ring[head];
        ring[head] = null;
        if (++head == ring.length) head = 0;
        return (E) item;
    }

    public E pollLast() {
        if (head == tail) return null;
        if (--tail < 0) tail = ring.length - 1;
        Object item = ring[tail];
        ring[tail] = null;
        return (E) item;
    }

    public boolean add(E item) {
        addLast(item);
        return true;
    }

    public boolean addAll(Collection<? extends E> source) {
        int count = source.size(), needed = size() + count + 1 - ring.length;
        if (needed > 0) grow(needed);
        for (E item : source) addLast(item);
        return count > 0;
    }

    public boolean offerFirst(E item) {
        addFirst(item);
        return true;
    }

    public boolean offerLast(E item) {
        addLast(item);
        return true;
    }

    public boolean offer(E item) { return offerLast(item); }

    public void push(E item) { addFirst(item); }

    public E peekFirst() { return (E) ring[head]; }

    public E peekLast() { return (E) ring[wrap(tail - 1)]; }

    public E peek() { return (E) ring[head]; }

    public E getFirst() { return AbstractQueue.present(peekFirst()); }

    public E getLast() { return AbstractQueue.present(peekLast()); }

    public E element() { return getFirst(); }

    public E poll() { return pollFirst(); }

    public E removeFirst() { return AbstractQueue.present(pollFirst()); }

    public E removeLast() { return AbstractQueue.present(pollLast()); }

    public E remove() { return removeFirst(); }

    public E pop() { return removeFirst(); }

    public boolean removeFirstOccurrence(Object item) { return remove(item); }

    public boolean removeLastOccurrence(Object item) {
        for (Iterator<E> i = descendingIterator(); item != null && i.hasNext(); ) {
            if (!item.equals(i.next())) continue;
            i.remove();
            return true;
        }
        return false;
    }

    /** Closes the slot from the nearer end, and returns the direction in which the elements moved. */
    private int delete(int slot) {
        int step = wrap(slot - head) < wrap(tail - slot) - 1 ? 1 : -1;
        for (int edge = step > 0 ? head : wrap(tail - 1); slot != edge; slot = wrap(slot - step)) {
            ring[slot] = ring[wrap(slot - step)];
        }
        ring[slot] = null;
        if (step > 0) head = wrap(head + 1); else tail = slot;
        return step;
    }

    public boolean removeIf(Predicate<? super E> test) {
        Object[] items = toArray();
        int expected = tail;
        boolean[] dropped = Slots.<E>matches(items, items.length, test);
        if (tail != expected) throw new ConcurrentModificationException();
        if (dropped == null) return false;
        for (int i = 0; i < items.length; i++) ring[wrap(head + i)] = null;
        tail = head;
        for (int i = 0, kept = Slots.compact(items, dropped); i < kept; i++, tail = wrap(tail + 1)) ring[tail] = items[i];
        return true;
    }

    public void clear() {
        for (; head != tail; head = wrap(head + 1)) ring[head] = null;
        head = tail = 0;
    }

    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int expected = tail;
        for (E item : this) action.accept(item);
        if (tail != expected) throw new ConcurrentModificationException();
    }

    public ArrayDeque<E> clone() {
        try {
            ArrayDeque<E> copy = (ArrayDeque<E>) super.clone();
            copy.ring = ring.clone();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }

    public Iterator<E> iterator() { return new Walk(head, 1); }

    public Iterator<E> descendingIterator() { return new Walk(wrap(tail - 1), -1); }

    private final class Walk implements Iterator<E> {
        private final int step;
        private int slot;
        private int last = -1;
        private int remaining = size();

        Walk(int slot, int step) {
            this.slot = slot;
            this.step = step;
        }

        public boolean hasNext() { return remaining > 0; }

        public E next() {
            if (remaining == 0) throw new NoSuchElementException();
            Object item = ring[slot];
            if (item == null) throw new ConcurrentModificationException();
            last = slot;
            slot = wrap(slot + step);
            remaining--;
            return (E) item;
        }

        public void remove() {
            if (last < 0) throw new IllegalStateException();
            if (delete(last) != step) slot = last;
            last = -1;
        }
    }
}
