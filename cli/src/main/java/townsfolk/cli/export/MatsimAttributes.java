package townsfolk.cli.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;

/**
 * A row's columns as MATSim attributes. MATSim casts some attributes to a fixed class when it reads them, so a column of
 * such a name gets that class, or if its values do not allow it, the suffix {@code _label}.
 */
final class MatsimAttributes {
    private static final String STRING = "String";
    private static final Set<String> STRINGS =
            Set.of("sex", "hasLicense", "carAvail", "subpopulation", Population.HOUSEHOLD_ID);
    private static final Pattern UNSAFE = Pattern.compile("[&<>\"\\x00-\\x1F\\uFFFE\\uFFFF]");
    /** Below this many levels, each one's element is made once. */
    private static final int FEW_LEVELS = 100_000;

    private final List<IntFunction<String>> elements = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    MatsimAttributes(Dataset data, Unit unit) {
        Frame frame = requireNonNull(data.frames().get(unit));
        Traits traits = data.people().traits();
        for (Column column : frame.without(unit == Unit.PERSON ? Population.PERSON_ID : Population.HOUSEHOLD_ID)
                .columns()) {
            String usual = column.name().equals(traits.age())
                    ? "age"
                    : column.name().equals(traits.sex()) ? "sex" : column.name();
            String name = frame.find(usual).isEmpty() ? usual : column.name();
            add(name, MatsimValues.withoutMissing(name, column), data);
        }
    }

    /** The attributes that MATSim looks for and will not understand. */
    List<String> warnings() {
        return warnings;
    }

    void write(int row, Writer xml) throws IOException {
        xml.write("\t<attributes>\n");
        for (IntFunction<String> element : elements) {
            xml.write(element.apply(row));
        }
        xml.write("\t</attributes>\n");
    }

    static String element(String name, String type, String value) {
        return "\t\t<attribute name=\"" + escape(name) + "\" class=\"java.lang." + type + "\">" + escape(value)
                + "</attribute>\n";
    }

    /** XML cannot hold most control characters at all, so they become the replacement character. */
    static String escape(String text) {
        return UNSAFE.matcher(text).replaceAll(match -> {
            char character = match.group().charAt(0);
            return "&<>\"\t\n\r".indexOf(character) >= 0 ? "&#" + (int) character + ";" : "\uFFFD";
        });
    }

    private void add(String name, Column column, Dataset data) {
        List<String> levels = column instanceof Levels coded ? coded.attribute().levels() : List.of();
        Map<String, String> values =
                MatsimValues.of(name, levels, data.people().traits().female());
        String own =
                switch (data.type(column)) {
                    case BOOLEAN -> "Boolean";
                    case INTEGER -> fitsInteger(column) ? "Integer" : "Long";
                    case DECIMAL -> "Double";
                    case TEXT -> STRING;
                };
        List<String> strange =
                levels.stream().filter(level -> !values.containsKey(level)).toList();
        if (MatsimValues.EXPECTED.containsKey(name) && !strange.isEmpty()) {
            warnings.add("MATSim tests " + name + " for " + Labels.list(MatsimValues.EXPECTED.get(name)) + ", but "
                    + column.name() + " has " + Labels.list(strange) + ". Recode it in the export's columns.");
        }
        if (!values.isEmpty()) {
            add(name, name.equals("employed") ? "Boolean" : STRING, column, level -> values.getOrDefault(level, level));
        } else if (name.equals("income") && ValueType.isNumeric(column)) {
            add(name, "Double", column, UnaryOperator.identity());
        } else {
            boolean miscast =
                    name.equals("employed") || name.equals("income") || (name.equals("age") && !own.equals("Integer"));
            if (miscast && !name.equals("employed")) {
                warnings.add("MATSim takes " + name + " for a number, so " + column.name() + " is written as " + name
                        + "_label, which it does not use. Recode it in the export's columns.");
            }
            add(
                    miscast ? name + "_label" : name,
                    STRINGS.contains(name) ? STRING : own,
                    column,
                    UnaryOperator.identity());
        }
    }

    private void add(String name, String type, Column column, UnaryOperator<String> value) {
        UnaryOperator<String> element = text -> text.isEmpty() ? "" : element(name, type, value.apply(text));
        if (column instanceof Levels coded && coded.attribute().size() < FEW_LEVELS) {
            String[] ready = Stream.concat(Stream.of(""), coded.attribute().levels().stream())
                    .map(element)
                    .toArray(String[]::new);
            elements.add(row -> ready[coded.code(row) + 1]);
        } else {
            elements.add(row -> element.apply(column.text(row)));
        }
    }

    private static boolean fitsInteger(Column column) {
        return (column instanceof Numbers numbers
                        ? IntStream.range(0, column.size()).mapToDouble(numbers::value)
                        : ((Levels) column).attribute().levels().stream().mapToDouble(Double::parseDouble))
                .noneMatch(value -> Math.abs(value) > Integer.MAX_VALUE);
    }
}
