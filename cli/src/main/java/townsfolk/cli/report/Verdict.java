package townsfolk.cli.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.Fault;
import townsfolk.core.measure.Measures;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Population;

/** The report in words: how good the population is, and what to look at. */
final class Verdict {
    /** An error up to this is not worth a sentence. */
    private static final double CLOSE = 0.01;

    private static final int MOST_MESSAGES = 100;
    private static final int NAMED = 4;

    private Verdict() {}

    static void write(Assessment assessment, Html page) {
        Population people = assessment.people();
        List<TableFit> tables = assessment.tables();
        List<TableFit> missed = tables.stream().filter(table -> !isMet(table)).toList();
        List<TableFit> forced = tables.stream()
                .filter(table -> table.get(Comparison.FORCED).sae() > CLOSE)
                .toList();
        boolean sound = assessment.faults().stream().allMatch(fault -> fault.count() == 0);
        boolean good = missed.isEmpty() && sound && assessment.unscored().isEmpty();
        page.element("h1", "Population report")
                .paragraph(Figures.of(people.persons().size(), "person")
                        + (people.isHoused()
                                ? " in " + Figures.of(people.households().size(), "household")
                                : "")
                        + ", "
                        + Figures.of(
                                people.persons()
                                        .levels(people.zone())
                                        .attribute()
                                        .size(),
                                "zone")
                        + (assessment.fraction() < 1 ? "; a sample of " + Figures.percent(assessment.fraction()) : "")
                        + ".")
                .markup("<div id=\"verdict\" class=\"" + (good ? "good" : "poor") + "\">")
                .element("strong", headline(tables.size(), missed.size(), !forced.isEmpty(), sound));
        List<String> lines = new ArrayList<>();
        if (!tables.isEmpty()) {
            lines.add(
                    missed.isEmpty()
                            ? "The largest error that the synthesis added is in " + worst(tables, Comparison.ADDED, 1)
                                    + "."
                            : "The error is over 1%, and more than rounding explains, in "
                                    + worst(missed, Comparison.ADDED, NAMED) + ".");
        }
        if (!forced.isEmpty()) {
            lines.add("Other tables or rules contradict " + worst(forced, Comparison.FORCED, NAMED)
                    + ", which gave way by that much.");
        }
        assessment.faults().stream()
                .filter(fault -> fault.count() > 0)
                .map(Verdict::sentence)
                .forEach(lines::add);
        if (sound && !assessment.faults().isEmpty()) {
            lines.add(people.isHoused() ? "No household is implausible, and no rule is broken." : "No rule is broken.");
        }
        assessment.unscored().forEach((name, column) -> lines.add(unscored(name, column)));
        page.list(lines).markup("</div>\n");
        if (!assessment.findings().warnings().isEmpty()) {
            page.markup("<div id=\"warnings\">")
                    .element(
                            "strong",
                            Figures.of(assessment.findings().warnings().size(), "warning"))
                    .list(messages(assessment, assessment.findings().warnings()))
                    .markup("</div>\n");
        }
    }

    static void writeChecks(Assessment assessment, Html page) {
        if (!assessment.faults().isEmpty()) {
            page.table(
                    List.of("Should never occur", "Among", "Found"),
                    assessment.faults().stream()
                            .map(fault -> List.of(
                                    Html.Cell.of(fault.text()),
                                    Html.Cell.of(Figures.word(fault.unit()) + "s"),
                                    Html.Cell.count(fault.count())))
                            .toList());
        }
        if (!assessment.findings().notes().isEmpty()) {
            page.list(messages(assessment, assessment.findings().notes()));
        }
    }

    static String sentence(Fault fault) {
        return (fault.rule() ? "Broken rule: " : "Implausible: ")
                + Figures.of(fault.count(), Figures.word(fault.unit())) + " with " + fault.text() + ".";
    }

    static String unscored(String name, String lack) {
        return "Not scored: " + name + ", as the population has no " + lack + ".";
    }

    /** A table of small counts cannot come within 1% in whole numbers, so twice the least possible error will do too. */
    private static boolean isMet(TableFit table) {
        Measures added = table.get(Comparison.ADDED);
        return added.sae() <= CLOSE || added.tae() <= 2 * table.counts().roundingError();
    }

    private static String headline(int tables, int missed, boolean contradicted, boolean sound) {
        if (tables == 0) {
            return "No table was scored, so the fit is unknown.";
        }
        if (missed > 0) {
            return "The population misses " + missed + " of " + Figures.of(tables, "table") + ".";
        }
        return "The population fits " + (tables == 1 ? "its table" : "all " + tables + " tables")
                + (contradicted ? ", as far as they agree with each other" : "")
                + (sound ? "." : ", but it has faults.");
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

    /** Messages with the names of files in place of their paths, which differ from machine to machine. */
    private static List<String> messages(Assessment assessment, List<String> all) {
        List<Path> files = Stream.concat(
                        assessment.plan().files().stream(),
                        Stream.concat(
                                        Stream.of(assessment.plan().recipe().origin()),
                                        assessment.plan().targets().stream()
                                                .map(target -> target.table().origin()))
                                .map(origin -> Path.of(origin.file())))
                .filter(file -> file.getParent() != null)
                .sorted(Comparator.comparingInt(file -> -file.toString().length()))
                .toList();
        List<String> messages = new ArrayList<>();
        for (String message : all.subList(0, Math.min(all.size(), MOST_MESSAGES))) {
            String text = message;
            for (Path file : files) {
                text = text.replace(file.toString(), String.valueOf(file.getFileName()));
            }
            messages.add(text);
        }
        if (all.size() > MOST_MESSAGES) {
            messages.add("run.json has " + (all.size() - MOST_MESSAGES) + " more.");
        }
        return messages;
    }
}
