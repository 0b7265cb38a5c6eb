package townsfolk.cli.recipe.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Derived;
import townsfolk.core.read.Sheet;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Table;

/** Accounts for the columns of a file that its entry neither reads nor mentions. */
record ColumnAccount(TableEntry entry, Table table, Vocabulary vocabulary, String zone) {

    void report(Findings findings) {
        Sheet sheet = entry.selection().sheet();
        // An entry that maps its columns has said which ones matter.
        boolean mapped = !entry.spec().columns().isEmpty();
        boolean figuresNamed = !entry.spec().value().isEmpty() || entry.spec().across() != null;
        List<String> harmless = new ArrayList<>();
        for (int column : entry.layout().unused()) {
            String header = sheet.names().get(column);
            boolean numbers = sheet.holdsValues(column);
            if (sheet.holdsFlags(column) || isFiltered(column) || (numbers && figuresNamed)) {
                continue;
            }
            Optional<String> meant = attributeMeant(column);
            if (meant.isPresent() || !(mapped || numbers || addsNothing(column))) {
                findings.warn(
                        sheet.origin() + ": the column \"" + header + "\" is no known attribute, so " + entry.name()
                                + " is read without it."
                                + meant.map(name -> " Is it " + name + "?").orElse("")
                                + " Map it, as in columns: {" + meant.orElse("ATTRIBUTE") + ": " + header
                                + "}, or list it under sum.");
            } else if ((numbers || !mapped) && !figuresNamed) {
                harmless.add(header);
            }
        }
        if (!harmless.isEmpty()) {
            String figures = sheet.names().get(entry.layout().figures().get(0).column());
            findings.note(entry.name() + ": " + "took the figures from " + figures + ", and left out the columns "
                    + Labels.list(harmless) + ".");
        }
    }

    private boolean isFiltered(int column) {
        return Stream.of(entry.spec().where(), entry.spec().except())
                .flatMap(filters -> filters.keySet().stream())
                .anyMatch(name ->
                        entry.selection().column(Word.of(name, entry.spec().origin())) == column);
    }

    /** An attribute that the table lacks, and whose name or levels the column nearly has. */
    private Optional<String> attributeMeant(int column) {
        Sheet sheet = entry.selection().sheet();
        Set<String> labels = entry.selection().labels(column);
        Set<String> present = table.names().stream().map(Derived::attributeIn).collect(Collectors.toSet());
        List<Term> lacking = vocabulary.settled().stream()
                .filter(term -> !present.contains(term.base().name()))
                .toList();
        // Numbers are codes of so many things that they prove nothing.
        boolean telling = labels.stream().anyMatch(label -> label.chars().anyMatch(Character::isLetter));
        return Optional.of(sheet.names().get(column))
                .filter(header -> labels.size() > 1 && entry.spec().columns().isEmpty())
                .flatMap(header -> Labels.nearest(
                        header, lacking.stream().map(term -> term.own().name()).toList()))
                .or(() -> lacking.stream()
                        .filter(term -> telling && labels.stream().allMatch(term::lists))
                        .map(term -> term.own().name())
                        .findFirst());
    }

    /** Whether the column has one value, or only gives another column's names or codes. */
    private boolean addsNothing(int column) {
        Selection selection = entry.selection();
        List<String> headers = selection.sheet().names();
        return selection.labels(column).size() == 1
                || entry.layout().stubs().entrySet().stream().anyMatch(stub -> {
                    int other = stub.getValue()[0];
                    // Anything follows from a column that never repeats, so then it takes another sign.
                    boolean credible = selection.labels(other).size() < selection.rows().length
                            || vocabulary
                                    .column(Word.of(stub.getKey(), entry.spec().origin()))
                                    .equals(zone)
                            || Labels.key(headers.get(column)).startsWith(Labels.key(headers.get(other)));
                    return credible && selection.distinct(other, column) == selection.distinct(other);
                });
    }
}
