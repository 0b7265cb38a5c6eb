package townsfolk.cli.recipe.tables;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.labels.Units;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * Accounts for every row, column and zone of a table as it is read: each is used, left out because the recipe says so,
 * or reported. What is surely a mistake is an error. What may be one is a warning, which names the key that settles it.
 * The rest is a note.
 */
final class Account {
    private final Vocabulary vocabulary;
    private final Findings findings;
    private String zone = "";
    private BitSet inhabited = new BitSet();

    Account(Vocabulary vocabulary, Findings findings) {
        this.vocabulary = vocabulary;
        this.findings = findings;
    }

    void inhabit(String zones, BitSet levels) {
        zone = zones;
        inhabited = levels;
    }

    void settle(TableEntry entry, List<Categories> categories, Set<String> totals, Table table) {
        if (!totals.isEmpty()) {
            findings.note(entry.name() + ": left out the totals " + Labels.list(totals) + ".");
        }
        reportScale(entry);
        FilterAccount filters = new FilterAccount(entry.name(), entry.spec(), entry.selection());
        filters.report(entry.layout(), findings);
        new ColumnAccount(entry, table, vocabulary, zone).report(findings);
        Problems.mapAll(IntStream.range(0, categories.size()).boxed().toList(), index -> {
            Side side = entry.sides().get(index);
            Dimension dimension = categories.get(index).dimension();
            Term term = vocabulary.term(Word.of(side.name(), entry.spec().origin()));
            boolean areas = term.base().name().equals(zone);
            LabelAccount labels = new LabelAccount(entry, categories, index, term, findings);
            labels.reportStrangers(totals, areas);
            if (vocabulary.isFound(term) && !entry.spec().labels().containsKey(side.name())) {
                labels.reportSplitLevel();
                if (!areas) {
                    SumLabels.report(table, dimension.name(), findings);
                }
            }
            if (areas) {
                reportLackingZones(entry, side, term, dimension, filters);
            }
            return index;
        });
    }

    /** A workbook that is "in thousands" may store whole people, and only show them so. */
    private void reportScale(TableEntry entry) {
        Sheet sheet = entry.selection().sheet();
        double scale = entry.spec().scale();
        if (Stream.of(Units.THOUSANDS, Units.LARGER)
                .flatMap(topic -> Stream.ofNullable(sheet.facts().get(topic)))
                .noneMatch(unit -> Units.factor(unit) == scale)) {
            return;
        }
        double divisor = entry.layout().figures().stream()
                .flatMapToDouble(figure -> IntStream.of(entry.selection().rows())
                        .filter(row -> entry.known(row, figure.column()) > 0)
                        .mapToDouble(row -> sheet.divisor(row, figure.column())))
                .min()
                .orElse(1);
        if (divisor > 1) {
            findings.warn(sheet.origin() + ": the number format only shows the figures divided by " + (long) divisor
                    + ", so in " + entry.name() + " they are scaled twice. Write scale: "
                    + (long) Math.max(1, scale / divisor) + ".");
        }
    }

    /** Says that the figures of a label were divided among the narrower ones, first in the row of this cell. */
    void reportDivided(Word label, String column, Table table, int cell) {
        Table rows = table.margin(
                table.names().stream().filter(name -> !name.equals(column)).toList());
        String row = rows.dimensions().isEmpty()
                ? ""
                : " for " + rows.describe(table.cellsIn(rows).applyAsInt(cell));
        findings.warn(label.origin() + ": " + column + " \"" + label + "\" stands alone" + row
                + ", or beside only some of its parts, so it is no total there."
                + " What they lack of it is divided among the missing ones as in the rest of "
                + table.name() + ". Divide them in the file, or leave the label out with except.");
    }

    private void reportLackingZones(
            TableEntry entry, Side side, Term term, Dimension dimension, FilterAccount filters) {
        BitSet lacking = new BitSet();
        inhabited.stream().filter(level -> dimension.category(level) < 0).forEach(lacking::set);
        if (lacking.isEmpty() || entry.spec().partial() || entry.spec().rest().containsKey(side.name())) {
            return;
        }
        IntStream.of(entry.layout().stubs().getOrDefault(side.name(), new int[0]))
                .boxed()
                .flatMap(column -> filters.leftOut(column).stream())
                .filter(term::lists)
                .forEach(label ->
                        lacking.andNot(term.levels(Word.of(label, entry.spec().origin()))));
        if (!lacking.isEmpty()) {
            findings.warn(entry.selection().sheet().origin() + ": " + entry.name() + " has no rows for " + zone + " "
                    + Labels.list(lacking.stream()
                            .mapToObj(dimension.attribute().levels()::get)
                            .toList())
                    + ". Add them, or confirm with partial: true that it covers only some zones.");
        }
    }
}
