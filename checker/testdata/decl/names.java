import java.util.*;

class Names {
    Strng a, b; // ERROR unknown-class
    java.util.Lisst<String> c; // ERROR unknown-class
    Map.Entri<String, String> d; // ERROR unknown-class
    Map.Entry<String, int[]> fine;
    Iterator<int> e; // ERROR bad-type-arguments
    Iterator<? extends char> f; // ERROR bad-type-arguments
    Map<String> g; // ERROR bad-type-arguments
    String<Object> h; // ERROR bad-type-arguments
    Map<String, String>.Entry<String, String> i; // ERROR bad-type-arguments
    Other.Secret j; // ERROR inaccessible-class
    Bounded<String> k; // ERROR outside-bound
    Bounded<? extends String> l; // ERROR outside-bound
    Bounded<? super Integer> m;
    Bounded<?>[] n;
    Other.Inherited o;
    Both.Twin p; // ERROR ambiguous-class

    void fail() throws String { } // ERROR bad-type
}

interface Map<K, V> { interface Entry<K, V> { } }
class Base { static class Inherited { } }
class Other extends Base { private static class Secret { } Secret own; Inherited inherited; }
class Bounded<T extends Number> { }
interface Left { class Twin { } }
interface Right { class Twin { } }
class Both implements Left, Right { }

class Outer<T> {
    class Inner<U> { T t; U u; }
    class Plain { }
    static T shared; // ERROR static-type-variable
    static Plain plain; // ERROR static-type-variable
    static class Nested { T t; } // ERROR static-type-variable
    interface Sink { void put(T t); } // ERROR static-type-variable
    static <T> T own(T t) { return t; }
    T<String> applied; // ERROR bad-type-arguments
    Outer<String>.Inner<Integer> full;
    Outer.Inner raw;
    Outer<String>.Inner half; // ERROR bad-type-arguments
    Outer.Inner<String> otherHalf; // ERROR bad-type-arguments
}
