package townsfolk.core.measure;

import java.util.Set;
import townsfolk.core.Internal;
import townsfolk.core.step.Target;

/**
 * A table to score, with what the recipe says of it.
 *
 * @param subjects the attributes that steps take from it; as a pattern it says nothing of the others
 * @param pattern whether the recipe says that it is of another area or year
 * @param advice what to try if it is missed, in a sentence
 */
@Internal
public record Claim(Target target, Set<String> subjects, boolean pattern, Standing standing, String advice) {
    /** How a table stands among the others. */
    public enum Standing {
        /** Everybody was created from it, so it leaves nobody out. */
        RESIDENTS,
        /** A single cell that is off counts as a miss. */
        HARD,
        ORDINARY,
        /** It tests the result, so it excuses no other table, and none excuses it. */
        HELD_OUT
    }

    public static Claim of(Target target) {
        return new Claim(
                target, target.subject() == null ? Set.of() : Set.of(target.subject()), false, Standing.ORDINARY, "");
    }

    public Claim with(Target other) {
        return new Claim(other, subjects, pattern, standing, advice);
    }
}
