class Local<T> {
    sealed interface Closed { }
    record Only() implements Closed { }

    static <U> void generic() {
        class Holder { U held; }
        Object o = new Object() { U held; };
        record Pair(U first) { } // ERROR static-type-variable
    }

    void blocks() {
        class Node { T value; Node next; class Edge extends Node { Edge twin; } }
        class Node { } // ERROR duplicate-declaration
        class Local { } // ERROR duplicate-declaration
        { class Brief { } }
        Brief gone; // ERROR unknown-class
        class Loop extends Loop { } // ERROR cyclic-inheritance
        final class Intruder implements Closed { } // ERROR sealed-hierarchy
        Runnable r = new Runnable() { }; // ERROR unimplemented-method
        String s = new String() { }; // ERROR bad-supertype
    }
}

enum Op {
    ADD { int apply() { return 1; } },
    SUB { }; // ERROR unimplemented-method
    abstract int apply();
}
