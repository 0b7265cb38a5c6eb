package townsfolk.spark;

import static java.util.Objects.requireNonNull;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.batch.Builder;
import townsfolk.cli.batch.Job;
import townsfolk.cli.batch.Outcome;
import townsfolk.cli.recipe.RecipeFile;

/**
 * What an executor keeps between tasks. The driver's files lie in a file system in memory, under the paths that they have
 * on the driver, so that recipes find them and reports name them just as a local batch does.
 */
final class Workshop implements Serializable {
    private final String workingFolder = Path.of("").toAbsolutePath().toString();
    private final String recipe;
    private final Builder.Settings settings;
    private final HadoopStore store;
    private transient @Nullable FileSystem memory;
    private transient @Nullable Builder builder;

    Workshop(Builder driver) {
        recipe = driver.recipe().files().get(0).toString();
        settings = driver.settings();
        store = (HadoopStore) driver.store();
    }

    /** Trouble with the output is thrown, so that Spark tries again. */
    Outcome build(Job job, Map<String, Broadcast<byte[]>> files) throws IOException {
        Outcome outcome = unpack(files).build(job, TaskContext.get().cpus());
        return new Outcome(
                outcome.status(),
                outcome.problem().replace("JAVA_OPTS=-Xmx", "--executor-memory "),
                outcome.badInput(),
                outcome.warnings());
    }

    private synchronized Builder unpack(Map<String, Broadcast<byte[]>> files) throws IOException {
        if (memory == null) {
            Locale.setDefault(Locale.ROOT);
            memory = Jimfs.newFileSystem(Configuration.unix().toBuilder()
                    .setWorkingDirectory(workingFolder)
                    .setMaxSize(Runtime.getRuntime().maxMemory())
                    .build());
        }
        for (Map.Entry<String, Broadcast<byte[]>> file : files.entrySet()) {
            Path path = memory.getPath(file.getKey()).toAbsolutePath();
            if (!Files.exists(path)) {
                byte[] bytes = file.getValue().value();
                createParents(path);
                Files.write(path, bytes);
            }
        }
        if (builder == null) {
            // The cluster decides how many cores a task has.
            Builder.Settings own = new Builder.Settings(settings.seed(), settings.fraction(), 1, settings.strict());
            builder = new Builder(new RecipeFile(memory.getPath(recipe)), own, store);
        }
        return builder;
    }

    /** Includes the folders that a path leaves again through {@code ..}. */
    private static void createParents(Path file) throws IOException {
        Path folder = requireNonNull(file.getRoot());
        for (Path name : requireNonNull(file.getParent())) {
            folder = folder.resolve(name);
            if (!Files.isDirectory(folder)) {
                Files.createDirectory(folder);
            }
        }
    }
}
