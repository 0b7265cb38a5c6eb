package townsfolk.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.cli.report.words.Wording;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.Counts;
import townsfolk.core.measure.TableFit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Target against result: bars for a small table, and a dot a cell for a large one. */
final class TablesSection {
    static final int MOST_BARS = 20;

    private TablesSection() {}

    static void write(Assessment assessment, Wording words, Html page) {
        Html charts = new Html();
        List<String> exact = new ArrayList<>();
        for (TableFit fit : assessment.tables()) {
            Table table = fit.table();
            Counts counts = fit.counts();
            if (HouseholdsSection.drawsWhole(assessment, fit)
                    || fit.get(Comparison.TOTAL).occupied() == 0) {
                continue;
            }
            int cells = table.values().length;
            if ((cells == 1 || cells > MOST_BARS) && isExact(counts)) {
                exact.add(fit.name());
            } else {
                charts.figure(
                        caption(words.table(fit.unit(), table), fit, words),
                        cells <= MOST_BARS
                                ? bars(fit, table, counts, words)
                                : ScatterChart.of(counted(fit), result(counts), targets(counts)));
            }
        }
        if (!charts.toString().isEmpty()) {
            page.paragraph(
                            "A small table has a bar for each cell, which should end at the table's mark. A large one has a dot for each cell,"
                                    + " which should lie on the diagonal. An adjusted target is the table after it has given way to other tables and the rules.")
                    .markup(charts.toString());
        }
        if (!exact.isEmpty()) {
            page.paragraph("Not drawn, as every cell is less than one from the table: " + Wording.series(exact) + ".");
        }
    }

    /** A chart's subject, and the table that it is drawn against. */
    static String caption(String subject, TableFit fit, Wording words) {
        return subject + " – " + fit.name() + (words.provenance().isAssumed(fit.name()) ? ", an assumption" : "");
    }

    /** The table summed to one of its dimensions. */
    static Svg margin(TableFit fit, String column, Wording words) {
        Table margin = fit.table().margin(List.of(column));
        return bars(
                fit,
                margin,
                fit.counts().sum(margin.values().length, fit.table().cellsIn(margin)),
                words);
    }

    private static boolean isExact(Counts counts) {
        return IntStream.range(0, counts.result().length)
                .noneMatch(cell -> Math.abs(counts.result()[cell] - counts.published()[cell]) >= 1);
    }

    private static Svg bars(TableFit fit, Table table, Counts counts, Wording words) {
        List<Dimension> sides = table.dimensions();
        List<Integer> shown = IntStream.range(0, sides.size())
                .filter(d -> sides.get(d).size() > 1 || table.values().length == 1)
                .boxed()
                .toList();
        List<List<String>> categories = sides.stream().map(words::categories).toList();
        return BarChart.of(
                Wording.capital(shown.stream().map(sides::get).map(words::side).collect(Collectors.joining(", "))),
                IntStream.range(0, table.values().length)
                        .mapToObj(cell -> shown.stream()
                                .map(d -> categories.get(d).get(table.category(cell, d)))
                                .collect(Collectors.joining(", ")))
                        .toList(),
                counted(fit),
                result(counts),
                targets(counts));
    }

    private static String counted(TableFit fit) {
        return Wording.capital(Figures.word(fit.unit())) + "s";
    }

    private static Series result(Counts counts) {
        return new Series(Series.RESULT, counts.result());
    }

    private static List<Series> targets(Counts counts) {
        Series published = new Series(Series.PUBLISHED, counts.published());
        return counts.measures(Comparison.FORCED).sae() < 0.001
                ? List.of(published)
                : List.of(published, new Series(Series.TARGET, counts.reconciled()));
    }
}
