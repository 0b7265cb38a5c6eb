package townsfolk.cli.report;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import townsfolk.cli.report.Html.Cell;
import townsfolk.cli.report.words.Wording;
import townsfolk.core.audit.Judgement;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.Measures;
import townsfolk.core.measure.TableFit;

/** Every table's measures. */
final class FitSection {
    private static final List<Map.Entry<String, String>> ERRORS = List.of(
            Map.entry(
                    "Outcome",
                    "Missed, in red, has too much added error. Contradicted, in amber, disagrees with another table or a rule. Met is neither."),
            Map.entry("Cells", "How many figures the table has."),
            Map.entry("Total", "What they add up to, once shares and patterns are scaled to this population."),
            Map.entry(
                    "Off by",
                    "The differences between the population and the table, added up over all cells: the total absolute error. Someone in the wrong cell counts twice."),
            Map.entry(
                    "Error",
                    "Off by, as a share of the total: the standardised absolute error. At 0% every cell is exact."),
            Map.entry(
                    "Forced",
                    "The error that the input itself can be shown to cause, because another table or a rule says otherwise."),
            Map.entry(
                    "Shift",
                    "A pattern gives only proportions, as a table of percentages or of a wider area does. Its shift is how far those moved to agree with the other tables and the rules."),
            Map.entry(
                    "Added",
                    "The error that nothing in the input accounts for. A table is missed if this is over 1% and more than whole numbers explain, if one zone is far off, or if it had to be exact and is not."));

    private static final List<Map.Entry<String, String>> STATISTICS = List.of(
            Map.entry("Largest gap", "The most by which one cell's share of the table is off, in percentage points."),
            Map.entry(
                    "SRMSE",
                    "Standardised root mean squared error: a typical cell's miss, relative to the average cell, with large misses weighing more. 0 is exact."),
            Map.entry("R²", "How much of the differences between the cells the population reproduces. 1 is exact."),
            Map.entry(
                    "AAPD",
                    "Average absolute percentage difference: each cell's miss as a share of that cell, averaged, so small cells weigh as much as large ones."),
            Map.entry(
                    "χ², Z², Freeman-Tukey",
                    "Three ways to weigh the misses against those that chance would give. 0 is exact, and they grow with the number of cells."),
            Map.entry(
                    "p",
                    "How often a random sample would be at least this far off. Near 1, the population is closer than chance; under 0.05, it is further."));

    private FitSection() {}

    static void write(Assessment assessment, Wording words, Html page) {
        if (assessment.tables().isEmpty()) {
            return;
        }
        List<Judgement> tables = assessment.audit().judgements();
        IntFunction<String> style =
                row -> tables.get(row).isMissed() ? "missed" : tables.get(row).isContradicted() ? "contradicted" : "";
        page.paragraph("Each table is counted again from the finished population. Select a heading to sort.")
                .table(
                        List.of(
                                "Table",
                                "What it counts",
                                "Outcome",
                                "Cells",
                                "Total",
                                "Off by",
                                "Error",
                                "Forced",
                                "Shift",
                                "Added"),
                        tables.stream().map(table -> errors(table, words)).toList(),
                        style)
                .terms("glossary", ERRORS)
                .subheading("The added error by other measures")
                .paragraph("fit.csv has every measure for each kind of error, and by zone.")
                .table(
                        List.of(
                                "Table",
                                "Largest gap",
                                "SRMSE",
                                "R²",
                                "AAPD",
                                "χ²",
                                "p (χ²)",
                                "Z²",
                                "p (Z²)",
                                "Freeman-Tukey",
                                "p (FT)"),
                        tables.stream().map(table -> statistics(table.fit())).toList(),
                        style)
                .terms("glossary", STATISTICS);
    }

    private static List<Cell> errors(Judgement judged, Wording words) {
        TableFit table = judged.fit();
        Measures total = table.get(Comparison.TOTAL);
        Cell moved = Cell.percent(table.get(Comparison.FORCED).sae());
        Cell none = Cell.percent(Double.NaN);
        return List.of(
                Cell.of(table.name()),
                Cell.of(words.table(table.unit(), table.table())
                        + (judged.isPattern() ? "; a pattern" : "")
                        + (words.provenance().isAssumed(table.name()) ? "; an assumption" : "")),
                Cell.of(judged.isMissed() ? "missed" : judged.isContradicted() ? "contradicted" : "met"),
                Cell.count(total.cells()),
                Cell.fixed(total.expected(), 0),
                Cell.count(total.tae()),
                Cell.percent(total.sae()),
                judged.isPattern() ? none : moved,
                judged.isPattern() ? moved : none,
                Cell.percent(table.get(Comparison.ADDED).sae()));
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
