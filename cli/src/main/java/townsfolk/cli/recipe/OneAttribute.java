package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.recipe.steps.AddSpec;
import townsfolk.cli.recipe.steps.GivenPopulation;
import townsfolk.cli.recipe.steps.StepSpec;
import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.Internal;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Population;

/** The plan behind {@code townsfolk add}: a population that is given, and one step over tidy tables. */
public final class OneAttribute {
    private OneAttribute() {}

    public static Plan plan(Population people, Path file, String attribute, List<Path> tables, String format) {
        return plan(people, file, attribute, tables, format, Map.of());
    }

    /** The same, with the keys of a recipe's entry for some tables. */
    @Internal
    public static Plan plan(
            Population people, Path file, String attribute, List<Path> tables, String format, Map<Path, String> keys) {
        Origin origin = Origin.of(file);
        List<Word> from = tables.stream().distinct().map(TidyTables::name).toList();
        Node.Mapping root = Node.Mapping.empty(origin);
        root.add("tables", origin, TidyTables.specs(tables, format, keys));
        List<StepSpec> steps = List.of(
                new GivenPopulation(people, new PopulationFolder(file)),
                AddSpec.fitting(Word.of(attribute, origin), from));
        Plan plan = Plan.of(Binder.bind(root, Recipe.class), steps, new Inputs());
        if (!plan.findings().warnings().isEmpty()) {
            plan.findings()
                    .note("The keys that a warning names go after --table, as in --table '" + tables.get(0)
                            + "=KEY: VALUE'.");
        }
        return plan;
    }
}
