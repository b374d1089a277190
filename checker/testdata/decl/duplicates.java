import java.util.Iterator;

class Twice { }
class Twice { } // ERROR duplicate-declaration

class Members<T, T> { // ERROR duplicate-declaration
    int a;
    String a; // ERROR duplicate-declaration
    void a() { }
    int a() { return 0; } // ERROR duplicate-declaration
    void b(int x, int x) { } // ERROR duplicate-declaration
    void c(Iterator<String> x) { }
    void c(Iterator<Integer> x) { } // ERROR erasure-clash
    void d(int[] x) { }
    void d(int... x) { } // ERROR duplicate-declaration
    Members() { }
    Members() { } // ERROR duplicate-declaration
    class Part { }
    interface Part { } // ERROR duplicate-declaration
    class Members { } // ERROR duplicate-declaration
}

enum Suit {
    HEARTS,
    HEARTS; // ERROR duplicate-declaration
}
