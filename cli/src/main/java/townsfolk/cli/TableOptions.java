package townsfolk.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import townsfolk.cli.recipe.TypedRecipe;
import townsfolk.core.input.Origin;

/** The tables of {@code add}. An option belongs to the {@code --from} before it, or before the first to all. */
final class TableOptions {
    /** The keys of a table that have an option of their own. */
    static final Map<String, String> FLAGS = Map.of(
            "columns", "--column OURS=THEIRS",
            "value", "--value COLUMN",
            "across", "--across NAME",
            "where", "--where COLUMN=VALUE",
            "except", "--except COLUMN=VALUE",
            "sum", "--sum COLUMN",
            "labels", "--label NAME:OURS=THEIRS",
            "unit", "--unit UNIT",
            "rest", "--rest LEVEL");

    @Option(
            names = "--from",
            paramLabel = "TABLE",
            description = "A table of the new column by some of the population's, as downloaded. Repeat for more.")
    List<String> from = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "OURS=THEIRS",
            description = "The table's column for one of the population's, or for the new one.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--value", paramLabel = "COLUMN", description = "The column of figures. Repeat to add several up.")
    List<String> values = new ArrayList<>();

    @Option(
            names = "--across",
            paramLabel = "NAME|LEVEL=COLUMN",
            description =
                    "For a wide table: the attribute whose levels are the headings, or the column of one level of the new attribute.")
    List<String> across = new ArrayList<>();

    @Option(names = "--where", paramLabel = "COLUMN=VALUE", description = "Keeps only such rows; * matches anything.")
    List<String> where = new ArrayList<>();

    @Option(names = "--except", paramLabel = "COLUMN=VALUE", description = "Drops such rows.")
    List<String> except = new ArrayList<>();

    @Option(names = "--sum", paramLabel = "COLUMN", description = "A column to sum over.")
    List<String> sums = new ArrayList<>();

    @Option(
            names = "--label",
            paramLabel = "NAME:OURS=THEIRS",
            description = "The table's label for a level, as in sex:male=Men. Rows with other labels are left out.")
    List<String> labels = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "What the figures are: count, percent, share or weight.")
    List<String> units = new ArrayList<>();

    @Option(names = "--rest", paramLabel = "LEVEL", description = "The new level of everyone whom the table leaves.")
    List<String> rests = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "[TABLE=]KEYS",
            description = "Any keys of a recipe's table: 'only: {age: 15-74}, over: residents.csv'.")
    List<String> keys = new ArrayList<>();

    /** Puts the options into the recipe, in the order in which they were typed. */
    void addTo(TypedRecipe typed, ParseResult parsed, String attribute) {
        String table = TypedRecipe.EVERY_TABLE;
        Map<String, Integer> seen = new HashMap<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            String flag = option.longestName();
            int index = seen.merge(flag, 1, Integer::sum) - 1;
            Origin origin = new Origin(flag, 0);
            switch (flag) {
                case "--from" -> table = typed.use(from.get(index));
                case "--table" -> typed.type(table, keys.get(index));
                case "--value" -> typed.put(table, origin, values.get(index), "value");
                case "--sum" -> typed.put(table, origin, sums.get(index), "sum");
                case "--unit" -> typed.put(table, origin, units.get(index), "unit");
                case "--rest" -> typed.put(table, origin, rests.get(index), "rest", attribute);
                case "--column" -> putPair(typed, table, option, columns.get(index), "columns");
                case "--where" -> putPair(typed, table, option, where.get(index), "where");
                case "--except" -> putPair(typed, table, option, except.get(index), "except");
                case "--label" -> {
                    String[] parts = cut(option, labels.get(index), ":");
                    putPair(typed, table, option, parts[1], "labels", parts[0]);
                }
                case "--across" -> {
                    if (across.get(index).contains("=")) {
                        putPair(typed, table, option, across.get(index), "across", attribute);
                    } else {
                        typed.put(table, origin, across.get(index), "across");
                    }
                }
                default -> {}
            }
        }
    }

    private static void putPair(TypedRecipe typed, String table, OptionSpec option, String pair, String... above) {
        String[] parts = cut(option, pair, "=");
        List<String> path = new ArrayList<>(List.of(above));
        path.add(parts[0]);
        typed.put(table, new Origin(option.longestName(), 0), parts[1], path.toArray(String[]::new));
    }

    private static String[] cut(OptionSpec option, String text, String sign) {
        String[] parts = text.split(sign, 2);
        if (parts.length < 2 || parts[0].isBlank()) {
            throw new Origin(option.longestName(), 0)
                    .error("it takes " + option.paramLabel() + ", not \"" + text + "\".");
        }
        return parts;
    }
}
