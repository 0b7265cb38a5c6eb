package townsfolk.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The recipe argument and its parameters, for every command that takes a recipe. */
final class RecipeOptions {
    @Parameters(index = "0", paramLabel = "RECIPE", description = "A recipe in YAML or JSON.")
    Path file = Path.of("");

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Sets one of the recipe's parameters.")
    Map<String, String> parameters = new LinkedHashMap<>();
}
