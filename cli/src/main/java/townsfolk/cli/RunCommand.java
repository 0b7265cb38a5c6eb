package townsfolk.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import townsfolk.cli.files.Destination;
import townsfolk.cli.files.Writable;
import townsfolk.cli.recipe.Inputs;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.recipe.Recipe;
import townsfolk.cli.recipe.RecipeFile;
import townsfolk.cli.run.Run;
import townsfolk.cli.run.RunFolder;
import townsfolk.core.population.Population;

@Command(name = "run", description = "Builds the population that a recipe describes.")
final class RunCommand extends Subcommand {
    @Mixin
    private Options.WithRecipe recipe = new Options.WithRecipe();

    @Mixin
    private RunOptions options = new RunOptions();

    @Mixin
    private Options.ToFolder output = new Options.ToFolder();

    @Override
    public Integer call() throws IOException {
        Destination.checkFolder(output.path.toString());
        Writable.check(output.path);
        RecipeFile file = new RecipeFile(recipe.file);
        Inputs inputs = new Inputs();
        Recipe filled = file.recipe(recipe.parameters);
        if (options.threads > 1) {
            inputs.readAhead(filled);
        }
        Plan plan = Plan.of(filled, inputs);
        inputs.release();
        Run run = options.run(plan);
        out().print(RunFolder.write(run, file.files(), inputs, output.path, this::warn)
                .summary());
        Population people = run.people();
        out().printf(
                        "%,d persons%s in %s%n",
                        people.persons().size(),
                        people.isHoused()
                                ? String.format(
                                        " and %,d households",
                                        people.households().size())
                                : "",
                        output.path);
        return 0;
    }
}
