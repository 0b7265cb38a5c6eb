package townsfolk.households.imitation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.measure.HouseholdCheck;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Formula;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.mending.Mending;
import townsfolk.households.sample.Sample;

/** Imitation changes no table, whatever that counts. Towns and samples are made up at random. */
class KeptTest {
    private static final Attribute JOB = Attribute.of("job", List.of("none", "part", "full"));
    private static final Formula WORKERS = Formula.count(Formula.counts("workers"), List.of("job"), derived -> {
        IntUnaryOperator jobs = derived.reader(Unit.PERSON, "job");
        return person -> jobs.applyAsInt(person) > 0;
    });
    private static final Mending MENDING = new Mending(
            Map.of(Unit.PERSON, List.of("job"), Unit.HOUSEHOLD, List.of("car")),
            List.of(WORKERS),
            Plausibility.DEFAULT);

    /** The roles in a household of each type. */
    private static final List<List<Role>> MAKEUPS = List.of(
            List.of(Role.SINGLE),
            List.of(Role.PARTNER, Role.PARTNER),
            List.of(Role.PARTNER, Role.PARTNER, Role.CHILD, Role.CHILD),
            List.of(Role.LONE_PARENT, Role.CHILD, Role.OTHER),
            List.of(Role.OTHER, Role.OTHER),
            List.of(Role.OTHER, Role.OTHER, Role.OTHER));

    private static final List<String> OF_PERSONS = List.of(
            "zone job",
            "age sex job",
            "role age",
            "role family",
            "household.car job",
            "household.workers age",
            "mother.job job",
            "older_sibling.sex sex",
            "birth_order job",
            "role job_like_kin",
            "sex job_like_kin",
            "job job_like_kin");
    private static final List<String> OF_HOUSEHOLDS = List.of(
            "zone car",
            "zone workers",
            "type car",
            "age_gap",
            "head.sex type",
            "head.job car",
            "partner.job",
            "oldest.sex",
            "youngest.job size");

