package townsfolk.cli;

import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.recipe.Recipe;
import townsfolk.cli.run.Heap;
import townsfolk.cli.run.Run;
import townsfolk.core.input.Origin;

/** How to run, for every command that makes or changes a population. */
final class RunOptions {
    @Option(names = "--seed", paramLabel = "N", description = "The seed, in place of the recipe's.")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use; they never change the result. Default: all.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--fraction", paramLabel = "F", description = "Builds this part of the population, such as 0.1.")
    double fraction = 1;

    @Option(names = "--strict", description = "Makes every warning an error.")
    boolean strict;

    void check() {
        if (threads < 1) {
            throw new Origin("--threads", 0).error("it takes at least 1.");
        }
        if (!(fraction > 0 && fraction <= 1)) {
            throw new Origin("--fraction", 0).error("it takes a number above 0 and up to 1.");
        }
    }

    Run.Settings settings(Recipe recipe) {
        check();
        return new Run.Settings(seed == null ? recipe.seed() : seed, fraction, threads, strict);
    }

    /** Runs a plan in view of the user, and logs its warnings. */
    Run run(Plan plan) {
        Run run;
        try (Progress progress = new Progress(plan.stages().size())) {
            run = Run.of(plan, settings(plan.recipe()), progress);
        } catch (OutOfMemoryError e) {
            throw new Heap.Shortage(Heap.estimate(plan, fraction));
        }
        run.findings().warnings().forEach(LoggerFactory.getLogger(RunOptions.class)::warn);
        return run;
    }
}
