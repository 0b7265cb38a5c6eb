package townsfolk.cli.recipe.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Problems;
import townsfolk.core.measure.Allowance;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * A side of a table once its labels are understood.
 *
 * @param categoryOfLabel the category of each of the side's labels, or -1 for one that is left out
 */
public record Categories(Dimension dimension, int[] categoryOfLabel) {
    /** Sums of fractions are off by up to this part. */
    private static final double TRACE = 1e-9;

    /** The codes of other regions' areas are left out unread. */
    static Categories of(String column, Term term, Side side, Consumer<Word> droppedTotal) {
        int[] read = side.without(side.foreign(term, Set.of())).toArray();
        Categories own = of(
                column, term, IntStream.of(read).mapToObj(side.meanings()::get).toList(), droppedTotal);
        int[] categoryOfLabel = new int[side.meanings().size()];
        Arrays.fill(categoryOfLabel, -1);
        for (int i = 0; i < read.length; i++) {
            categoryOfLabel[read[i]] = own.categoryOfLabel[i];
        }
        return new Categories(own.dimension, categoryOfLabel);
    }

    /** Labels that mean the same share a category. A label that others add up to is a total, and is left out. */
    static Categories of(String column, Term term, List<Optional<Word>> meanings, Consumer<Word> droppedTotal) {
        List<Word> labels = meanings.stream().flatMap(Optional::stream).toList();
        List<int[]> sets = term.levels(labels, droppedTotal);
        int[] owner = new int[term.base().size()];
        Arrays.fill(owner, -1);
        int[] standsFor = new int[labels.size()];
        int[] sizes = sets.stream().mapToInt(set -> set.length).toArray();
        for (int i : IntStream.range(0, sets.size())
                .boxed()
                .sorted(Comparator.comparingInt(k -> sizes[k]))
                .toList()) {
            int[] levels = sets.get(i);
            if (levels.length == 1 && owner[levels[0]] < 0) {
                owner[levels[0]] = i;
                standsFor[i] = i;
                continue;
            }
            int[] rivals =
                    IntStream.of(levels).map(level -> owner[level]).distinct().toArray();
            int rival = IntStream.of(rivals).max().orElse(-1);
            standsFor[i] = -1;
            if (rival < 0) {
                IntStream.of(levels).forEach(level -> owner[level] = i);
                standsFor[i] = levels.length == 0 ? -1 : i;
            } else if (Arrays.equals(levels, sets.get(rival))) {
                standsFor[i] = rival;
            } else if (IntStream.of(rivals)
                            .map(k -> k < 0 ? sizes[i] + 1 : sizes[k])
                            .sum()
                    == sizes[i]) {
                droppedTotal.accept(labels.get(i));
            } else {
                throw labels.get(i)
                        .error(column + " \"" + labels.get(i) + "\" overlaps \"" + labels.get(rival)
                                + "\", so people would be counted twice. Leave one out with except.");
            }
        }
        Map<Integer, Integer> categoryOfOwner = new HashMap<>(Map.of(-1, -1));
        List<String> names = new ArrayList<>();
        int[] categoryOfLevel = IntStream.of(owner)
                .map(label -> categoryOfOwner.computeIfAbsent(label, first -> {
                    names.add(term.describe(sets.get(first), labels.get(first).value()));
                    return names.size() - 1;
                }))
                .toArray();
        int[] categoryOfLabel = new int[meanings.size()];
        for (int i = 0, next = 0; i < categoryOfLabel.length; i++) {
            categoryOfLabel[i] = meanings.get(i).isEmpty() ? -1 : categoryOfOwner.getOrDefault(standsFor[next++], -1);
        }
        return new Categories(new Dimension(column, term.base(), names, categoryOfLevel, false), categoryOfLabel);
    }

    /** The labels that were left out because these categories make them up, the narrowest first. Areas have none. */
    List<Wide> wide(Term term, Side side) {
        if (term.open() || IntStream.of(categoryOfLabel).allMatch(category -> category >= 0)) {
            return List.of();
        }
        Iterator<int[]> sets = term.levels(side.present(), total -> {}).iterator();
        List<Wide> all = new ArrayList<>();
        for (int label = 0; label < categoryOfLabel.length; label++) {
            int[] levels = side.meanings().get(label).isPresent() ? sets.next() : new int[0];
            if (levels.length > 0 && categoryOfLabel[label] < 0) {
                all.add(new Wide(
                        label,
                        IntStream.of(levels).map(dimension::category).distinct().toArray()));
            }
        }
        all.sort(Comparator.comparingInt(wide -> wide.parts.length));
        return all;
    }

