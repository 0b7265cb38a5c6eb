package townsfolk.places.schools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.read.Band;
import townsfolk.core.step.StepContext;
import townsfolk.places.Town;
import townsfolk.places.geo.MapFile;

class SchoolsTest {
    @TempDir
    Path folder;

    private final StepContext context = StepContext.seeded(1);

    private static SchoolKind kind(Band ages, List<Double> weights, double spread, @Nullable Double reach) {
        return new SchoolKind(Town.HERE, Map.of(), ages.toString(), weights, "places", spread, reach, Map.of());
    }

    private Population enrol(Population people, String sites, SchoolKind kind, Schools.Leftover leftover) {
        MapFile file = MapFile.of(Town.write(folder.resolve("schools.csv"), "lon,lat,places\n" + sites));
        return new Schools(
                        new Schools.Settings(file, Map.of("school", kind), leftover), any -> Town.ANYONE, Town.DEGREES)
                .apply(people, context);
    }

    @Test
    void theHandoutsKindergartenDrawsFromTheNearestOfEachAge() {
        // Person 5r + a is the r-th nearest of age 2 + a. Forty places at a spread of 20 make 80, 120, ... candidates.
        Population people = Town.at(Town.people(2500, row -> 0, row -> 2 + row % 5), row -> row / 5 * 1e-4);
        double[] ids = Town.numbers(
                enrol(
                                people,
                                "0,0,40\n",
                                kind(new Band(2, 6), List.of(0.1, 0.15, 0.2, 0.25, 0.3), 20, null),
                                Schools.Leftover.COUNT)
                        .persons(),
                "school_id");
        for (int a = 0; a < 5; a++) {
            int age = a;
            int[] ranks = IntStream.range(0, 500)
                    .filter(rank -> ids[5 * rank + age] == 1)
                    .toArray();
            assertThat(ranks).hasSize(4 + 2 * a);
            assertThat(ranks[ranks.length - 1]).isBetween(ranks.length, 80 + 40 * a - 1);
        }
        assertThat(context.findings().warnings().get(0)).contains("2,460 people of school age have no school");
    }

    @Test
    void aShortageOfPupilsIsSharedWhateverTheOrderOfSchools() {
        Population people = Town.at(Town.people(300, row -> 0, row -> 8), row -> row * 1e-5);
        Frame list = enrol(
                        people,
                        "0,0,300\n0,0,200\n0.1,0,100\n",
                        kind(new Band(8, 8), List.of(), 2, null),
                        Schools.Leftover.COUNT)
                .lists()
                .get("schools");
        assertThat(Town.numbers(list, "pupils")).containsExactly(new double[] {150, 100, 50}, within(1.0));
    }

    @Test
    void thoseOutOfReachAreCountedOrGoToTheNearestFreePlace() {
        Population people = Town.at(Town.people(6, row -> 0, row -> row < 5 ? 8 : 30), row -> row == 0 ? 0 : 0.5);
        SchoolKind kind = kind(new Band(8, 8), List.of(), 1, 1000.0);
        String sites = "0,0,9\n0.4,0,3\n";
        assertThat(Town.texts(enrol(people, sites, kind, Schools.Leftover.COUNT).persons(), "school_id"))
                .containsExactly("1", "", "", "", "", "");
        Frame persons = enrol(people, sites, kind, Schools.Leftover.NEAREST).persons();
        assertThat(Town.texts(persons, "school_distance"))
                .containsExactlyInAnyOrder("0", "11132", "11132", "11132", "55660", "");
    }

    @Test
    void aMissingCapacityNamesItsLine() {
        assertThatThrownBy(() -> enrol(
                        Town.people(1, row -> 0, row -> 8),
                        "0,0,9\n1,1,\n",
                        kind(new Band(8, 8), List.of(), 1, null),
                        Schools.Leftover.COUNT))
                .hasMessageContaining("schools.csv:3: places is \"\"");
    }
}
