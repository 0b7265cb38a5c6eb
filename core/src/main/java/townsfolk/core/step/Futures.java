package townsfolk.core.step;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.Internal;

/** Waits for work on another thread as if it had run on this one. */
@Internal
public final class Futures {
    /** A run forks hundreds of times, so its threads are kept for a while. They never keep Java from exiting. */
    private static final Executor HELPERS = Executors.newCachedThreadPool(work -> {
        Thread helper = new Thread(work, "townsfolk helper");
        helper.setDaemon(true);
        return helper;
    });

    private Futures() {}

    /** Runs independent tasks on so many threads. Results, and the first failure, come in task order. */
    public static <T> List<T> inParallel(int threads, int tasks, IntFunction<T> task) {
        if (threads <= 1 || tasks < 2) {
            return IntStream.range(0, tasks).mapToObj(task).toList();
        }
        AtomicInteger next = new AtomicInteger();
        List<FutureTask<T>> results = IntStream.range(0, tasks)
                .mapToObj(i -> new FutureTask<>(() -> {
                    try {
                        return task.apply(i);
                    } catch (RuntimeException | Error failure) {
                        // Tasks start in order, so every earlier one is under way already.
                        next.set(tasks);
                        throw failure;
                    }
                }))
                .toList();
        Runnable work = () -> {
            for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
                results.get(i).run();
            }
        };
        List<FutureTask<Boolean>> shifts = Stream.generate(() -> new FutureTask<>(work, true))
                .limit(Math.min(threads, tasks))
                .toList();
        shifts.stream().skip(1).forEach(HELPERS::execute);
        // This thread takes the shifts that no helper has begun, and waits for the rest: no task outlives a failure.
        shifts.forEach(FutureTask::run);
        shifts.forEach(Futures::await);
        return results.stream().map(Futures::await).toList();
    }

    /** The result of some work that takes one thread, while the others see to so many tasks that it does not need. */
    public static <T> T beside(int threads, Supplier<T> work, int tasks, IntConsumer task) {
        AtomicReference<T> result = new AtomicReference<>();
        inParallel(threads, tasks + 1, number -> {
            if (number == 0) {
                result.set(work.get());
            } else {
                task.accept(number - 1);
            }
            return number;
        });
        return requireNonNull(result.get());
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
