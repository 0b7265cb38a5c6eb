package townsfolk.core.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FuturesTest {
    @Test
    void resultsComeInTaskOrderAlsoFromLoopsWithinLoops() {
        List<List<Integer>> results =
                Futures.inParallel(3, 20, outer -> Futures.inParallel(3, 5, inner -> 5 * outer + inner));

        assertThat(results.stream().flatMap(List::stream))
                .containsExactlyElementsOf(IntStream.range(0, 100).boxed().toList());
    }

    @Test
    void theEarlierTaskIsBlamedThoughALaterOneFailsFirstAndNoneIsLeftRunning() {
        CompletableFuture<Boolean> laterFails = new CompletableFuture<>();
        AtomicInteger running = new AtomicInteger();

        assertThatThrownBy(() -> Futures.inParallel(3, 50, task -> {
                    running.incrementAndGet();
                    try {
                        if (task == 2) {
                            laterFails.complete(true);
                        }
                        laterFails.join();
                        throw new IllegalArgumentException("task " + task);
                    } finally {
                        running.decrementAndGet();
                    }
                }))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("task 0");
        assertThat(running).hasValue(0);
    }
}
