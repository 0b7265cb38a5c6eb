package townsfolk.cli;

import org.slf4j.LoggerFactory;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.recipe.Recipe;
import townsfolk.cli.run.Heap;
import townsfolk.cli.run.Run;
import townsfolk.core.input.Origin;

/** How to run, for every command that makes or changes a population. */
final class RunOptions extends Options.Draws {

    @Option(names = "--fraction", paramLabel = "F", description = "Builds this part of the population, such as 0.1.")
    double fraction = 1;

    @Mixin
    Options.Strict strict = new Options.Strict();

    @Override
    void check() {
        super.check();
        if (!(fraction > 0 && fraction <= 1)) {
            throw new Origin("--fraction", 0).error("it takes a number above 0 and up to 1.");
        }
    }

    Run.Settings settings(Recipe recipe) {
        check();
        return new Run.Settings(seed(recipe), fraction, threads, strict.on);
    }

    /** Runs a plan in view of the user, and logs its warnings. */
    Run run(Plan plan) {
        Run run = runWithoutWarnings(plan);
        run.findings().warnings().forEach(LoggerFactory.getLogger(RunOptions.class)::warn);
        return run;
    }

    /** The same for a caller that prints the warnings itself. */
    Run runWithoutWarnings(Plan plan) {
        try (Progress progress = new Progress(plan.stages().size())) {
            return Run.of(plan, settings(plan.recipe()), progress);
        } catch (OutOfMemoryError e) {
            throw new Heap.Shortage(Heap.estimate(plan, fraction));
        }
    }
}
