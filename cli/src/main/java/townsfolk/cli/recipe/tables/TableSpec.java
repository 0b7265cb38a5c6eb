package townsfolk.cli.recipe.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.read.Format;

/** Where a table's figures are, and what its rows and columns mean. */
public record TableSpec(
        @Setting(value = "The file, as downloaded.", shorthand = true) @Nullable Path file,
        @Setting("The table typed out instead: a list of rows, the first being the header.") List<Node> rows,
        @Setting("An earlier table to take the other keys from; the filters of both apply.") @Nullable String like,
        @Setting(value = "Overrides for how the file is read.", otherwise = "{}") Format format,
        @Setting("Keeps the rows that have one of these values in each column; * matches anything.")
                Map<String, List<Word>> where,
        @Setting("Drops the rows that have one of these values in a column.") Map<String, List<Word>> except,
        @Setting(
                        "The column of each attribute, unless named alike; \"row number\" counts the rows from 1. Several columns give one label, joined by \" / \".")
                Map<String, List<Word>> columns,
        @Setting(
                        "For a wide table: {attribute: {level: column}}, nested for more attributes; {attribute: columns} whose names end in the level; or the attributes of the header rows, or of headings that are paths.")
                @Nullable
                Node across,
        @Setting("The column with the figures, or several to add up.") List<Word> value,
        @Setting("Columns to sum over.") List<Word> sum,
        @Setting("Per attribute, the labels of this file under what they mean. Rows with other labels are left out.")
                Map<String, Map<String, List<Word>>> labels,
        @Setting("Per attribute whose labels are paths, how many steps of a path count; by default all.")
                Map<String, Integer> depth,
        @Setting("Who the table is about, as in {age: 15-74}.") Map<String, Word> only,
        @Setting(value = "Says that the table lacks some zones on purpose.", otherwise = "false") boolean partial,
        @Setting(
                        value = "Says that it may have no row for this region, in which case the steps go without it.",
                        otherwise = "false")
                boolean optional,
        @Setting("The level that takes whoever is left, as in {licence: no}.") Map<String, Word> rest,
        @Setting("Makes the figures rates over another table.") @Nullable Word over,
        @Setting("What the figures are; by default counts, unless their heading or their sums show shares.") @Nullable
                Figures unit,
        @Setting(
                        value =
                                "Says that the table is of another area or year, so that the report holds the population to its pattern and not to its totals.",
                        otherwise = "false")
                boolean pattern,
        @Setting(value = "A factor for every figure, such as 1000.", otherwise = "1") double scale,
        @Setting("A column with a power of ten for the figures of each row, such as UNIT_MULT.") @Nullable
                Word exponent,
        @Setting(
                        "Splits the counts down to each of these levels in turn, by the first weight that is not all 0 in the area above.")
                Map<String, List<WeightSpec>> split,
        Origin origin) {

    enum Figures {
        COUNT,
        SHARE,
        PERCENT,
        /** In proportion to the counts, on any scale. */
        WEIGHT;

        /** The most that one figure can be. */
        double whole() {
            return this == SHARE ? 1 : this == PERCENT ? 100 : Double.POSITIVE_INFINITY;
        }
    }

    public TableSpec {
        if ((file == null) == rows.isEmpty()) {
            throw new IllegalArgumentException("a table takes either file or rows.");
        }
        if (rest.size() > 1) {
            throw new IllegalArgumentException("rest takes one attribute.");
        }
        if (depth.values().stream().anyMatch(steps -> steps < 1)) {
            throw new IllegalArgumentException("depth must be 1 or more.");
        }
        if (scale <= 0) {
            throw new IllegalArgumentException("scale must be above 0.");
        }
    }

    Figures figures() {
        return unit == null ? Figures.COUNT : unit;
    }

    public boolean isOfWeights() {
        return unit == Figures.WEIGHT;
    }
}
