package townsfolk.cli.batch;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import townsfolk.cli.files.Staging;
import townsfolk.core.input.Origin;
import townsfolk.core.step.Futures;

/** Builds regions on this machine's threads, into a local folder. */
public final class LocalBackend implements Backend {
    @Override
    public Store store(String output, List<Path> inputs) throws IOException {
        Origin origin = new Origin(output, 0);
        if (output.matches("\\w{2,}://.*")) {
            throw origin.error("this is not a local folder. Other file systems need the Spark jar.");
        }
        Path root = resolve(Path.of(""), output);
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw origin.error("this is a file, and the output is a folder.");
        }
        if (!Files.isDirectory(root)) {
            Files.createDirectories(root);
        }
        return new Folder(root, inputs);
    }

    @Override
    public void run(Builder builder, List<Job> jobs, BiConsumer<Job, Outcome> finished) throws InterruptedException {
        int threads = builder.settings().threads();
        int together = Math.min(threads, jobs.size());
        ExecutorService pool = Executors.newFixedThreadPool(together);
        try {
            CompletionService<Map.Entry<Job, Outcome>> results = new ExecutorCompletionService<>(pool);
            List<Future<Map.Entry<Job, Outcome>>> submitted = (together > 1 && together < jobs.size()
                            ? largestFirst(builder, jobs, pool)
                            : jobs)
                    .stream()
                            .map(job -> results.submit(() -> Map.entry(job, build(builder, job, threads / together))))
                            .toList();
            for (int i = 0; i < submitted.size(); i++) {
                Map.Entry<Job, Outcome> result = Futures.await(results.take());
                finished.accept(result.getKey(), result.getValue());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** With the small ones last, no thread is long idle while another finishes. */
    static List<Job> largestFirst(Builder builder, List<Job> jobs, ExecutorService pool) {
        Map<Map<String, String>, Future<Integer>> sizes = new HashMap<>();
        jobs.forEach(job -> sizes.computeIfAbsent(job.parameters(), values -> pool.submit(() -> builder.size(values))));
        return jobs.stream()
                .sorted(Comparator.comparingInt(job -> -Futures.await(requireNonNull(sizes.get(job.parameters())))))
                .toList();
    }

    private static Outcome build(Builder builder, Job job, int threads) {
        try {
            return builder.build(job, threads);
        } catch (IOException e) {
            return Outcome.failed(e);
        }
    }

    private record Folder(Path root, List<Path> inputs) implements Store {
        @Override
        public long size(String name) throws IOException {
            return Files.isRegularFile(path(name)) ? Files.size(path(name)) : -1;
        }

        @Override
        public InputStream open(String name) throws IOException {
            return Files.newInputStream(path(name));
        }

        @Override
        public void write(Map<String, Staging.Content> files, List<String> earlier) throws IOException {
            try (Staging staging = new Staging(root, inputs)) {
                stage(files, staging);
                staging.commit(earlier);
            }
        }

        @Override
        public void replace(
                String folder, Map<String, Staging.Content> files, List<String> obsolete, Consumer<String> warn)
                throws IOException {
            try (Staging staging = new Staging(path(folder), inputs)) {
                stage(files, staging);
                staging.replace(obsolete, warn);
            }
        }

        private static void stage(Map<String, Staging.Content> files, Staging staging) throws IOException {
            for (Map.Entry<String, Staging.Content> file : files.entrySet()) {
                staging.write(file.getKey(), file.getValue());
            }
        }

        @Override
        public Closeable awaitTurn(boolean whole, Consumer<String> tell) throws IOException {
            return FolderLock.await(root, whole, tell);
        }

        @Override
        public void publish(String folder, Filler filler) throws IOException {
            filler.fill(path(folder));
        }

        private Path path(String name) {
            return resolve(root, name);
        }
    }

    private static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new Origin(name, 0).error("this cannot be a file's name in this locale. Set LC_ALL=C.UTF-8.");
        }
    }
}
