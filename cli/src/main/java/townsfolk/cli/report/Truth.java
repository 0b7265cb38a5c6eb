package townsfolk.cli.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.FitFile;
import townsfolk.cli.files.Listing;
import townsfolk.cli.files.PopulationFile;
import townsfolk.cli.files.Staging;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.measure.TruthComparison;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;

/** A population against a reference population, over all small tables of the attributes that both have. */
public record Truth(List<TruthComparison.Result> results, List<String> attributes) {
    /** A column with more levels is an id or a measurement, unless it is the zone or is asked for. */
    private static final int MOST_LEVELS = 200;

    private static final String LINE = "%-18s %6s %9s %11s  %s%n";

    /**
     * Compares persons, and households where both populations have them.
     *
     * @param chosen the attributes to compare, or none for all that both have
     * @param weight the reference's column of persons' weights; a household weighs as much as its first member
     */
    public static Truth of(
            Population ours, Population truth, List<String> chosen, @Nullable String weight, Origin origin) {
        List<TruthComparison.Result> results = new ArrayList<>();
        Set<String> compared = new LinkedHashSet<>();
        IntToDoubleFunction personWeights = weight == null ? person -> 1 : weights(truth.persons(), weight, origin);
        for (Unit unit : ours.isHoused() && truth.isHoused() ? List.of(Unit.values()) : List.of(Unit.PERSON)) {
            List<String> names = ours.frame(unit).names().stream()
                    .filter(name -> !name.equals(weight) && (chosen.isEmpty() || chosen.contains(name)))
                    .filter(name -> Stream.of(ours, truth)
                            .allMatch(people -> isAttribute(people, unit, name, !chosen.isEmpty())))
                    .toList();
            IntToDoubleFunction weights = unit == Unit.PERSON || weight == null
                    ? personWeights
                    : ofFirstMembers(truth.members(), personWeights);
            results.addAll(new TruthComparison(unit, ours.frame(unit), truth.frame(unit), weights, names).results());
            compared.addAll(names);
        }
        chosen.stream().filter(name -> !compared.contains(name)).forEach(name -> {
            throw origin.error(name + " is not an attribute of both populations."
                    + Labels.suggestion(name, ours.persons().names()));
        });
        if (results.isEmpty() || ours.persons().size() == 0 || truth.persons().size() == 0) {
            throw origin.error(
                    results.isEmpty()
                            ? "the two populations have no attribute in common. Use --rename to match their columns."
                            : "one of the two populations is empty.");
        }
        return new Truth(results, List.copyOf(compared));
    }

    private static boolean isAttribute(Population people, Unit unit, String name, boolean asked) {
        return people.frame(unit).find(name).orElse(null) instanceof Levels column
                && (asked
                        || (name.equals(people.zone())
                                ? column.attribute().size() > 1
                                : !name.endsWith("_id") && used(column) <= MOST_LEVELS));
    }

    private static long used(Levels column) {
        return Arrays.stream(Histogram.counts(column))
                .filter(count -> count > 0)
                .count();
    }

    private static IntToDoubleFunction ofFirstMembers(Buckets members, IntToDoubleFunction weights) {
        return household -> weights.applyAsDouble(members.row(household, 0));
    }

    private static IntToDoubleFunction weights(Frame persons, String name, Origin origin) {
        Column column = persons.find(name)
                .orElseThrow(
                        () -> origin.error("the weight \"" + name + "\" is " + Labels.noneOf(name, persons.names())));
        double[] weights = IntStream.range(0, persons.size())
                .mapToDouble(row -> NumberUtils.toDouble(column.text(row), Double.NaN))
                .toArray();
        for (int row = 0; row < weights.length; row++) {
            if (!(weights[row] > 0 && Double.isFinite(weights[row]))) {
                throw PopulationFile.origin(Path.of(origin.file()), row)
                        .error(name + " is \"" + column.text(row) + "\", which is no number above 0.");
            }
        }
        return row -> weights[row];
    }

    public static String name(TruthComparison.Result result) {
        return Figures.word(result.unit()) + " " + String.join(" x ", result.attributes());
    }

    /** A line for each size of table. */
    public String summary() {

        StringBuilder text = new StringBuilder(
                        "Against the reference, over " + String.join(", ", attributes) + ":" + System.lineSeparator())
                .append(String.format(Locale.ROOT, LINE, "", "tables", "mean SAE", "mean SRMSE", "worst"));
        results.stream()
                .collect(Collectors.groupingBy(
                        result -> Figures.word(result.unit()) + "s, "
                                + result.attributes().size() + "-way",
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((kind, tables) -> text.append(line(kind, tables)));
        return text.toString();
    }

    private static String line(String kind, List<TruthComparison.Result> tables) {
        ToDoubleFunction<TruthComparison.Result> sae =
                result -> result.measures().sae();
        TruthComparison.Result worst = Collections.max(tables, Comparator.comparingDouble(sae));
        return String.format(
                Locale.ROOT,
                LINE,
                kind,
                tables.size(),
                Figures.percent(tables.stream().collect(Collectors.averagingDouble(sae))),
                Figures.fixed(tables.stream().collect(Collectors.averagingDouble(TruthComparison.Result::srmse)), 4),
                String.join(" x ", worst.attributes()) + " (" + Figures.percent(sae.applyAsDouble(worst)) + ")");
    }

    /** Stages truth.csv, with a row for each table. */
    public void writeTo(Staging staging) throws IOException {
        new Listing<>(results)
                .text("unit", result -> Figures.word(result.unit()))
                .text("attributes", result -> String.join(" x ", result.attributes()))
                .number("ways", 0, result -> result.attributes().size())
                .number("cells", 0, TruthComparison.Result::cells)
                .number("tae", FitFile.COUNT_DECIMALS, result -> result.measures()
                        .tae())
                .number("sae", FitFile.RATIO_DECIMALS, result -> result.measures()
                        .sae())
                .number("srmse", FitFile.RATIO_DECIMALS, TruthComparison.Result::srmse)
                .writeTo(staging, "truth.csv");
    }
}
