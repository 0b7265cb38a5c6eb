package townsfolk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import townsfolk.cli.files.Destination;
import townsfolk.cli.recipe.CalibrationPlan;
import townsfolk.cli.recipe.Inputs;
import townsfolk.cli.recipe.Recipe;
import townsfolk.cli.recipe.RecipeFile;
import townsfolk.cli.run.CalibrationFolder;
import townsfolk.core.input.Origin;
import townsfolk.core.step.Findings;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.step.StepContext;
import townsfolk.lifecourse.calibration.Journal;
import townsfolk.lifecourse.calibration.Particle;
import townsfolk.lifecourse.calibration.Posterior;

@Command(
        name = "calibrate",
        description = {
            "Fits the parameters of a grown population to the recipe's target tables.",
            "If it is stopped, the same command goes on from the last finished run."
        })
final class CalibrateCommand extends Subcommand {

    @Mixin
    private Options.WithRecipe recipe = new Options.WithRecipe();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder to write. Default: calibration.")
    private Path output = Path.of("calibration");

    @Mixin
    private Options.Draws draws = new Options.Draws();

    @Override
    public Integer call() throws IOException {
        Destination.checkFolder(output.toString());
        draws.check();
        if (Files.isRegularFile(output)) {
            throw Origin.of(output).error("this is a file, and the output is a folder.");
        }
        RecipeFile file = new RecipeFile(recipe.file);
        Recipe read = file.recipe(recipe.parameters);
        CalibrationPlan plan = CalibrationPlan.of(read, new Inputs());
        long chosen = draws.seed(read);
        StepContext context =
                new StepContext(new RandomStreams(chosen).child("calibrate"), new Findings(), 1, draws.threads);
        Path log = (Files.isDirectory(output) ? output : Files.createDirectories(output))
                .resolve(CalibrationFolder.JOURNAL);
        try (Journal journal = Journal.open(
                log, plan.calibration().fingerprint(chosen), CalibrationFolder.RESULTS, this::tellOfOlderRuns)) {
            if (journal.size() > 0) {
                log().info("Going on from the {} runs in {}", journal.size(), log);
            }
            Posterior posterior = plan.calibration().run(journal, context, CalibrateCommand::tell);
            CalibrationFolder.write(
                    posterior,
                    Stream.concat(file.files().stream(), plan.files().stream()).toList(),
                    output,
                    this::warn);
            print(posterior);
        }
        return 0;
    }

    private void tellOfOlderRuns(Path folder) {
        warn("The runs in " + output + " are of an older model, so the calibration begins afresh. They and their"
                + " results are kept in " + folder + ".");
    }

    private static void tell(List<Particle> survivors, int round) {
        log().info(String.format(
                "Round %d: distance %.5f to %.5f",
                round,
                survivors.get(0).distance(),
                survivors.get(survivors.size() - 1).distance()));
    }

    private void print(Posterior posterior) {
        int width = posterior.fits().stream()
                .mapToInt(fit -> fit.target().table().name().length())
                .reduce("target".length(), Math::max);
        String name = "%-" + width + "s";
        out().printf(name + " %8s %8s%n", "target", "before", "after");
        for (Posterior.Fit fit : posterior.fits()) {
            out().printf(name + " %8.4f %8.4f%n", fit.target().table().name(), fit.before(), fit.after());
        }
        out().printf("Parameters in %s%n", output.resolve("parameters.csv"));
    }

    /** Not a constant, or every --help would start the logging. */
    private static Logger log() {
        return LoggerFactory.getLogger(CalibrateCommand.class);
    }
}
