package townsfolk.cli.recipe;

import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Origin;

/** A recipe value that remembers where it was typed. */
public record Text(String value, Origin origin) implements Word {
    @Override
    public InputException error(String cause) {
        return origin.error(cause);
    }

    @Override
    public String toString() {
        return value;
    }
}
