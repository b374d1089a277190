package sample;

import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

public enum Enums implements IntSupplier {
  /** @deprecated for the test */
  ONE(1) {
    public int getAsInt() { return 1; }
  },
  TWO {
    public int getAsInt() { return 2; }
  };

  static final Object FIRST = new Object() {};

  Enums(int... sizes) {}

  enum Empty {}

  enum Plain { A, B; int $VALUES; }

  enum Bodied { A {}, B }

  static int choose(Plain plain, TimeUnit unit) {
    switch (plain) {
      case B: return 1;
      default:
    }
    return switch (unit) {
      case DAYS, HOURS -> 2;
      default -> 3;
    };
  }
}

interface Checked {
  default void check(int n) { assert n > 0; }
}
