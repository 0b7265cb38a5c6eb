package townsfolk.cli.recipe.syntax;

import townsfolk.core.input.InputException;
import townsfolk.core.input.Origin;

/** A recipe value that remembers where it was typed. */
public interface Word {
    String value();

    Origin origin();

    default InputException error(String cause) {
        return origin().error(cause);
    }

    static Word of(String value, Origin origin) {
        return new Typed(value, origin);
    }

    /** The plain implementation. Any other is a record of the same two components, which {@link Binder} fills. */
    record Typed(String value, Origin origin) implements Word {
        @Override
        public String toString() {
            return value;
        }
    }
}
