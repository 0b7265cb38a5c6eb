package townsfolk.cli.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.Fingerprint;
import townsfolk.cli.files.Release;
import townsfolk.cli.files.RunRecord;
import townsfolk.cli.recipe.Inputs;
import townsfolk.cli.recipe.OutputSpec;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.recipe.RecipeFile;
import townsfolk.cli.run.Heap;
import townsfolk.cli.run.Run;
import townsfolk.cli.run.RunFolder;
import townsfolk.core.Internal;

/**
 * Builds the jobs of one recipe, from any number of threads. Tables are read once for all of them, and a job waits until
 * the heap has room for it.
 */
public final class Builder {
    /**
     * What all jobs share.
     *
     * @param seed takes the place of the recipe's
     */
    public record Settings(@Nullable Long seed, double fraction, int threads, boolean strict) implements Serializable {}

    private final RecipeFile recipe;
    private final Settings settings;
    private final Store store;
    private final Inputs inputs = new Inputs();
    private final Set<Path> read = ConcurrentHashMap.newKeySet();
    private final int heap = Heap.megabytes();
    private final Semaphore room = new Semaphore(heap, true);

    public Builder(RecipeFile recipe, Settings settings, Store store) {
        this.recipe = recipe;
        this.settings = settings;
        this.store = store;
    }

    public RecipeFile recipe() {
        return recipe;
    }

    public Settings settings() {
        return settings;
    }

    public Store store() {
        return store;
    }

    /** Reads and checks all that a job needs. */
    public Plan plan(Job job) {
        Plan plan = Plan.of(recipe.recipe(job.parameters()), inputs).inRegion(job.region());
        read.addAll(plan.files());
        return plan;
    }

    /** A measure of a job's work, or 0 if that is not known. What is wrong with a job is told when it is built. */
    int size(Map<String, String> parameters) {
        try {
            return Plan.ofResidents(recipe.recipe(parameters), inputs)
                    .map(plan -> Heap.estimate(plan, 1))
                    .orElse(0);
        } catch (RuntimeException | OutOfMemoryError unknown) {
            return 0;
        }
    }

    /** The files that the jobs planned so far take their data from. */
    @Internal
    public List<Path> filesRead() {
        return List.copyOf(read);
    }

    /**
     * Brings the job's folder up to date. Failures that would recur are in the outcome; only the store's are thrown.
     *
     * @param threads how many the job may use while others run beside it
     */
    public Outcome build(Job job, int threads) throws IOException {
        List<String> warnings = new ArrayList<>();
        try {
            try {
                return attempt(job, threads, false, warnings::add).with(warnings);
            } catch (OutOfMemoryError crowded) {
                return alone(job, warnings::add).with(warnings);
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        } catch (RuntimeException e) {
            return Outcome.failed(e).with(warnings);
        }
    }

    /** What a job takes is only an estimate, so one that ran short tries again with the whole heap. */
    private Outcome alone(Job job, Consumer<String> warn) throws IOException {
        room.acquireUninterruptibly(heap);
        try {
            return attempt(job, 1, true, warn);
        } catch (OutOfMemoryError e) {
            throw new Heap.Shortage(0);
        } finally {
            room.release(heap);
        }
    }

    private Outcome attempt(Job job, int threads, boolean alone, Consumer<String> warn) throws IOException {
        Plan plan = plan(job);
        int need = Heap.estimate(plan, settings.fraction);
        int share = Math.min(need, heap);
        // A job that leaves no room for others takes their threads too.
        Run.Settings own = new Run.Settings(
                job.seed(settings.seed == null ? plan.recipe().seed() : settings.seed),
                settings.fraction,
                Math.max(threads, settings.threads / (heap / share)),
                settings.strict);
        if (isCurrent(job.folder(), plan, own)) {
            return Outcome.of(Outcome.Status.SKIPPED);
        }
        int taken = alone ? 0 : share;
        if (!alone) {
            room.acquireUninterruptibly(taken);
        }
        try {
            store.publish(
                    job.folder(),
                    folder -> RunFolder.write(Run.of(plan, own, step -> {}), recipe.files(), inputs, folder, warn),
                    warn);
            return Outcome.of(Outcome.Status.DONE);
        } catch (OutOfMemoryError e) {
            if (alone || share == heap) {
                throw new Heap.Shortage(need);
            }
            throw e;
        } finally {
            room.release(taken);
        }
    }

    /** Whether the folder holds all of what this run would write. Inputs and outputs count by their contents. */
    private boolean isCurrent(String folder, Plan plan, Run.Settings run) throws IOException {
        JsonNode record = store.record(folder);
        Map<String, String> parameters = new HashMap<>();
        record.path("parameters").forEachEntry((name, value) -> parameters.put(name, value.asText()));
        boolean same = record.path("version").asText().equals(Release.NUMBER)
                && record.path("seed").asLong() == run.seed()
                && record.path("fraction").asDouble() == plan.fraction(run.fraction())
                && record.path("crs").asText().equals(OutputSpec.crs(plan.recipe()))
                && parameters.equals(plan.recipe().parameters())
                && (!run.strict() || record.path("warnings").isEmpty())
                && record.path("inputs")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList()
                        .equals(hashes(plan));
        RunRecord files = new RunRecord(record);
        for (String output : files.outputs()) {
            String name = folder + "/" + output;
            same = same && store.size(name) >= 0 && files.vouchesFor(output, Fingerprint.of(store.open(name)));
        }
        return same;
    }

    private List<String> hashes(Plan plan) {
        return Stream.concat(recipe.files().stream(), plan.files().stream())
                .distinct()
                .map(inputs::sha256)
                .toList();
    }
}