    @Property(tries = 40, seed = "1")
    void noCountChanges(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 60) int homes,
            @ForAll @IntRange(min = 1, max = 80) int sampled) {
        UniformRandomProvider random = StepContext.seeded(seed).random().generator();
        Population before = WORKERS.addTo(town(homes, random));
        List<Kept> tables = new ArrayList<>();
        for (Unit unit : Unit.values()) {
            (unit == Unit.PERSON ? OF_PERSONS : OF_HOUSEHOLDS)
                    .stream()
                            .filter(names -> random.nextInt(5) == 0)
                            .forEach(names -> tables.add(table(before, unit, names)));
        }

        Population after = imitate(before, town(sampled, random), true, tables);

        tables.forEach(table -> assertThat(cells(after, table))
                .as("%s", table.sides().stream().map(Dimension::name).toList())
                .isEqualTo(cells(before, table)));
        for (String fixed : List.of("zone", "age", "sex", "family")) {
            assertThat(after.persons().levels(fixed).codes())
                    .as(fixed)
                    .isEqualTo(before.persons().levels(fixed).codes());
        }
        assertThat(new HouseholdCheck(after, new Derived(after), Plausibility.DEFAULT).implausible())
                .isZero();
    }

    @Example
    void onlyASampleWithRolesChangesAny() {
        UniformRandomProvider random = StepContext.seeded(1).random().generator();
        Population before = town(60, random);
        Population real = town(80, random);
        Function<Population, int[]> roles =
                people -> people.persons().levels("role").codes();

        assertThat(roles.apply(imitate(before, real, false, List.of()))).isEqualTo(roles.apply(before));
        assertThat(roles.apply(imitate(before, real, true, List.of()))).isNotEqualTo(roles.apply(before));
    }

    @Property(tries = 10, seed = "1")
    void thePartnerWhoTakesAfterTheOtherStaysSo(@ForAll long seed) {
        UniformRandomProvider random = StepContext.seeded(seed).random().generator();
        Population before = town(200, random);
        Kept table = table(before, Unit.PERSON, "sex job_like_kin");
        assertThat(cells(imitate(before, town(80, random), true, List.of(table)), table))
                .isEqualTo(cells(before, table));
    }

    /** One lone mother is too young to have borne anybody, and all children but those who live with her name her. */
    @Property(tries = 10, seed = "1")
    void birthParentsAreReadForThePersonAndNotThePlace(@ForAll long seed) {
        UniformRandomProvider random = StepContext.seeded(seed).random().generator();
        Population town = town(200, random);
        Levels ages = town.persons().levels("age");
        int size = ages.size();
        int[] homes = town.householdOf();
        Relatives kin = new Relatives(town);
        int mother = IntStream.range(0, size)
                .filter(row -> kin.has(row, Role.LONE_PARENT) && kin.isFemale(row))
                .findFirst()
                .orElseThrow();
        Population before = town.with(
                        Unit.PERSON, Levels.of(ages.attribute(), size, row -> row == mother ? 18 : ages.code(row)))
                .with(Unit.PERSON, Numbers.serial(Population.PERSON_ID, size))
                .with(
                        Unit.PERSON,
                        new Numbers(
                                Population.MOTHER_ID,
                                size,
                                0,
                                row -> homes[row] == homes[mother] ? Double.NaN : mother + 1))
                .with(Unit.PERSON, new Numbers(Population.FATHER_ID, size, 0, row -> Double.NaN));
        for (Population people : List.of(before, imitate(before, town(80, random), true, List.of()))) {
            assertThat(new HouseholdCheck(people, new Derived(people), Plausibility.DEFAULT).implausible())
                    .isZero();
        }
    }

    private static Population imitate(Population people, Population real, boolean hasRoles, List<Kept> tables) {
        double[] weights = StepContext.seeded(1)
                .random()
                .generator()
                .doubles(real.households().size(), 0.1, 10)
                .toArray();
        Sample sample = new Sample(real, weights, real.households().levels("zone"), null, hasRoles, true);
        return new Imitation(sample, MENDING, Imitation.Moves.ANYBODY).apply(people, tables, StepContext.seeded(1));
    }

    /** Few ages, so that many members are as old as each other; in rows of any order; with one zone empty. */
    private static Population town(int homes, UniformRandomProvider random) {
        record Member(int home, Role role) {}
        int[] types = random.ints(homes, 0, MAKEUPS.size()).toArray();
        List<Member> members = new ArrayList<>();
        IntStream.range(0, homes).forEach(home -> MAKEUPS.get(types[home])
                .forEach(role -> members.add(random.nextInt(members.size() + 1), new Member(home, role))));
        int size = members.size();
        Frame persons = Frame.of(
                Levels.of(Attribute.of("zone", List.of("a", "b", "c")), size, row -> members.get(row).home % 2 * 2),
                Levels.of(
                        Attribute.range("age", 0, 99),
                        size,
                        row -> (members.get(row).role == Role.CHILD ? 5 : 35) + random.nextInt(3)),
                Levels.of(Attribute.of("sex", List.of("female", "male")), size, row -> random.nextInt(2)),
                Levels.of(JOB, size, row -> random.nextInt(4) - 1),
                // A column of the user's own, where no household has several families.
                Levels.of(Attribute.of("family", List.of("rich", "poor")), size, row -> random.nextInt(2)));
        return Population.of("zone", Traits.DEFAULT, persons)
                .housed(
                        members.stream().mapToInt(Member::home).toArray(),
                        Levels.of(Role.ATTRIBUTE, size, row -> members.get(row)
                                .role
                                .ordinal()),
                        Levels.of(HouseholdType.ATTRIBUTE, homes, home -> types[home]))
                .with(Unit.HOUSEHOLD, Levels.of(Formula.answers("car"), homes, home -> random.nextInt(2)));
    }

    private static Kept table(Population people, Unit unit, String names) {
        Frame view = new Derived(people).view(unit, List.of(names.split(" ")));
        return new Kept(
                unit,
                view.names().stream()
                        .map(name -> Dimension.of(view.levels(name).attribute()))
                        .toList());
    }

    /** The cells of all rows, in order. */
    private static int[] cells(Population people, Kept table) {
        List<String> names = table.sides().stream().map(Dimension::name).toList();
        int[] cells = Table.allCells(table.sides(), new Derived(people).view(table.unit(), names));
        Arrays.sort(cells);
        return cells;
    }
}
