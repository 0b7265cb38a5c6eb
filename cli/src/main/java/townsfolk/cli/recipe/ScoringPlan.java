package townsfolk.cli.recipe;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.steps.CheckSpec;
import townsfolk.cli.recipe.steps.StepSpec;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Vocabulary;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.read.Band;
import townsfolk.core.step.Step;

/** The plans behind {@code townsfolk validate}. */
public final class ScoringPlan {
    private ScoringPlan() {}

    /** Whether the recipe makes a population, rather than only listing tables. */
    public static boolean hasSteps(Recipe recipe) {
        return !recipe.steps().isEmpty();
    }

    /** For a recipe with steps, whose tables and rules they name. */
    public static Plan of(Recipe recipe) {
        return withoutAdvice(Plan.of(recipe, new Inputs()));
    }

    /** Advice on a miss is about the steps, and none of them is run. */
    private static Plan withoutAdvice(Plan plan) {
        plan.planning()
                .claims()
                .replaceAll((name, claim) ->
                        new Claim(claim.target(), claim.subjects(), claim.pattern(), claim.standing(), ""));
        return plan;
    }

    /** For a recipe without steps. It scores the tables under {@code check}, or without any, all of them. */
    public static Plan of(Recipe recipe, Population people) {
        Plan plan = Plan.of(recipe, List.of(new Columns(people, recipe.origin())), new Inputs());
        if (recipe.check().isEmpty()) {
            Problems problems = new Problems();
            recipe.tables()
                    .forEach((name, table) ->
                            problems.check(() -> new CheckSpec(Word.of(name, table.origin()), null, null)
                                    .prepare(plan.planning(), Claim.Standing.ORDINARY)));
            problems.throwIfAny();
        }
        return withoutAdvice(plan);
    }

    /** Stands in for the steps, and says which attributes there are. */
    private record Columns(Population people, Origin origin) implements StepSpec.First {

        @Override
        public String title() {
            return "load";
        }

        @Override
        public Step prepare(Planning plan) {
            Vocabulary vocabulary = plan.vocabulary();
            Set<String> known = new HashSet<>(vocabulary.names());
            known.removeIf(name ->
                    plan.recipe().attributes().containsKey(name) && !vocabulary.hasLevels(name) && !isBuiltIn(name));
            Stream.of(Unit.values())
                    .flatMap(unit -> people.frame(unit).names().stream())
                    .forEach(vocabulary::expect);
            // As with other levels, a zone that only the tables have is one that the population missed.
            plan.start(
                    vocabulary.hasLevels(people.zone())
                            ? vocabulary.term(Word.of(people.zone(), origin)).own()
                            : Attribute.sorted(
                                    people.zone(),
                                    Stream.concat(
                                                    people
                                                            .persons()
                                                            .levels(people.zone())
                                                            .attribute()
                                                            .levels()
                                                            .stream(),
                                                    plan.recipe().attributes().containsKey(people.zone())
                                                            ? Stream.empty()
                                                            : plan.tables().labelsOf(people.zone()).stream())
                                            .toList()));
            if (people.isHoused()) {
                plan.columns().provideHouseholds();
            }
            for (Unit unit : Unit.values()) {
                for (Column column : people.frame(unit).columns()) {
                    if (known.contains(column.name())
                            && !plan.columns().has(unit, column.name())
                            && !isBuiltIn(column.name())) {
                        plan.columns().claim(unit, Word.of(column.name(), origin));
                    } else if (column instanceof Levels levels
                            && !plan.columns().has(unit, column.name())
                            && !known.contains(column.name())) {
                        plan.columns().adopt(unit, new Levels(withTablesLevels(plan, levels.attribute()), 0));
                    }
                }
            }
            return (nobody, context) -> people;
        }

        private static boolean isBuiltIn(String name) {
            return Stream.of(Role.ATTRIBUTE, HouseholdType.ATTRIBUTE, Population.SIZE)
                    .anyMatch(attribute -> attribute.name().equals(name));
        }

        /** A level that a table has and nobody has is an error of the population, so it must not drop out. */
        private static Attribute withTablesLevels(Planning plan, Attribute found) {
            List<String> labels = plan.tables().labelsOf(found.name());
            if (found.isNumeric()) {
                int[] bounds = Band.parseAll(labels).values().stream()
                        .flatMapToInt(band -> IntStream.of(band.low(), band.high()))
                        .filter(bound -> Math.abs(bound) < Limits.RANGE)
                        .toArray();
                return Attribute.range(
                        found.name(),
                        IntStream.of(bounds).reduce(found.number(0), Math::min),
                        IntStream.of(bounds).reduce(found.number(found.size() - 1), Math::max));
            }
            return plan.recipe().attributes().containsKey(found.name())
                    ? found
                    : Attribute.sorted(
                            found.name(),
                            Stream.concat(
                                            found.levels().stream(),
                                            labels.stream()
                                                    .filter(label -> !label.contains("|")
                                                            && Band.parse(label).isEmpty()))
                                    .toList());
        }
    }
}
