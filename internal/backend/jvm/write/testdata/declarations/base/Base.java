package base;

public class Base {
  protected int count;
  protected long total;
  protected String text;
  protected static double rate;

  protected Base() {}

  protected Base(final int... sizes) throws java.io.IOException {}

  protected void run() throws Exception {}

  protected <T> T pick(T one, long two) { return one; }

  protected static int next() { return 1; }

  public String name() { return "base"; }
}
