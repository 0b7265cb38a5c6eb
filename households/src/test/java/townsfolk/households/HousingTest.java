package townsfolk.households;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

class HousingTest {
    private static final Attribute AGE = Attribute.range("age", 0, 99);
    private static final Attribute SEX = Attribute.of("sex", List.of("female", "male"));

    /** Zones of any age structure, with household counts that have nothing to do with them. */
    @Property(seed = "1", tries = 150)
    void housesEveryoneOnceAndPlausiblyWhateverTheTablesSay(
            @ForAll long seed,
            @ForAll @IntRange(min = 0, max = 400) int size,
            @ForAll Housing.Method method,
            @ForAll boolean threeGenerations) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        Attribute zone = Attribute.range("zone", 1, 1 + random.nextInt(6));
        int[] youngest = random.ints(zone.size(), 0, 30)
                .map(age -> age < 20 ? 0 : 3 * age)
                .toArray();
        int[] spans = random.ints(zone.size(), 1, 140).toArray();
        Levels zones = Levels.of(zone, size, row -> random.nextInt(zone.size()));
        Levels ages = Levels.of(
                AGE, size, row -> Math.min(99, youngest[zones.code(row)] + random.nextInt(spans[zones.code(row)])));
        Frame persons = Frame.of(zones, ages, Levels.of(SEX, size, row -> random.nextInt(2)));
        double[] counts = random.ints(zone.size() * 6L, 0, 2 + size / zone.size() / 5)
                .asDoubleStream()
                .toArray();
        Table types = new Table(
                "types",
                new Origin("test", 0),
                List.of(Dimension.of(zone), Dimension.of(HouseholdType.ATTRIBUTE)),
                counts,
                false);
        Housing.Settings settings = new Housing.Settings(
                method, 10, 12, 100, 0.025, threeGenerations ? new Generations(18, 15, 50, 20, 10) : null);

        Population housed = new Housing(
                        settings, Plausibility.DEFAULT, List.of(new Evidence(types, true, 1)), List.of(), Map.of())
                .apply(Population.of("zone", Traits.DEFAULT, persons), StepContext.seeded(seed));

        assertThat(housed.householdOf()).hasSize(size);
        Buckets members = housed.members();
        for (int home = 0; home < housed.households().size(); home++) {
            assertSound(housed, home, members.rows(home));
        }
    }

    private static void assertSound(Population people, int home, int[] members) {
        Frame persons = people.persons();
        Levels ages = persons.levels("age");
        Function<String, int[]> with = role -> IntStream.of(members)
                .filter(person -> persons.levels("role").text(person).equals(role))
                .toArray();
        String type = people.households().levels("type").text(home);
        int[] children = with.apply("child");
        String shape = with.apply("single").length + " " + with.apply("partner").length + " "
                + with.apply("lone_parent").length + " " + (children.length > 0);
        assertThat(shape)
                .isEqualTo(Map.of(
                                "single",
                                "1 0 0 false",
                                "couple",
                                "0 2 0 false",
                                "couple_with_children",
                                "0 2 0 true",
                                "lone_parent",
                                "0 0 1 true")
                        .getOrDefault(type, "0 0 0 false"));
        assertThat(people.households().levels("size").number(home))
                .isEqualTo(members.length)
                .isPositive();
        assertThat(IntStream.of(members).map(persons.levels("zone")::code))
                .containsOnly(people.households().levels("zone").code(home));
        if (!type.equals("institutional")) {
            assertThat(members.length == 1).isEqualTo(type.equals("single"));
            assertThat(IntStream.of(members).map(ages::number).max().orElseThrow())
                    .isGreaterThanOrEqualTo(15);
        }
        for (int parent : IntStream.concat(IntStream.of(with.apply("partner")), IntStream.of(with.apply("lone_parent")))
                .toArray()) {
            assertThat(ages.number(parent)).isGreaterThanOrEqualTo(16);
            for (int child : children) {
                assertThat(ages.number(parent) - ages.number(child))
                        .isBetween(15, persons.levels("sex").code(parent) == 0 ? 50 : 70);
            }
        }
    }
}
