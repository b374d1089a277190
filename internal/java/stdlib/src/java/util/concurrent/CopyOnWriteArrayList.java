package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** An iterator keeps the elements that it started with, and the list copies them before its next change. */
public class CopyOnWriteArrayList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private ArrayList<E> items;
    private boolean shared;

    public CopyOnWriteArrayList() { items = new ArrayList<>(); }

    public CopyOnWriteArrayList(Collection<? extends E> items) { this.items = new ArrayList<>(items); }

    public CopyOnWriteArrayList(E[] items) { this(Arrays.asList(items)); }

    private List<E> snapshot() {
        shared = true;
        return Collections.unmodifiableList(items);
    }

    private List<E> own() {
        if (shared) items = new ArrayList<>(items);
        shared = false;
        return items;
    }

    public int size() { return items.size(); }

    public boolean isEmpty() { return items.isEmpty(); }

    public boolean contains(Object item) { return items.contains(item); }

    public boolean containsAll(Collection<?> others) { return items.containsAll(others); }

    public int indexOf(Object item) { return items.indexOf(item); }

    public int lastIndexOf(Object item) { return items.lastIndexOf(item); }

    public E get(int index) { return items.get(index); }

    public Object[] toArray() { return items.toArray(); }

    public <T> T[] toArray(T[] target) { return items.toArray(target); }

    public Iterator<E> iterator() { return snapshot().iterator(); }

    public ListIterator<E> listIterator() { return snapshot().listIterator(); }

    public ListIterator<E> listIterator(int index) { return snapshot().listIterator(index); }

    public void forEach(Consumer<? super E> action) { snapshot().forEach(action); }

    public E set(int index, E item) { return own().set(index, item); }

    public boolean add(E item) { return own().add(item); }

    public void add(int index, E item) { own().add(index, item); }

    public boolean addIfAbsent(E item) { return !contains(item) && add(item); }

    public boolean addAll(Collection<? extends E> others) { return own().addAll(others); }

    public boolean addAll(int index, Collection<? extends E> others) { return own().addAll(index, others); }

    public E remove(int index) { return own().remove(index); }

    public boolean remove(Object item) { return own().remove(item); }

    public boolean removeAll(Collection<?> others) { return own().removeAll(others); }

    public boolean retainAll(Collection<?> others) { return own().retainAll(others); }

    public boolean removeIf(Predicate<? super E> test) { return own().removeIf(test); }

    public void replaceAll(UnaryOperator<E> f) { own().replaceAll(f); }

    public void sort(Comparator<? super E> order) { own().sort(order); }

    public void clear() { own().clear(); }

    public List<E> subList(int from, int to) {
        return new AbstractList<E>() {
            public int size() { return items.size(); }

            public E get(int index) { return items.get(index); }

            public E set(int index, E item) { return own().set(index, item); }

            public void add(int index, E item) { own().add(index, item); }

            public E remove(int index) { return own().remove(index); }
        }.subList(from, to);
    }

    public Object clone() { return new CopyOnWriteArrayList<>(items); }

    public boolean equals(Object other) { return items.equals(other); }

    public int hashCode() { return items.hashCode(); }

    public String toString() { return items.toString(); }
}
