package townsfolk.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import townsfolk.cli.recipe.Recipe;
import townsfolk.cli.recipe.RecipeFile;
import townsfolk.cli.recipe.TypedRecipe;
import townsfolk.core.input.Origin;

/** The options that several commands have, each declared and checked once. */
final class Options {
    private Options() {}

    static class Settings {
        @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Sets one of the recipe's parameters.")
        Map<String, String> parameters = new LinkedHashMap<>();
    }

    static final class WithRecipe extends Settings {
        @Parameters(index = "0", paramLabel = "RECIPE", description = "A recipe in YAML or JSON.")
        Path file = Path.of("");

        Recipe read() {
            return new RecipeFile(file).recipe(parameters);
        }
    }

    static class Draws {
        @Option(names = "--seed", paramLabel = "N", description = "The seed, in place of the recipe's.")
        @Nullable
        Long seed;

        @Option(
                names = "--threads",
                paramLabel = "N",
                description = "Threads to use; they never change the result. Default: all.")
        int threads = Runtime.getRuntime().availableProcessors();

        void check() {
            if (threads < 1) {
                throw new Origin("--threads", 0).error("it takes at least 1.");
            }
        }

        long seed(Recipe recipe) {
            return seed == null ? recipe.seed() : seed;
        }
    }

    static final class Strict {
        @Option(names = "--strict", description = "Makes every warning an error.")
        boolean on;
    }

    static final class Reading {
        @Option(
                names = "--format",
                paramLabel = "KEYS",
                description = "Overrides for how tables are read, as in a recipe: 'sheet: Men, last_line: 40'.")
        String keys = "";
    }

    static class Keys {
        @Option(
                names = "--keys",
                paramLabel = "KEYS",
                description = "A recipe's other keys: 'attributes: {age: {range: 0-99}}'.")
        List<String> texts = new ArrayList<>();
    }

    static final class Entries extends Keys {
        @Option(
                names = "--table",
                paramLabel = "TABLE.csv=KEYS",
                description = "Keys for one table, as in a recipe: 'jobs.csv=value: persons, sum: year'.")
        List<String> tables = new ArrayList<>();

        /** Keys that name no table hold for all. */
        TypedRecipe recipe(String format) {
            TypedRecipe typed = new TypedRecipe(format, texts);
            tables.forEach(text -> typed.type(TypedRecipe.EVERY_TABLE, text));
            return typed;
        }
    }

    static final class Encoding {
        @Option(
                names = "--encoding",
                paramLabel = "NAME",
                description = "The population's encoding, such as windows-1251, where it cannot be told.")
        @Nullable
        String name;
    }

    static final class ToFolder {
        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "DIR",
                description = "The folder to write.")
        Path path = Path.of("");
    }

    static final class ToFile {
        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "OUT.csv",
                description = "The file to write, packed if it ends in .gz; - is standard output.")
        Path path = Path.of("");
    }
}
