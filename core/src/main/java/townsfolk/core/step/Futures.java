package townsfolk.core.step;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import townsfolk.core.Internal;

/** Waits for work on another thread as if it had run on this one. */
@Internal
public final class Futures {
    private Futures() {}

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
