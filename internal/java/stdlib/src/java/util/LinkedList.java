package java.util;

import java.io.Serializable;

@SuppressWarnings("unchecked")
public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
    /** The nodes form a ring through this one, whose item is always null. */
    private Node<E> end = new Node<E>();
    private int size;

    public LinkedList() {}

    public LinkedList(Collection<? extends E> source) { addAll(source); }

    private static final class Node<E> {
        E item;
        Node<E> previous = this;
        Node<E> next = this;
    }

    private boolean link(E item, Node<E> successor) {
        Node<E> node = new Node<E>();
        node.item = item;
        node.next = successor;
        node.previous = successor.previous;
        node.previous.next = node;
        successor.previous = node;
        size++;
        modCount++;
        return true;
    }

    private E unlink(Node<E> node) {
        if (node == end) return null;
        node.previous.next = node.next;
        node.next.previous = node.previous;
        size--;
        modCount++;
        return node.item;
    }

    private Node<E> nodeAfter(int position) {
        checkPosition(position, size);
        Node<E> node = end;
        if (position < size / 2) {
            for (int i = 0; i <= position; i++) node = node.next;
        } else {
            for (int i = size; i > position; i--) node = node.previous;
        }
        return node;
    }

    private Node<E> nodeAt(int index) {
        if (index == size) throw outOfRange(index, size);
        return nodeAfter(index);
    }

    private Node<E> present(Node<E> node) {
        if (node == end) throw new NoSuchElementException();
        return node;
    }

    public int size() { return size; }

    public E get(int index) { return nodeAt(index).item; }

    public E set(int index, E item) {
        Node<E> node = nodeAt(index);
        E old = node.item;
        node.item = item;
        return old;
    }

    public boolean add(E item) { return link(item, end); }

    public void add(int index, E item) { link(item, nodeAfter(index)); }

    public boolean addAll(Collection<? extends E> source) { return addAll(size, source); }

    public boolean addAll(int index, Collection<? extends E> source) {
        Node<E> successor = nodeAfter(index);
        Object[] added = source.toArray();
        for (Object item : added) link((E) item, successor);
        return added.length > 0;
    }

    public E remove(int index) { return unlink(nodeAt(index)); }

    public void clear() {
        end.next = end.previous = end;
        size = 0;
        modCount++;
    }

    public void addFirst(E item) { link(item, end.next); }

    public void addLast(E item) { link(item, end); }

    public boolean offer(E item) { return add(item); }

    public boolean offerFirst(E item) { return link(item, end.next); }

    public boolean offerLast(E item) { return link(item, end); }

    public void push(E item) { addFirst(item); }

    public E getFirst() { return present(end.next).item; }

    public E getLast() { return present(end.previous).item; }

    public E element() { return getFirst(); }

    public E peek() { return end.next.item; }

    public E peekFirst() { return end.next.item; }

    public E peekLast() { return end.previous.item; }

    public E poll() { return unlink(end.next); }

    public E pollFirst() { return unlink(end.next); }

    public E pollLast() { return unlink(end.previous); }

    public E remove() { return removeFirst(); }

    public E pop() { return removeFirst(); }

    public E removeFirst() { return unlink(present(end.next)); }

    public E removeLast() { return unlink(present(end.previous)); }

    public boolean removeFirstOccurrence(Object item) { return remove(item); }

    public boolean removeLastOccurrence(Object item) {
        int index = lastIndexOf(item);
        if (index >= 0) unlink(nodeAt(index));
        return index >= 0;
    }

    public Object clone() {
        try {
            LinkedList<E> copy = (LinkedList<E>) super.clone();
            copy.end = new Node<E>();
            copy.size = 0;
            for (E item : this) copy.link(item, copy.end);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }

    public ListIterator<E> listIterator(int index) { return new ListItr(index); }

    public Iterator<E> descendingIterator() {
        ListIterator<E> i = new ListItr(size);
        return new Iterator<E>() {
            public boolean hasNext() { return i.hasPrevious(); }

            public E next() { return i.previous(); }

            public void remove() { i.remove(); }
        };
    }

    private final class ListItr implements ListIterator<E> {
        private Node<E> next;
        private Node<E> last;
        private int index;
        private int expected = modCount;

        ListItr(int index) {
            next = nodeAfter(index);
            this.index = index;
        }

        public boolean hasNext() { return index < size; }

        public boolean hasPrevious() { return index > 0; }

        public int nextIndex() { return index; }

        public int previousIndex() { return index - 1; }

        public E next() {
            checkUnchanged(expected);
            last = present(next);
            next = next.next;
            index++;
            return last.item;
        }

        public E previous() {
            checkUnchanged(expected);
            last = next = present(next.previous);
            index--;
            return last.item;
        }

        public void remove() {
            checkUnchanged(expected);
            if (last == null) throw new IllegalStateException();
            if (last == next) next = next.next; else index--;
            unlink(last);
            last = null;
            expected = modCount;
        }

        public void set(E item) {
            if (last == null) throw new IllegalStateException();
            checkUnchanged(expected);
            last.item = item;
        }

        public void add(E item) {
            checkUnchanged(expected);
            link(item, next);
            index++;
            last = null;
            expected = modCount;
        }
    }
}
