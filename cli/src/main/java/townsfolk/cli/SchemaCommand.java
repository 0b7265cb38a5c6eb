package townsfolk.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import townsfolk.cli.recipe.RecipeSchema;

@Command(name = "schema", description = "Prints the JSON Schema of recipes, for editors.")
final class SchemaCommand extends Subcommand {
    @Option(names = "--markdown", description = "Prints the same keys as a reference page.")
    private boolean markdown;

    @Override
    public Integer call() {
        out().print(markdown ? RecipeSchema.markdown() : RecipeSchema.json());
        return 0;
    }
}
