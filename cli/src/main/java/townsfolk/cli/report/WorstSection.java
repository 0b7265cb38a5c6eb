package townsfolk.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import townsfolk.cli.report.Html.Cell;
import townsfolk.cli.report.words.Wording;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.Counts;
import townsfolk.core.measure.Measures;
import townsfolk.core.measure.TableFit;
import townsfolk.core.measure.ZoneFit;

/** The zones and the cells that are furthest off. */
final class WorstSection {
    private static final int LISTED = 10;
    /** Less than this is not one person too many or too few. */
    private static final double ROUNDING = 0.5;

    private record Zone(TableFit table, int place) {
        ZoneFit fit() {
            return table.zones().get(place);
        }
    }

    private record Miss(TableFit table, int cell, double size) {}

    private WorstSection() {}

    static void write(Assessment assessment, Wording words, Html page) {
        List<List<Cell>> zones = assessment.tables().stream()
                .filter(TableFit::zoned)
                .flatMap(table -> IntStream.range(0, table.zones().size()).mapToObj(place -> new Zone(table, place)))
                .filter(zone -> zone.fit().get(Comparison.TOTAL).tae() >= ROUNDING)
                .sorted(Comparator.comparingDouble(
                        zone -> -zone.fit().get(Comparison.TOTAL).sae()))
                .limit(LISTED)
                .map(zone -> row(zone, words))
                .toList();
        if (!zones.isEmpty()) {
            page.subheading("Zones furthest from a table")
                    .table(
                            List.of(
                                    "Zone",
                                    "Table",
                                    "In the table",
                                    "In the population",
                                    "Off by",
                                    "Error",
                                    "Forced or shift",
                                    "Added"),
                            zones);
        }
        cells(assessment, words, page, "Cells furthest from their targets", Counts::reconciled);
        if (assessment.tables().stream()
                .anyMatch(table -> table.get(Comparison.FORCED).tae() >= ROUNDING)) {
            cells(assessment, words, page, "Cells furthest from the tables as they stand", Counts::published);
        }
        if (page.toString().isEmpty() && !assessment.tables().isEmpty()) {
            page.paragraph("Every cell is the whole number nearest to its target.");
        }
    }

    private static void cells(
            Assessment assessment, Wording words, Html page, String heading, Function<Counts, double[]> target) {
        PriorityQueue<Miss> largest = new PriorityQueue<>(Comparator.comparingDouble(Miss::size));
        for (TableFit table : assessment.tables()) {
            double[] wanted = target.apply(table.counts());
            for (int cell = 0; cell < wanted.length; cell++) {
                double size = Math.abs(table.counts().result()[cell] - wanted[cell]);
                if (size > (largest.size() < LISTED ? ROUNDING : largest.element().size)) {
                    largest.add(new Miss(table, cell, size));
                    if (largest.size() > LISTED) {
                        largest.remove();
                    }
                }
            }
        }
        if (!largest.isEmpty()) {
            page.subheading(heading)
                    .table(
                            List.of("Cell", "Table", "In the table", "Adjusted target", "In the population", "Off by"),
                            largest.stream()
                                    .sorted(Comparator.comparingDouble(miss -> -miss.size))
                                    .map(miss -> row(miss, words))
                                    .toList());
        }
    }

    private static List<Cell> row(Zone zone, Wording words) {
        Measures total = zone.fit().get(Comparison.TOTAL);
        return List.of(
                Cell.of(words.names(zone.table.table().dimensions().get(0)).apply(zone.place)),
                Cell.of(zone.table.name()),
                Cell.count(total.expected()),
                Cell.count(total.observed()),
                Cell.count(total.tae()),
                Cell.percent(total.sae()),
                Cell.percent(zone.fit().get(Comparison.FORCED).sae()),
                Cell.percent(zone.fit().get(Comparison.ADDED).sae()));
    }

    private static List<Cell> row(Miss miss, Wording words) {
        Counts counts = miss.table.counts();
        return List.of(
                Cell.of(words.cell(miss.table.table(), miss.cell)),
                Cell.of(miss.table.name()),
                Cell.count(counts.published()[miss.cell]),
                Cell.count(counts.reconciled()[miss.cell]),
                Cell.count(counts.result()[miss.cell]),
                Cell.count(miss.size));
    }
}
