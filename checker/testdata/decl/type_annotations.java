import java.util.*;
import java.lang.annotation.*;
@Target(ElementType.TYPE_USE) @interface NN {}
@Target(ElementType.TYPE_USE) @interface Sz { int value(); }
@Target(ElementType.TYPE_PARAMETER) @interface TP {}
@Target(ElementType.METHOD) @interface Me {}
@interface Any {}
// Annotations inside a type must be meant for types, and stand on one.
class A<@TP T, @NN U, @Any V> { // ERROR
  List<@NN String> a;
  List<@Nope String> b; // ERROR
  List<@Me String> c; // ERROR
  List<@Any String> d; // ERROR
  List<@TP String> e; // ERROR
  List<@Sz String> f; // ERROR
  List<@Sz("x") String> g; // ERROR
  List<@NN @NN String> h; // ERROR
  String @Me [] i; // ERROR
  String @NN [] j;
  List<@Me ?> k; // ERROR
  <@Me X> void l() {} // ERROR
  <@Nope X> void l2() {} // ERROR
  java.util.@NN List<String> m;
  List<@NN java.util.Map> n; // ERROR
  List<@NN Map.Entry> o; // ERROR
  List<Map.@NN Entry> p;
  Object q = new @Me Object(); // ERROR
  Object r = (@Me String) null; // ERROR
  Object s = (@Me int) 1; // ERROR
  void t() throws @Me Exception {} // ERROR
  @NN java.util.List<String> u; // ERROR
  List<@Override String> v; // ERROR
  List<@Deprecated String> w; // ERROR
  List<@SuppressWarnings("x") String> x; // ERROR
  Object y = new int @Me [1]; // ERROR
  boolean z = q instanceof @Me String; // ERROR
  java.@NN util.List<String> aa; // ERROR
  Object bb = (@Sz(value = "x") String) null; // ERROR
  @NN Map.Entry<String,String> cc; // ERROR
  void dd() { @NN var x = 1; } // ERROR
}
class B extends @Me Object {} // ERROR
