import java.util.function.*;

/** The lines that stack traces show, and jumps whose lines depend on which gotos are kept. */
public class Lines {
  static class Base {
    Base(int a, int b) { System.out.println("constructor " + new Throwable().getStackTrace()[1].getLineNumber()); }
  }

  static int jumps(int n) {
    switch (n) {
      case 0:
        if (n >= 0) {
          int twice = n * 2;
          if (twice > 0) {
            n++;
          }
        }
        break;
      case 1:
        if (n > 5)
          n--;
        break;
      default: {
        n += 2;
        break;
      }
    }
    while (true) {
      try {
        return 6 / n;
      } catch (ArithmeticException e) {
        n++;
      }
    }
  }

  static void fails(Runnable r) {
    try {
      r.run();
    } catch (NullPointerException e) {
      System.out.println("lambda " + e.getStackTrace()[0].getLineNumber());
    }
  }

  public static void main(String[] args) {
    new Base(1,
        2) {
    };
    Integer none = null;
    IntSupplier sum = () ->
        none
            + 1;
    fails(sum::getAsInt);
    int[] array = null;
    fails(() -> String
        .valueOf(array.length));
    System.out.println(jumps(0) + " " + jumps(1) + " " + jumps(4));
    for (int i = 0; ; i++) {
      if (i > 0 && (none == null
          ? i > 1
          : i > 2)) {
        break;
      }
    }
  }
}
