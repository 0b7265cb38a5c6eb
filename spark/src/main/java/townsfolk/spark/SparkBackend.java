package townsfolk.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.Main;
import townsfolk.cli.batch.Backend;
import townsfolk.cli.batch.Builder;
import townsfolk.cli.batch.Job;
import townsfolk.cli.batch.Outcome;
import townsfolk.cli.batch.Store;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Unit;

/**
 * The {@code batch} command for spark-submit. Every region and replicate is a Spark job of one task, so that one which
 * Spark gives up on does not take the others with it.
 */
public final class SparkBackend implements Backend {
    /** More than a cluster has cores, and few enough for Spark's scheduler, which looks at all of them in each round. */
    private static final int SUBMITTED_AT_ONCE = 5_000;

    private @Nullable JavaSparkContext context;
    private final Map<Path, Broadcast<byte[]>> shipped = new HashMap<>();

    private SparkBackend() {}

    public static void main(String[] arguments) {
        SparkBackend backend = new SparkBackend();
        int status;
        try {
            status = Main.batchOn(backend, arguments);
        } finally {
            if (backend.context != null) {
                backend.context.close();
            }
        }
        // YARN takes any call of exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    @Override
    public Store store(String output, List<Path> inputs) throws IOException {
        return HadoopStore.of(output, inputs, spark().hadoopConfiguration());
    }

    @Override
    public void run(Builder builder, List<Job> jobs, BiConsumer<Job, Outcome> finished) throws InterruptedException {
        Broadcast<Workshop> workshop = spark().broadcast(new Workshop(builder));
        Deque<Map.Entry<Job, Future<List<Outcome>>>> submitted = new ArrayDeque<>();
        Map<String, Map<String, Broadcast<byte[]>>> regions = new HashMap<>();
        for (Job job : jobs) {
            try {
                Map<String, Broadcast<byte[]>> files =
                        regions.computeIfAbsent(job.region(), region -> ship(builder, job));
                submitted.add(Map.entry(job, submit(workshop, job, files)));
            } catch (InputException e) {
                finished.accept(job, Outcome.failed(e));
            }
            while (!submitted.isEmpty()
                    && (submitted.size() >= SUBMITTED_AT_ONCE
                            || submitted.element().getValue().isDone())) {
                await(submitted.remove(), finished);
            }
        }
        while (!submitted.isEmpty()) {
            await(submitted.remove(), finished);
        }
    }

    /** Started only when needed, so that help and mistakes in the arguments cost no cluster. */
    private JavaSparkContext spark() {
        if (context == null) {
            // Two attempts at one region would replace each other's files. Kryo cannot build records, and what
            // is sent here is so little that no serializer would be faster.
            context = new JavaSparkContext(new SparkConf()
                    .set("spark.speculation", "false")
                    .set("spark.serializer", JavaSerializer.class.getName())
                    .setIfMissing("spark.app.name", "townsfolk")
                    .setIfMissing("spark.log.level", "WARN"));
        }
        return context;
    }

    /** Checks a region here to learn which files it reads. Each is sent once, and only to executors that ask for it. */
    private Map<String, Broadcast<byte[]>> ship(Builder builder, Job job) {
        List<Path> files = new ArrayList<>(builder.recipe().files());
        for (Path file : builder.plan(job).files()) {
            files.add(file);
            // A loaded population's record names its zone, system and fraction.
            if (file.endsWith(PopulationFolder.fileName(Unit.PERSON))) {
                Path home = new PopulationFolder(file.resolveSibling("")).home();
                if (Files.exists(home.resolve(PopulationFolder.RUN))) {
                    files.add(home.resolve(PopulationFolder.RUN));
                }
            }
        }
        Map<String, Broadcast<byte[]>> parcels = new HashMap<>();
        files.forEach(file -> parcels.put(file.toString(), shipped.computeIfAbsent(file, this::broadcast)));
        return parcels;
    }

    private Broadcast<byte[]> broadcast(Path file) {
        try {
            Limits.check((double) Files.size(file), Limits.TABLE_BYTES, "bytes to send", Origin.of(file));
            return spark().broadcast(Files.readAllBytes(file));
        } catch (IOException e) {
            throw Origin.of(file).error("cannot be read: " + e.getMessage());
        }
    }

    private Future<List<Outcome>> submit(Broadcast<Workshop> workshop, Job job, Map<String, Broadcast<byte[]>> files) {
        spark().setJobDescription(job.folder());
        return spark().parallelize(List.of(0), 1)
                .map(task -> workshop.value().build(job, files))
                .collectAsync();
    }

    private static void await(Map.Entry<Job, Future<List<Outcome>>> task, BiConsumer<Job, Outcome> finished)
            throws InterruptedException {
        try {
            finished.accept(task.getKey(), task.getValue().get().get(0));
        } catch (ExecutionException e) {
            // The first line says why Spark gave up; stack traces follow.
            String reason = String.valueOf(
                            Objects.requireNonNullElse(e.getCause(), e).getMessage())
                    .lines()
                    .findFirst()
                    .orElse("");
            finished.accept(task.getKey(), new Outcome(Outcome.Status.FAILED, reason, false));
        }
    }
}
