package townsfolk.places.schools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.step.Findings;
import townsfolk.core.step.StepContext;
import townsfolk.places.Town;
import townsfolk.places.geo.MapFile;
import townsfolk.places.schools.Schools.Rule;

/** A hundredth of a degree is 1,113 m. */
class NearestSchoolTest {
    private Findings findings = new Findings();

    private static SchoolKind kind(String type, String ages, List<Double> weights, @Nullable Double decay) {
        return new SchoolKind(
                Town.HERE, Map.of("type", List.of(type)), ages, weights, "places", 2, null, Map.of(), decay);
    }

    private static Map<String, SchoolKind> primary(@Nullable Double decay) {
        return Map.of("primary", kind("p", "6-11", List.of(), decay));
    }

    private Population enrol(
            Population people, String sites, Map<String, SchoolKind> kinds, Rule rule, @Nullable Boolean siblings)
            throws IOException {
        Path file = Town.write(
                Files.createTempFile("schools", ".csv"), "lon,places,type,lat\n" + sites.replace("|", ",0\n") + ",0\n");
        try {
            StepContext context = StepContext.seeded(1);
            findings = context.findings();
            Schools.Settings settings =
                    new Schools.Settings(MapFile.of(file), kinds, Schools.Leftover.COUNT, rule, siblings);
            return new Schools(settings, any -> Town.ANYONE, Town.DEGREES).apply(people, context);
        } finally {
            Files.delete(file);
        }
    }

    private static double[] pupils(Population people) {
        return Town.numbers(people.lists().get("schools"), "pupils");
    }

    /** Households of two children, who all live at longitude 0. */
    private static Population pairs(int households, IntUnaryOperator age) {
        int size = 2 * households;
        Frame persons =
                Frame.of(Levels.of(Town.ZONE, size, row -> 0), Levels.of(Attribute.range("age", 0, 99), size, age));
        return Town.at(
                Population.of("zone", Traits.DEFAULT, persons)
                        .housed(
                                IntStream.range(0, size).map(row -> row / 2).toArray(),
                                Levels.of(Role.ATTRIBUTE, size, row -> Role.CHILD.ordinal()),
                                Levels.of(Attribute.of("type", List.of("family")), households, row -> 0)),
                row -> 0);
    }

    private static long split(Population people) {
        double[] ids = Town.numbers(people.persons(), "school_id");
        return IntStream.range(0, ids.length / 2)
                .filter(home -> ids[2 * home] != ids[2 * home + 1])
                .count();
    }

    @Property(seed = "1", tries = 60)
    void nobodyPassesASchoolThatHasRoomOrTookSomeoneFromFurther(
            @ForAll @IntRange(min = 1, max = 80) int size, @ForAll long seed) throws IOException {
        UniformRandomProvider random = StepContext.seeded(seed).random().generator();
        double[] homes = random.ints(size, 0, 1000).mapToDouble(at -> at / 1e4).toArray();
        double[] sites = random.ints(6, 0, 1000).mapToDouble(at -> at / 1e4).toArray();
        int[] places = random.ints(6, 0, 15).toArray();
        String list = IntStream.range(0, 6)
                .mapToObj(i -> BigDecimal.valueOf(sites[i]).toPlainString() + "," + places[i] + ",p")
                .collect(Collectors.joining("|"));
        Population placed = enrol(
                Town.at(Town.people(size, row -> 0, row -> 6 + row % 6), row -> homes[row]),
                list,
                primary(null),
                Rule.NEAREST,
                null);
        double[] ids = Town.numbers(placed.persons(), "school_id");
        double[] trips = Town.numbers(placed.persons(), "school_distance");
        for (int school = 0; school < 6; school++) {
            int id = school + 1;
            assertThat(pupils(placed)[school]).isLessThanOrEqualTo(places[school]);
            double edge = pupils(placed)[school] < places[school]
                    ? Double.POSITIVE_INFINITY
                    : IntStream.range(0, size)
                            .filter(row -> ids[row] == id)
                            .mapToDouble(row -> trips[row])
                            .max()
                            .orElse(-1);
            for (int row = 0; row < size; row++) {
                double metres = Math.abs(homes[row] - sites[school]) * 111_319.5 + 2;
                assertThat(metres < edge && !(trips[row] <= metres)).isFalse();
            }
        }
    }

