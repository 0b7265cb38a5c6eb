package townsfolk.cli.inspect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import townsfolk.cli.recipe.tables.Categories;

/**
 * The figures of each level of a dimension, in the fullest combinations of the other dimensions. They show which levels
 * add up to which, and how far that could be chance.
 */
final class LevelFigures {
    private static final int MOST_CELLS = 64;
    /** Rounding aside, a sum may miss by this part of it: offices perturb figures and withhold small ones. */
    private static final double SLACK = 0.05;

    private final double[][] figures;
    private final double[] sizes;
    private final boolean[] known;
    private final Facet facet;

    /** For each cell, its labels in the other dimensions. */
    private final int[] combination;
    /** What the figures are rounded to. */
    private final double step;

    LevelFigures(Facet facet, List<Facet> others) {
        LongTable table = facet.table();
        double[] values = table.values();
        this.facet = facet;
        combination = LabelColumn.combinations(
                others.stream().flatMap(other -> other.keys().stream()).toList(), table.size());
        double[] totals = new double[IntStream.of(combination).max().orElse(0) + 1];
        known = new boolean[facet.size()];
        for (int cell = 0; cell < values.length; cell++) {
            known[facet.levelOf()[cell]] |= values[cell] > 0;
            totals[combination[cell]] += values[cell] > 0 ? values[cell] : 0;
        }
        // Combinations in which every level has a figure are the better witnesses.
        int[] lacking = new int[totals.length];
        Arrays.fill(lacking, (int)
                IntStream.range(0, known.length).filter(level -> known[level]).count());
        for (int cell = 0; cell < values.length; cell++) {
            lacking[combination[cell]] -= !Double.isNaN(values[cell]) && known[facet.levelOf()[cell]] ? 1 : 0;
        }
        boolean complete = IntStream.range(0, totals.length).anyMatch(i -> lacking[i] <= 0 && totals[i] > 0);
        List<Integer> fullest = IntStream.range(0, totals.length)
                .filter(i -> totals[i] > 0 && !(complete && lacking[i] > 0))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -totals[i]))
                .limit(MOST_CELLS)
                .toList();
        int[] place = new int[totals.length];
        Arrays.fill(place, -1);
        IntStream.range(0, fullest.size()).forEach(i -> place[fullest.get(i)] = i);
        figures = new double[facet.size()][fullest.size()];
        // Backwards, so that of cells with the same labels the first counts.
        for (int cell = values.length - 1; cell >= 0; cell--) {
            if (place[combination[cell]] >= 0 && values[cell] > 0) {
                figures[facet.levelOf()[cell]][place[combination[cell]]] = values[cell];
            }
        }
        sizes = Arrays.stream(figures)
                .mapToDouble(own -> DoubleStream.of(own).sum())
                .toArray();
        step = DoubleStream.of(1000, 100, 50, 10, 5, 3, 1, 0.1, 0.01)
                .filter(unit -> Arrays.stream(figures)
                        .flatMapToDouble(DoubleStream::of)
                        .allMatch(figure -> Math.abs(figure / unit - Math.rint(figure / unit)) < 1e-6))
                .findFirst()
                .orElse(0.001);
    }

    double size(int level) {
        return sizes[level];
    }

    double size(int[] levels) {
        return IntStream.of(levels).mapToDouble(this::size).sum();
    }

    double step() {
        return step;
    }

    /** Whether a run would find that a level has more than its parts in some combination, and divide that among them. */
    boolean standsAlone(int level, BitSet parts) {
        double[] values = facet.table().values();
        int[] levelOf = facet.levelOf();
        double[] own = new double[IntStream.of(combination).max().orElse(0) + 1];
        double[] inParts = new double[own.length];
        int[] present = new int[own.length];
        for (int cell = 0; cell < values.length; cell++) {
            if (levelOf[cell] == level) {
                own[combination[cell]] += values[cell];
            } else if (parts.get(levelOf[cell])) {
                inParts[combination[cell]] += values[cell];
                present[combination[cell]]++;
            }
        }
        int all = parts.cardinality();
        return DoubleStream.of(Categories.remainders(own, inParts, row -> present[row] >= all, values))
                .anyMatch(rest -> rest > 0);
    }

    /** Whether a level has figures, though none in the cells at hand. */
    boolean isSlight(int level) {
        return known[level] && sizes[level] == 0;
    }

    /** Whether some levels are within a factor of each other in every cell, though the cells are not. */
    boolean areWithin(int[] levels, double factor) {
        DoubleSummaryStatistics cells = DoubleStream.of(figures[levels[0]]).summaryStatistics();
        return cells.getMax() > factor * factor * cells.getMin()
                && IntStream.range(0, figures[0].length)
                        .mapToObj(cell -> IntStream.of(levels)
                                .mapToDouble(level -> figures[level][cell])
                                .summaryStatistics())
                        .allMatch(own -> own.getMin() >= 50 * step && own.getMax() <= factor * own.getMin());
    }

    /** How far the size of so many parts may be from that of their sum, by rounding and perturbation alone. */
    double noise(int parts) {
        return 3 * step * Math.sqrt(parts + 1.0) * figures[0].length;
    }

    /**
     * Minus the logarithm of the chance that some levels add up to others as closely as they do; 0 if they do not. By
     * chance the sizes could differ by as much as they are, and each cell by its square root, as a count does.
     */
    double evidence(int[] sum, int[] parts) {
        double size = size(sum);
        double miss = 0;
        double cells = 0;
        for (int cell = 0; cell < figures[0].length; cell++) {
            double total = cell(sum, cell);
            double difference = Math.abs(total - cell(parts, cell));
            miss += difference;
            cells += total > step ? Math.log(Math.sqrt(total * step) / (2 * difference + step)) : 0;
        }
        if (size == 0 || miss > SLACK * size) {
            return 0;
        }
        double sizes = Math.log(size / (2 * Math.abs(size - size(parts)) + step));
        // One cell follows from the others and the sizes. Large counts may be perturbed by more than their roots.
        double shapes = cells * (figures[0].length - 1) / figures[0].length;
        return Math.max(0, sizes + (miss < 0.002 * size ? Math.max(0, shapes) : shapes));
    }

    private double cell(int[] levels, int cell) {
        double sum = 0;
        for (int level : levels) {
            sum += figures[level][cell];
        }
        return sum;
    }
}
