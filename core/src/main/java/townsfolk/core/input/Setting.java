package townsfolk.core.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a record component as a recipe key. The recipe reader and the JSON Schema both follow from it. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
    /** What the key means, in a sentence. */
    String value();

    /** The default, as it would be typed in YAML. A key without one is required, unless nullable, a list or a map. */
    String otherwise() default "";

    /** Whether this key's value may stand for the whole record. */
    boolean shorthand() default false;
}