    /** The same dimension, in which one label goes to the first category and all others are left out. */
    Categories only(int label) {
        return new Categories(
                dimension,
                IntStream.range(0, categoryOfLabel.length)
                        .map(other -> other == label ? 0 : -1)
                        .toArray());
    }

    /** A label such as {@code 1+}. It is a total beside its parts, and a class of its own in a row that lacks some. */
    record Wide(int label, int[] parts) {
        /**
         * Divides each {@link #remainders remainder} among the parts that have no row, or among all if they are empty, in
         * the proportions of the whole table.
         *
         * @param figures the label's own, each in the cell of the first category on that side
         * @param given the cells that have a row, to which those that are filled here are added
         * @return the first cell that had a remainder
         */
        OptionalInt divide(double[] figures, Table table, int side, BitSet given) {
            double[] values = table.values();
            int stride = table.stride(side);
            IntFunction<IntStream> cells = row -> IntStream.of(parts).map(part -> row + part * stride);
            int[] rows = IntStream.range(0, figures.length)
                    .filter(cell -> figures[cell] > 0)
                    .toArray();
            double[] inParts = IntStream.of(rows)
                    .mapToDouble(row ->
                            cells.apply(row).mapToDouble(cell -> values[cell]).sum())
                    .toArray();
            double[] rests = remainders(
                    IntStream.of(rows).mapToDouble(row -> figures[row]).toArray(),
                    inParts,
                    i -> cells.apply(rows[i]).allMatch(given::get),
                    values);
            int[] alone =
                    IntStream.range(0, rows.length).filter(i -> rests[i] > 0).toArray();
            if (alone.length == 0) {
                return OptionalInt.empty();
            }
            double[] sums = new double[table.dimensions().get(side).size()];
            for (int cell = 0; cell < values.length; cell++) {
                sums[cell / stride % sums.length] += values[cell] > 0 ? values[cell] : 0;
            }
            for (int i : alone) {
                int[] takers = IntStream.of(parts)
                        .filter(part -> inParts[i] == 0 || !given.get(rows[i] + part * stride))
                        .toArray();
                double sum =
                        IntStream.of(takers).mapToDouble(part -> sums[part]).sum();
                for (int part : takers) {
                    values[rows[i] + part * stride] = sum > 0 ? rests[i] * sums[part] / sum : rests[i] / takers.length;
                    given.set(rows[i] + part * stride);
                }
            }
            return OptionalInt.of(rows[alone[0]]);
        }
    }

    /**
     * For each row, what a wide label has beyond its parts where these are empty or some are missing. That is nothing if
     * the table shows that rounding can leave so much: by other rows that miss their sums, or by being in threes or fives.
     *
     * @param complete whether a row has all the parts
     * @param table the other figures of the table
     */
    public static double[] remainders(double[] figures, double[] inParts, IntPredicate complete, double[] table) {
        boolean total = IntStream.range(0, figures.length).anyMatch(row -> figures[row] > 0 && inParts[row] != 0);
        boolean rounded = IntStream.of(3, 5).anyMatch(base -> Stream.of(figures, table)
                .flatMapToDouble(DoubleStream::of)
                .noneMatch(figure -> figure % base > 0));
        double slack = total && rounded ? 2 * Allowance.ROUNDING_UNITS : 0;
        for (int row = 0; row < figures.length; row++) {
            double gap = Math.abs(figures[row] - inParts[row]);
            boolean witness =
                    figures[row] > 0 && inParts[row] > 0 && (complete.test(row) || inParts[row] > figures[row]);
            slack = witness && !Allowance.exceedsRounding(gap, figures[row]) ? Math.max(slack, gap) : slack;
        }
        double[] rests = new double[figures.length];
        for (int row = 0; row < rests.length; row++) {
            double rest = figures[row] - inParts[row];
            rests[row] = (inParts[row] == 0 || !complete.test(row)) && rest > slack + TRACE * figures[row] ? rest : 0;
        }
        return rests;
    }

    /** A dimension whose one category holds the levels of all these labels. */
    public static Dimension single(String column, Term term, List<Word> labels) {
        BitSet levels = new BitSet();
        Problems.mapAll(labels, term::levels).forEach(levels::or);
        return new Dimension(
                column,
                term.base(),
                List.of(labels.stream().map(Word::value).collect(Collectors.joining("|"))),
                IntStream.range(0, term.base().size())
                        .map(level -> levels.get(level) ? 0 : -1)
                        .toArray(),
                true);
    }
}
