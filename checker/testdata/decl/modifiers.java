private class A { } // ERROR bad-modifier
static class B { } // ERROR bad-modifier
abstract final class C { } // ERROR bad-modifier
final interface D { } // ERROR bad-modifier
final enum E { } // ERROR bad-modifier
abstract record F() { } // ERROR bad-modifier

abstract class Members {
    abstract int a; // ERROR bad-modifier
    final volatile int b = 0; // ERROR bad-modifier
    public private int c; // ERROR bad-modifier
    private abstract void d(); // ERROR bad-modifier
    abstract static void e(); // ERROR bad-modifier
    transient void f() { } // ERROR bad-modifier
    default void g() { } // ERROR bad-modifier
    static Members() { } // ERROR bad-modifier
    void h(); // ERROR method-body
    abstract void i() { } // ERROR method-body
    Members(int x); // ERROR method-body
    protected static final synchronized strictfp void fine(final int x) { }
}

interface Contract {
    private int A = 1; // ERROR bad-modifier
    protected void b(); // ERROR bad-modifier
    final void c(); // ERROR bad-modifier
    void d() { } // ERROR method-body
    default void e(); // ERROR method-body
    static void f(); // ERROR method-body
    default static void g() { } // ERROR bad-modifier
    private class H { } // ERROR bad-modifier
    private static void fine() { }
}

enum Level {
    LOW;
    public Level() { } // ERROR bad-modifier
}