    @Test
    void theHandoutsLongTripsAreAWarningAndTheNearestRuleHasNone() throws IOException {
        Population people = Town.at(Town.people(60, row -> 0, row -> 8), row -> 0);
        String sites = "0,600,p|0.1,600,p";
        assertThat(pupils(enrol(people, sites, primary(null), Rule.CANDIDATES, null)))
                .containsExactly(30, 30);
        assertThat(findings.warnings())
                .singleElement()
                .asString()
                .contains("30 of 60 pupils travel over 5 km further", "11.1 km");
        assertThat(pupils(enrol(people, sites, primary(null), Rule.NEAREST, null)))
                .containsExactly(60, 0);
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void aSiteInAnotherCountryAndTheTripsToItAreWarnings() throws IOException {
        enrol(
                Town.at(Town.people(12, row -> 0, row -> 8), row -> 0),
                "0,10,p|3,10,p",
                primary(null),
                Rule.NEAREST,
                null);
        assertThat(findings.warnings()).hasSize(2);
        assertThat(findings.warnings().get(0)).contains("2 of 12 pupils travel over 20 km", "333.9 km");
        assertThat(findings.warnings().get(1)).contains("1 of 2 sites lies far outside the zones", ".csv:3 (334 km)");
    }

    @Test
    void chancesGoWithCapacityAndHalveWithEachDecay() throws IOException {
        Population people = Town.at(Town.people(7000, row -> 0, row -> 8), row -> 0);
        assertThat(pupils(enrol(
                        people,
                        "0.01,9000,p|-0.03,9000,p|0.02,9000,p|0.03,63000,p",
                        primary(1113.0),
                        Rule.NEAREST,
                        null)))
                .containsExactly(new double[] {2000, 500, 1000, 3500}, within(120.0));
    }

    @Test
    void thoseWhoLiveFarFromEverySchoolTakeTheNearestUnlessTheDecayIsLong() throws IOException {
        Population people = Town.at(Town.people(300, row -> 0, row -> 8), row -> 0);
        String sites = "0.08,900,p|0.081,900,p";
        assertThat(pupils(enrol(people, sites, primary(300.0), Rule.NEAREST, null)))
                .containsExactly(300, 0);
        assertThat(pupils(enrol(people, sites, primary(3000.0), Rule.NEAREST, null)))
                .containsExactly(new double[] {150, 150}, within(30.0));
    }

    @Test
    void siblingsStayTogetherUnlessToldOtherwise() throws IOException {
        Population people = pairs(200, row -> 6 + row % 5);
        String sites = "0.001,151,p|-0.001,151,p|0.002,151,p";
        assertThat(split(enrol(people, sites, primary(500.0), Rule.NEAREST, null)))
                .isZero();
        assertThat(split(enrol(people, sites, primary(500.0), Rule.NEAREST, false)))
                .isGreaterThan(100);
        assertThatThrownBy(() -> enrol(people, sites, primary(null), Rule.CANDIDATES, true))
                .hasMessageContaining("rule: nearest");
    }

    @Test
    void siblingsPartRatherThanGoWithoutOrGoFar() throws IOException {
        assertThat(pupils(enrol(pairs(1, row -> 8), "0,1,p|0.001,1,p", primary(null), Rule.NEAREST, null)))
                .containsExactly(1, 1);
        Map<String, SchoolKind> kinds =
                Map.of("p", kind("p", "6-11", List.of(), null), "all", kind("all", "3-11", List.of(), null));
        Population people = pairs(1, row -> row == 0 ? 9 : 3);
        assertThat(pupils(enrol(people, "0,9,p|0.005,9,all", kinds, Rule.NEAREST, null)))
                .containsExactly(0, 2);
        assertThat(pupils(enrol(people, "0,9,p|0.05,9,all", kinds, Rule.NEAREST, null)))
                .containsExactly(1, 1);
    }

    @Test
    void weightsKeepPlacesForEachAge() throws IOException {
        Population people = Town.at(Town.people(40, row -> 0, row -> 2 + row % 2), row -> row * 1e-4);
        double[] ids = Town.numbers(
                enrol(people, "0,8,k", Map.of("k", kind("k", "2-3", List.of(1.0, 3.0), null)), Rule.NEAREST, null)
                        .persons(),
                "school_id");
        assertThat(IntStream.range(0, 40).filter(row -> ids[row] == 1)).containsExactly(0, 1, 2, 3, 5, 7, 9, 11);
    }
}
