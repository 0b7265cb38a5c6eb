package townsfolk.cli.recipe.steps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Tables;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Attribute;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.lifecourse.Growth;
import townsfolk.lifecourse.RateTable;
import townsfolk.lifecourse.StartingAges;
import townsfolk.lifecourse.TownMap;
import townsfolk.lifecourse.VitalRates;

/** Reads the tables that a population is grown from. They have a vocabulary of their own: age, sex and year. */
final class GrowthTables {
    static final int LAST_YEAR = 3000;

    private static final Attribute YEAR = Attribute.range("year", 0, LAST_YEAR);
    private static final int MALE = Growth.SEX.code("male");
    private static final int FEMALE = Growth.SEX.code("female");
    /** An open band of the starting ages, such as 85+, is spread over this many years. */
    private static final int OPEN_YEARS = 10;
    /** Below this age, a rate of more than one event a year is a mistake of scale. */
    private static final int VERY_OLD = 80;

    private final Tables tables;

    GrowthTables(Tables tables) {
        this.tables = tables;
        Stream.of(Growth.AGE, Growth.SEX, YEAR)
                .forEach(attribute -> tables.vocabulary().define(Term.of(attribute, false)));
    }

    TownMap map(@Nullable Word name) {
        return name == null ? TownTable.ONE_TOWN : TownTable.read(tables.spec(name), tables.selection(name));
    }

    StartingAges ages(Word name) {
        Table table = read(name, true);
        if (table.dimension(YEAR.name()).filter(years -> years.size() > 1).isPresent()) {
            throw name.error(name + " has several years. Keep one with where.");
        }
        int year = levels(table, YEAR)[0];
        Dimension bands = table.dimension(Growth.AGE.name()).orElseThrow();
        double[][] weights = new double[2][Growth.AGE.size()];
        for (int band = 0; band < bands.size(); band++) {
            int category = band;
            int[] ages = IntStream.range(0, Growth.AGE.size())
                    .filter(age -> bands.category(age) == category)
                    .toArray();
            int width = bands.category(Growth.AGE.size()) == band ? Math.min(OPEN_YEARS, ages.length) : ages.length;
            for (int i = 0; i < width; i++) {
                weights[MALE][ages[i]] = value(table, ages[i], MALE, year) / width;
                weights[FEMALE][ages[i]] = value(table, ages[i], FEMALE, year) / width;
            }
        }
        if (!Stream.of(weights).allMatch(sex -> Arrays.stream(sex).sum() > 0)) {
            throw table.origin().error(name + " needs a figure for both sexes in every band, and some above 0.");
        }
        return new StartingAges(weights[MALE], weights[FEMALE]);
    }

    VitalRates rates(GrowSpec spec) {
        Problems.mapAll(
                Stream.concat(Stream.of(spec.fertility()), spec.mortality().stream())
                        .toList(),
                name -> read(name, true));
        return new VitalRates(
                rates(read(spec.fertility(), true), FEMALE),
                mortality(spec.mortality(), MALE),
                mortality(spec.mortality(), FEMALE),
                crude(spec.crudeBirthRate()),
                crude(spec.crudeDeathRate()),
                crude(spec.infantMortality()));
    }

    private RateTable mortality(List<Word> names, int sex) {
        List<Table> covering = names.stream()
                .map(name -> read(name, true))
                .filter(table -> IntStream.of(levels(table, Growth.SEX)).anyMatch(level -> level == sex))
                .toList();
        if (covering.size() != 1) {
            throw names.get(0)
                    .error("mortality has " + covering.size() + " tables for sex "
                            + Growth.SEX.levels().get(sex)
                            + ", and needs one. Say whom a table is about with only, as in {sex: male}.");
        }
        RateTable rates = rates(covering.get(0), sex);
        if (rates.firstAge() > 0) {
            throw covering.get(0)
                    .origin()
                    .error(covering.get(0).name() + " begins at age " + rates.firstAge() + ", and must begin at 0.");
        }
        return rates;
    }

    private @Nullable RateTable crude(@Nullable Word name) {
        return name == null ? null : rates(read(name, false), FEMALE);
    }

    private Table read(Word name, boolean byAge) {
        Table table = tables.table(name);
        List<String> allowed =
                byAge ? List.of(Growth.AGE.name(), Growth.SEX.name(), YEAR.name()) : List.of(YEAR.name());
        if (!allowed.containsAll(table.names())
                || (byAge && !table.names().contains(Growth.AGE.name()))
                || table.values().length == 0) {
            throw name.error(name + " is by [" + Labels.list(table.names()) + "], but here it must be by "
                    + (byAge ? "age, and perhaps sex and year." : "year alone."));
        }
        return table;
    }

    /** A table as single ages and years. Years that it skips, and unknown cells, lie on a line between their neighbours. */
    private static RateTable rates(Table table, int sex) {
        int[] ages = table.names().contains(Growth.AGE.name()) ? levels(table, Growth.AGE) : new int[] {0};
        int[] years = levels(table, YEAR);
        double[][] values = new double[ages[ages.length - 1] - ages[0] + 1][];
        for (int row = 0; row < values.length; row++) {
            int age = ages[0] + row;
            double[] line = IntStream.rangeClosed(years[0], years[years.length - 1])
                    .mapToDouble(year -> value(table, age, sex, year))
                    .toArray();
            double highest = Arrays.stream(line)
                    .filter(rate -> !Double.isNaN(rate))
                    .max()
                    .orElseThrow(() -> table.origin().error(table.name() + " has no rate at age " + age + "."));
            if (highest > 1 && age < VERY_OLD) {
                throw table.origin()
                        .error(table.name() + " has a rate of " + highest
                                + " a person. If its figures are per 1,000, add scale: 0.001.");
            }
            values[row] = interpolated(line);
        }
        return new RateTable(ages[0], years[0], values);
    }

    private static double[] interpolated(double[] line) {
        int[] known = IntStream.range(0, line.length)
                .filter(year -> !Double.isNaN(line[year]))
                .toArray();
        Arrays.fill(line, 0, known[0], line[known[0]]);
        Arrays.fill(line, known[known.length - 1], line.length, line[known[known.length - 1]]);
        for (int i = 1; i < known.length; i++) {
            int from = known[i - 1];
            for (int year = from + 1; year < known[i]; year++) {
                line[year] = line[from] + (line[known[i]] - line[from]) * (year - from) / (known[i] - from);
            }
        }
        return line;
    }

    /** The levels that a table has figures for: all, if it is not by this attribute. */
    private static int[] levels(Table table, Attribute attribute) {
        Dimension side = table.dimension(attribute.name()).orElseGet(() -> Dimension.of(attribute));
        return IntStream.range(0, attribute.size())
                .filter(level -> side.category(level) >= 0)
                .toArray();
    }

    private static double value(Table table, int age, int sex, int year) {
        int cell = 0;
        for (Dimension side : table.dimensions()) {
            int category = side.category(
                    side.name().equals(YEAR.name()) ? year : side.name().equals(Growth.SEX.name()) ? sex : age);
            if (category < 0) {
                return Double.NaN;
            }
            cell = cell * side.size() + category;
        }
        return table.values()[cell];
    }
}
