package townsfolk.core.step;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import townsfolk.core.Internal;
import townsfolk.core.input.InputException;
import townsfolk.core.table.Table;

/** What a run has to tell besides the population. Add to it from one thread, so that its order is fixed. */
public final class Findings {
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, Table> fitted = new LinkedHashMap<>();

    /** Something that the user should look at. A strict run fails on it. */
    public void warn(String message) {
        warnings.add(message);
    }

    /** Something that is in order, but worth a line in the report. */
    public void note(String message) {
        notes.add(message);
    }

    /**
     * Records the real-valued counts that a step aimed for in a table's cells, once all its tables were reconciled. A
     * margin that an earlier step aimed for is kept, so that its rounding does not pass for a disagreement of tables.
     */
    public void fitted(Table counts) {
        fitted.merge(counts.name(), counts, Findings::refine);
    }

    private static Table refine(Table earlier, Table later) {
        Table rounded = later.margin(earlier.names());
        if (rounded.names().size() == later.names().size()
                || !rounded.names().equals(earlier.names())
                || rounded.values().length != earlier.values().length) {
            return later;
        }
        IntUnaryOperator rows = later.cellsIn(rounded);
        double[] values = later.values().clone();
        for (int cell = 0; cell < values.length; cell++) {
            int row = rows.applyAsInt(cell);
            values[cell] *= rounded.values()[row] > 0 ? earlier.values()[row] / rounded.values()[row] : 1;
        }
        return later.with(values);
    }

    /** The last counts aimed for in the named table. */
    public Optional<Table> fitted(String table) {
        return Optional.ofNullable(fitted.get(table));
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The same warnings and notes, to add to without changing these. */
    @Internal
    public Findings copy() {
        Findings copy = new Findings();
        copy.warnings.addAll(warnings);
        copy.notes.addAll(notes);
        return copy;
    }

    /** What a strict run does. */
    @Internal
    public void failOnWarnings() {
        if (!warnings.isEmpty()) {
            throw new InputException(
                    warnings.stream().map(warning -> "--strict: " + warning).toList());
        }
    }
}
