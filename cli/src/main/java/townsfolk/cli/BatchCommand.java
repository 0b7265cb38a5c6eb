package townsfolk.cli;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import townsfolk.cli.batch.Backend;
import townsfolk.cli.batch.Builder;
import townsfolk.cli.batch.EarlierMerges;
import townsfolk.cli.batch.Job;
import townsfolk.cli.batch.LocalBackend;
import townsfolk.cli.batch.Merge;
import townsfolk.cli.batch.Outcome;
import townsfolk.cli.batch.Regions;
import townsfolk.cli.batch.Store;
import townsfolk.cli.batch.Summary;
import townsfolk.cli.files.Destination;
import townsfolk.cli.recipe.RecipeFile;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;

@Command(name = "batch", description = "Runs a recipe for many regions, and skips those that are up to date.")
final class BatchCommand extends Subcommand {
    private final Backend backend;

    @Mixin
    private Options.WithRecipe recipe = new Options.WithRecipe();

    @Mixin
    private RunOptions options = new RunOptions();

    @Option(
            names = "--regions",
            paramLabel = "FILE.csv",
            description = "One row a region: its name, and values for the recipe's parameters.")
    private @Nullable Path regionsFile;

    @Option(
            names = "--each",
            paramLabel = "NAME=A,B,C",
            description = "One region for each value of a parameter. Repeat for every combination.")
    private Map<String, String> each = new LinkedHashMap<>();

    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "Builds every region N times, with different seeds.")
    private @Nullable Integer replicates;

    @Option(names = "--only", paramLabel = "NAME", description = "Builds just this region. Repeat for more.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--merge", description = "Also joins all regions into one population.")
    private boolean merge;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write, with a folder in it for each region.")
    private String output = "";

    BatchCommand() {
        this(new LocalBackend());
    }

    BatchCommand(Backend backend) {
        this.backend = backend;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        checkOptions();
        RecipeFile file = new RecipeFile(recipe.file);
        Regions regions = regionsFile != null
                ? Regions.read(regionsFile, file)
                : each.isEmpty() ? Regions.whole(file) : Regions.each(each, file);
        List<Job> all = regions.jobs(recipe.parameters, replicates == null ? 0 : replicates);
        List<String> chosen = Problems.mapAll(only, name -> regions.named(name, new Origin("--only", 0)));
        List<Job> jobs = all.stream()
                .filter(job -> only.isEmpty() || chosen.contains(job.region()))
                .toList();
        Store store = store(file, List.of());
        Closeable turn = store.awaitTurn(only.isEmpty(), err()::println);
        try (turn) {
            return build(
                    new Builder(
                            file,
                            new Builder.Settings(options.seed, options.fraction, options.threads, options.strict.on),
                            store),
                    all,
                    jobs);
        }
    }

    private Store store(RecipeFile file, List<Path> data) throws IOException {
        return backend.store(
                output.isEmpty() ? "." : output,
                Stream.of(file.files().stream(), Stream.ofNullable(regionsFile), data.stream())
                        .flatMap(files -> files)
                        .toList());
    }

    private int build(Builder builder, List<Job> all, List<Job> jobs) throws IOException, InterruptedException {
        Map<Job, Outcome> outcomes = new HashMap<>();
        try (Progress progress = new Progress(jobs.size())) {
            backend.run(builder, jobs, (job, outcome) -> {
                outcomes.put(job, outcome);
                progress.finish(job.folder() + ": " + outcome.status().label());
            });
        }
        jobs.forEach(job -> requireNonNull(outcomes.get(job)).warnings().forEach(this::warn));
        explainFailures(jobs, outcomes);
        // Only now is it known which tables and populations the summary and the merge must leave alone.
        Store store = store(builder.recipe(), builder.filesRead());
        Summary summary = new Summary(all, outcomes, store);
        summary.write(store, this::warn);
        if (summary.warned() > 0) {
            err().printf("warning: %,d of the runs have warnings, which are in their reports.%n", summary.warned());
        }
        boolean whole = outcomes.values().stream().allMatch(Outcome::succeeded);
        try {
            if (merge && whole) {
                Merge.write(store, jobs, this::warn);
            } else if (merge) {
                err().println("Nothing was merged, as not every region is built.");
            }
        } finally {
            new EarlierMerges(store, output, all).warnings().forEach(this::warn);
        }
        out().println(summary.headline() + " in " + output);
        return whole ? 0 : outcomes.values().stream().allMatch(Outcome::badInput) ? Main.BAD_INPUT : Main.FAILED;
    }

    private void checkOptions() {
        options.check();
        Destination.checkFolder(output);
        if (regionsFile != null && !each.isEmpty()) {
            throw new Origin("--each", 0).error("it takes the place of --regions; give one of the two.");
        }
        if (regionsFile == null && each.isEmpty() && replicates == null) {
            throw new Origin("batch", 0).error("it takes --regions, --each or --replicates.");
        }
        if (replicates != null && replicates < 1) {
            throw new Origin("--replicates", 0).error("it takes at least 1.");
        }
        if (merge && !only.isEmpty()) {
            throw new Origin("--merge", 0).error("it joins all regions, so use it in a last call without --only.");
        }
    }

    /** A problem that many regions share is told once. */
    private void explainFailures(List<Job> jobs, Map<Job, Outcome> outcomes) {
        Map<String, List<String>> failed = new LinkedHashMap<>();
        for (Job job : jobs) {
            Outcome outcome = requireNonNull(outcomes.get(job));
            if (!outcome.succeeded()) {
                failed.computeIfAbsent(outcome.problem(), problem -> new ArrayList<>())
                        .add(job.folder());
            }
        }
        failed.forEach((problem, folders) -> err().println(Labels.list(folders) + " failed:\n" + problem));
    }
}
