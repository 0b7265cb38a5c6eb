package townsfolk.cli.inspect;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.FormatOption;
import townsfolk.cli.recipe.Plan;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Population;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.Totals;
import townsfolk.core.read.labels.Units;

/**
 * A table entry for an inspected file, with the attributes that it needs, which are named after their columns. It counts
 * everyone once, or else has a placeholder at which a recipe stops.
 */
public final class SuggestedEntry {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d_./][\\p{L}\\d_./' -]*(?<! )");

    /** The attributes whose levels townsfolk fixes, and the columns that it adds. */
    private static final Set<String> RESERVED = Stream.concat(
                    Plan.builtIn().stream().map(Attribute::name),
                    Stream.of(Population.PERSON_ID, Population.HOUSEHOLD_ID))
            .collect(Collectors.toUnmodifiableSet());

    private final Inspection inspection;
    /** The attribute that each column is mapped to. */
    private final Map<String, String> attributes = new LinkedHashMap<>();

    private final List<String> columns = new ArrayList<>();
    private final List<String> across = new ArrayList<>();

    public SuggestedEntry(Inspection inspection) {
        this.inspection = inspection;
        inspection.proposal().ifPresent(this::map);
    }

    /** The overrides are the keys of format that the file was read with. */
    public String yaml(Path file, String overrides) {
        String name = identifier(String.valueOf(file.getFileName()).replaceAll("(\\.\\p{Alpha}+)+$", ""), "table");
        List<String> keys = new ArrayList<>(List.of("file: " + scalar(file.toString())));
        boolean unpivot = across.isEmpty() && (valueColumns(inspection.sheet()).size() > 1 || mapsHeading());
        add(keys, "format", List.of(FormatOption.withoutBraces(overrides), unpivot ? "unpivot: true" : ""));
        inspection
                .proposal()
                .ifPresentOrElse(
                        proposal -> keys.addAll(
                                keys(proposal, unpivot ? inspection.sheet().unpivoted() : inspection.sheet())),
                        () -> keys.add(
                                "# No column holds figures. If this is a list of areas, it goes under geography."));
        String declared = attributes.values().stream()
                .distinct()
                .collect(Collectors.joining(": {}\n  ", "attributes:\n  ", ": {}\n"));
        return (attributes.isEmpty() ? "" : declared)
                + keys.stream().collect(Collectors.joining("\n    ", "tables:\n  " + name + ":\n    ", "\n"));
    }

    private boolean mapsHeading() {
        return attributes.keySet().stream()
                .anyMatch(column -> !inspection.sheet().names().contains(column));
    }

    private List<String> keys(Proposal proposal, Sheet sheet) {
        Filters filters = proposal.filters();
        List<String> keys = new ArrayList<>();
        add(keys, "where", entries(filters.where()));
        add(keys, "except", entries(filters.except()));
        add(keys, "columns", columns);
        // A recipe would take these columns for the attributes that they are named like.
        List<String> namesakes = IntStream.range(0, sheet.names().size())
                .filter(column -> !sheet.holdsValues(column))
                .mapToObj(sheet.names()::get)
                .filter(column -> !attributes.containsKey(column) && RESERVED.contains(Labels.key(column)))
                .toList();
        if (!namesakes.isEmpty()) {
            keys.add("sum: " + list(namesakes));
        }
        keys.add(across.isEmpty() ? "value: " + list(valueColumns(sheet)) : "across: " + list(across));
        add(
                keys,
                "labels",
                filters.openPaths().stream()
                        .map(column -> attributes.get(column) + ": {level: " + Filters.OPEN + "}")
                        .toList());
        proposal.scale().key().ifPresent(keys::add);
        filters.remarks().stream().map(Inspection::comment).forEach(keys::add);
        if (proposal.hasRepeats()) {
            keys.add(
                    "# Some cells have the same labels. Set label_columns or sections in format, or filter with except.");
        } else if (!filters.asks() && Double.isFinite(proposal.scale().total())) {
            keys.add(String.format(
                    Locale.ROOT,
                    "# As a table of residents, this entry counts %,.0f people.",
                    proposal.scale().total()));
        }
        return keys;
    }

    /** The first attribute becomes the zone of a create step, and has to be a column. */
    private void map(Proposal proposal) {
        List<Facet> down = proposal.facets().stream()
                .filter(facet -> facet.key().place() != LabelColumn.Place.PATH)
                .toList();
        Set<String> single = proposal.kept().columns().stream()
                .filter(column -> column.size() == 1)
                .map(LabelColumn::name)
                .collect(Collectors.toSet());
        List<Facet> mapped = down.stream()
                .filter(facet -> !single.contains(facet.key().name()) || !new Quantities(facet).areUnrelated())
                .toList();
        if (mapped.isEmpty() || !mapped.get(0).mayBeAreas()) {
            proposal.kept().columns().stream()
                    .filter(column -> column.place() != LabelColumn.Place.PATH
                            && column.size() == 1
                            && !column.label(0).isEmpty())
                    .filter(column -> mapped.isEmpty() || mayBeAnArea(column))
                    .filter(column -> mapped.stream()
                            .noneMatch(facet -> facet.key().name().equals(column.name())))
                    .min(Comparator.comparing(column -> !mayBeAnArea(column)))
                    .ifPresent(column -> map(List.of(column), column.name()));
        }
        mapped.forEach(facet -> map(facet.keys(), facet.key().name().replaceAll("(?<=.) code$", "")));
        proposal.whole().columns().stream()
                .filter(column -> column.place() == LabelColumn.Place.PATH)
                .forEach(column -> across.add(attribute(List.of(column), column.name())));
    }

    private static boolean mayBeAnArea(LabelColumn constant) {
        String label = constant.label(0);
        return constant.place() == LabelColumn.Place.STUB
                && !Quantities.isNamed(constant)
                && !Periods.isDate(label)
                && !Totals.isTotal(label)
                && !Units.isPeople(label);
    }

    private void map(List<LabelColumn> keys, String name) {
        columns.add(attribute(keys, name) + ": "
                + list(keys.stream().map(LabelColumn::name).toList()));
    }

    private String attribute(List<LabelColumn> keys, String column) {
        String name = keys.get(0).isSexes() && column.matches("(?:heading|column)(?: \\d+)?")
                ? "sex"
                : identifier(column, "label");
        while (RESERVED.contains(name) || attributes.containsValue(name)) {
            name += "_";
        }
        for (LabelColumn key : keys) {
            attributes.put(key.name(), name);
        }
        return name;
    }

    private static List<String> valueColumns(Sheet sheet) {
        return IntStream.range(0, sheet.names().size())
                .filter(sheet::holdsValues)
                .mapToObj(sheet.names()::get)
                .toList();
    }

    private static List<String> entries(Map<String, List<String>> filters) {
        return filters.entrySet().stream()
                .map(filter -> scalar(filter.getKey()) + ": " + list(filter.getValue()))
                .toList();
    }

    private static String list(List<String> texts) {
        return texts.size() == 1 && !texts.get(0).isEmpty()
                ? scalar(texts.get(0))
                : texts.stream().map(SuggestedEntry::scalar).toList().toString();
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
