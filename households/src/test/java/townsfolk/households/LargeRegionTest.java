package townsfolk.households;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.step.Findings;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.parts.Division;
import townsfolk.households.seating.HouseholdKind;

/** A made-up region that is large enough to be housed in parts. Its tables are counted from known homes. */
class LargeRegionTest {
    private static final Attribute ZONE = Attribute.range("zone", 0, 519);
    private static final Attribute AGE = Attribute.range("age", 0, 99);
    private static final Attribute SEX = Attribute.of("sex", List.of("female", "male"));
    private static final Origin ORIGIN = new Origin("test", 0);
    private static final Population TRUTH = truth();
    private static final Population PEOPLE =
            Population.of("zone", Traits.DEFAULT, TRUTH.persons().without("role"));

    /** Singles, couples, and couples with one or two children, whose number differs from zone to zone. */
    private static Population truth() {
        UniformRandomProvider random = new RandomStreams(1).generator();
        List<int[]> persons = new ArrayList<>();
        List<HouseholdType> types = new ArrayList<>();
        for (int zone = 0; zone < ZONE.size() - 1; zone++) {
            for (int home = 0; home < 170; home++) {
                int size = 1 + random.nextInt(3 + zone % 2 + zone % 3 / 2);
                int age = 26 + random.nextInt(size > 2 ? 20 : 55);
                for (int member = 0; member < size; member++) {
                    Role role = size == 1 ? Role.SINGLE : member < 2 ? Role.PARTNER : Role.CHILD;
                    int years = member < 2 ? age + 2 * member : age - 22 - member;
                    persons.add(new int[] {zone, years, (home + member) % 2, role.ordinal(), types.size()});
                }
                types.add(HouseholdKind.type(size, Math.min(size, 2), size > 2));
            }
        }
        List<Attribute> columns = List.of(ZONE, AGE, SEX, Role.ATTRIBUTE);
        IntFunction<Levels> column = c -> Levels.of(columns.get(c), persons.size(), row -> persons.get(row)[c]);
        return Population.of("zone", Traits.DEFAULT, Frame.of(column.apply(0), column.apply(1), column.apply(2)))
                .housed(
                        persons.stream().mapToInt(person -> person[4]).toArray(),
                        column.apply(3),
                        Levels.of(HouseholdType.ATTRIBUTE, types.size(), home -> types.get(home)
                                .ordinal()));
    }

    /** Areas of so many zones each, up to some zone. */
    private static Dimension areas(int zones, int end) {
        return new Dimension(
                "zone",
                ZONE,
                IntStream.range(0, end / zones).mapToObj(area -> "area " + area).toList(),
                IntStream.range(0, ZONE.size())
                        .map(zone -> zone < end ? zone / zones : -1)
                        .toArray(),
                false);
    }

    private static Table counted(String name, Frame frame, Dimension... sides) {
        Table empty =
                new Table(name, ORIGIN, List.of(sides), new double[Table.cellCount(List.of(sides), ORIGIN)], false);
        return empty.with(empty.count(frame));
    }

    @Test
    void partsMeetTheTablesOfZonesAndOfTheRegionOnAnyNumberOfThreads() {
        Dimension size = Dimension.of(Attribute.range("size", 1, 12));
        Dimension type = new Dimension(
                "type",
                HouseholdType.ATTRIBUTE,
                HouseholdType.ATTRIBUTE.levels().subList(0, 5),
                new int[] {0, 1, 2, 3, 4, -1},
                false);
        Table types = counted("types", TRUTH.households(), Dimension.of(ZONE), type);
        Table sizes = counted("sizes", TRUTH.households(), areas(520, 520), size);
        Table one = counted("one", TRUTH.households(), areas(1, 1), size);
        Housing housing = new Housing(
                new Housing.Settings(Housing.Method.ENTROPY, 4, 6, 100, 0, null, 2),
                Plausibility.DEFAULT,
                List.of(new Evidence(types, true, 1), new Evidence(sizes, false, 1), new Evidence(one, true, 1)),
                List.of(),
                Map.of());
        StepContext context = StepContext.seeded(1);

        Population housed = housing.apply(PEOPLE, context);

        Frame homes = housed.households()
                .select(IntStream.range(0, housed.households().size())
                        .filter(housed.institutions().negate())
                        .toArray());
        assertThat(types.count(homes)).isEqualTo(types.values());
        assertThat(one.count(homes)).isEqualTo(one.values());
        assertThat(MathArrays.distance1(sizes.count(homes), sizes.values())).isLessThan(0.005 * sizes.total());
        assertThat(context.findings().fitted("types").orElseThrow().values())
                .containsExactly(types.values(), within(0.5));
        assertThat(IntStream.range(0, homes.size())
                        .map(homes.levels("zone")::code)
                        .toArray())
                .isSorted();
        assertThat(IntStream.of(housed.householdOf())
                        .map(housed.households().levels("zone")::code)
                        .toArray())
                .isEqualTo(IntStream.range(0, housed.persons().size())
                        .map(PEOPLE.persons().levels("zone")::code)
                        .toArray());
        assertThat(housed.persons().names()).containsExactly("zone", "age", "sex", "role", "family");
        assertThat(homes.names()).containsExactly("zone", "type", "size", "families");
        assertThat(housing.apply(PEOPLE, new StepContext(new RandomStreams(1), new Findings(), 1, 2))
                        .householdOf())
                .isEqualTo(housed.householdOf());
    }

    @ParameterizedTest
    @CsvSource({"520, true, 1", "520, false, 2", "130, true, 2", "130, false, 2"})
    void onlyAHardTableOfTheWholeRegionKeepsItInOnePart(int zones, boolean hard, int count) {
        Division division = new Division(PEOPLE);
        division.link(List.of(areas(zones, 520)), hard);
        Buckets parts = division.parts();
        assertThat(parts.count()).isEqualTo(count);
        if (zones < ZONE.size()) {
            assertThat(parts.size(0) % zones).isZero();
        }
    }
}
