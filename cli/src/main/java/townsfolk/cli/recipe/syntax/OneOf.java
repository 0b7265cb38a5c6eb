package townsfolk.cli.recipe.syntax;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks an interface whose value in a recipe is one of these records, each known by its first key. */
@Retention(RetentionPolicy.RUNTIME)
public @interface OneOf {
    /** What messages call a value, such as "step". */
    String noun();

    Class<?>[] value();
}
