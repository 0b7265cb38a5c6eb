package townsfolk.lifecourse;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The values that a parameter may take. One without this annotation has the defaults. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
@interface Bounds {
    double MOST = 1_000_000;

    double min() default 0;

    double max() default MOST;

    /** How many values a list must hold; 0 for any number. */
    int length() default 0;
}
