import java.io.*;
import java.util.*;
import java.util.function.*;

/** What lambdas and inner classes are given, and how they reach what is round them. */
public class Closures extends ArrayList<String> {
  int field = 3;

  static class Eager {
    Eager(IntSupplier s) { System.out.println(s.getAsInt() + " " + show()); }
    String show() { return "eager"; }
  }

  class Inner extends Eager {
    Inner(int n) { super(() -> n + field + ((IntSupplier) () -> field).getAsInt()); }
    Inner() { this(new Object() { int get() { return field; } }.get()); }
    String show() { return "inner " + field; }
    String reach() { modCount += 2; removeRange(0, 0); return Closures.super.toString() + modCount++; }
  }

  interface Marker {}
  interface Text { Object apply(String s); }
  interface Generic<T> { String apply(T t); }
  interface Both extends Text, Generic<String> {}

  interface Greeter {
    private String word() { return "hi"; }
    default Supplier<String> later() { assert word() != null; return () -> word() + ((Supplier<String>) this::word).get(); }
  }

  enum Level {
    LOW { int rank() { return ((IntSupplier) () -> ordinal() + 5).getAsInt(); } }, HIGH(2);
    final int n;
    Level() { this(1); }
    Level(int n) { this.n = n; }
    int rank() { return switch (this) { case LOW -> 0; case HIGH -> n; }; }
  }

  void locals(long a, String b) {
    class First extends Eager {
      final Supplier<String> text = () -> a + b;
      First() { super(() -> (int) a); }
      First(int n) { this(); }
      String show() { return b + field; }
      class Member { String get() { return b + new First(1).text.get(); } }
    }
    class Second extends First { String both() { return this.new Member().get() + a; } }
    Supplier<Second> make = Second::new;
    System.out.println(make.get().both());
  }

  @SuppressWarnings("unchecked")
  static <T> T copy(T value) throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) { out.writeObject(value); }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  static void failure(Runnable r) {
    try {
      r.run();
    } catch (RuntimeException | AssertionError e) {
      for (var frame : e.getStackTrace()) {
        if (frame.getClassName().startsWith("Closures")) System.out.print(frame.getMethodName() + ":" + frame.getLineNumber() + " ");
      }
      System.out.println(e.getMessage());
    }
  }

  public static void main(String[] args) throws Exception {
    var outer = new Closures();
    System.out.println(outer.new Inner().reach());
    outer.locals(4, "b");
    Both both = s -> s + "!";
    System.out.println(((Text) both).apply("t") + ((Generic<String>) both).apply("g"));
    long captured = 6;
    Object marked = copy((Marker & LongSupplier & Serializable) () -> captured);
    System.out.println(((LongSupplier) marked).getAsLong() + " " + (marked instanceof Marker));
    System.out.println(copy((Supplier<Integer> & Serializable) "four"::length).get());
    System.out.println(new Greeter() {}.later().get() + Level.LOW.rank() + Level.HIGH.rank());
    Closures none = null;
    int[] missing = null;
    failure(() -> none.new Inner(1 / args.length) {});
    failure(() -> { Supplier<String> s = none::toString; });
    failure(() -> { for (int n : missing) System.out.println(n); });
    failure(() -> { String s = null; switch (s) { case "": } });
    failure(() -> { Level l = null; switch (l) { case LOW: } });
    failure(() -> { assert args.length > 0 : (byte) 7; });
    failure(() -> {
      new StringBuilder()
          .append(1)
          .append(2
              / args.length)
          .toString();
    });
    failure(() -> {
      outer
          .subList(missing.length, 1)
          .clear();
    });
    failure(() -> {
      Object o =
          none.field;
    });
    Function<Integer, long[]> sized = long[]::new;
    BiFunction<Integer, Character, List<Object>> packed = Arrays::asList;
    IntFunction<Inner> made = outer.maker();
    System.out.println(sized.apply(2).length + " " + packed.apply(1, 'c') + made.apply(1).show());
  }

  IntFunction<Inner> maker() { return Inner::new; }
}
