package lib;

interface Base {
    default void movedUp() {}
    static void inherited() {}
}

public class Lib extends java.util.ArrayList<String> implements Base {
    public static int count;
    public long retyped(String[] names, long n) { return 0; }
    public void shared() {}
    void hidden() {}
    public void take(Value value) {}

    public interface Terminal { void reset(); }
    public static class Value {}
}
