import java.util.*;
import java.util.function.*;
// A member class may be named through a type variable.
class B {
  <T extends Map<String,String>> void m(T.Entry<String,String> e) {}
  <T extends Map<String,String>> void m2() { T.Entry<String,String> e; }
  <T extends Map<String,String>> void m3() { Object o = T.Entry.comparingByKey(); }
  class O { class In {} static class St {} }
  <T extends O> void m4(T.In e) {}
  <T extends O> void m5(T.St e) {}
  <T extends O> void m6() { T.In e; }
  <T extends O> void m7() { Object e = new T.St(); }
  <T extends O> void m8() { List<T.In> e; }
  <T extends Runnable & Map<String, String>> void second(T.Entry<String, String> e) {}
  <T extends O, U extends T> void chained(U.St e) {}
  <T extends O> void missing(T.Nothing e) {} // ERROR
}
