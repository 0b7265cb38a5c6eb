package townsfolk.cli.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.Counts;
import townsfolk.core.measure.TableFit;
import townsfolk.core.table.Table;

/** Target against result: bars for a small table, and a dot a cell for a large one. */
final class TablesSection {
    private static final int MOST_BARS = 20;

    private TablesSection() {}

    static void write(Assessment assessment, Html page) {
        for (TableFit fit : assessment.tables()) {
            Table table = fit.table();
            String caption = fit.name() + ": " + String.join(" × ", table.names());
            int cells = table.values().length;
            page.figure(
                    caption,
                    cells <= MOST_BARS
                            ? bars(
                                    IntStream.range(0, cells)
                                            .mapToObj(cell -> label(table, cell))
                                            .toList(),
                                    fit.counts())
                            : ScatterChart.of(result(fit.counts()), targets(fit.counts())));
        }
    }

    /** The table summed to one of its dimensions. */
    static Svg margin(TableFit fit, String column) {
        Table margin = fit.table().margin(List.of(column));
        return bars(
                margin.dimensions().get(0).categories(),
                fit.counts().sum(margin.values().length, fit.table().cellsIn(margin)));
    }

    private static Svg bars(List<String> categories, Counts counts) {
        return BarChart.of(categories, result(counts), targets(counts));
    }

    private static Series result(Counts counts) {
        return new Series("result", counts.result());
    }

    private static List<Series> targets(Counts counts) {
        Series published = new Series("published", counts.published());
        return counts.measures(Comparison.FORCED).sae() < 0.001
                ? List.of(published)
                : List.of(new Series("reconciled", counts.reconciled()), published);
    }

    private static String label(Table table, int cell) {
        return IntStream.range(0, table.dimensions().size())
                .filter(d -> table.dimensions().get(d).size() > 1 || table.values().length == 1)
                .mapToObj(d -> table.dimensions().get(d).categories().get(table.category(cell, d)))
                .collect(Collectors.joining(", "));
    }
}
