package notes;

import java.io.Serializable;
import java.util.*;
import java.util.function.Supplier;
import kinds.Kinds.*;

@Seen @Kept @Dropped @Tag("x") @T @Tag("y") @Quiet @Quiet @Brief @Brief
@Values(z = false, c = '\uffff', j = Long.MIN_VALUE, f = 0f / 0, d = -0.0, text = Sample.NAME, types = {}, seen = @Seen("in"), none = 3)
public class Sample<@T(1) A extends @T(2) Object & @T(3) Comparable<@T(4) A>, @OnVariable B extends @T(5) Serializable, C extends @Unseen A>
        extends @T(6) ArrayList<@T(7) String> implements Cloneable, @T(8) Supplier<@T(9) String @T(10) []> {
    static final String NAME = "sam" + "ple";

    @Seen @Both @T int one, two @T(1) [];
    @T(1) @T(2) @Tag("only") String repeated;
    @Both java.lang.String qualified;
    @Both java.lang.String[] qualifiedArray;
    @Both Map.Entry<String, String> scoped;
    Map.@T Entry<@T(1) ? extends @T(2) List<@T(3) ? super @T(4) int @T(5) []>, @Unseen ?> deep;
    @T(1) int @T(2) [] @T(3) [] grid @T(4) [];
    @T Inner<String> inner;
    @T Inner<String>[] inners;
    @Both Inner<String>.Deeper partly;
    @T(1) Sample<@T(2) A, B, C>.@T(3) Inner<@T(4) String>.@T(5) Deeper whole;
    List<@T Inner<@T(1) A>> argument;
    @Deprecated(since = "1") @SuppressWarnings("all") Object old;

    @Both @T @Seen public Sample() {}
    @SafeVarargs <@T X> Sample(@Kept int a, long b, @Seen @T X @T(1) ... rest) throws Error, @T RuntimeException {}

    @Override @Seen @Both public @T(1) String @T(2) [] get() { return null; }
    @Both void nothing(@T Sample<@T(1) A, B, C> this, @Dropped int a) {}
    <@Unseen X extends @T Runnable & @T(1) Cloneable, Y extends @T(2) Exception> @T(3) X generic(@T(4) int @T(5) [] @T(6) ... rest) throws @T(7) Y { return null; }
    @T(1) int @T(2) [] late(@Tag("a") @Tag("b") int a @T(3) []) @T(4) [] { return null; }

    class Inner<D> {
        @T Inner(@T(1) Sample<A, B, C> Sample.this, @Seen @T(2) int a, int b) {}
        class Deeper { void m(@T Deeper this) {} }
    }

    enum Colour {
        @Seen @T RED(1), @Deprecated @Both GREEN(2) { @Seen public String toString() { return ""; } };
        Colour(@Seen @T int a) {}
    }

    record Implicit(@Seen @T @OnField int a, @OnMethod @OnParameter List<@T String> b, @OnComponent @Both @Kept String @T ... c) {}
    record Compact(@Seen @T @OnParameter int a, @Tag("a") @Tag("b") int b) {
        @Seen Compact {}
        @Kept public int a() { return a; }
    }
    record Written(@Seen @T int a) {
        Written(@Kept int a) { this.a = a; }
    }

    interface Taker<X> { Object take(X x); }
    static class Base { @Seen public @T String take(@Seen @T(1) String s) { return s; } }
    static class Heir extends Base implements Taker<String> {}
    public static class Opened extends Base {}
    static class Own implements Taker<String> { @Deprecated @Kept public String take(@Kept String s) { return s; } }
    static class Takes { Takes(@Seen @T int a) {} }
    @FunctionalInterface interface Act { void act(); }

    Object local(int captured) {
        final String name = "local";
        @Seen(name) class Local {
            @Seen(name + 1) @T Local next;
            @T Local(@Seen int a) { System.out.println(captured); }
        }
        new Takes(1) {};
        new @T Inner<@T(1) String>(1, 2) {};
        return new @T(2) ArrayList<@T(3) String>() { @Seen(name) int field; };
    }

    public static void main(String[] args) {}

    static Object alone() {
        class Local { @T Local(@Seen int a) {} }
        return new @T Taker<@Unseen String>() { public Object take(@Seen String s) { return s; } };
    }
}
