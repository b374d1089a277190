import java.util.*;
interface I { int f(); }
interface J { long f(); }
interface D1 { default void g() {} }
interface D2 { default void g() {} }
interface D3 { void g(); }
interface E1 { void h(List<String> l); }
interface E2 { void h(List<Integer> l); }
class K { int f() { return 0; } }
class K2 { public static int f() { return 0; } }
class K3 { public int f() throws Exception { return 0; } }
class K4 { public long f() { return 0; } }
class B {
  <T extends I & J> void a() {} // ERROR
  <T extends D1 & D2> void b() {} // ERROR
  <T extends D1 & D3> void c() {} // ERROR
  <T extends E1 & E2> void d() {} // ERROR
  <T extends K & I> void e() {} // ERROR
  <T extends K2 & I> void f() {} // ERROR
  <T extends K3 & I> void g() {} // ERROR
  <T extends K4 & I> void h() {} // ERROR
  <T extends Object & I & D1> void ok() {}
  Object i(Object o) { return (I & J) o; } // ERROR
  Object j(Object o) { return (D1 & D2) o; } // ERROR
  Object j2(Object o) { return (E1 & E2) o; } // ERROR
  Object j3(Object o) { return (K & I) o; } // ERROR
  Object j4(Object o) { return (K4 & I) o; } // ERROR
}
abstract class StaticMeetsAbstract extends K2 implements I {} // ERROR
interface D4 { default int f() { return 1; } }
class StaticMeetsDefault extends K2 implements D4 {} // ERROR
interface Copy { Object clone(); }
class NoClassBound<T extends Copy & I> {} // ERROR
class NoClassInCast { Object copy(Object o) { return (Copy & I) o; } } // ERROR
