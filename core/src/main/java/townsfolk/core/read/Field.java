package townsfolk.core.read;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** A column of a table. Its cells are worked out on demand, so that reshaping a table copies nothing. */
record Field(String name, List<String> headings, Role role, IntUnaryOperator codes) {
    enum Role {
        LABEL,
        VALUE,
        /** Flags and annotations: they say something about a value, but do not tell rows apart. */
        NOTE
    }

    Field(String name, Role role, IntUnaryOperator codes) {
        this(name, List.of(name), role, codes);
    }

    int code(int row) {
        return codes.applyAsInt(row);
    }
}
