package townsfolk.core.step;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import townsfolk.core.Internal;

/**
 * What a step may use besides the population.
 *
 * @param random the step's own streams; take a child for each zone
 * @param fraction the part of the real population that is being built
 */
public record StepContext(RandomStreams random, Findings findings, double fraction, int threads) {
    private static final int ROWS_A_TASK = 1 << 15;

    public static StepContext seeded(long seed) {
        return new StepContext(new RandomStreams(seed), new Findings(), 1, 1);
    }

    /** Runs independent tasks on the run's threads. Results, and the first failure, come in task order. */
    public <T> List<T> inParallel(int tasks, IntFunction<T> task) {
        return Futures.inParallel(threads, tasks, task);
    }

    /** What a function gives for each of so many rows, worked out on the run's threads. */
    @Internal
    public int[] each(int rows, IntUnaryOperator function) {
        int[] values = new int[rows];
        inParallel((rows + ROWS_A_TASK - 1) / ROWS_A_TASK, task -> {
            for (int row = task * ROWS_A_TASK, end = Math.min(rows, row + ROWS_A_TASK); row < end; row++) {
                values[row] = function.applyAsInt(row);
            }
            return task;
        });
        return values;
    }
}
