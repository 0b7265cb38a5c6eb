package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.sample.SampleSpec;
import townsfolk.cli.recipe.steps.CheckSpec;
import townsfolk.cli.recipe.steps.ResemblanceSpec;
import townsfolk.cli.recipe.steps.StepSpec;
import townsfolk.cli.recipe.tables.AttributeSpec;
import townsfolk.cli.recipe.tables.Declarations;
import townsfolk.cli.recipe.tables.ShapesSpec;
import townsfolk.cli.recipe.tables.TableSpec;
import townsfolk.core.Internal;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Traits;

/** A whole recipe. */
public record Recipe(
        @Setting(value = "The version of the recipe format.", otherwise = "1") int recipe,
        @Setting("Recipes to start from. Mappings merge, and steps are appended or changed in place.")
                List<Path> extends_,
        @Setting(value = "The seed of every random choice.", otherwise = "0") long seed,
        @Setting("Values for ${name} anywhere in the recipe; --set overrides them.") Map<String, String> parameters,
        @Setting("Files for townsfolk download to fetch.") @Nullable Downloads downloads,
        @Setting("One vocabulary for every table.") Map<String, AttributeSpec> attributes,
        @Setting(value = "Which attributes are age and sex.", otherwise = "{}") Traits traits,
        @Setting(value = "The bounds that every household keeps.", otherwise = "{}") Plausibility plausibility,
        @Setting("The published tables, by name.") Map<String, TableSpec> tables,
        @Setting("Lookup tables that group zones into larger areas: finest column first.") List<TableSpec> geography,
        @Setting("The outlines of the zones or of larger areas, by the attribute that they outline.")
                Map<String, ShapesSpec> shapes,
        @Setting(value = "The EPSG code of the x and y that are written.", otherwise = "EPSG:4326") Text crs,
        @Setting("What to do, in order.") List<StepSpec> steps,
        @Setting("Tables that the population is scored against, but never fitted to.") List<CheckSpec> check,
        @Setting("Exports that a run writes besides its CSV files, each in a folder of its own.")
                List<OutputSpec> outputs,
        @Setting(
                        value =
                                "Whether all tables and rules bind the finished population, whichever step lists them. A later step may then change earlier columns, but never loaded ones.",
                        otherwise = "false")
                boolean together,
        @Setting(
                        "For an attribute, the share of couples and of children who have it in common with their kin. It needs together.")
                Map<String, ResemblanceSpec> resemblance,
        @Setting("A sample of real households, to imitate or, with a copy step, to copy.") @Nullable SampleSpec sample,
        Origin origin)
        implements Declarations {
    /** A recipe that fits its tables in the order of its steps. */
    public Recipe(
            int recipe,
            List<Path> extends_,
            long seed,
            Map<String, String> parameters,
            @Nullable Downloads downloads,
            Map<String, AttributeSpec> attributes,
            Traits traits,
            Plausibility plausibility,
            Map<String, TableSpec> tables,
            List<TableSpec> geography,
            Map<String, ShapesSpec> shapes,
            Text crs,
            List<StepSpec> steps,
            List<CheckSpec> check,
            List<OutputSpec> outputs,
            Origin origin) {
        this(
                recipe,
                extends_,
                seed,
                parameters,
                downloads,
                attributes,
                traits,
                plausibility,
                tables,
                geography,
                shapes,
                crs,
                steps,
                check,
                outputs,
                false,
                Map.of(),
                null,
                origin);
    }

    @Internal
    public Recipe {
        if (recipe != 1) {
            throw new IllegalArgumentException("recipe is " + recipe + ", but this townsfolk reads format 1 only.");
        }
    }
}
