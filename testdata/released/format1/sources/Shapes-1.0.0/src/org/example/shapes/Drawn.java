package org.example.shapes;

import java.lang.annotation.*;

@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Drawn {
    String by() default "nobody";
    Unit unit() default Unit.METRE;
    int[] layers() default {1, 2};

    @Retention(RetentionPolicy.SOURCE)
    @interface Draft {}
}
