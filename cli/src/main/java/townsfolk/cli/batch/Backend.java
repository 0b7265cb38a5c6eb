package townsfolk.cli.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/** Where a batch runs and writes: on this machine, or on a cluster. */
public interface Backend {
    /** The folder given to {@code -o}. Nothing written there may replace one of the inputs. */
    Store store(String output, List<Path> inputs) throws IOException;

    /** Has the jobs built, and reports every one of them once, on the calling thread. */
    void run(Builder builder, List<Job> jobs, BiConsumer<Job, Outcome> finished) throws InterruptedException;
}
