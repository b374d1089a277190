import java.util.*;

class Case1 { enum E { A(E.B), B(null); E(E e) {} } } // ERROR
class Case2 { enum E { A(E.K); static final int K = 1; E(int e) {} } }
class Case3 { enum E { A; static int a = E.b, b; } } // ERROR
class Case4 { enum E { A; static { E.b = 1; } static int b; } }
class Case5 { enum E { A; static int a = E.a; } } // ERROR
class Case6 { Object o = (Runnable & Runnable) () -> {}; } // ERROR
class Case7 { Object o = (int & Runnable) null; } // ERROR
class Case8 { Object o = (int[] & Cloneable) null; } // ERROR
class Case9 { <T> Object f() { return (T & Runnable) null; } } // ERROR
class Case10 { Object o = (Comparable<String> & Comparable<Integer>) null; } // ERROR
class Case11 { Object o = (String & Comparable<Integer>) null; } // ERROR
class Case12 { boolean f(Object s) { return s instanceof String a || s instanceof Integer a; } } // ERROR
class Case13 { boolean f(Object s) { return !(s instanceof String a) && !(s instanceof Integer a); } } // ERROR
class Case14 { Object o = new ArrayList<>() { void x() {} }; } // ERROR
class Case15 { Object o = new <String>Runnable() { public void run() {} }; } // ERROR
class Case16 { final int x; Case16() { Case16.this.x = 1; } } // ERROR
class Case17 { <T extends Integer> void f(T l) { switch (l) { case 1: } } } // ERROR
class Case18 { boolean f(Object s) { return s instanceof String a ? s instanceof Integer b : s instanceof Long b; } } // ERROR
class Case19 { boolean f(Object s) { return s instanceof String a ? true : s instanceof Long a; } } // ERROR
class Case20 { boolean f(Object s) { return !(s instanceof String a) ? s instanceof Long a : false; } } // ERROR
class Case21 { enum E { A; static int n; E() { Runnable r = () -> n++; } } } // ERROR
