package townsfolk.households;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Derived;
import townsfolk.core.table.Table;
import townsfolk.ipf.Margin;
import townsfolk.ipf.ProportionalFit;

/** What a table of heads or pairs can ask of matching. */
final class JointTarget {
    private JointTarget() {}

    /** Whether the table relates two members, rather than saying who the heads are. */
    static boolean isOfPairs(Table table) {
        return table.names().stream()
                .anyMatch(name -> Family.isOfChild(name) || (Family.isOfHead(name) && !name.startsWith(Derived.HEAD)));
    }

    /** The table raked to what swaps cannot change: households by zone and kind, and the members on each side of a pair. */
    static double[] raked(Table table, double[] counts, String zone) {
        double[] published = table.values();
        Table observed = table.with(IntStream.range(0, counts.length)
                .mapToDouble(cell -> Double.isNaN(published[cell]) ? 0 : counts[cell])
                .toArray());
        List<List<String>> fixed = new ArrayList<>();
        fixed.add(table.names().stream()
                .filter(name -> name.equals(zone) || Housing.kindColumns().contains(name))
                .toList());
        table.names().stream()
                .filter(name -> isOfPairs(table)
                        && Gaps.ALL.stream().noneMatch(gap -> gap.name().equals(name)))
                .forEach(name -> fixed.add(List.of(name)));
        List<Margin> margins = fixed.stream()
                .map(observed::margin)
                .map(margin -> Margin.of(
                        IntStream.range(0, counts.length)
                                .map(table.cellsIn(margin))
                                .toArray(),
                        margin.values()))
                .toList();
        double[] expected = Arrays.stream(published)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        ProportionalFit.fit(expected, margins, List.of());
        Arrays.setAll(expected, cell -> Double.isNaN(published[cell]) ? Double.NaN : expected[cell]);
        return expected;
    }
}
