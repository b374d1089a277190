import java.util.*;

/** Joins at which the stack or the variables are out of the ordinary. */
public class Frames {
  record Pair(Object a, long b) {}

  static class Base {
    int f = 1;
    Base(Object o) { System.out.println("base " + o); }
    static String name() { return "base"; }
  }

  static class Sub extends Base {
    int f = 2;
    Sub(boolean b) { super(b ? new Pair(b ? "x" : 1, 2) : new int[0].length); }
    Sub(int n) { super(switch (n) { default -> { try { yield 1 / n; } catch (RuntimeException e) { yield "none"; } } }); }
    static String name() { return "sub"; }
    String both() { super.f += 10; return f + " " + super.f + " " + super.name(); }
  }

  static int depth;

  static int nested(int n) {
    for (int i = 0; ; i++) {
      try {
        try {
          if (i == 0) continue;
          if (n == 0) break;
          if (n == 1) return i;
          synchronized (Frames.class) { if (n == 2) return 1 / (n - 2); }
          throw new IllegalStateException();
        } finally {
          long wide = depth++;
          if (wide > 100) return -1;
        }
      } catch (ArithmeticException | IllegalStateException e) {
        return e.getClass().getName().length();
      } finally {
        try {} finally { depth += 10; }
      }
    }
    return 0;
  }

  static String patterns(Object o) {
    while (!(o instanceof String s)) o = String.valueOf(o);
    if (!(o instanceof CharSequence c) || c.isEmpty()) return "empty";
    for (int i = 0; !((Object) i instanceof Integer k && k > 1); i++) s += i;
    return s + c + k;
  }

  static <T extends Object & Comparable<T>> int second(T a, T b, boolean first) {
    var either = first ? a : b;
    Comparable<T> c = either;
    return c.compareTo(a) + either.compareTo(b);
  }

  public static void main(String[] args) {
    int zero = args.length;
    System.out.println(new Sub(true).both() + new Sub(0).f);
    System.out.println(new Pair(2.5, switch (zero) {
      case 0 -> { try { yield 1 / zero; } catch (ArithmeticException e) { yield 7; } finally { depth++; } }
      default -> 0;
    }));
    System.out.println(new Pair(null, switch (zero) { default -> { int n = 0; while (n < 3) n++; yield n; } }));
    int set;
    if (switch (zero) { case 0 -> { try { yield (set = 4) > 0 && true; } finally { depth++; } } default -> false; }) {
      System.out.println(set);
    }
    int late;
    if (zero == 0 ? (late = 1) > 0 : false) System.out.println(late);
    switch (zero) {
      case 1: if (true) break; double skipped;
      case 0: skipped = 2; System.out.println(skipped);
    }
    for (int n = 0; n < 4; n++) System.out.println(nested(n) + " " + depth);
    System.out.println(patterns(5) + patterns("") + second("a", "b", false));
    long[] longs = {1};
    Integer[] boxes = {1};
    byte small = 127;
    System.out.println(longs[0]++ + " " + (longs[0] <<= 2) + " " + boxes[0]++ + " " + --boxes[0] + " " + ++small + (char) small++ % 7);
    double nan = 0.0 / zero;
    System.out.println((nan < 1) + " " + !(nan >= 1) + " " + (nan != nan) + " " + -0.0f * zero + "\1" + zero + '\2' + 1.5f + null);
    for (String s : List.of("Aa", "BB", "C")) {
      switch (s) { case "Aa": System.out.print(1); case "BB": System.out.print(2); break; default: System.out.println(3); }
    }
    System.out.println(switch (zero - 1) { case Integer.MIN_VALUE -> "min"; case Integer.MAX_VALUE -> "max"; default -> "other"; });
  }
}
