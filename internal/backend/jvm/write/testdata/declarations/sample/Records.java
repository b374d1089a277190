package sample;

import java.util.List;

public sealed interface Records {
  record Unit() implements Records {}

  record Pair<A>(A first, long second, List<A>... rest) implements Records {}

  record Compact(int n, String text) implements Records {
    static int made;

    Compact(String text) { this(0, text); }

    public Compact {
      made++;
    }

    public int n() { return n; }

    public String toString() { return text; }
  }

  record Full(double x) implements Records {
    public Full(final double x) { this.x = x; }
  }

  non-sealed class Open implements Records {}
}
