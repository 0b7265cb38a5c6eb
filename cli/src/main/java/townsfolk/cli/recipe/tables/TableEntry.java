package townsfolk.cli.recipe.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Derived;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.Totals;
import townsfolk.core.read.labels.Units;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** A table entry laid over its file: everything that can be known without the attributes' levels. */
public record TableEntry(String name, TableSpec spec, Selection selection, EntryLayout layout, List<Side> sides) {

    static TableEntry of(
            String name, TableSpec spec, Selection selection, Function<String, Optional<String>> attributeNamed) {
        EntryLayout layout = EntryLayout.of(spec, selection, attributeNamed);
        return new TableEntry(name, spec, selection, layout, Side.allOf(spec, selection, layout));
    }

    /** The labels that the entry has for an attribute, without totals. */
    public List<String> labels(String attribute) {
        Stream<Word> typed = spec.rest().containsKey(attribute)
                ? Stream.of(spec.only(), spec.rest()).flatMap(keys -> Stream.ofNullable(keys.get(attribute)))
                : Stream.empty();
        Stream<Word> read = sides.stream()
                .filter(side -> Derived.attributeIn(side.name()).equals(attribute))
                .flatMap(side -> side.present().stream());
        return Stream.concat(read, typed)
                .map(Word::value)
                .filter(label -> !Totals.isTotal(label) && !label.isEmpty())
                .distinct()
                .toList();
    }

    /** This entry with its paths called as the vocabulary calls them, unless it has labels of its own for them. */
    TableEntry understood(Vocabulary vocabulary) {
        List<Side> known = sides.stream()
                .map(side -> side.tree() == null || spec.labels().containsKey(side.name())
                        ? side
                        : side.understood(vocabulary.term(Word.of(side.name(), spec.origin()))))
                .toList();
        return new TableEntry(name, spec, selection, layout, known);
    }

    /** Reads the figures. A combination without a row is zero. */
    Table read(Vocabulary vocabulary, Account account) {
        Set<String> totals = new LinkedHashSet<>();
        sides.forEach(side -> totals.addAll(side.subtotals()));
        List<Categories> categories = Problems.mapAll(sides, side -> {
            Word reference = Word.of(side.name(), spec.origin());
            return Categories.of(
                    vocabulary.column(reference), vocabulary.term(reference), side, label -> totals.add(label.value()));
        });

        List<Dimension> dimensions =
                new ArrayList<>(categories.stream().map(Categories::dimension).toList());
        spec.only().forEach((attribute, label) -> {
            Word reference = Word.of(attribute, label.origin());
            dimensions.add(Categories.single(vocabulary.column(reference), vocabulary.term(reference), List.of(label)));
        });
        if (dimensions.stream().map(Dimension::name).distinct().count() < dimensions.size()) {
            throw spec.origin()
                    .error(
                            name
                                    + " has two dimensions of one attribute. Map only the finer one with columns, and list the other under sum.");
        }
        double[] values = new double[Table.cellCount(dimensions, spec.origin())];
        BitSet given = fill(values, categories);
        Table table = new Table(name, spec.origin(), dimensions, values, spec.figures() != TableSpec.Figures.COUNT);
        for (int d = 0; d < sides.size(); d++) {
            Side side = sides.get(d);
            String column = dimensions.get(d).name();
            for (Categories.Wide wide :
                    categories.get(d).wide(vocabulary.term(Word.of(side.name(), spec.origin())), side)) {
                wide.divide(figuresOf(wide.label(), d, categories, values.length), table, d, given)
                        .ifPresent(cell -> account.reportDivided(
                                side.meanings().get(wide.label()).orElseThrow(), column, table, cell));
            }
        }
        account.settle(this, categories, totals, table);
        return table;
    }

