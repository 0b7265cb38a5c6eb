package townsfolk.core.read.layout;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** A column of a table. Its cells are worked out on demand, so that reshaping a table copies nothing. */
public record Field(String name, List<String> headings, Role role, IntUnaryOperator codes) {
    public enum Role {
        LABEL,
        VALUE,
        /** Flags and annotations: they say something about a value, but do not tell rows apart. */
        NOTE
    }

    public Field(String name, Role role, IntUnaryOperator codes) {
        this(name, List.of(name), role, codes);
    }

    public int code(int row) {
        return codes.applyAsInt(row);
    }
}
