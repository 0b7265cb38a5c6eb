package townsfolk.core.step;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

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
        if (threads == 1 || tasks < 2) {
            return IntStream.range(0, tasks).mapToObj(task).toList();
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, tasks));
        try {
            List<Future<T>> futures = IntStream.range(0, tasks)
                    .mapToObj(i -> pool.submit(() -> task.apply(i)))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
