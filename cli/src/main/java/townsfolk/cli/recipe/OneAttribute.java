package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.List;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.recipe.steps.GivenPopulation;
import townsfolk.cli.recipe.steps.StepSpec;
import townsfolk.core.Internal;
import townsfolk.core.population.Population;

/** The plan behind {@code townsfolk add}: a population that is given, and one step. */
public final class OneAttribute {
    private OneAttribute() {}

    /** For tidy tables. */
    public static Plan plan(Population people, Path file, String attribute, List<Path> tables, String format) {
        TypedRecipe typed = new TypedRecipe(format, List.of());
        tables.forEach(table -> typed.use(table.toString()));
        return plan(
                typed.recipe(),
                new GivenPopulation(people, new PopulationFolder(file)),
                typed.step(attribute, List.of(), List.of()));
    }

    /** For a recipe without steps of its own. */
    @Internal
    public static Plan plan(Recipe recipe, StepSpec.First start, StepSpec add) {
        return Plan.of(recipe, List.of(start, add), new Inputs());
    }
}
