package townsfolk.cli.recipe.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Problems;
import townsfolk.core.read.Band;
import townsfolk.core.read.labels.AreaCodes;
import townsfolk.core.step.Findings;

/**
 * Accounts for the labels of one side of a table. A label that matches no level may be of people who are not here, or a
 * slip. The table's shape tells which: a slip leaves a gap at the level that was meant, and its rows fit that gap.
 */
final class LabelAccount {
    /** With more unknown areas than this, the table is of a wider region, where some will fit a gap by chance. */
    private static final int FEW = 5;
    /** With more gaps or lone rows than this, the table leaves out its zeros, and some names will fit by chance. */
    private static final int SPARSE = 20;

    private final TableEntry entry;
    private final List<Categories> all;
    private final int index;
    private final Side side;
    private final Categories categories;
    private final Term term;
    private final Findings findings;
    /** For each label, the combinations of the other sides that it has a row for. */
    private final List<BitSet> rowsOfLabel = new ArrayList<>();

    private final List<BitSet> rowsOfCategory = new ArrayList<>();
    private int combinations;

    LabelAccount(TableEntry entry, List<Categories> all, int index, Term term, Findings findings) {
        this.entry = entry;
        this.all = all;
        this.index = index;
        this.side = entry.sides().get(index);
        this.categories = all.get(index);
        this.term = term;
        this.findings = findings;
    }

    /** Reports the labels that match no level, other than the totals and those that the recipe leaves out. */
    void reportStrangers(Set<String> totals, boolean areas) {
        BitSet foreign = areas ? side.foreign(term, totals) : new BitSet();
        int[] strangers = side.without(foreign)
                .filter(label -> categories.categoryOfLabel()[label] < 0)
                .filter(label -> side.meanings()
                        .get(label)
                        .filter(word -> !totals.contains(word.value()) && !term.lists(word.value()))
                        .isPresent())
                .toArray();
        if (strangers.length == 0) {
            return;
        }
        boolean wider = areas && strangers.length > FEW;
        if (!wider || !IntStream.of(strangers).allMatch(label -> isCode(word(label)))) {
            findRows();
        }
        int[] gapped = gapped();
        List<String> absent = absentLevels();
        boolean numeric = term.own().isNumeric();
        Problems problems = new Problems();
        List<String> others = new ArrayList<>();
        int warned = 0;
        for (int stranger : strangers) {
            Word label = word(stranger);
            boolean band = numeric && Band.parse(label.value()).isPresent();
            List<String> gaps = wider && (isCode(label) || gapped.length > SPARSE)
                    ? List.of()
                    : gapsFor(stranger, gapped, wider || band);
            boolean near = Labels.nearest(label.value(), gaps).isPresent();
            // Among numbers it may be a band that was spoilt, or only another area's code, such as 2A.
            boolean unread = numeric && !band && isCode(label);
            boolean suspect = areas
                    ? label.value().isEmpty() || near || (!wider && !gaps.isEmpty())
                    : !gaps.isEmpty() || ((unread || !numeric) && !absent.isEmpty());
            if (unread && suspect && !(gaps.isEmpty() && categories.dimension().isSingleLevels())) {
                problems.add(label.error(start(label) + "no number or band. Mend it, or leave it out with except."));
            } else if (near && !areas && !isCode(label)) {
                problems.add(label.error(
                        start(label) + Labels.noneOf(label.value(), term.own().levels())));
            } else if (suspect && !rowsOfLabel.get(stranger).isEmpty() && warned++ < FEW) {
                warn(label, gaps.isEmpty() ? absent : gaps);
            } else {
                others.add(label.value());
            }
        }
        problems.throwIfAny();
        if (!others.isEmpty()) {
            findings.note(entry.name() + ": left out " + side.name() + " "
                    + Labels.list(others, others.size() + foreign.cardinality()) + ", which nobody here has.");
        }
    }