    private double[] figuresOf(int label, int side, List<Categories> categories, int cells) {
        List<Categories> own = new ArrayList<>(categories);
        own.set(side, categories.get(side).only(label));
        double[] figures = new double[cells];
        try {
            fill(figures, own);
        } catch (InputException unreadable) {
            // A total need not be sound, as it is left out.
            Arrays.fill(figures, 0);
        }
        return figures;
    }

    /**
     * A checksum of the known figures under each label of an attribute, in the file's order and without totals. Each cell has a weight of its own, so checksums only add up where the labels do cell by cell.
     */
    Map<String, Double> checksums(String attribute) {
        Map<String, Double> sums = new LinkedHashMap<>();
        for (Side side :
                sides.stream().filter(some -> some.name().equals(attribute)).toList()) {
            double[] ofLabel = new double[side.meanings().size()];
            for (int i = 0; i < selection.rows().length; i++) {
                for (int figure = 0; figure < layout.figures().size(); figure++) {
                    ofLabel[side.labelAt(i, figure)] += weight(side, i, figure)
                            * known(
                                    selection.rows()[i],
                                    layout.figures().get(figure).column());
                }
            }
            for (int label = 0; label < ofLabel.length; label++) {
                double sum = ofLabel[label];
                side.meanings()
                        .get(label)
                        .map(Word::value)
                        .filter(text -> !Totals.isTotal(text) && !text.isEmpty())
                        .ifPresent(text -> sums.merge(text, sum, Double::sum));
            }
        }
        return sums;
    }

    private int weight(Side own, int row, int figure) {
        int hash = 0;
        for (Side side : sides) {
            hash = 31 * hash + (side.name().equals(own.name()) ? 0 : side.labelAt(row, figure));
        }
        return 1 + Math.floorMod(37 * hash, 101);
    }

    double known(int row, int column) {
        try {
            double value = selection.sheet().number(row, column);
            return Double.isNaN(value) ? 0 : value;
        } catch (InputException notANumber) {
            // The row may be one that is left out. If not, reading the table reports it.
            return 0;
        }
    }

    /** The marks among the figures that stand for an unknown number, each where it first occurs. */
    public List<Word> unknownMarks() {
        Sheet sheet = selection.sheet();
        Map<String, Word> marks = new LinkedHashMap<>();
        for (int row : selection.rows()) {
            for (EntryLayout.Figure figure : layout.figures()) {
                if (sheet.isMark(row, figure.column()) && Double.isNaN(sheet.number(row, figure.column()))) {
                    marks.computeIfAbsent(sheet.text(row, figure.column()), mark -> Word.of(mark, sheet.origin(row)));
                }
            }
        }
        return List.copyOf(marks.values());
    }

    /** Gives the cells that have a row. */
    private BitSet fill(double[] values, List<Categories> categories) {
        BitSet given = new BitSet();
        Map<String, Integer> seen = new HashMap<>();
        int[] firstRows = new int[values.length];
        Arrays.fill(firstRows, -1);
        double scale = spec.scale() / (spec.figures() == TableSpec.Figures.PERCENT ? 100 : 1);
        Sheet sheet = selection.sheet();
        // A total that is a column's only label stands for everyone.
        int[] summed = IntStream.of(layout.summed())
                .filter(column -> selection.labels(column).size() > 1)
                .toArray();
        int exponents = spec.exponent() == null ? -1 : selection.column(spec.exponent());
        // A power of ten must be sound in every row.
        for (int i : rowsIn(exponents < 0 ? categories : List.of(), -1)) {
            int row = selection.rows()[i];
            boolean total = summed.length > 0
                    && IntStream.of(summed).anyMatch(column -> Totals.isTotal(sheet.text(row, column)));
            double factor = exponents < 0 ? scale : scale * Units.power(sheet.text(row, exponents), sheet.origin(row));
            int used = -1;
            for (int figure = 0; figure < layout.figures().size(); figure++) {
                int cell = cell(categories, i, figure, -1);
                if (cell >= 0 && !total) {
                    values[cell] +=
                            factor * figure(row, layout.figures().get(figure).column());
                    used = cell;
                    given.set(cell);
                }
            }
            // Only rows that share a cell can have the same labels.
            if (used >= 0 && firstRows[used] < 0) {
                firstRows[used] = i;
            } else if (used >= 0) {
                seen.putIfAbsent(identity(firstRows[used]), selection.rows()[firstRows[used]]);
                Integer earlier = seen.putIfAbsent(identity(i), row);
                if (earlier != null) {
                    throw repeated(row, earlier);
                }
            }
        }
        return given;
    }

