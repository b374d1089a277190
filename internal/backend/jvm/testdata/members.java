import java.util.*; import java.util.function.*; import java.util.stream.*; import java.io.*;
// Bridges, nested classes, updates and conversions, each where erasure changes what javac would do.
public class members {
  sealed interface S permits X, Y {} record X(int v) implements S {} record Y<T>(T v, int... r) implements S {}
  interface F<T> { T f(T t); } interface G { String f(String s); } interface H extends F<String>, G {}
  interface P<T> { default String d(T t) { return "P"; } } interface Q extends P<String> { default String d(String s) { return "Q" + P.super.d(s); } }
  static abstract class B<T> { B(T t) throws IOException { } abstract T m(T t) throws Exception; protected Object clone() { return 1; } }
  static class C extends B<String> { C() throws IOException { super(io()); } String m(String s) { return s; } }
  static class D extends C { D() throws IOException {} String m(String s) { return super.m(s) + "D"; } }
  static class Gx<E extends Exception> { Gx() throws E {} } static class Hx extends Gx<RuntimeException> { } static class Ix extends Gx<RuntimeException> { Ix(int a) { } }
  static String io() throws IOException { return "io"; }
  static final int K; static { K = 3; } final int z; { z = 2; }
  private static class Priv { private Priv() {} private int p = 4; private static int q() { return 5; } }
  static class Two { interface Node {} class A2 {} }
  class In<T> { In(T t) {} class J { } }
  static <T extends Object & Comparable<T>> int cmp(T a, T b) { Supplier<Integer> s = () -> a.compareTo(b); Function<T,Integer> f = a::compareTo; return s.get() + f.apply(b); }
  static <T extends Runnable & AutoCloseable> void use(T t) throws Exception { try (t) { t.run(); } try (T u = t) { u.run(); } }
  static class RC implements Runnable, AutoCloseable { public void run() { System.out.print("r"); } public void close() { System.out.print("c"); } }
  static int sw(Object o) { int k; final boolean t = true; while (t) { k = 1; break; } if (!(o instanceof Integer i)) return k; return switch (i) { case 1, 2 -> { try { yield Integer.parseInt("x"); } catch (Exception e) { yield -1; } } default -> throw new Error(); }; }
  enum E { U, V { @Override int g() { return h() + 1; } }; static int n = 2; int g() { return 0; } static int h() { return n; } }
  public static void main(String[] a) throws Throwable {
    H h = s -> s + "h"; System.out.println(((F<String>) h).f("b") + ((G) h).f("c"));
    P<String> p = new Q() {}; System.out.println(p.d("x") + ((B<String>) new D()).m("m") + new Y<>("s", 1, 2).r().length);
    new Hx(); new Ix(1);
    System.out.println(K + new members().z + new Priv().p + Priv.q() + cmp("a", "b") + sw(1) + sw("") + E.V.g()); use(new RC());
    new members().new In<String>("s") { { System.out.println(new J() != null); } };
    class L<T> { T v; L(T v) { this.v = v; } L<T> self() { return new L<>(v) { }; } class M { int w = a.length; } }
    System.out.println(new L<>("l").self().v + new L<>(1).new M().w);
    Function<Integer, int[]> mk = int[]::new; Function<int[], int[]> cl = int[]::clone; Supplier<List<String>> nl = ArrayList::new; Consumer<Integer> drop = int[]::new; drop.accept(1);
    System.out.println(cl.apply(mk.apply(2)).length + "" + nl.get() + (char) (a.length + 65) + (a.length > 0 ? 1 : 'c') + (a.length > 0 ? null : 0) + null + new char[0].length);
    Object o = "s"; o += "t"; Long big = 1L; big += 2; big++; System.out.println(o + "" + big + (int) (Object) 3 + (long) (Integer) 4 + (double) (Comparable<Double>) 2.0);
    switch (E.U) { case U: int y = 1; case V: y = 2; System.out.println(y); }
    switch ((Character) 'a') { case 'a' -> System.out.println("A"); default -> {} }
    Map<String, List<Integer>> m = new TreeMap<>(); m.computeIfAbsent("k", k -> new ArrayList<>()).add(1); m.get("k").remove(0); System.out.println(m);
    for (int i : new Integer[] {1}) for (double d : List.of(2)) System.out.println(i + d);
    List<? extends int[]> arrs = List.of(new int[] {1});  for (int v : arrs.get(0)) System.out.println(v);
    synchronized (m) { assert m != null : 1; } var mixed = List.of(1, "s"); for (var q : mixed) System.out.println(q.toString());
    int x = 1; x += x++ + ++x; x -= -1; boolean bb = false; bb |= true; char c = 'a'; c *= 1.01; System.out.println(x + " " + bb + c);
    System.out.println(Stream.of("a","b").map(String::valueOf).map(Object::toString).sorted(Comparator.comparing(String::length)).reduce("", String::concat));
    System.out.println(java.lang.invoke.MethodHandles.lookup().findVirtual(String.class, "length", java.lang.invoke.MethodType.methodType(int.class)).invoke("abc"));
    try { Object n = null; n.hashCode(); } catch (NullPointerException e) { System.out.println(e.getMessage()); }
    try { int[] n = null; Integer u = null; int w = u; } catch (NullPointerException e) { System.out.println(e.getMessage()); }
    try { ArrayList<String> n = null; n.toString(); } catch (NullPointerException e) { System.out.println(e.getMessage()); }
    try { throw new IOException(); } catch (final Exception e) { try { throw e; } catch (IOException io) { System.out.println("io"); } }
    if (a.length == 0) if (a.length == 1) System.out.println("no"); else System.out.println("dangling");
    System.out.println(java.time.LocalDate.of(2020,1,2).compareTo(java.time.LocalDate.of(2020,1,1)) + "" + java.time.DayOfWeek.MONDAY.compareTo(java.time.DayOfWeek.FRIDAY) + java.nio.ByteBuffer.allocate(2).flip().limit());
  }
}
