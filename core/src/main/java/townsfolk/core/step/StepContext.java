package townsfolk.core.step;

import java.util.List;
import java.util.function.IntFunction;

/**
 * What a step may use besides the population.
 *
 * @param random the step's own streams; take a child for each zone
 * @param fraction the part of the real population that is being built
 */
public record StepContext(RandomStreams random, Findings findings, double fraction, int threads) {
    public static StepContext seeded(long seed) {
        return new StepContext(new RandomStreams(seed), new Findings(), 1, 1);
    }

    /** Runs independent tasks on the run's threads. Results, and the first failure, come in task order. */
    public <T> List<T> inParallel(int tasks, IntFunction<T> task) {
        return Futures.inParallel(threads, tasks, task);
    }
}
