import java.util.*;

class Base {
    public void open() { }
    void shared() { }
    final void fixed() { }
    static void helper() { }
    void instance() { }
    Number size() { return 0; }
    int count() { return 0; }
    void quiet() { }
    void loud() throws Exception { }
    private void secret() { }
    void take(Iterator<String> items) { }
    void give(Iterator<String> items) { }
    static int hidden() { return 0; }
    <T extends Exception> void rethrow(T t) throws T { }
}

class Derived extends Base {
    void open() { } // ERROR bad-override
    private void shared() { } // ERROR bad-override
    void fixed() { } // ERROR bad-override
    void helper() { } // ERROR bad-override
    static void instance() { } // ERROR bad-override
    String size() { return ""; } // ERROR bad-override
    long count() { return 0; } // ERROR bad-override
    void quiet() throws Exception { } // ERROR bad-override
    void take(Iterator<Integer> items) { } // ERROR erasure-clash
    static long hidden() { return 0; } // ERROR bad-override
    @Override // ERROR overrides-nothing
    int secret() { return 0; }
    @Override // ERROR overrides-nothing
    public boolean equals(Derived other) { return true; }
}

class Fine extends Base {
    @Override protected Integer size() { return 1; }
    @Override void quiet() throws IllegalStateException { }
    @Override void loud() { }
    @Override void give(Iterator items) { }
    @Override <U extends Exception> void rethrow(U u) throws U { }
    static void helper() { }
    static int secret() { return 0; }
}

class Box<T> { void put(T t) { } void put(String s) { } }
class Numbers extends Box<Integer> { void put(Object o) { } } // ERROR erasure-clash
class Strings extends Box<String> { } // ERROR inherited-conflict

interface Printable {
    @Override String toString();
    default int hashCode() { return 0; } // ERROR bad-override
    void notify(); // ERROR bad-override
    int clone();
    static void util() { }
}

interface Tool { static void util() { } }
class Hammer implements Tool { int util() { return 0; } }
