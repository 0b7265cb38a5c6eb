package townsfolk.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.AnyPopulation;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.recipe.Aligned;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.recipe.Recipe;
import townsfolk.cli.recipe.ScoringPlan;
import townsfolk.cli.report.Assessment;
import townsfolk.cli.report.Truth;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;

/**
 * Reads a population from disk and scores it.
 *
 * @param zone the column of zones, if the user named one
 */
record Validation(PopulationFolder folder, Map<String, String> renames, @Nullable String zone) {
    /** Scores against a recipe. None of its steps is run. */
    Assessment assess(Recipe recipe, @Nullable Double fraction, boolean asPublished) {
        JsonNode record = folder.record();
        RunOptions options = new RunOptions();

        options.fraction = fraction == null ? record.path("fraction").asDouble(1) : fraction;
        options.check();
        Plan plan;
        Population people;

        if (ScoringPlan.hasSteps(recipe)) {
            plan = ScoringPlan.of(recipe);
            if (!Files.isRegularFile(folder.file(Unit.PERSON))) {
                throw Origin.of(folder.file(Unit.PERSON)).error("there is no such file.");
            }

            Map<String, String> names = new HashMap<>(renames);
            if (zone != null) {
                names.put(zone, plan.zone());
            }
            people = new AnyPopulation(
                            folder,
                            names,
                            expected(
                                    recipe,
                                    Stream.concat(
                                            Stream.of(plan.zone()),
                                            plan.targets().stream()
                                                    .flatMap(target -> target.table().names().stream())
                                                    .map(Derived::attributeIn))))
                    .readZoned(plan.zone(), recipe.traits());
        } else {
            people = new AnyPopulation(folder, renames, expected(recipe, Stream.of(zone == null ? "zone" : zone)))
                    .readZoned(zone, recipe.traits());
            plan = ScoringPlan.of(recipe, people);
        }
        Findings findings = plan.findings().copy();
        return Assessment.of(plan, Aligned.of(plan, people, folder), findings, options.fraction, asPublished, 1);
    }

    private static List<String> expected(Recipe recipe, Stream<String> more) {
        Stream<String> builtIn = Stream.of(
                Population.HOUSEHOLD_ID,
                Role.ATTRIBUTE.name(),
                HouseholdType.ATTRIBUTE.name(),
                recipe.traits().age(),
                recipe.traits().sex());
        return Stream.of(more, recipe.attributes().keySet().stream(), builtIn)
                .flatMap(Function.identity())
                .toList();
    }

    /** Compares with a reference. After an assessment, both populations are read in its recipe's vocabulary. */
    Truth compare(
            @Nullable Assessment assessment,
            PopulationFolder reference,
            List<String> attributes,
            @Nullable String weight) {
        Population ours = assessment == null
                ? new AnyPopulation(folder, renames, List.of()).readZoned(zone, Traits.DEFAULT)
                : assessment.people();
        Population truth = AnyPopulation.withSizes(
                new AnyPopulation(reference, Map.of(), ours.persons().names()).read(ours.zone(), ours.traits()));
        if (assessment != null) {
            truth = Aligned.of(assessment.plan(), truth, reference).people();
        }
        return Truth.of(ours, truth, attributes, weight, Origin.of(reference.file(Unit.PERSON)));
    }
}
