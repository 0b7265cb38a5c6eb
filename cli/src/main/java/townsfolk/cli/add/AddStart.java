package townsfolk.cli.add;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.AnyPopulation;
import townsfolk.cli.files.MergedFrom;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.steps.AddSpec;
import townsfolk.cli.recipe.steps.GivenPopulation;
import townsfolk.cli.recipe.steps.StepSpec;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;

/**
 * The step before the one that adds the column: it reads the population as that step needs it. The rows are copied from
 * the files afterwards, so columns may be recoded or left out here.
 *
 * @param ids the columns that say which persons share a household, if the user named them
 * @param weight the column of how many each row stands for
 * @param replace whether the new column may take the place of one with its name
 */
public record AddStart(
        AddInput source, AddSpec add, @Nullable String zone, List<String> ids, @Nullable String weight, boolean replace)
        implements StepSpec.First {
    private static final String ZONE = "zone";
    /** The zone of people who have none. Its name leaves "zone" free for a table's column, or for the new one. */
    private static final String EVERYWHERE = "whole area";

    /** Whose attribute the new one is. */
    public Unit unit() {
        return add.add().value().startsWith(Derived.HOUSEHOLD) ? Unit.HOUSEHOLD : Unit.PERSON;
    }

    public String attribute() {
        return add.adds().get(0);
    }

    @Override
    public String title() {
        return "load";
    }

    @Override
    public Origin origin() {
        return Origin.of(source.folder().file(Unit.PERSON));
    }

    @Override
    public Step prepare(Planning plan) {
        if (weight != null && plan.together().isOn()) {
            throw new Origin("--weight", 0).error("together counts rows, so it cannot go with weights.");
        }
        source.folder().files().forEach(plan.files()::note);
        MergedFrom.warning(source.folder().path()).ifPresent(plan.findings()::warn);
        Amounts amounts = new Amounts(source, plan, add);
        Population people = amounts.banded(weighted(read(plan)), weight == null ? "" : weight);
        new GivenPopulation(people, source.folder()).prepare(plan);
        Stream.of(Unit.values())
                .flatMap(unit -> people.frame(unit).columns().stream())
                .forEach(amounts::gatherFinerBands);
        return (nobody, context) -> {
            Population given =
                    GivenHouseholds.withMembers(plan.columns().given().orElseThrow(), named(plan), origin());
            plan.columns().give(given);
            return given;
        };
    }

    private Population read(Planning plan) {
        Unit owner = source.fileFor(unit());
        Optional<String> old = source.find(owner, attribute());
        if (old.isPresent() && !replace) {
            throw Origin.of(source.folder().file(owner))
                    .error("there is already a column \"" + old.get() + "\". Choose another name, or give --replace.");
        }
        String zones = zones(old.orElse(""));
        List<String> needed = List.of(zones, source.hasHouseholds() ? Population.HOUSEHOLD_ID : "");
        Function<Unit, Frame> frames = unit -> source.folder()
                .frame(unit, needed::contains, plan.findings())
                .without(unit == owner ? old.orElse("") : "");
        Frame persons = frames.apply(Unit.PERSON);
        if (!source.hasHouseholds()) {
            Population people = zoned(persons, zones, plan);
            return unit() == Unit.HOUSEHOLD || asksForHouseholds(plan)
                    ? GivenHouseholds.ofIds(source, people, ids)
                    : people;
        }
        if (!ids.isEmpty() && !ids.equals(List.of(Population.HOUSEHOLD_ID))) {
            throw new Origin("--household", 0)
                    .error("a folder's households go by household_id. For other ids, name its persons.csv.");
        }
        Frame households = frames.apply(Unit.HOUSEHOLD);
        int[] homes = source.folder().homes(persons, households);
        Frame placed = households
                .find(zones)
                .filter(column -> persons.find(zones).isEmpty())
                .map(column -> persons.with(column.select(homes)))
                .orElse(persons);
        return GivenHouseholds.housed(zoned(placed, zones, plan), households, homes);
    }

    /** The column that was asked for, or else the one that the population's run had. Either file may have it. */
    private String zones(String replaced) {
        String name = zone != null ? zone : source.record().path(ZONE).asText(ZONE);
        Unit unit = source.find(source.fileFor(Unit.HOUSEHOLD), name).isPresent()
                        && source.find(Unit.PERSON, name).isEmpty()
                ? Unit.HOUSEHOLD
                : Unit.PERSON;
        if (zone == null) {
            return source.names(unit).contains(name) && !name.equals(replaced) ? name : EVERYWHERE;
        }
        if (source.column(unit, name).equals(replaced)) {
            throw origin().error(name + " is the column of zones, so it cannot be replaced. Leave out --zone.");
        }
        return source.column(unit, name);
    }

    private Population zoned(Frame persons, String zones, Planning plan) {
        if (!zones.equals(EVERYWHERE)) {
            return source.folder().zoned(persons, zones, traits(plan));
        }
        Levels all = Levels.of(Attribute.of(zones, List.of("all")), persons.size(), row -> 0);
        return Population.of(zones, traits(plan), persons.with(all));
    }

    /** Whether a table or rule of persons names a column such as {@code household.size} or {@code mother.age}. */
    private boolean asksForHouseholds(Planning plan) {
        Stream<String> ofTables = add.from().stream()
                .flatMap(table -> Stream.concat(
                        plan.tables().spec(table).columns().keySet().stream(),
                        plan.tables().selection(table).sheet().names().stream()));
        return Stream.of(
                                ofTables,
                                Amounts.conditions(add).flatMap(rule -> rule.keySet().stream()),
                                Stream.ofNullable(add.copy()).map(Word::value))
                        .flatMap(names -> names)
                        .anyMatch(name -> !Derived.attributeIn(name).equals(name))
                && source.find(Unit.PERSON, Population.HOUSEHOLD_ID).isPresent();
    }

    private Traits traits(Planning plan) {
        Traits typed = plan.recipe().traits();
        return typed.equals(Traits.DEFAULT) ? new AnyPopulation(source.folder()).traits() : typed;
    }

    /** A household without a weight of its own has that of its first member. */
    private Population weighted(Population people) {
        if (weight == null) {
            return people;
        }
        Unit other = unit() == Unit.PERSON ? Unit.HOUSEHOLD : Unit.PERSON;
        Unit owner = source.fileFor(unit());
        if (source.find(owner, weight).isEmpty()
                && source.find(source.fileFor(other), weight).isPresent()) {
            owner = other;
        }
        boolean bySize = unit() == Unit.HOUSEHOLD
                && weight.equals(Population.SIZE.name())
                && source.find(owner, weight).isEmpty();
        if (bySize) {
            double[] sizes = new double[people.households().size()];
            Arrays.stream(people.householdOf()).forEach(home -> sizes[home]++);
            return people.with(Unit.HOUSEHOLD, Numbers.of(Frame.WEIGHTS, 0, sizes));
        }
        Numbers weights = Numbers.of(Frame.WEIGHTS, 0, source.weights(owner, weight));
        return people.with(
                unit(),
                owner == unit()
                        ? weights
                        : weights.select(
                                unit() == Unit.PERSON ? people.householdOf() : GivenHouseholds.firsts(people)));
    }

    /** Every column that the tables, the rules and the step read. */
    private List<String> named(Planning plan) {
        return Stream.of(
                        plan.claims().values().stream().flatMap(claim -> claim.target().table().names().stream()),
                        plan.rules().stream().flatMap(rule -> rule.getValue().names().stream()),
                        Amounts.conditions(add).flatMap(condition -> condition.keySet().stream()),
                        Stream.of(add.copy(), add.alike())
                                .filter(Objects::nonNull)
                                .map(Word::value))
                .flatMap(names -> names)
                .filter(name -> add.from().isEmpty() || !name.equals(attribute()))
                .distinct()
                .toList();
    }
}
