package townsfolk.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.files.Staging;
import townsfolk.cli.recipe.OutputSpec;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.recipe.Recipe;
import townsfolk.cli.recipe.steps.FittingStep;
import townsfolk.cli.recipe.steps.LoadSpec;
import townsfolk.core.Internal;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.ipf.AttributeFit;
import townsfolk.ipf.SeedFit;
import townsfolk.places.homes.Homes;

/**
 * Finds the errors that depend on who is there, such as a zone without a shape: it only matters if somebody lives in it.
 * A quick look says which steps could stop, and the plan is run as far as the last of those. Most plans have none.
 */
@Internal
public final class Rehearsal {
    /** Rules over more combinations than this are tried rather than searched. */
    private static final int MOST_COMBINATIONS = 1_000_000;

    private Rehearsal() {}

    /** Throws what a run would. */
    public static void of(Plan plan, Run.Settings settings) throws IOException {
        Recipe recipe = plan.recipe();
        List<Plan.Stage> stages = plan.stages();
        double fraction = plan.fraction(settings.fraction());
        // A plan does not know the columns of a population that it loads.
        boolean exports = !recipe.outputs().isEmpty() && recipe.steps().get(0) instanceof LoadSpec;
        int last = exports
                ? stages.size() - 1
                : IntStream.range(0, stages.size())
                        .filter(index -> mayStop(plan, index, fraction))
                        .max()
                        .orElse(-1);
        Population people = Population.of(plan.zone(), recipe.traits(), new Frame(0, List.of()));
        for (Plan.Stage stage : stages.subList(0, last + 1)) {
            RandomStreams random = new RandomStreams(settings.seed()).child(stage.title());
            people = stage.step().apply(people, new StepContext(random, new Findings(), fraction, settings.threads()));
        }
        if (exports) {
            try (Staging discarded = new Staging(Path.of(System.getProperty("java.io.tmpdir")), List.of())) {
                for (OutputSpec output : recipe.outputs()) {
                    output.write(people, recipe, discarded);
                }
            }
        }
    }

    private static boolean mayStop(Plan plan, int index, double fraction) {
        Plan.Stage stage = plan.stages().get(index);
        if (stage.step() instanceof FittingStep step) {
            AttributeFit fit = step.fit();
            return mayLeaveNoLevel(fit.rules(), fit.target(), earlierRules(plan, index, fit.unit()));
        }
        if (stage.step() instanceof Homes homes) {
            return !homes.hasRoomIn(plan.zone(), inhabited(plan));
        }
        if (stage.title().equals("households")) {
            return plan.rules().stream().anyMatch(rule -> rule.never().names().contains(Role.ATTRIBUTE.name()));
        }
        return index == 0
                && plan.targets().stream()
                        .limit(1)
                        .anyMatch(first -> first.table().total() * fraction > Limits.PERSONS);
    }

    /** The zones that may have people. Only a table of residents tells that some have none. */
    private static IntPredicate inhabited(Plan plan) {
        if (!plan.stages().get(0).title().equals("create")) {
            return zone -> true;
        }
        Table totals = plan.targets().get(0).table().margin(List.of(plan.zone()));
        Dimension zones = totals.dimensions().get(0);
        return zone -> zones.category(zone) >= 0 && totals.values()[zones.category(zone)] != 0;
    }

    private static List<Condition> earlierRules(Plan plan, int index, Unit unit) {
        return plan.stages().stream()
                .limit(index)
                .flatMap(stage ->
                        stage.step() instanceof FittingStep step && step.fit().unit() == unit
                                ? step.fit().rules().stream()
                                : Stream.<Condition>empty())
                .toList();
    }

    /** Whether the rules forbid every level of the target for a combination of their other columns that earlier rules allow. */
    private static boolean mayLeaveNoLevel(List<Condition> rules, Attribute target, List<Condition> earlier) {
        if (rules.isEmpty()) {
            return false;
        }
        Set<String> columns =
                rules.stream().flatMap(rule -> rule.names().stream()).collect(Collectors.toSet());
        List<Condition> kept = earlier.stream()
                .filter(rule -> columns.containsAll(rule.names()))
                .toList();
        List<Dimension> sides = Stream.concat(rules.stream(), kept.stream())
                .flatMap(rule -> rule.dimensions().stream())
                .collect(Collectors.groupingBy(Dimension::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Dimension::finest)
                .sorted(Comparator.comparing(side -> side.name().equals(target.name())))
                .toList();
        if (sides.stream().mapToDouble(Dimension::size).reduce(1, (a, b) -> a * b) > MOST_COMBINATIONS) {
            return true;
        }
        Origin origin = rules.get(0).origin();
        Frame combinations = SeedFit.labels(
                new Table(target.name(), origin, sides, new double[Table.cellCount(sides, origin)], false));
        IntPredicate forbidden =
                rules.stream().map(rule -> rule.on(combinations)).reduce(row -> false, IntPredicate::or);
        IntPredicate absent = kept.stream().map(rule -> rule.on(combinations)).reduce(row -> false, IntPredicate::or);
        int width = sides.get(sides.size() - 1).size();
        return IntStream.range(0, combinations.size() / width)
                .filter(row -> !absent.test(row * width))
                .anyMatch(row -> IntStream.range(row * width, (row + 1) * width).allMatch(forbidden));
    }
}
