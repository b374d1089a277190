package sample;

import java.io.IOException;
import java.util.List;

@SuppressWarnings("unchecked")
public class Bridges extends Hidden implements Comparable<Bridges>, Source<String> {
  public int compareTo(final Bridges other) { return 0; }

  @Override protected Bridges clone() { return this; }

  public void put(String... items) {}

  interface Failing<T> {
    void take(T item) throws IllegalStateException;
  }

  abstract static class Upper<T> {
    public void take(T item) {}
  }

  abstract static class Middle<T> extends Upper<T> implements Failing<T> {}

  static class Lower extends Middle<String> {
    public void take(String item) {}
  }

  interface Many<T> {
    void all(T... items);
  }

  static class Texts implements Many<String> {
    public void all(String... items) {}
  }

  interface Narrow extends Source<Integer> {
    Integer get();

    default void put(Integer[] items) {}
  }

  abstract static class Lists<E extends Number & Comparable<E>> implements Source<List<? super E>> {
    public abstract List<? super E> get();

    <X extends Throwable> void fail(X x, int[][] grid) throws X, IOException {}

    class Item<F> {
      Lists<E>.Item<? extends F> next;
    }
  }
}

class Hidden {
  public String get() { return ""; }

  public synchronized void shown(long a, Object... b) throws IOException {}
}

interface Source<T> {
  T get() throws IOException;

  void put(T[] items);
}
