package townsfolk.core.step;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import townsfolk.core.Internal;

/** Waits for work on another thread as if it had run on this one. */
@Internal
public final class Futures {
    private Futures() {}

    /** Runs independent tasks on so many threads. Results, and the first failure, come in task order. */
    public static <T> List<T> inParallel(int threads, int tasks, IntFunction<T> task) {
        if (threads <= 1 || tasks < 2) {
            return IntStream.range(0, tasks).mapToObj(task).toList();
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, tasks));
        try {
            List<Future<T>> futures = IntStream.range(0, tasks)
                    .mapToObj(i -> pool.submit(() -> task.apply(i)))
                    .toList();
            return futures.stream().map(Futures::await).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    /** The result; a failure is thrown as it was, so that bad input stays bad input. */
    public static <T> T await(Future<T> work) {
        try {
            return work.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
