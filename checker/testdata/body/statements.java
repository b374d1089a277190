class Main {
    enum Suit { RED, BLACK }

    class Inner { }

    Main(int n) { this(); } // ERROR

    Main() { this(1); }

    static void jumps(int n) {
        break; // ERROR
    }

    static void labels(int n) {
        block: { continue block; } // ERROR
    }

    static void twice() {
        a: for (;;) { a: for (;;) { } } // ERROR
    }

    static int results(int n) {
        if (n > 0) return; // ERROR
        return switch (n) {
            case 1 -> { return 2; } // ERROR
            default -> 3;
        };
    }

    static void noResult() { return 1; } // ERROR

    static void switches(long wide, byte b, String s, Suit suit, int n) {
        switch (wide) { } // ERROR
        switch (b) { case 200: } // ERROR
        switch (n) { case n: } // ERROR
        switch (s) { case "a": case "a": } // ERROR
        switch (s) { case 1: } // ERROR
        switch (suit) { case Suit.RED: } // ERROR
        switch (suit) { case GREEN: } // ERROR
        switch (n) { default: default: } // ERROR
    }

    static void others(int n, String s) {
        int n = 1; // ERROR
        for (char c : s) { } // ERROR
        for (String t : new int[0]) { } // ERROR
        synchronized (n) { } // ERROR
        Object inner = new Inner(); // ERROR
        Object suit = new Suit(); // ERROR
        Object task = new Runnable(); // ERROR
        try { } catch (String e) { } // ERROR
        try { } catch (Error | AssertionError e) { } // ERROR
        throw s; // ERROR
    }
}

class Base { Base(int n) { } }

class Derived extends Base {
    int size;

    Derived() { super(size); } // ERROR

    Derived(int n) {
        super(n);
        super(n); // ERROR
    }
}
