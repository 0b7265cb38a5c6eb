package townsfolk.cli.report;

import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.Fault;
import townsfolk.core.measure.TableFit;

/** The fit in a few lines of plain text. */
final class TerminalSummary {
    private TerminalSummary() {}

    static String of(Assessment assessment) {
        StringBuilder text = new StringBuilder();
        int width = assessment.tables().stream()
                .mapToInt(table -> table.name().length())
                .reduce("table".length(), Math::max);
        String line = "%-" + width + "s %9s %9s %9s %9s%n";
        if (!assessment.tables().isEmpty()) {
            text.append(line.formatted("table", "cells", "error", "forced", "added"));
        }
        for (TableFit table : assessment.tables()) {
            text.append(line.formatted(
                    table.name(),
                    Figures.count(table.get(Comparison.TOTAL).cells()),
                    Figures.percent(table.get(Comparison.TOTAL).sae()),
                    Figures.percent(table.get(Comparison.FORCED).sae()),
                    Figures.percent(table.get(Comparison.ADDED).sae())));
        }
        for (Fault fault : assessment.faults()) {
            if (fault.count() > 0) {
                text.append(Verdict.sentence(fault)).append(System.lineSeparator());
            }
        }
        assessment.unscored().forEach((name, column) -> text.append(Verdict.unscored(name, column))
                .append(System.lineSeparator()));
        return text.toString();
    }
}
