package townsfolk.cli.report;

import java.util.List;
import townsfolk.cli.report.Html.Cell;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.Measures;
import townsfolk.core.measure.TableFit;

/** Every table's measures. */
final class FitSection {
    private FitSection() {}

    static void write(Assessment assessment, Html page) {
        if (assessment.tables().isEmpty()) {
            return;
        }
        page.paragraph(
                        "Error is the standardised absolute error against the table as published. Forced is how far the table had to move to agree"
                                + " with the other tables and the rules. Added is how far the population is from that reconciled table. Select a heading to sort.")
                .table(
                        List.of(
                                "Table",
                                "Of",
                                "Basis",
                                "Cells",
                                "Total",
                                "Error",
                                "Forced",
                                "Added",
                                "TAE",
                                "TAE forced",
                                "TAE added"),
                        assessment.tables().stream().map(FitSection::errors).toList())
                .subheading("The added error by other measures")
                .paragraph(
                        "A p-value near 1 means that the population is closer to the table than a random sample would be."
                                + " fit.csv has every measure for all three errors, and by zone.")
                .table(
                        List.of(
                                "Table",
                                "Max points",
                                "SRMSE",
                                "R²",
                                "AAPD",
                                "χ²",
                                "p (χ²)",
                                "Z²",
                                "p (Z²)",
                                "Freeman-Tukey",
                                "p (FT)"),
                        assessment.tables().stream().map(FitSection::statistics).toList());
    }

    private static List<Cell> errors(TableFit table) {
        Measures total = table.get(Comparison.TOTAL);
        Measures forced = table.get(Comparison.FORCED);
        Measures added = table.get(Comparison.ADDED);
        return List.of(
                Cell.of(table.name()),
                Cell.of(Figures.word(table.unit()) + "s"),
                Cell.of(Figures.word(table.basis())),
                Cell.count(total.cells()),
                Cell.fixed(total.expected(), 0),
                Cell.percent(total.sae()),
                Cell.percent(forced.sae()),
                Cell.percent(added.sae()),
                Cell.fixed(total.tae(), 1),
                Cell.fixed(forced.tae(), 1),
                Cell.fixed(added.tae(), 1));
    }

    private static List<Cell> statistics(TableFit table) {
        Measures added = table.get(Comparison.ADDED);
        return List.of(
                Cell.of(table.name()),
                Cell.fixed(added.maxPoints(), 3),
                Cell.fixed(added.srmse(), 4),
                Cell.fixed(added.rSquared(), 4),
                Cell.percent(added.aapd()),
                Cell.fixed(added.chiSquared(), 2),
                Cell.fixed(added.chiSquaredP(), 3),
                Cell.fixed(added.zSquared(), 2),
                Cell.fixed(added.zSquaredP(), 3),
                Cell.fixed(added.freemanTukey(), 2),
                Cell.fixed(added.freemanTukeyP(), 3));
    }
}
