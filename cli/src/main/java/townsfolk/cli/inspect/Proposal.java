package townsfolk.cli.inspect;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import townsfolk.core.read.Sheet;

/**
 * The cells of a sheet that count everyone once: of the latest period, counts and no other measure, and in each dimension
 * the finest levels.
 *
 * @param facets the dimensions, once the period and the measure are chosen
 * @param sums for the columns of each dimension, the labels that are left out as totals or overlaps
 */
record Proposal(
        LongTable whole,
        List<Facet> facets,
        Map<String, List<String>> sums,
        LongTable kept,
        Filters filters,
        Scale scale) {

    /** The sheet must have a column of values. */
    static Proposal of(Sheet sheet) {
        LongTable whole = PathColumns.of(sheet, LongTable.of(sheet));
        Filters filters = new Filters(whole);
        LongTable table = counts(Periods.latest(whole, filters), filters);
        List<Facet> facets = Facet.allOf(table);
        List<BitSet> levels = facets.stream()
                .map(facet -> new LevelChoice(facet, facets, filters).choose())
                .toList();
        Map<String, List<String>> sums = new LinkedHashMap<>();
        for (int i = 0; i < facets.size(); i++) {
            Facet facet = facets.get(i);
            BitSet own = levels.get(i);
            facet.names()
                    .forEach(column -> sums.put(
                            column.name(),
                            facet.levels(level -> !own.get(level)).stream()
                                    .mapToObj(level -> facet.label(level, column))
                                    .distinct()
                                    .toList()));
        }
        LongTable kept = keep(table, facets, levels);
        return new Proposal(whole, facets, sums, kept, filters, Scale.of(sheet, whole, kept, filters));
    }

    private static LongTable counts(LongTable table, Filters filters) {
        List<Facet> facets = Facet.allOf(table);
        List<BitSet> levels = facets.stream()
                .map(facet -> {
                    BitSet others = new Quantities(facet).noCounts();
                    filters.drop(facet, others, "no counts");
                    return facet.levels(level -> !others.get(level));
                })
                .toList();
        return keep(table, facets, levels);
    }

    private static LongTable keep(LongTable table, List<Facet> facets, List<BitSet> levels) {
        return table.keep(cell -> IntStream.range(0, facets.size())
                .allMatch(i -> levels.get(i).get(facets.get(i).levelOf()[cell])));
    }

    boolean hasRepeats() {
        return LabelColumn.distinct(kept.columns(), kept.size()) < kept.size();
    }
}
