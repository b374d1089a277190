package sample;

import base.Base;
import java.util.function.Supplier;

public class Accessors extends Base {
  Supplier<Object> early = () -> new Object() { long sum = total; };

  class Inner {
    int all() throws Exception {
      run();
      count = next();
      count++;
      --total;
      total <<= 2;
      count += 3;
      text += "more";
      rate /= 2;
      rate = count;
      return pick(count, total) + Accessors.super.name().length();
    }
  }

  Object late() {
    return new Object() {
      Supplier<String> name = () -> Accessors.super.name() + text;
      Supplier<String> referred = Accessors.super::name;
    };
  }

  static class Other extends Base {
    Runnable task = new Runnable() {
      public void run() { count--; }
    };
  }
}
