package townsfolk.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import townsfolk.cli.recipe.Inputs;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.recipe.RecipeFile;
import townsfolk.cli.run.Run;
import townsfolk.cli.run.RunFolder;
import townsfolk.core.population.Population;

@Command(name = "run", description = "Builds the population that a recipe describes.")
final class RunCommand extends Subcommand {
    @Mixin
    private RecipeOptions recipe = new RecipeOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write.")
    private Path output = Path.of("");

    @Override
    public Integer call() throws IOException {
        RecipeFile file = new RecipeFile(recipe.file);
        Inputs inputs = new Inputs();
        Run run = options.run(Plan.of(file.recipe(recipe.parameters), inputs));
        out().print(RunFolder.write(run, file.files(), inputs, output).summary());
        Population people = run.people();
        out().printf(
                        "%,d persons%s in %s%n",
                        people.persons().size(),
                        people.isHoused()
                                ? String.format(
                                        " and %,d households",
                                        people.households().size())
                                : "",
                        output);
        return 0;
    }
}
