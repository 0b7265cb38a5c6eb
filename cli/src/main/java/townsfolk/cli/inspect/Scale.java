package townsfolk.cli.inspect;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.read.Band;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.labels.Units;

/**
 * What each figure that an entry keeps stands for.
 *
 * @param key what the entry says of it, if anything
 * @param total the people counted, or NaN if the figures are no counts or the entry has to ask
 */
record Scale(Optional<String> key, double total) {

    /** The whole table is the one that the kept cells were taken from. */
    static Scale of(Sheet sheet, LongTable whole, LongTable kept, Filters filters) {
        List<String> said = Stream.concat(
                        kept.columns().stream()
                                .filter(column -> column.size() == 1 && column.place() != LabelColumn.Place.PATH)
                                .flatMap(column -> Stream.of(
                                        Quantities.isNamed(column) || column.place() != LabelColumn.Place.STUB
                                                ? column.label(0)
                                                : "",
                                        column.name().equalsIgnoreCase("percentage") ? column.name() : "",
                                        kept.declared(0, column).unit())),
                        kept.varying().stream()
                                .filter(column -> column.place() == LabelColumn.Place.HEADING
                                        && column.levels().stream().allMatch(Quantities::isNoCount))
                                .map(column -> column.label(0)))
                .toList();
        if (said.stream().anyMatch(Units::isPercent)) {
            filters.remark("The figures are percentages, so they can divide people but not create them.");
            return new Scale(Optional.of("unit: percent"), Double.NaN);
        }
        Optional<String> derived = said.stream().filter(Quantities::isNoCount).findFirst();
        if (derived.isPresent()) {
            return ask("\"" + derived.get() + "\" does not look like a count.", filters);
        }
        int exponents = LongTable.exponents(sheet);
        double[] factors = factors(sheet, whole, kept);
        double[] known = IntStream.range(0, kept.size())
                .filter(cell -> kept.values()[cell] > 0)
                .mapToDouble(cell -> factors[cell])
                .distinct()
                .toArray();
        double total = IntStream.range(0, kept.size())
                .filter(cell -> kept.values()[cell] > 0)
                .mapToDouble(cell -> (exponents < 0 ? factors[cell] : 1) * kept.values()[cell])
                .sum();
        if (known.length > 1) {
            return exponents >= 0
                    ? new Scale(Optional.of("exponent: " + sheet.names().get(exponents)), total)
                    : ask("The figures are in different units, so keep those of one.", filters);
        }
        if (known.length == 1 && known[0] != 1) {
            return new Scale(Optional.of("scale: " + LongForm.plain(known[0])), total);
        }
        if (makeHundreds(kept)) {
            return ask("The figures add up to 100 throughout. For percentages write unit: percent instead.", filters);
        }
        long fractions = Arrays.stream(kept.values())
                .filter(value -> value > 0 && value % 1 != 0)
                .count();
        return 2 * fractions
                        > Arrays.stream(kept.values())
                                .filter(value -> value > 0)
                                .count()
                ? ask(
                        "The figures are not whole, and the file gives no unit. For percentages write unit: percent instead.",
                        filters)
                : new Scale(Optional.empty(), total);
    }

    /** Whether the figures along some column make 100, but for rounding, in each of five or more groups. */
    private static boolean makeHundreds(LongTable kept) {
        if (Arrays.stream(kept.values()).anyMatch(value -> value > 100)) {
            return false;
        }
        return kept.varying().stream().anyMatch(along -> {
            List<LabelColumn> others = kept.varying().stream()
                    .filter(other -> !along.determines(other))
                    .toList();
            int[] groups = LabelColumn.combinations(others, kept.size());
            double[] sums = new double[IntStream.of(groups).max().orElse(0) + 1];
            for (int cell = 0; cell < groups.length; cell++) {
                sums[groups[cell]] += kept.values()[cell] > 0 ? kept.values()[cell] : 0;
            }
            return sums.length >= 5 && Arrays.stream(sums).allMatch(sum -> Math.abs(sum - 100) <= 2);
        });
    }

    private static Scale ask(String doubt, Filters filters) {
        filters.remark(doubt + " Replace " + Filters.OPEN + " by the people that 1 stands for, such as 1 or 1000.");
        return new Scale(Optional.of("scale: " + Filters.OPEN), Double.NaN);
    }

    /** A cell's own unit holds before the file's, and one that some level states is not the file's. */
    private static double[] factors(Sheet sheet, LongTable whole, LongTable kept) {
        double[] factors = new double[kept.size()];
        int exponents = LongTable.exponents(sheet);
        if (exponents >= 0) {
            Arrays.setAll(
                    factors,
                    cell -> Units.power(sheet.text(kept.rows()[cell], exponents), sheet.origin(kept.rows()[cell])));
            return factors;
        }
        List<String> stated = Stream.of(Units.THOUSANDS, Units.LARGER)
                .flatMap(topic -> Stream.ofNullable(sheet.facts().get(topic)))
                .filter(text -> whole.varying().stream()
                        .noneMatch(column -> column.levels().contains(text)))
                .toList();
        boolean declared = kept.size() > 0
                && kept.columns().stream()
                        .anyMatch(column -> !kept.declared(0, column).unit().isEmpty());
        Arrays.fill(factors, stated.isEmpty() || declared ? 1 : Units.factor(stated.get(0)));
        for (LabelColumn column : kept.columns()) {
            boolean telling =
                    column.size() == 1 || column.place() != LabelColumn.Place.STUB || Quantities.isNamed(column);
            Map<String, Integer> ofLabel = new HashMap<>();
            for (int i = 0; i < factors.length; i++) {
                int cell = i;
                int factor = ofLabel.computeIfAbsent(
                        column.label(cell),
                        label -> Math.max(
                                telling && Band.parse(label).isEmpty() ? Units.factor(label) : 1,
                                Units.factor(kept.declared(cell, column).unit())));
                factors[cell] = factor > 1 ? factor : factors[cell];
            }
        }
        // A unit is that of the figures as they are shown.
        int value = kept.cells().names().size() - 1;
        Arrays.setAll(
                factors,
                cell -> factors[cell] > 1
                        ? Math.max(1, factors[cell] / kept.cells().divisor(kept.rows()[cell], value))
                        : 1);
        return factors;
    }
}
