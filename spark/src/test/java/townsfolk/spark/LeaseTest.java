package townsfolk.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaseTest {
    private static final Duration TERM = Duration.ofSeconds(2);
    private final List<String> told = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @Test
    void aSecondBatchWaitsForAsLongAsTheFirstLives() throws Exception {
        Closeable first = await();
        FutureTask<Closeable> second = new FutureTask<>(this::await);
        new Thread(second).start();
        assertThatThrownBy(() -> second.get(2 * TERM.toMillis(), TimeUnit.MILLISECONDS))
                .isInstanceOf(TimeoutException.class);
        first.close();
        second.get(1, TimeUnit.MINUTES).close();
        assertThat(told).singleElement().asString().contains("Waiting");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theHoldOfADeadDriverRunsOut() throws IOException, InterruptedException {
        Files.createFile(folder.resolve(Lease.FILE));
        await().close();
        assertThat(told).hasSize(1);
        assertThat(folder).isEmptyDirectory();
    }

    private Closeable await() throws IOException, InterruptedException {
        FileSystem system = FileSystem.getLocal(new Configuration()).getRawFileSystem();
        return Lease.await(system, new org.apache.hadoop.fs.Path(folder.toUri()), true, TERM, told::add);
    }
}
