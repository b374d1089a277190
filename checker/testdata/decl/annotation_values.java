import java.lang.annotation.*;

class Case1 { @interface A { int v() default "s"; } } // ERROR
class Case2 { @interface A { int v(); } @A(v = "s") int x; } // ERROR
class Case3 { @interface A { int v(); } int y; @A(v = y) int x; } // ERROR
class Case4 { @interface A { int v(); } @A(v = {1}) int x; } // ERROR
class Case5 { @interface A { int[] v(); } @A(v = {{1}}) int x; } // ERROR
class Case6 { @interface A { int[] v(); } @A(v = new int[] {1}) int x; } // ERROR
class Case7 { @interface A { String value(); } @A(null) int x; } // ERROR
class Case8 { @interface A { String value(); } @A(K) int x; final String K = ""; }
class Case9 { @interface A { String value(); } void f() { final String k = ""; @A(k) int x; } }
class Case10 { @interface A { String value(); } void f(String k) { @A(k) int x; } } // ERROR
class Case11 { @interface A { String value(); } void f(@A(1) String k) { } } // ERROR
class Case12 { @interface A { String value(); } @A(K) class C { static final String K = ""; } } // ERROR
class Case13 { @interface A { String value(); } @A(C.K) class C { static final String K = ""; } }
class Case14 { @interface A { Class<? extends Number> value(); } @A(String.class) int x; } // ERROR
class Case15 { @interface A { Class<?> value(); } static final Class<?> C = null; @A(C) int x; } // ERROR
class Case16 { enum E {X} @interface A { E value(); } static final E C = null; @A(C) int x; } // ERROR
class Case17 { enum E {X} @interface A { E[] value(); } @A(E.X) int x; }
class Case18 { @interface B {} @interface A { B value(); } @A(@B) int x; }
class Case19 { @interface B {} @interface A { B value(); } @A(@Deprecated) int x; } // ERROR
class Case20 { @interface B {} @interface A { int value(); } @A(@B) int x; } // ERROR
class Case21 { @interface B { int v(); } @interface A { B value(); } @A(@B) int x; } // ERROR
class Case22 { @interface B { A v(); } @interface A { B value(); } } // ERROR
class Case23 { @interface A { int hashCode(); } } // ERROR
class Case24 { @SuppressWarnings(1) int x; } // ERROR
class Case25 { @SuppressWarnings int x; } // ERROR
class Case26 { @Override(a = 1) public String toString() { return ""; } } // ERROR
class Case27 { @Deprecated(since = "1", forRemoval = true) int x; }
class Case28 { @Target(ElementType.METHOD) @interface A {} @A int x; } // ERROR
class Case29 { @Target(ElementType.FIELD) @interface A {} void f(@A int x) {} } // ERROR
class Case30 { @Target(ElementType.TYPE_USE) @interface A {} @A int f(@A int x) { @A int y; return 1; } @A class C { @A C() {} } }
class Case31 { @Target(ElementType.TYPE_USE) @interface A {} @A void f() {} } // ERROR
class Case32 { @Target(ElementType.METHOD) @interface A {} record R(@A int x) {} }
class Case33 { @Target(ElementType.ANNOTATION_TYPE) @interface A {} @A class C {} } // ERROR
class Case34 { @Target(ElementType.TYPE) @interface A {} @A @interface C {} }
class Case35 { @Retention(RetentionPolicy.RUNTIME) class C {} } // ERROR
