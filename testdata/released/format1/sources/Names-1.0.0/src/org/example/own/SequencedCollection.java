package org.example.own;

public class SequencedCollection<T> {
    private final T only;
    public SequencedCollection(T only) { this.only = only; }
    public T getFirst() { return only; }
}