    private InputException repeated(int row, int earlier) {
        Sheet sheet = selection.sheet();
        List<String> differing = IntStream.of(layout.unused())
                .filter(column -> !sheet.text(row, column).equals(sheet.text(earlier, column)))
                .mapToObj(sheet.names()::get)
                .toList();
        return sheet.origin(row)
                .error(
                        "this row repeats the cell of line "
                                + sheet.origin(earlier).line() + " in " + name + "."
                                + (differing.isEmpty()
                                        ? ""
                                        : " They differ in " + Labels.list(differing)
                                                + ", which is no known attribute: map it with columns, filter it with where, or list it under sum."));
    }

    /** The places of the rows whose labels all have a category, but for that on the side that is skipped. */
    int[] rowsIn(List<Categories> categories, int skipped) {
        BitSet rows = new BitSet();
        rows.set(0, selection.rows().length);
        for (int d = 0; d < categories.size(); d++) {
            if (d != skipped && !sides.get(d).across()) {
                int[] categoryOfLabel = categories.get(d).categoryOfLabel();
                int[] labelOf = sides.get(d).labelOf();
                BitSet kept = new BitSet();
                for (int row = 0; row < labelOf.length; row++) {
                    if (categoryOfLabel[labelOf[row]] >= 0) {
                        kept.set(row);
                    }
                }
                rows.and(kept);
            }
        }
        return rows.stream().toArray();
    }

    /** The cell of a figure, or -1. On the side that is skipped, every label counts as the first category. */
    int cell(List<Categories> categories, int row, int figure, int skipped) {
        int cell = 0;
        for (int d = 0; d < sides.size(); d++) {
            int category = d == skipped
                    ? 0
                    : categories.get(d).categoryOfLabel()[sides.get(d).labelAt(row, figure)];
            if (category < 0) {
                return -1;
            }
            cell = cell * categories.get(d).dimension().size() + category;
        }
        return cell;
    }

    private String identity(int row) {
        StringBuilder labels = new StringBuilder();
        for (Side side : sides) {
            labels.append(side.across() ? 0 : side.labelOf()[row]).append(' ');
        }
        return labels.append(summedLabels(row)).toString();
    }

    String summedLabels(int row) {
        StringBuilder labels = new StringBuilder();
        for (int column : layout.summed()) {
            labels.append(selection.sheet().text(selection.rows()[row], column)).append('\n');
        }
        return labels.toString();
    }

    private double figure(int row, int column) {
        Sheet sheet = selection.sheet();
        // An entry for release 1.0 may convert such a cell by its scale, which must not be done twice.
        boolean expectsShares = spec.figures() == TableSpec.Figures.SHARE
                ? spec.scale() != 0.01
                : spec.figures() == TableSpec.Figures.PERCENT && spec.scale() == 100;
        double value = sheet.number(row, column)
                / (expectsShares && sheet.text(row, column).endsWith("%") ? 100 : 1);
        if (value < 0) {
            throw sheet.origin(row)
                    .error(sheet.names().get(column) + " is " + sheet.text(row, column)
                            + ", and no count is negative. If it is a mark, list it under format.marks.");
        }
        if (value * spec.scale() > spec.figures().whole() * 1.001) {
            throw sheet.origin(row)
                    .error(sheet.names().get(column) + " is " + sheet.text(row, column)
                            + ", which is more than the whole. Is the unit "
                            + Labels.key(spec.figures().name()) + "?");
        }
        return value;
    }
}
