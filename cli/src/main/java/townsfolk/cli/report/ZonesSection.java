package townsfolk.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.report.words.Wording;
import townsfolk.core.measure.TableFit;
import townsfolk.core.measure.ZoneFit;
import townsfolk.core.table.Dimension;

/** Box plots of the zones' differences from the tables, as in figure 3 of Pellegrino et al. (2023). */
final class ZonesSection {
    private static final String UNIT = "Difference in percentage points";
    /** In percentage points; smaller differences draw as a row of ticks at zero. */
    private static final double VISIBLE = 0.5;

    private static final int MOST_BOXES = 12;

    private ZonesSection() {}

    static void write(Assessment assessment, Wording words, Html page) {
        List<TableFit> tables = assessment.tables().stream()
                .filter(table -> table.zones().stream()
                                .filter(zone -> zone.points().length > 0)
                                .count()
                        > 1)
                .filter(table ->
                        points(table).flatMapToDouble(Arrays::stream).anyMatch(points -> Math.abs(points) >= VISIBLE))
                .toList();
        if (tables.isEmpty()) {
            return;
        }
        page.paragraph(
                "How far a category's share of a zone is from its share in the table: 32% against 30% is 2 percentage points."
                        + " A box holds the middle half of these differences, its line is the median, and dots are far from the rest."
                        + " A table is left out if no difference reaches half a point.");
        List<TableFit> zoned = tables.stream().filter(TableFit::zoned).toList();
        List<TableFit> large = zoned.stream()
                .filter(table -> subject(table).size() > MOST_BOXES)
                .toList();
        zoned.stream()
                .filter(table -> subject(table).size() <= MOST_BOXES)
                .forEach(table -> byCategory(table, words, page));
        byTable("Tables by zone with many categories", large, page);
        byTable(
                "How zones differ from tables of the whole area, which is no error",
                tables.stream().filter(table -> !table.zoned()).toList(),
                page);
    }

    private static void byTable(String caption, List<TableFit> tables, Html page) {
        List<Series> boxes = tables.stream()
                .map(table -> new Series(
                        table.name(),
                        points(table).flatMapToDouble(Arrays::stream).toArray()))
                .toList();
        if (!boxes.isEmpty()) {
            page.figure(caption, BoxPlot.of("Table", UNIT, boxes));
        }
    }

    private static void byCategory(TableFit table, Wording words, Html page) {
        String side = Wording.capital(words.side(subject(table)));
        List<String> categories = words.categories(subject(table));
        List<Series> boxes = IntStream.range(0, categories.size())
                .mapToObj(k -> new Series(
                        categories.get(k),
                        points(table).mapToDouble(points -> points[k]).toArray()))
                .toList();
        page.figure(
                TablesSection.caption(
                        side + ", by " + words.side(table.table().dimensions().get(0)), table, words),
                BoxPlot.of(side, UNIT, boxes));
    }

    private static Dimension subject(TableFit table) {
        return table.table().dimensions().get(table.table().dimensions().size() - 1);
    }

    private static Stream<double[]> points(TableFit table) {
        return table.zones().stream().map(ZoneFit::points).filter(points -> points.length > 0);
    }
}
