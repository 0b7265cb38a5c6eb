package townsfolk.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.measure.TableFit;
import townsfolk.core.measure.ZoneFit;
import townsfolk.core.table.Dimension;

/** Box plots of the zones' differences from the tables, as in figure 3 of Pellegrino et al. (2023). */
final class ZonesSection {
    private static final String UNIT = "percentage points";
    private static final int MOST_BOXES = 12;

    private ZonesSection() {}

    static void write(Assessment assessment, Html page) {
        List<TableFit> tables = assessment.tables().stream()
                .filter(table -> table.zones().stream()
                                .filter(zone -> zone.points().length > 0)
                                .count()
                        > 1)
                .toList();
        if (tables.isEmpty()) {
            return;
        }
        page.paragraph(
                "A category's share of a zone in the population, less its published share; one value for each zone and category."
                        + " Tables without zones are compared with every zone too. Zones really differ from the whole, so that spread is no error.");
        for (boolean zoned : List.of(true, false)) {
            List<Series> boxes = tables.stream()
                    .filter(table -> table.zoned() == zoned)
                    .map(table -> new Series(
                            table.name(),
                            points(table).flatMapToDouble(Arrays::stream).toArray()))
                    .toList();
            if (!boxes.isEmpty()) {
                page.figure(
                        zoned ? "Tables by zone" : "Zones against tables of the whole area", BoxPlot.of(UNIT, boxes));
            }
        }
        for (TableFit table : tables) {
            Dimension subject =
                    table.table().dimensions().get(table.table().dimensions().size() - 1);
            if (table.zoned() && subject.size() <= MOST_BOXES) {
                page.figure(
                        table.name() + ", by " + subject.name(),
                        BoxPlot.of(
                                UNIT,
                                IntStream.range(0, subject.size())
                                        .mapToObj(k -> new Series(
                                                subject.categories().get(k),
                                                points(table)
                                                        .mapToDouble(points -> points[k])
                                                        .toArray()))
                                        .toList()));
            }
        }
    }

    private static Stream<double[]> points(TableFit table) {
        return table.zones().stream().map(ZoneFit::points).filter(points -> points.length > 0);
    }
}
