package townsfolk.cli.report;

import java.util.ArrayList;
import java.util.List;
import townsfolk.core.audit.Judgement;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.TableFit;

/** The fit in a few lines of plain text. */
final class TerminalSummary {
    private TerminalSummary() {}

    static String of(Assessment assessment) {
        int width = assessment.tables().stream()
                .mapToInt(table -> table.name().length())
                .reduce("table".length(), Math::max);
        String row = "%-" + width + "s %9s %9s %9s %9s%s";
        List<String> lines = new ArrayList<>();
        if (!assessment.tables().isEmpty()) {
            lines.add(row.formatted("table", "cells", "error", "forced", "added", ""));
        }
        for (Judgement table : assessment.audit().judgements()) {
            TableFit fit = table.fit();
            lines.add(row.formatted(
                    fit.name(),
                    Figures.count(fit.get(Comparison.TOTAL).cells()),
                    Figures.percent(fit.get(Comparison.TOTAL).sae()),
                    table.isPattern()
                            ? "pattern"
                            : Figures.percent(fit.get(Comparison.FORCED).sae()),
                    Figures.percent(fit.get(Comparison.ADDED).sae()),
                    table.isMissed() ? "  missed" : table.isContradicted() ? "  contradicted" : ""));
        }
        assessment.audit().judgements().forEach(table -> table.rescaling().ifPresent(lines::add));
        assessment.faults().stream()
                .filter(fault -> fault.count() > 0)
                .map(Verdict::sentence)
                .forEach(lines::add);
        assessment.unscored().forEach((name, column) -> lines.add(Verdict.unscored(name, column)));
        lines.add(Verdict.headline(assessment));
        return String.join(System.lineSeparator(), lines) + System.lineSeparator();
    }
}
