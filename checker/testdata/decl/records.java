import java.util.Iterator;

record Point(int x, int y) {
    Point { }
    Point(int x) { this(x, 0); }
    Point() { x = y = 0; } // ERROR bad-record
    int x() { return x; } // ERROR bad-record
    public long y() { return y; } // ERROR bad-record
}

record Fine<T>(T value, int... more) implements Comparable<Fine<T>> {
    static int count;
    @Override public T value() { return value; }
    @Override public String toString() { return ""; }
    public int compareTo(Fine<T> other) { return 0; }
}

record Renamed(int a) { Renamed(int b) { a = b; } } // ERROR bad-record
record Retyped(Iterator<String> a) { Retyped(Iterator a) { this.a = a; } } // ERROR bad-record
record Narrow(int a) { private Narrow { } } // ERROR bad-record
record Throwing(int a) { Throwing(int a) throws Exception { this.a = a; } } // ERROR bad-record
record Calling(int a) { Calling(int a) { super(); this.a = a; } } // ERROR bad-record
record Reserved(int hashCode) { } // ERROR bad-record

interface Sized { int size(); }
record Pile(int size) implements Sized { }
record Heap(int weight) implements Sized { } // ERROR unimplemented-method
