package townsfolk.core.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Combinations;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;

/**
 * Compares a population with a reference over every table of one, two and three attributes. The reference is scaled to
 * the population's size, levels are matched by label, and having no level counts as one more.
 */
public final class TruthComparison {
    public static final int MOST_WAYS = 3;

    /** A table with more cells than this is counted over its occupied cells only. */
    private static final int DENSE_CELLS = 1 << 22;

    /** One table; the measures take the reference for expected. */
    public record Result(Unit unit, List<String> attributes, double cells, Measures measures) {
        /** Over all cells, also the empty ones that were not counted. */
        public double srmse() {
            return measures.srmse() * Math.sqrt(cells / Math.max(1, measures.cells()));
        }
    }

    /** One attribute's codes in the population's rows and then in the reference's. */
    private record Side(String name, int size, IntUnaryOperator code) {}

    private final Unit unit;
    private final int ourRows;
    private final int allRows;
    private final double[] weights;
    private final List<Side> sides;

    /** The attributes are columns of levels in both frames; {@code weight} is that of each row of the reference. */
    public TruthComparison(Unit unit, Frame ours, Frame truth, IntToDoubleFunction weight, List<String> attributes) {
        this.unit = unit;
        ourRows = ours.size();
        allRows = ours.size() + truth.size();
        double scale = ours.size()
                / IntStream.range(0, truth.size()).mapToDouble(weight).sum();
        weights = IntStream.range(0, truth.size())
                .mapToDouble(row -> scale * weight.applyAsDouble(row))
                .toArray();
        sides = attributes.stream()
                .map(name -> side(ours.levels(name), truth.levels(name)))
                .toList();
    }

    /** Every table, those of fewest attributes first. */
    public List<Result> results() {
        List<Result> results = new ArrayList<>();
        for (int ways = 1; ways <= Math.min(MOST_WAYS, sides.size()); ways++) {
            for (int[] chosen : new Combinations(sides.size(), ways)) {
                results.add(compare(IntStream.of(chosen).mapToObj(sides::get).toArray(Side[]::new)));
            }
        }
        return results;
    }

    /** Only the levels that somebody has are kept, so that SRMSE does not depend on what a recipe declares. */
    private Side side(Levels ours, Levels truth) {
        Map<String, Integer> shared = new HashMap<>();
        int[] ourCodes = codes(ours, shared);
        int[] trueCodes = codes(truth, shared);
        return new Side(
                ours.name(),
                shared.size(),
                row -> row < ourRows ? ourCodes[ours.code(row) + 1] : trueCodes[truth.code(row - ourRows) + 1]);
    }

    private static int[] codes(Levels column, Map<String, Integer> shared) {
        int[] codes = new int[column.attribute().size() + 1];
        Arrays.fill(codes, -1);
        for (int row = 0; row < column.size(); row++) {
            if (codes[column.code(row) + 1] < 0) {
                codes[column.code(row) + 1] =
                        shared.computeIfAbsent(Labels.key(column.text(row)), key -> shared.size());
            }
        }
        return codes;
    }

    private Result compare(Side[] chosen) {
        double cells = Stream.of(chosen).mapToDouble(Side::size).reduce(1, (a, b) -> a * b);
        IntToLongFunction key = row -> {
            long cell = 0;
            for (Side side : chosen) {
                cell = cell * side.size + side.code.applyAsInt(row);
            }
            return cell;
        };
        long[] occupied = cells > DENSE_CELLS ? distinct(key) : new long[0];
        double[] expected = new double[cells > DENSE_CELLS ? occupied.length : (int) cells];
        double[] observed = new double[expected.length];
        for (int row = 0; row < allRows; row++) {
            int cell = cells > DENSE_CELLS
                    ? Arrays.binarySearch(occupied, key.applyAsLong(row))
                    : (int) key.applyAsLong(row);
            if (row < ourRows) {
                observed[cell]++;
            } else {
                expected[cell] += weights[row - ourRows];
            }
        }
        return new Result(unit, Stream.of(chosen).map(Side::name).toList(), cells, Measures.of(expected, observed));
    }

    private long[] distinct(IntToLongFunction key) {
        long[] keys = IntStream.range(0, allRows).mapToLong(key).toArray();
        Arrays.sort(keys);
        return IntStream.range(0, keys.length)
                .filter(i -> i == 0 || keys[i] != keys[i - 1])
                .mapToLong(i -> keys[i])
                .toArray();
    }
}
