package townsfolk.ipf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;

/**
 * Rounds and splits a fit where rows stand for different numbers of people. Each row takes the level that leaves the
 * least squared error in the tables' cells, given the rows before it. Heavy rows go first, so that light ones make up for
 * them, and every size of weight gets its share of each level. The cost is rows times levels times tables.
 */
final class WeightedSplit {
    /** The finest cells matter less than the tables' cells. */
    private static final double CELL_WEIGHT = 0.125;
    /** A share this small is a zero that was kept alive for the fit. */
    private static final double NO_SHARE = 1e-9;

    private static final int MOST_SWEEPS = 8;

    /** Sums over cells of the fit, and how far the rows so far are from their part of each. */
    private record Sums(int[] keyOfCell, double[] errors, double weight) {
        Sums(int[] keyOfCell, double weight) {
            this(keyOfCell, new double[IntStream.of(keyOfCell).max().orElse(0) + 1], weight);
        }
    }

    private final Groups groups;
    private final Cells cells;
    private final double[] shares;
    private final List<Sums> all = new ArrayList<>();

    WeightedSplit(Groups groups, Cells cells, double[] expected, List<SourceTable> sources) {
        this.groups = groups;
        this.cells = cells;
        shares = new double[expected.length];
        Arrays.setAll(shares, cell -> expected[cell] / groups.weights()[cells.groups()[cell]]);
        all.add(new Sums(IntStream.range(0, cells.count()).toArray(), CELL_WEIGHT));
        all.add(new Sums(cells.levels(), CELL_WEIGHT));
        sources.forEach(source -> all.add(new Sums(source.tableCells(cells), 1)));
    }

    Levels deal(Attribute target, Frame frame, UniformRandomProvider random) {
        IntToDoubleFunction weights = frame.weights();
        int[] groupOf = new int[frame.size()];
        for (int group = 0; group < groups.count(); group++) {
            for (int row : groups.members().rows(group)) {
                groupOf[row] = group;
            }
        }
        int[] order = heavyFirst(frame.size(), weights, random);
        int[] cellOf = new int[frame.size()];
        for (int row : order) {
            int group = groupOf[row];
            double weight = weights.applyAsDouble(row);
            cellOf[row] = drawn(group, random);
            for (int cell = cells.starts()[group]; cell < cells.starts()[group + 1]; cell++) {
                book(cell, -weight * shares[cell]);
            }
            cellOf[row] = place(cellOf[row], weight);
        }
        boolean moved = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved; sweep++) {
            moved = false;
            for (int row : order) {
                int before = cellOf[row];
                book(before, -weights.applyAsDouble(row));
                cellOf[row] = place(before, weights.applyAsDouble(row));
                moved |= cellOf[row] != before;
            }
        }
        return Levels.of(target, frame.size(), row -> cells.levels()[cellOf[row]]);
    }

    /** Rows whose weights have the same power of two come in random order. */
    private static int[] heavyFirst(int size, IntToDoubleFunction weights, UniformRandomProvider random) {
        Buckets classes = new Buckets(
                size,
                2 * Double.MAX_EXPONENT + 1,
                row -> Double.MAX_EXPONENT - Math.getExponent(weights.applyAsDouble(row)));
        return IntStream.range(0, classes.count())
                .flatMap(power -> IntStream.of(ArraySampler.shuffle(random, classes.rows(power))))
                .toArray();
    }

    /** A cell by the group's shares. It settles ties, and is all that a row without weight goes by. */
    private int drawn(int group, UniformRandomProvider random) {
        int cell = cells.starts()[group];
        double rest = random.nextDouble() - shares[cell];
        while (rest > 0 && cell < cells.starts()[group + 1] - 1) {
            rest -= shares[++cell];
        }
        return cell;
    }

    /** Books a row in the best cell of its group, which is {@code given} unless another is better. */
    private int place(int given, double weight) {
        int group = cells.groups()[given];
        int best = given;
        double least = cost(given, weight) - NO_SHARE * weight * weight;
        for (int cell = cells.starts()[group]; cell < cells.starts()[group + 1]; cell++) {
            double cost = shares[cell] > NO_SHARE ? cost(cell, weight) : least;
            if (cost < least) {
                least = cost;
                best = cell;
            }
        }
        book(best, weight);
        return best;
    }

    private double cost(int cell, double weight) {
        double cost = 0;
        for (Sums sums : all) {
            int key = sums.keyOfCell[cell];
            cost += sums.weight * weight * (2 * (key < 0 ? 0 : sums.errors[key]) + weight);
        }
        return cost;
    }

    private void book(int cell, double weight) {
        for (Sums sums : all) {
            if (sums.keyOfCell[cell] >= 0) {
                sums.errors[sums.keyOfCell[cell]] += weight;
            }
        }
    }
}
