package townsfolk.cli.recipe.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Derived;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.Totals;
import townsfolk.core.step.Findings;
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

    /** Reads the figures. A combination without a row is zero. */
    Table read(Vocabulary vocabulary, Findings findings) {
        Set<String> totals = new LinkedHashSet<>();
        List<Categories> categories = Problems.mapAll(sides, side -> {
            Word reference = Word.of(side.name(), spec.origin());
            return Categories.of(
                    vocabulary.column(reference),
                    vocabulary.term(reference),
                    side.meanings(),
                    label -> totals.add(label.value()));
        });
        if (!totals.isEmpty()) {
            findings.note(name + ": left out the totals " + Labels.list(totals) + ".");
        }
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
        fill(values, categories);
        return new Table(name, spec.origin(), dimensions, values, spec.unit() != TableSpec.Figures.COUNT);
    }

    private void fill(double[] values, List<Categories> categories) {
        Map<String, Integer> seen = new HashMap<>();
        double scale = spec.scale() / (spec.unit() == TableSpec.Figures.PERCENT ? 100 : 1);
        Sheet sheet = selection.sheet();
        for (int i = 0; i < selection.rows().length; i++) {
            int row = selection.rows()[i];
            boolean used = false;
            for (int figure = 0; figure < layout.figures().size(); figure++) {
                int cell = cell(categories, i, figure);
                if (cell >= 0 && !isSummedTotal(row)) {
                    values[cell] +=
                            scale * figure(row, layout.figures().get(figure).column());
                    used = true;
                }
            }
            Integer earlier = used ? seen.putIfAbsent(identity(i), row) : null;
            if (earlier != null) {
                List<String> differing = IntStream.of(layout.unused())
                        .filter(column -> !sheet.text(row, column).equals(sheet.text(earlier, column)))
                        .mapToObj(sheet.names()::get)
                        .toList();
                throw sheet.origin(row)
                        .error(
                                "this row repeats the cell of line "
                                        + sheet.origin(earlier).line() + " in " + name + "."
                                        + (differing.isEmpty()
                                                ? ""
                                                : " They differ in " + Labels.list(differing)
                                                        + ", which is no known attribute: map it with columns, filter it with where, or list it under sum."));
            }
        }
    }

    private boolean isSummedTotal(int row) {
        return IntStream.of(layout.summed())
                .anyMatch(column -> Totals.isTotal(selection.sheet().text(row, column)));
    }

    private int cell(List<Categories> categories, int row, int figure) {
        int cell = 0;
        for (int d = 0; d < sides.size(); d++) {
            int category = categories.get(d)
                    .categoryOfLabel()[sides.get(d).labelOf()[sides.get(d).across() ? figure : row]];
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
        for (int column : layout.summed()) {
            labels.append(selection.sheet().text(selection.rows()[row], column)).append('\n');
        }
        return labels.toString();
    }

    private double figure(int row, int column) {
        Sheet sheet = selection.sheet();
        double value = sheet.number(row, column);
        if (value < 0) {
            throw sheet.origin(row)
                    .error(sheet.names().get(column) + " is " + sheet.text(row, column)
                            + ", and no count is negative. If it is a mark, list it under format.marks.");
        }
        if (value * spec.scale() > spec.unit().whole() * 1.001) {
            throw sheet.origin(row)
                    .error(sheet.names().get(column) + " is " + sheet.text(row, column)
                            + ", which is more than the whole. Is the unit "
                            + Labels.key(spec.unit().name()) + "?");
        }
        return value;
    }
}
