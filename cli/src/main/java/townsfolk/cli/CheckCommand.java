package townsfolk.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import townsfolk.cli.files.Destination;
import townsfolk.cli.files.Writable;
import townsfolk.cli.recipe.Inputs;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.report.Figures;
import townsfolk.cli.run.Rehearsal;

@Command(
        name = "check",
        description = "Lists every problem in a recipe and its tables, and whatever a run would stop on.")
final class CheckCommand extends Subcommand {
    @Mixin
    private Options.WithRecipe recipe = new Options.WithRecipe();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "A folder to test for writing. Nothing is left in it.")
    private @Nullable Path output;

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        if (output != null) {
            Destination.checkFolder(output.toString());
            Writable.check(output);
        }
        Plan plan = Plan.of(recipe.read(), new Inputs());
        Rehearsal.of(plan, options.settings(plan.recipe()));
        if (options.strict.on) {
            plan.findings().failOnWarnings();
        }
        List<String> warnings = plan.findings().warnings();
        warnings.forEach(warning -> out().println("warning: " + warning));
        plan.findings().notes().forEach(note -> out().println("note: " + note));
        out().printf(
                        Locale.ROOT,
                        "%s: %s in %s and %s.%n",
                        recipe.file,
                        warnings.isEmpty() ? "no problems" : Figures.of(warnings.size(), "warning"),
                        Figures.of(plan.recipe().steps().size(), "step"),
                        Figures.of(plan.targets().size(), "table"));
        return 0;
    }
}
