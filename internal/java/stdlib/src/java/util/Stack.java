package java.util;

public class Stack<E> extends Vector<E> {
    public Stack() {}

    public E push(E item) {
        addElement(item);
        return item;
    }

    public E pop() {
        E top = peek();
        removeRange(elementCount - 1, elementCount);
        return top;
    }

    public E peek() {
        if (elementCount == 0) throw new EmptyStackException();
        return elementAt(elementCount - 1);
    }

    public boolean empty() { return elementCount == 0; }

    public int search(Object item) {
        int index = lastIndexOf(item);
        return index < 0 ? -1 : elementCount - index;
    }
}
