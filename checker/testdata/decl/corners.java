// Corners of inheritance, and errors in declarations that span lines.
import java.io.*;
import java.util.function.*;
class Tree<T extends Comparable<T>> {
    class Node { T v; class Leaf extends Node { } }
    static class Sub extends Tree<String> { class Mine extends Node { String get() { return v; } } Node n; String f() { return n.v; } }
    Tree<T>.Node.Leaf l;
}
abstract class A<T> { abstract void m(T t); public void m2(T t) { } }
interface M2 { void m2(String s); }
class B extends A<String> implements M2 { void m(String s) { } }
class RawB extends A { void m(Object o) { } }
class C<X extends Number> extends A<X> { void m(Number n) { } }
class D<X extends Number> extends A<X> { void m(X n) { } }
class E extends D<Integer> { void m(Integer n) { } }
class F extends D { void m(Number n) { } }
interface G { <T> T id(T t); }
class H implements G { public Object id(Object o) { return o; } }
interface Cov { Object get(); } interface Cov2 { String get(); } interface Cov3 extends Cov, Cov2 { }
abstract class Cov4 implements Cov, Cov2 { }
class Cov5 extends Cov4 { public String get() { return ""; } }
class P1 extends P2.Q { } class P2 extends P3 { } class P3 { static class Q { } }
class S<T extends S<T>> { } class S2 extends S<S2> { } class S3<T extends S<? super T>> { S<?> s; }
enum En implements Supplier<String> { A { public String get() { return "a"; } }; }
interface Cl extends Closeable { void close(); }
class Stat { static <T> void f(T t) { } } class Stat2 extends Stat { static <U> void f(U t) { } }
class Var { void v(int... a) { } } class Var2 extends Var { void v(int[] a) { } }
abstract class Re { public abstract String toString(); } class Re2 extends Re { } // ERROR unimplemented-method
interface Cn { Object clone(); } class Cn2 implements Cn { } // ERROR bad-override
abstract class Cn3 implements Cn { } // ERROR bad-override
class St { public static void run() { } } class St2 extends St implements Runnable { } // ERROR bad-override
class Th { public void run() throws Exception { } } class Th2 extends Th implements Runnable { } // ERROR bad-override
class Pv { private void run() { } } class Pv2 extends Pv implements Runnable { } // ERROR unimplemented-method
class Gm { <T> void g(T t) { } } class Gm2 extends Gm { <T, U> void g(T t) { } } // ERROR erasure-clash
class Gn { void g(Object t) { } } class Gn2 extends Gn { <T> void g(T t) { } } // ERROR erasure-clash
class Cm implements Comparable<Cm> { public int compareTo(Object o) { return 0; } } // ERROR
class Eq<T> { public boolean equals(T t) { return true; } } // ERROR erasure-clash
interface Df { default void d() { } } class Df2 implements Df { static void d() { } } // ERROR bad-override
interface Df3 extends Df { static void d() { } } // ERROR bad-override
interface Df4 extends Df { private void d() { } } // ERROR bad-override
class Tv<T> { T.Foo x; } // ERROR
class Ml {
    public
    int
    toString() // ERROR bad-override
    { return 0; }
}
class Mt extends Ml2 {
    void f() // ERROR bad-override
       throws
       Exception { }
    String
      g() { return ""; } // ERROR bad-override
}
class Ml2 { void f() { } int g() { return 0; } }
class Mu
    extends
    String { } // ERROR bad-supertype
sealed interface Se permits Se1 { } final class Se1 implements Se { }
final class Se2 // ERROR sealed-hierarchy
    implements Se { }
interface Ib {
    void f()
    { } // ERROR method-body
}
class Inh { private static class Pr { } } class Inh2 extends Inh { Pr p; } // ERROR inaccessible-class
class Ex<T> { void f() { class L extends Exception { } } } // ERROR bad-supertype
class Ey { <T> void f() { class L extends Exception { } } }
