package kinds;

import static java.lang.annotation.ElementType.*;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.*;

public class Kinds {
    @Retention(RUNTIME) @Documented @Inherited public @interface Seen { String value() default "none"; }
    public @interface Kept {}
    @Retention(RetentionPolicy.SOURCE) public @interface Dropped {}

    @Retention(RUNTIME) @Repeatable(Tags.class) public @interface Tag { String value(); }
    @Retention(RUNTIME) public @interface Tags { Tag[] value(); }
    @Repeatable(Quiet.All.class) public @interface Quiet { @Retention(RUNTIME) @interface All { Quiet[] value(); } }
    @Retention(RetentionPolicy.SOURCE) @Repeatable(Brief.All.class) public @interface Brief { @interface All { Brief[] value(); } }

    @Retention(RUNTIME) @Target(TYPE_USE) @Repeatable(Ts.class) public @interface T { int value() default 0; }
    @Retention(RUNTIME) @Target(TYPE_USE) public @interface Ts { T[] value(); }
    @Target({TYPE_USE, TYPE_PARAMETER}) public @interface Unseen {}
    @Retention(RUNTIME) @Target({TYPE_USE, FIELD, METHOD, PARAMETER, CONSTRUCTOR}) public @interface Both {}
    @Retention(RUNTIME) @Target(FIELD) public @interface OnField {}
    @Retention(RUNTIME) @Target(METHOD) public @interface OnMethod {}
    @Retention(RUNTIME) @Target(PARAMETER) public @interface OnParameter {}
    @Retention(RUNTIME) @Target(RECORD_COMPONENT) public @interface OnComponent {}
    @Retention(RUNTIME) @Target(TYPE_PARAMETER) public @interface OnVariable {}

    @Retention(RUNTIME)
    public @interface Values {
        boolean z() default true;
        byte b() default -1;
        char c() default 65;
        short s() default 'a';
        int i() default 1 << 31;
        long j() default 7;
        float f() default 1;
        double d() default 0.1f;
        String text() default "\0\ud800é" + 1;
        Class<?> type() default void.class;
        Class<?>[] types() default {int.class, String[][].class, java.util.Map.Entry.class};
        Thread.State state() default Thread.State.NEW;
        ElementType[] places() default FIELD;
        Seen seen() default @Seen;
        Dropped[] dropped() default @Dropped;
        long[] none() default {};
    }
}
