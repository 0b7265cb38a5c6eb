package townsfolk.cli.recipe.sample;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.cli.recipe.tables.Vocabulary;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;

/** Where the households of a sample live, and how many each stands for. */
record SampleDesign(SampleSpec spec, SampleRows rows, Vocabulary vocabulary, Findings findings) {
    /** The first zone of each household's area. Without areas, a column of zones is taken as far as it matches. */
    Levels zones(Attribute zones, @Nullable Dimension areas, Map<String, SampleColumn> columns) {
        Word area = spec.area() == null ? Word.of(zones.name(), spec.origin()) : spec.area();
        if (areas != null && !areas.name().equals(zones.name())) {
            throw area.error("area is \"" + area + "\", which is neither the zone nor a column of the geography.");
        }
        SampleColumn column = columns.get(area.value());
        if (column == null) {
            return new Levels(zones, rows.ids().size());
        }
        Term term = vocabulary.term(area);
        SampleColumn homes = column.ofHouseholds(rows.members(), findings);
        Map<String, String> bare = new HashMap<>();
        term.own().levels().forEach(level -> bare.put(Labels.withoutZeros(level), level));
        int[] codes = homes.labels().stream()
                .map(label -> term.lists(label) ? label : bare.getOrDefault(Labels.withoutZeros(label), label))
                .mapToInt(label -> term.lists(label)
                        ? term.levels(Word.of(label, area.origin())).nextSetBit(0)
                        : Levels.NONE)
                .toArray();
        if (areas != null && IntStream.of(codes).allMatch(code -> code < 0)) {
            throw homes.at(0)
                    .error(area + " is \"" + homes.texts().text(0) + "\", which is "
                            + Labels.noneOf(homes.texts().text(0), term.own().levels())
                            + " Nor is any other in the sample.");
        }
        Levels texts = homes.texts();
        return Levels.of(zones, texts.size(), row -> texts.code(row) < 0 ? Levels.NONE : codes[texts.code(row)]);
    }

    /** A household of another area has none. Where its members have weights of their own, it has their mean. */
    double[] weights(Levels zone, @Nullable Dimension areas) {
        Buckets members = rows.members();
        double[] weights = new double[members.count()];
        Arrays.fill(weights, 1);
        if (spec.weight() != null) {
            SampleColumn column = rows.column(spec.weight().value());
            double[] numbers = column.numbers();
            Arrays.setAll(
                    weights,
                    household -> weight(
                            column,
                            numbers,
                            column.unit() == Unit.PERSON ? members.rows(household) : new int[] {household}));
        }
        int[] elsewhere = IntStream.range(0, weights.length)
                .filter(household -> areas != null && zone.code(household) < 0)
                .toArray();
        IntStream.of(elsewhere).forEach(household -> weights[household] = 0);
        if (elsewhere.length > 0) {
            findings.note(elsewhere.length + " of the sample's households are of another " + spec.area()
                    + ", and are not used.");
        }
        if (DoubleStream.of(weights).sum() == 0) {
            throw spec.origin().error("no household of the sample has a weight above 0.");
        }
        return weights;
    }

    private static double weight(SampleColumn column, double[] numbers, int[] rows) {
        Levels texts = column.texts();
        int[] known = IntStream.of(rows).filter(row -> texts.code(row) >= 0).toArray();
        for (int row : known.length == 0 ? rows : known) {
            if (texts.code(row) < 0 || !(numbers[texts.code(row)] >= 0)) {
                throw column.at(row)
                        .error(column.name() + " is \"" + texts.text(row)
                                + "\", but a weight is a number of at least 0.");
            }
        }
        return IntStream.of(known)
                .mapToDouble(row -> numbers[texts.code(row)])
                .average()
                .orElseThrow();
    }
}
