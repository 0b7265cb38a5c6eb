package townsfolk.households.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Derived;
import townsfolk.core.table.Table;
import townsfolk.households.seating.Catalogue;
import townsfolk.households.seating.MemberColumns;
import townsfolk.ipf.Margin;
import townsfolk.ipf.ProportionalFit;

/** What a table of heads or pairs can ask of matching. */
final class JointTarget {
    private JointTarget() {}

    /** Whether the table relates two members, rather than saying who the heads are. */
    static boolean isOfPairs(Table table) {
        return table.names().stream()
                .anyMatch(name -> MemberColumns.isOfChild(name)
                        || (MemberColumns.isOfHead(name) && !name.startsWith(Derived.HEAD)));
    }

    /** The table raked to what swaps cannot change: households by zone and kind, and the members on each side of a pair. */
    static double[] raked(Table table, double[] counts, String zone) {
        double[] published = table.values();
        Table observed = table.with(IntStream.range(0, counts.length)
                .mapToDouble(cell -> Double.isNaN(published[cell]) ? 0 : counts[cell])
                .toArray());
        List<List<String>> fixed = new ArrayList<>();
        fixed.add(table.names().stream()
                .filter(name -> name.equals(zone) || Catalogue.columnNames().contains(name))
                .toList());
        table.names().stream()
                .filter(name -> isOfPairs(table) && MemberColumns.gap(name) < 0)
                .forEach(name -> fixed.add(List.of(name)));
        List<Margin> margins = new ArrayList<>();
        for (List<String> names : fixed) {
            Table margin = observed.margin(names);
            int[] cells =
                    IntStream.range(0, counts.length).map(table.cellsIn(margin)).toArray();
            margins.add(Margin.of(cells, margin.values()));
        }
        double[] expected = Arrays.stream(published)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        ProportionalFit.fit(expected, margins, List.of());
        Arrays.setAll(expected, cell -> Double.isNaN(published[cell]) ? Double.NaN : expected[cell]);
        return expected;
    }
}
