package townsfolk.cli.inspect;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.FormatOption;
import townsfolk.core.input.Labels;
import townsfolk.core.read.Sheet;

/**
 * A table entry for an inspected file, with the attributes that it needs. They are named after their columns, and of
 * several periods the latest is kept.
 */
public final class SuggestedEntry {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d_./][\\p{L}\\d_./' -]*(?<! )");

    private final Inspection inspection;
    private final List<String> where = new ArrayList<>();
    private final List<String> except = new ArrayList<>();
    private final List<String> columns = new ArrayList<>();
    private final Set<String> attributes = new LinkedHashSet<>();

    public SuggestedEntry(Inspection inspection) {
        this.inspection = inspection;
        // The first attribute becomes the zone of a create step, so ranges go last.
        inspection.dimensions().stream()
                .sorted(Comparator.comparing(column -> !column.bands().isEmpty()))
                .forEach(this::map);
    }

    /** The overrides are the keys of format that the file was read with. */
    public String yaml(Path file, String overrides) {
        boolean wide = inspection.valueColumns() > 1;
        Sheet sheet = wide ? inspection.sheet().unpivoted() : inspection.sheet();
        List<String> keys = new ArrayList<>(List.of("file: " + scalar(file.toString())));
        add(keys, "format", List.of(FormatOption.withoutBraces(overrides), wide ? "unpivot: true" : ""));
        add(keys, "where", where);
        add(keys, "except", except);
        add(keys, "columns", columns);
        IntStream.range(0, sheet.names().size())
                .filter(sheet::holdsValues)
                .forEach(column -> keys.add("value: " + scalar(sheet.names().get(column))));
        if (sheet.facts().containsKey("thousands")) {
            keys.add("scale: 1000");
        }
        if (inspection.hasRepeats() && inspection.valueColumns() > 0) {
            keys.add(
                    "# Some cells have the same labels. Set label_columns or sections in format, or filter with except.");
        }
        String name = identifier(String.valueOf(file.getFileName()).replaceAll("(\\.\\p{Alpha}+)+$", ""), "table");
        String declared = "attributes:\n  " + String.join(": {}\n  ", attributes) + ": {}\n";
        return (attributes.isEmpty() ? "" : declared)
                + keys.stream().collect(Collectors.joining("\n    ", "tables:\n  " + name + ":\n    ", "\n"));
    }

    private void map(LabelColumn column) {
        String name = scalar(column.name());
        Optional<String> period =
                column.latestPeriod().filter(latest -> inspection.dimensions().size() > 1);
        if (period.isPresent()) {
            where.add(name + ": " + scalar(period.get()));
            return;
        }
        String attribute = identifier(column.name(), "label");
        while (!attributes.add(attribute)) {
            attribute += "_";
        }
        columns.add(attribute + ": " + name);
        List<String> dropped = Stream.concat(
                        inspection.sumOfOthers(column).stream(),
                        column.levels().stream().filter(String::isEmpty))
                .map(SuggestedEntry::scalar)
                .toList();
        if (!dropped.isEmpty()) {
            except.add(name + ": " + dropped);
        }
    }

    private static void add(List<String> keys, String key, List<String> entries) {
        String joined = entries.stream().filter(entry -> !entry.isEmpty()).collect(Collectors.joining(", "));
        if (!joined.isEmpty()) {
            keys.add(key + ": {" + joined + "}");
        }
    }

    /** The first few words, in lower case without accents. */
    private static String identifier(String text, String otherwise) {
        String bare =
                Normalizer.normalize(Labels.key(text), Normalizer.Form.NFD).replaceAll("[\\p{M}']", "");
        String words = Stream.of(bare.split("[^\\p{L}\\d]+"))
                .filter(word -> !word.isEmpty())
                .limit(3)
                .collect(Collectors.joining("_"));
        return words.isEmpty() ? otherwise : words;
    }

    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        return text.chars()
                .mapToObj(c -> Character.isISOControl(c)
                        ? String.format(Locale.ROOT, "\\x%02x", c)
                        : (c == '"' || c == '\\' ? "\\" : "") + (char) c)
                .collect(Collectors.joining("", "\"", "\""));
    }
}
