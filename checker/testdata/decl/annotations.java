import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.*;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

@Retention(RUNTIME) @Target({ElementType.METHOD, ElementType.TYPE}) @Documented
@interface Note { String value(); int[] ranks() default {}; }
@interface Bad { Object thing(); } // ERROR bad-annotation

@Note("a") @Deprecated @SuppressWarnings("all")
class Marked {
    @Note void a() { } // ERROR bad-annotation
    @Note(value = "", rank = 1) void b() { } // ERROR bad-annotation
    @Note("a") @Note("b") void c() { } // ERROR bad-annotation
    @Overide void d() { } // ERROR unknown-class
    @String void e() { } // ERROR bad-annotation
    @Override int f; // ERROR bad-annotation
    @SafeVarargs <T> void g(T... ts) { } // ERROR bad-annotation
    @SafeVarargs static <T> void h(T... ts) { }
    @java.lang.Override public String toString() { return ""; }
}

@FunctionalInterface interface One { void run(); boolean equals(Object o); default void twice() { } }
@FunctionalInterface interface None { } // ERROR bad-annotation
@FunctionalInterface interface Two extends One { void stop(); } // ERROR bad-annotation