    /** Where the labels themselves give the levels, a slip makes a level. It shows as two labels that share one level's rows. */
    void reportSplitLevel() {
        if (categories.dimension().size() < 3 || all.size() < 2) {
            return;
        }
        findRows();
        if (rowsOfCategory.stream().filter(rows -> rows.cardinality() == 1).count() > SPARSE) {
            return;
        }
        int[] gapped = gapped();
        List<String> names = categories.dimension().categories();
        for (int label = 0; label < rowsOfLabel.size(); label++) {
            int own = categories.categoryOfLabel()[label];
            if (own < 0 || rowsOfCategory.get(own).cardinality() != 1) {
                continue;
            }
            Word word = word(label);
            boolean coded = isCode(word);
            for (int other : coded && gapped.length > 2 ? new int[0] : gapped) {
                BitSet rows = rowsOfCategory.get(other);
                boolean onlyGap = gapped.length == 2 && rows.cardinality() + 1 == combinations;
                if (!rows.intersects(rowsOfCategory.get(own))
                        && (onlyGap
                                || (!coded
                                        && rows.cardinality() > 2
                                        && Labels.nearest(word.value(), List.of(names.get(other)))
                                                .isPresent()))) {
                    findings.warn(word.origin() + ": " + side.name() + " is \"" + word + "\" in this row only, where \""
                            + names.get(other)
                            + "\" has no row. If they are the same, mend the label. If not, give both a row, or list the levels of "
                            + term.own().name() + " under attributes.");
                    return;
                }
            }
        }
    }

    private void warn(Word label, List<String> wanting) {
        String missing = wanting.isEmpty()
                ? ""
                : " Rows are missing for " + Labels.list(wanting) + "." + Labels.suggestion(label.value(), wanting);
        findings.warn(label.origin() + ": " + start(label) + "not in the population, so its figures are left out of "
                + entry.name() + "." + missing + " Mend the label, or leave it out with except.");
    }

    /** The categories that lack every row that a label has, and if {@code exactly}, no other. */
    private List<String> gapsFor(int label, int[] gapped, boolean exactly) {
        BitSet rows = rowsOfLabel.get(label);
        int own = rows.cardinality();
        return IntStream.of(gapped)
                .filter(k -> own > 0 && !rows.intersects(rowsOfCategory.get(k)))
                .filter(k -> !exactly || own + rowsOfCategory.get(k).cardinality() == combinations)
                .mapToObj(categories.dimension().categories()::get)
                .toList();
    }

    /** The categories that lack a row which another label has. */
    private int[] gapped() {
        return IntStream.range(0, rowsOfCategory.size())
                .filter(k -> rowsOfCategory.get(k).cardinality() < combinations)
                .toArray();
    }

    private List<String> absentLevels() {
        return term.own().levels().stream()
                .filter(level -> IntStream.of(term.codes(level))
                        .allMatch(code -> categories.dimension().category(code) < 0))
                .toList();
    }

    private static boolean isCode(Word label) {
        return AreaCodes.isCode(label.value());
    }

    private String start(Word label) {
        return side.name() + " is " + (label.value().isEmpty() ? "empty" : "\"" + label + "\"") + ", which is ";
    }

    private Word word(int label) {
        return side.meanings().get(label).orElseThrow();
    }

    private void findRows() {
        if (!rowsOfLabel.isEmpty()) {
            return;
        }
        side.meanings().forEach(label -> rowsOfLabel.add(new BitSet()));
        categories.dimension().categories().forEach(category -> rowsOfCategory.add(new BitSet()));
        Map<String, Integer> summed = new HashMap<>();
        Map<Long, Integer> numbers = new HashMap<>();
        for (int row : entry.rowsIn(all, index)) {
            long part = entry.layout().summed().length == 0
                    ? 0
                    : summed.computeIfAbsent(entry.summedLabels(row), key -> summed.size());
            for (int figure = 0; figure < entry.layout().figures().size(); figure++) {
                int rest = entry.cell(all, row, figure, index);
                if (rest >= 0) {
                    int combination = numbers.computeIfAbsent(part * Limits.CELLS + rest, key -> numbers.size());
                    int label = side.labelAt(row, figure);
                    rowsOfLabel.get(label).set(combination);
                    if (categories.categoryOfLabel()[label] >= 0) {
                        rowsOfCategory.get(categories.categoryOfLabel()[label]).set(combination);
                    }
                }
            }
        }
        combinations = numbers.size();
    }
}
