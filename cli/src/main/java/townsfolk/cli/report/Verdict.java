package townsfolk.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import townsfolk.cli.report.words.Wording;
import townsfolk.core.audit.Judgement;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.Fault;
import townsfolk.core.measure.TableFit;

/** The report in words: how good the population is, and what to look at. */
final class Verdict {

    private static final int MOST_MESSAGES = 100;
    private static final int NAMED = 4;

    private Verdict() {}

    static void write(Assessment assessment, Wording words, Html page) {
        page.markup("<div id=\"verdict\" class=\"" + (assessment.isGreen() ? "good" : "poor") + "\">")
                .element("strong", headline(assessment));
        page.list(messages(words, lines(assessment))).markup("</div>\n");
        if (!assessment.findings().warnings().isEmpty()) {
            page.markup("<div id=\"warnings\">")
                    .element(
                            "strong",
                            Figures.of(assessment.findings().warnings().size(), "warning"))
                    .list(messages(words, assessment.findings().warnings()))
                    .markup("</div>\n");
        }
    }

    static void writeChecks(Assessment assessment, Wording words, Html page) {
        if (!assessment.faults().isEmpty()) {
            page.table(
                    List.of("Should never occur", "Among", "Found"),
                    assessment.faults().stream()
                            .map(fault -> List.of(
                                    Html.Cell.of(Wording.capital(words.prose(fault.text()))),
                                    Html.Cell.of(Figures.word(fault.unit()) + "s"),
                                    Html.Cell.count(fault.count())))
                            .toList(),
                    row -> assessment.faults().get(row).count() > 0 ? "missed" : "");
        }
        if (!assessment.findings().notes().isEmpty()) {
            page.list(messages(words, assessment.findings().notes()));
        }
    }

    static String sentence(Fault fault) {
        return (fault.rule() ? "Broken rule: " : "Implausible: ")
                + Figures.of(fault.count(), Figures.word(fault.unit())) + " with " + fault.text() + ".";
    }

    static String unscored(String name, String lack) {
        return "Not scored: " + name + ", as the population has no " + lack + ".";
    }

    static String headline(Assessment assessment) {
        int tables = assessment.tables().size();
        int missed = those(assessment, Judgement::isMissed).size();
        if (assessment.people().persons().size() == 0) {
            return "The population has nobody in it.";
        }
        if (tables == 0) {
            return "No table was scored, so the fit is unknown.";
        }
        if (missed > 0) {
            return "The population misses " + missed + " of " + Figures.of(tables, "table") + ".";
        }
        if (!those(assessment, Judgement::isContradicted).isEmpty()) {
            return "The input contradicts itself, so the population cannot meet every table.";
        }
        String but = assessment.faults().stream().anyMatch(fault -> fault.count() > 0)
                ? ", but it has faults"
                : !assessment.unscored().isEmpty()
                        ? " that could be scored"
                        : assessment.isGreen() ? "" : ", but see the warnings";
        return "The population fits "
                + (tables == 1 ? "its table" : tables == 2 ? "both tables" : "all " + tables + " tables") + but + ".";
    }

    private static List<String> lines(Assessment assessment) {
        List<String> lines = new ArrayList<>();
        List<TableFit> missed = those(assessment, Judgement::isMissed);
        List<TableFit> contradicted = those(assessment, Judgement::isContradicted);
        if (!missed.isEmpty()) {
            lines.add("Missed, with the error that nothing in the input accounts for: "
                    + worst(missed, Comparison.ADDED, NAMED) + ".");
        } else if (!assessment.tables().isEmpty()) {
            lines.add("The largest error that the synthesis added is in "
                    + worst(assessment.tables(), Comparison.ADDED, 1) + ".");
        }
        if (!contradicted.isEmpty()) {
            lines.add("Other tables or rules contradict " + worst(contradicted, Comparison.FORCED, NAMED)
                    + ", which gave way by that much. The warnings name each reason.");
        }
        List<TableFit> rescaled = those(assessment, table -> table.rescaling().isPresent());
        if (rescaled.size() > NAMED) {
            lines.add(rescaled.size() + " tables serve as patterns, and were rescaled as the notes say: "
                    + Wording.series(rescaled.stream().map(TableFit::name).toList()) + ".");
        } else {
            assessment.audit().judgements().forEach(table -> table.rescaling().ifPresent(lines::add));
        }
        List<String> faults = assessment.faults().stream()
                .filter(fault -> fault.count() > 0)
                .map(Verdict::sentence)
                .toList();
        lines.addAll(faults);
        if (faults.isEmpty() && !assessment.faults().isEmpty()) {
            lines.add(
                    assessment.people().isHoused() && !assessment.plan().isOneAttribute()
                            ? "No household is implausible, and no rule is broken."
                            : "No rule is broken.");
        }
        assessment.unscored().forEach((name, column) -> lines.add(unscored(name, column)));
        return lines;
    }

    private static List<TableFit> those(Assessment assessment, Predicate<Judgement> test) {
        return assessment.audit().judgements().stream()
                .filter(test)
                .map(Judgement::fit)
                .toList();
    }

    private static String worst(List<TableFit> tables, Comparison comparison, int most) {
        return tables.stream()
                        .sorted(Comparator.comparingDouble(
                                table -> -table.get(comparison).sae()))
                        .limit(most)
                        .map(table -> table.name() + " ("
                                + Figures.percent(table.get(comparison).sae()) + ")")
                        .collect(Collectors.joining(", "))
                + (most > 1 && tables.size() > most ? " and " + (tables.size() - most) + " more" : "");
    }

    private static List<String> messages(Wording words, List<String> all) {
        List<String> messages = new ArrayList<>();
        all.stream().limit(MOST_MESSAGES).map(words::sentence).forEach(messages::add);
        if (all.size() > MOST_MESSAGES) {
            messages.add("run.json has " + (all.size() - MOST_MESSAGES) + " more.");
        }
        return messages;
    }
}
