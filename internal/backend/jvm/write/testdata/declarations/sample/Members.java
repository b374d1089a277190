package sample;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * @deprecated for the test
 */
public strictfp class Members<T> implements Serializable {
  public static final String TEXT = "a\0b\u00e9\ud83d\ude00";
  static final char LETTER = 'x';
  static final float HALF = 1 / 2f;
  final long big = 1L << 40;
  final boolean yes = true;
  @Deprecated transient volatile T value;

  native void elsewhere(int n);

  /** Mentions @deprecated, but not as a tag. */
  Members(final int n) { assert n > 0; }

  protected static synchronized void between() {}

  private Members() {}

  protected class Inner {
    int this$0;

    private class Deeper {
      Deeper(String name) {}

      Object outer() { return new Object() { T seen = value; }; }
    }
  }

  @interface Marker {}

  static class Risky {
    Risky() throws IllegalStateException, java.io.IOException {}
  }

  <U> Object locals(U u, int n, String s) throws Exception {
    class Local {
      Local(long size) { s.length(); }

      Local() { this(n); }

      U get() { return u; }

      class Part {
        Part next;
      }
    }
    record Point(int x) {}
    interface Shape {}
    new base.Base(1, 2) {};
    new Members<String>().new Inner() {};
    new Runnable() { public void run() { s.length(); } };
    Comparable<U> diamond = new Comparable<>() { public int compareTo(U other) { return n; } };
    new Risky() {};
    return new Local() { int m = n; };
  }

  static Object shared = new Object() {
    class Member {}
  };

  static Runnable later = () -> new Object() {};

  static {
    Runnable inBlock = () -> new Object() {};
  }

  Runnable soon = () -> { class InLambda {} };

  static void still(int n) {
    class Still { int m = n; }
  }

  Comparator<T> order = (Comparator<T> & Serializable) (a, b) -> 0;

  interface Saved<A, B> extends Function<A, B>, Serializable {}

  List<Saved<String, ?>> lambdas(List<T> items, int n) {
    Saved<String, Integer> size = s -> items.size() + n;
    Function<Integer, int[]> array = int[]::new;
    Saved<String, List<String>> packed = java.util.Arrays::asList;
    Function<Object, Boolean> inherited = super::equals;
    Runnable plain = () -> {};
    return List.of(size, String::length, s -> value, s -> s);
  }
}
