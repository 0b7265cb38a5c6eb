package townsfolk.ipf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import townsfolk.core.step.RandomStreams;

class RoundingNetworkTest {
    /** Rounds a matrix with its row and column sums as flows. */
    private static int[] round(double[][] cells) {
        RoundingNetwork network = new RoundingNetwork();
        int root = network.addNode();
        int[] rows =
                IntStream.range(0, cells.length).map(row -> network.addNode()).toArray();
        int[] columns = IntStream.range(0, cells[0].length)
                .map(column -> network.addNode())
                .toArray();
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                network.addArc(rows[row], columns[column], cells[row][column], cells[row][column], 1);
            }
        }
        for (int row = 0; row < rows.length; row++) {
            network.addArc(root, rows[row], Arrays.stream(cells[row]).sum(), 0, 0);
        }
        for (int column = 0; column < columns.length; column++) {
            int own = column;
            network.addArc(
                    columns[column],
                    root,
                    Stream.of(cells).mapToDouble(row -> row[own]).sum(),
                    0,
                    0);
        }
        return Arrays.copyOf(network.round(), rows.length * columns.length);
    }

    private static boolean keepsSums(double[][] cells, int[] whole) {
        int width = cells[0].length;
        double[] errors = new double[cells.length + width];
        for (int i = 0; i < whole.length; i++) {
            errors[i / width] += whole[i] - cells[i / width][i % width];
            errors[cells.length + i % width] += whole[i] - cells[i / width][i % width];
        }
        return Arrays.stream(errors).allMatch(error -> Math.abs(error) < 1 - 1e-9);
    }

    private static double cost(double[][] cells, int[] whole) {
        int width = cells[0].length;
        return IntStream.range(0, whole.length)
                .mapToDouble(i -> Math.pow(whole[i] - cells[i / width][i % width], 2))
                .sum();
    }

    private static double[][] matrix(long seed, int rows, int columns) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        return IntStream.range(0, rows)
                .mapToObj(row -> random.doubles(columns, 0, 3).toArray())
                .toArray(double[][]::new);
    }

    @Property(seed = "1", tries = 100)
    void movesEveryCellAndSumByLessThanOne(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 40) int rows,
            @ForAll @IntRange(min = 1, max = 12) int columns) {
        double[][] cells = matrix(seed, rows, columns);
        int[] whole = round(cells);
        assertThat(keepsSums(cells, whole)).isTrue();
        IntStream.range(0, whole.length)
                .forEach(i -> assertThat((double) whole[i]).isCloseTo(cells[i / columns][i % columns], within(1.0)));
    }

    @Property(seed = "1", tries = 60)
    void isAsGoodAsTryingEveryRounding(@ForAll long seed) {
        double[][] cells = matrix(seed, 3, 4);
        double best = IntStream.range(0, 1 << 12)
                .mapToObj(ups -> IntStream.range(0, 12)
                        .map(i -> (int) cells[i / 4][i % 4] + (ups >> i & 1))
                        .toArray())
                .filter(whole -> keepsSums(cells, whole))
                .mapToDouble(whole -> cost(cells, whole))
                .min()
                .orElseThrow();
        // Costs are whole multiples of 1/256.
        assertThat(cost(cells, round(cells))).isCloseTo(best, within(12 / 256.0));
    }

    @Test
    void halvesMakeAPermutation() {
        assertThat(round(new double[][] {{.5, .5}, {.5, .5}})).isIn(new int[] {1, 0, 0, 1}, new int[] {0, 1, 1, 0});
    }
}
