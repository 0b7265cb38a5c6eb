package townsfolk.cli.recipe.context;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Geography;
import townsfolk.cli.recipe.tables.Selection;
import townsfolk.core.input.Labels;
import townsfolk.core.read.Sheet;

/** What people call the zones and the larger areas that files know by code. The first name found for an area holds. */
public final class AreaNames {
    private static final String NAME = "name";

    /** By level and by the key of the label. An area without a name has an empty one. */
    private final Map<String, Map<String, String>> names = new LinkedHashMap<>();

    /** The name of an area of a level such as district. */
    public Optional<String> of(String level, String label) {
        return Optional.ofNullable(names.getOrDefault(level, Map.of()).get(Labels.key(label)))
                .filter(name -> !name.isEmpty());
    }

    /** The coarsest level that has all these areas. A table by district keeps only the districts' labels. */
    public Optional<String> levelOf(List<String> labels) {
        return names.entrySet().stream()
                .filter(level -> labels.stream().map(Labels::key).allMatch(level.getValue()::containsKey))
                .min(Comparator.comparingInt(level -> level.getValue().size()))
                .map(Map.Entry::getKey);
    }

    /**
     * Takes the zones' names from a table: from the given column, or else from one that is headed as names are.
     *
     * @param labels the table's columns for each attribute
     */
    public void read(String zone, Selection table, Map<String, int[]> labels, @Nullable Word column) {
        Sheet sheet = table.sheet();
        int named = column == null ? find(zone, true, sheet.names()) : table.column(column);
        int[] codes = labels.getOrDefault(zone, new int[0]);
        if (column != null && codes.length != 1) {
            throw column.error(
                    "names needs a table with one column for " + zone + ". Give the names under geography instead.");
        }
        boolean taken = column == null
                && labels.values().stream().flatMapToInt(IntStream::of).anyMatch(used -> used == named);
        if (named >= 0 && codes.length == 1 && !taken) {
            IntStream.of(table.rows()).forEach(row -> add(zone, sheet.text(row, codes[0]), sheet.text(row, named)));
        }
    }

    void read(Geography lookup) {
        List<String> levels = List.copyOf(lookup.columns().keySet());
        Sheet sheet = lookup.selection().sheet();
        lookup.columns().forEach((level, codes) -> {
            boolean finest = level.equals(levels.get(0));
            int mapped = find(level, finest, levels);
            int named = mapped < 0
                    ? find(level, finest, sheet.names())
                    : requireNonNull(lookup.columns().get(levels.get(mapped)));
            for (int row : lookup.selection().rows()) {
                add(level, sheet.text(row, codes), named < 0 ? "" : sheet.text(row, named));
            }
        });
    }

    void add(String level, String label, String name) {
        names.computeIfAbsent(level, first -> new HashMap<>())
                .merge(Labels.key(label), name.strip(), (first, later) -> first.isEmpty() ? later : first);
    }

    /** Where the heading of a level's names is among these, or -1. */
    private static int find(String level, boolean finest, List<String> headings) {
        List<String> keys = headings.stream().map(Labels::key).toList();
        return Stream.of(level + "_" + NAME, level + " " + NAME, NAME)
                .limit(finest ? 3 : 2)
                .mapToInt(wanted -> keys.indexOf(Labels.key(wanted)))
                .filter(place -> place >= 0)
                .findFirst()
                .orElse(-1);
    }
}
