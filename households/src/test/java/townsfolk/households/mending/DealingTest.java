package townsfolk.households.mending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Formula;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.step.StepContext;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** A made-up town, with no mending after the deal. Of every six people, four are a family and two live alone. */
class DealingTest {
    private static final int SIZE = 24_000;
    private static final Origin HERE = new Origin("test", 0);
    private static final Attribute ZONE = Attribute.range("zone", 1, 2);
    private static final Attribute AGE = Attribute.range("age", 0, 99);
    private static final Attribute SEX = Attribute.of("sex", List.of("female", "male"));
    private static final Attribute ORIGIN = Attribute.range("origin", 0, 5);
    private static final Attribute DIET = Attribute.range("diet", 0, 1);
    private static final Attribute SAME = Formula.answers("same");
    private static final Attribute LIKE_KIN = Derived.likeKin("origin");
    private static final List<Role> ROLES =
            List.of(Role.PARTNER, Role.PARTNER, Role.CHILD, Role.CHILD, Role.SINGLE, Role.SINGLE);
    private static final Mending MENDING = new Mending(
            Map.of(Unit.PERSON, List.of("age", "sex", "origin", "diet")),
            List.of(Formula.alike(SAME, "origin", level -> level)),
            Plausibility.DEFAULT);
    private static final Target KIN = new Target(
            Unit.PERSON, new Table("kin", HERE, sides(Role.ATTRIBUTE, LIKE_KIN), kinShares(), true), LIKE_KIN.name());

    private static double[] kinShares() {
        double none = Double.NaN;
        return new double[] {none, none, 0.2, 0.8, none, none, 0.1, 0.9, none, none};
    }

    private static List<Dimension> sides(Attribute... attributes) {
        return Stream.of(attributes).map(Dimension::of).toList();
    }

    private static Population town(long seed) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        Levels origins = Levels.of(ORIGIN, SIZE, row -> Math.min(random.nextInt(6), random.nextInt(6)));
        Frame persons = Frame.of(
                Levels.of(ZONE, SIZE, row -> 2 * row / SIZE),
                Levels.of(AGE, SIZE, row -> (ROLES.get(row % 6) == Role.CHILD ? 5 : 35) + random.nextInt(3)),
                Levels.of(SEX, SIZE, row -> row % 2),
                origins,
                Levels.of(DIET, SIZE, row -> random.nextInt(6) < origins.code(row) ? 1 : 0));
        int[] homes = IntStream.range(0, SIZE)
                .map(row -> row / 6 * 3 + Math.max(0, row % 6 - 3))
                .toArray();
        return Population.of("zone", Traits.DEFAULT, persons)
                .housed(
                        homes,
                        Levels.of(
                                Role.ATTRIBUTE, SIZE, row -> ROLES.get(row % 6).ordinal()),
                        Levels.of(HouseholdType.ATTRIBUTE, SIZE / 2, home -> (home % 3 == 0
                                        ? HouseholdType.COUPLE_WITH_CHILDREN
                                        : HouseholdType.SINGLE)
                                .ordinal()));
    }

    private static Population dealt(Population town, Target likeness, Dealing.Distinction... others) {
        return Dealing.apply(MENDING, town, "origin", List.of(likeness), List.of(others), StepContext.seeded(7));
    }

    private static double[] count(Population town, Unit unit, List<Dimension> sides) {
        Table table = new Table("count", HERE, sides, new double[Table.cellCount(sides, HERE)], false);
        return table.count(new Derived(town).view(unit, table.names()));
    }

    /** The share of families in which the members at these places have one origin. */
    private static double alike(Population town, int fromRow, int toRow, int... places) {
        Levels origins = town.persons().levels("origin");
        return IntStream.range(fromRow / 6, toRow / 6)
                .map(family -> IntStream.of(places)
                                        .map(place -> origins.code(6 * family + place))
                                        .distinct()
                                        .count()
                                == 1
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }

    @Property(seed = "1", tries = 8)
    void reachesTheSharesAndChangesNoTableOfPersons(@ForAll long seed) {
        Population before = town(seed);
        Population after = dealt(
                before,
                KIN,
                new Dealing.Distinction(Unit.PERSON, sides(AGE, SEX, ORIGIN)),
                new Dealing.Distinction(Unit.PERSON, sides(ORIGIN, DIET)));

        List<Dimension> all = sides(ZONE, AGE, SEX, ORIGIN, DIET);
        assertThat(count(after, Unit.PERSON, all)).containsExactly(count(before, Unit.PERSON, all));
        assertThat(alike(after, 0, SIZE, 0, 1)).isCloseTo(0.8, within(0.015));
        assertThat(alike(after, 0, SIZE, 0, 2)).isCloseTo(0.9, within(0.015));
        assertThat(alike(after, 0, SIZE, 2, 3)).as("siblings").isGreaterThan(0.95);
        assertThat(alike(after, 0, SIZE, 0, 1, 2))
                .as("children of like partners are like them")
                .isGreaterThan(alike(after, 0, SIZE, 0, 1) - 0.01);
    }

    @Test
    void followsATableOfAlikeHouseholdsZoneByZone() {
        // Each zone has 2,000 families, and 4,000 people who are like themselves.
        Table table = new Table("same", HERE, sides(ZONE, SAME), new double[] {200, 5800, 1000, 5000}, false);
        Population after = dealt(town(1), new Target(Unit.HOUSEHOLD, table, "same"));
        assertThat(alike(after, 0, SIZE / 2, 0, 1, 2, 3)).isCloseTo(0.9, within(0.015));
        assertThat(alike(after, SIZE / 2, SIZE, 0, 1, 2, 3)).isCloseTo(0.5, within(0.015));
    }

    @Test
    void headsKeepTheValuesThatATableCountsAndOthersFollowThem() {
        Population before = town(1);
        List<Dimension> heads = sides(HouseholdType.ATTRIBUTE, ORIGIN.named("head.origin"));
        Population after = dealt(before, KIN, new Dealing.Distinction(Unit.HOUSEHOLD, heads));
        assertThat(count(after, Unit.HOUSEHOLD, heads)).containsExactly(count(before, Unit.HOUSEHOLD, heads));
        assertThat(alike(after, 0, SIZE, 0, 1)).isCloseTo(0.8, within(0.02));
    }
}
