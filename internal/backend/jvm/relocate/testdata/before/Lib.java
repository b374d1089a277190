package lib;

public class Lib extends java.util.ArrayList<String> {
    public int count;
    public Lib() {}
    public Lib(int size) {}
    public void referenced() {}
    public void inherited() {}
    public int retyped(String[] names, long n) { return 0; }
    public static void shared() {}
    public void hidden() {}
    public void movedUp() {}
    public void take(Value value) {}

    public static class Terminal { public void reset() {} }
    public static class Gone {}
    public static class Value {}
}
