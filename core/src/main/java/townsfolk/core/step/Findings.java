package townsfolk.core.step;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    /** Records the real-valued counts that a step aimed for in a table's cells, once all its tables were reconciled. */
    public void fitted(Table counts) {
        fitted.put(counts.name(), counts);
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
}
