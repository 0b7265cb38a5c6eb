package townsfolk.ipf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * Fits a seed table to margins, for someone who wants a table rather than people. With hard margins alone this is IPF in
 * the order given; a margin with a weight gives way as in {@link EntropyFit}.
 */
public final class SeedFit {
    /** The fit runs on a table of this total, so that its tolerance is relative to the table's size. */
    private static final double WORKING_TOTAL = 1e9;

    /** A margin and its weight; that of a hard one is infinite. */
    public record Aim(Table table, double weight) {
        public boolean isHard() {
            return Double.isInfinite(weight);
        }
    }

    private final List<Aim> aims;
    private final Table start;
    private final List<Margin> margins;

    /** The seed is repeated over any dimension that only margins have. */
    public SeedFit(Table seed, List<Aim> aims, Findings findings) {
        this.aims = List.copyOf(aims);
        Map<String, List<Dimension>> sides = Stream.concat(
                        Stream.of(seed), aims.stream().map(Aim::table))
                .flatMap(table -> table.dimensions().stream())
                .collect(Collectors.groupingBy(Dimension::name, LinkedHashMap::new, Collectors.toList()));
        List<Dimension> grid = sides.values().stream().map(SeedFit::levelsIn).toList();
        start = new Table(seed.name(), seed.origin(), grid, new double[Table.cellCount(grid, seed.origin())], false);
        margins = aims.stream()
                .map(aim -> Margin.of(cellsIn(aim.table), aim.table.values()))
                .toList();
        spread(seed);
        for (int m = 0; m < margins.size(); m++) {
            fillEmpty(aims.get(m).table, margins.get(m), findings);
        }
    }

    /** One category for each level that some table lists on its own. */
    private static Dimension levelsIn(List<Dimension> sides) {
        Attribute attribute = sides.get(0).attribute();
        int[] categoryOfLevel = new int[attribute.size()];
        List<String> labels = new ArrayList<>();
        for (int code = 0; code < categoryOfLevel.length; code++) {
            int level = code;
            String label = attribute.levels().get(level);
            boolean listed = sides.stream()
                    .anyMatch(side -> side.category(level) >= 0
                            && side.categories().get(side.category(level)).equals(label));
            categoryOfLevel[level] = listed && labels.add(label) ? labels.size() - 1 : -1;
        }
        return new Dimension(sides.get(0).name(), attribute, labels, categoryOfLevel, false);
    }

    private int[] cellsIn(Table table) {
        return IntStream.range(0, start.values().length)
                .map(table.cellsOf(labels(start)))
                .toArray();
    }

    /** A row for each cell of a table whose categories are single levels. */
    public static Frame labels(Table table) {
        List<Column> columns = new ArrayList<>();
        for (Dimension side : table.dimensions()) {
            int stride = table.stride(columns.size());
            int[] levels =
                    side.categories().stream().mapToInt(side.attribute()::code).toArray();
            columns.add(
                    Levels.of(side.attribute(), table.values().length, cell -> levels[cell / stride % levels.length])
                            .named(side.name()));
        }
        return new Frame(table.values().length, columns);
    }

    /** Shares each of the seed's cells among those it covers. An unknown one counts as the average. */
    private void spread(Table seed) {
        int[] cells = cellsIn(seed);
        double average = Arrays.stream(seed.values())
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(1);
        double[] known = seed.values().clone();
        Arrays.setAll(known, cell -> Double.isNaN(known[cell]) ? average : known[cell]);
        Arrays.setAll(start.values(), cell -> cells[cell] < 0 ? 0 : 1);
        Margin.of(cells, known).apply(start.values());
    }

    /** A zero in the seed stays, unless a margin wants something where the seed has nothing at all. */
    private void fillEmpty(Table table, Margin margin, Findings findings) {
        double[] values = start.values();
        double[] sums = margin.sums(values);
        IntPredicate empty = cell -> cell >= 0 && sums[cell] == 0 && margin.targets()[cell] > 0;
        List<String> named = IntStream.range(0, sums.length)
                .filter(empty)
                .mapToObj(table::describe)
                .toList();
        if (!named.isEmpty()) {
            double least =
                    Arrays.stream(values).filter(value -> value > 0).min().orElse(1);
            Arrays.setAll(values, cell -> empty.test(margin.cellOf()[cell]) ? least : values[cell]);
            findings.warn(table.name() + " has figures where the seed has nothing, so the seed gave way: "
                    + Labels.list(named.stream().map(cell -> "(" + cell + ")").toList()) + ".");
        }
    }

    /** The fitted table, after so many passes at most or else until it settles. */
    public Table fit(OptionalInt passes) {
        double[] values = start.values().clone();
        // A margin that covers everything sets the scale, so that no weight is spent on the seed's own size.
        double total = margins.stream()
                .filter(margin -> IntStream.of(margin.cellOf()).allMatch(cell -> cell >= 0))
                .mapToDouble(margin -> Arrays.stream(margin.targets()).sum())
                .filter(sum -> sum > 0)
                .findFirst()
                .orElse(start.total());
        if (start.total() == 0) {
            return start;
        }
        double scale = WORKING_TOTAL / total;
        double own = start.total();
        Arrays.setAll(values, cell -> values[cell] / own * WORKING_TOTAL);
        EntropyFit fit = new EntropyFit();
        // Hard margins scale without bound and in the order given, so that the last holds however far apart they are.
        IntStream.range(0, margins.size())
                .filter(m -> aims.get(m).isHard())
                .forEach(m -> fit.addExact(scaled(m, scale)));
        for (int m = margins.size() - 1; m >= 0; m--) {
            if (!aims.get(m).isHard()) {
                fit.addWeighted(scaled(m, scale), aims.get(m).weight);
            }
        }
        passes.ifPresentOrElse(count -> fit.fit(values, count), () -> fit.fit(values));
        return start.with(Arrays.stream(values).map(value -> value / scale).toArray());
    }

    private Margin scaled(int index, double scale) {
        Margin margin = margins.get(index);
        return Margin.of(
                margin.cellOf(),
                Arrays.stream(margin.targets()).map(target -> target * scale).toArray());
    }

    /** A fitted table in whole numbers that keep its margins. */
    public Table rounded(Table fitted, Findings findings) {
        Limits.check(fitted.total(), Integer.MAX_VALUE / 2, "whole units", fitted.origin());
        TableRounding rounding = new TableRounding(fitted.values(), margins);
        int[] whole = rounding.round();
        if (rounding.missed() > 0) {
            findings.warn("No whole numbers were found that keep every margin; rounding moved them by "
                    + rounding.missed() + " in all.");
        }
        return fitted.with(IntStream.of(whole).asDoubleStream().toArray());
    }

    /** How far a table is from each known cell of one of the margins. */
    public double[] errors(Table result, int margin) {
        double[] sums = margins.get(margin).sums(result.values());
        return IntStream.range(0, sums.length)
                .mapToDouble(cell -> Math.abs(sums[cell] - margins.get(margin).targets()[cell]))
                .filter(error -> !Double.isNaN(error))
                .toArray();
    }
}
