package townsfolk.places.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.read.Band;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.places.Town;
import townsfolk.places.geo.MapFile;

class WorkplacesTest {
    private static final Condition ANYONE = Town.ANYONE;
    private static final double NO_DECAY = Double.POSITIVE_INFINITY;

    @Property(seed = "1", tries = 100)
    void minimumsAreFilledFirstAndMaximumsHold(@ForAll @IntRange(min = 1, max = 150) int workers, @ForAll long seed) {
        List<Band> sizes = List.of(new Band(1, 9), new Band(0, 0), new Band(10, 49), new Band(0, 4), new Band(20, 20));
        List<Enterprise> sites = sizes.stream()
                .map(size -> new Enterprise("", 0, size, new Coordinate(size.low() / 100.0, 0)))
                .toList();
        StepContext context = StepContext.seeded(seed);
        Population placed = new Workplaces((people, given) -> sites, ANYONE, null, null, 500, Town.DEGREES)
                .apply(Town.at(Town.people(workers, row -> 0, row -> 40), row -> row / 1000.0), context);
        double[] staff = Town.numbers(placed.lists().get("workplaces"), "employees");
        assertThat(Arrays.stream(staff).sum()).isEqualTo(Math.min(workers, 82));
        for (int i = 0; i < staff.length; i++) {
            Band size = sizes.get(i);
            assertThat((int) staff[i])
                    .isBetween(workers < 31 ? 0 : size.low(), workers < 31 ? size.low() : size.high());
        }
        assertThat(context.findings().warnings()).hasSize(workers < 31 || workers > 82 ? 1 : 0);
    }

    @Test
    void countedEnterprisesHireTheJobsOfTheirOwnArea(@TempDir Path folder) {
        Dimension classes = Dimension.of(Attribute.of("employees", List.of("1-9", "10+")));
        Table counts =
                new Table("enterprises", Town.HERE, List.of(Town.ZONES, classes), new double[] {3, 1, 4, 0}, false);
        Table jobs = new Table("jobs", Town.HERE, List.of(Town.ZONES), new double[] {80, 20}, false);
        Population placed = new Workplaces(
                        new CountedEnterprises(counts, people -> counts, "zone", Town.ZONES, Town.map(folder)),
                        ANYONE,
                        jobs,
                        Town.ZONES,
                        NO_DECAY,
                        Town.DEGREES)
                .apply(Town.people(200, row -> row / 100, row -> 40), StepContext.seeded(1));
        Frame list = placed.lists().get("workplaces");
        assertThat(Town.texts(list, "max_employees")).containsExactly("9", "9", "9", "", "9", "9", "9", "9");
        assertThat(Arrays.stream(Town.numbers(list, "longitude"))
                        .map(x -> Math.floor(x * 100))
                        .toArray())
                .containsExactly(0, 0, 0, 0, 1, 1, 1, 1);
        double[] ids = Town.numbers(placed.persons(), "workplace_id");
        assertThat(Arrays.stream(ids, 0, 100).filter(id -> id <= 4)).hasSize(80);
        assertThat(Arrays.stream(ids, 100, 200).filter(id -> id > 4)).hasSize(20);
    }

    @Test
    void sitesHaveTheirOwnSizeOrAShareOfTheClasses(@TempDir Path folder) {
        Path file = Town.write(folder.resolve("sites.csv"), "lon,lat,staff\n0,0,7\n0,0,50+\n" + "0,0,\n".repeat(4));
        ListedSites sites = new ListedSites(
                new ListedSites.Settings(Town.HERE, MapFile.of(file), "staff", Map.of("1-4", 75.0, "5-9", 25.0)), null);
        assertThat(sites.found(Town.people(1, row -> 0, row -> 40), StepContext.seeded(1)))
                .extracting(site -> site.size().toString())
                .startsWith("7", "50+")
                .containsExactlyInAnyOrder("7", "50+", "1-4", "1-4", "1-4", "5-9");
    }

    private static int[] staff(int workers, int small, int large) {
        List<Band> sizes = Stream.concat(
                        Collections.nCopies(small, new Band(1, 9)).stream(),
                        Collections.nCopies(large, new Band(100, Band.OPEN)).stream())
                .toList();
        return Headcounts.of(sizes, workers, StepContext.seeded(1).random().generator());
    }

    @Test
    void sizesFollowZipfsLawWhereThatEmploysEveryone() {
        // Under that law, (1/k - 1/(k + 1)) / 0.9 of the class 1-9 have k employees, and the mean is 2.143.
        int[] staff = staff(19_290, 9000, 0);
        for (int size = 1; size <= 9; size++) {
            int k = size;
            assertThat((double) IntStream.of(staff).filter(own -> own == k).count())
                    .isCloseTo(10_000.0 / k / (k + 1), within(3.0));
        }
    }

    @Property(seed = "1", tries = 40)
    void anOpenClassTakesWhatWouldFillTheOthersToTheBrim(@ForAll @IntRange(min = 3000, max = 60_000) int workers) {
        int[] staff = staff(workers, 200, 10);
        assertThat(IntStream.of(staff).sum()).isEqualTo(workers);
        assertThat(Arrays.stream(staff, 0, 200).distinct()).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8, 9);
        IntSummaryStatistics large = Arrays.stream(staff, 200, 210).summaryStatistics();
        assertThat(large.getMin()).isGreaterThanOrEqualTo(100);
        assertThat(large.getMax()).isGreaterThan(3 * large.getMin());
    }

    @ParameterizedTest
    @CsvSource({"-1, false, 0, 60", "50, false, 0, 50", "75, false, 15, 60", "-1, true, 40, 60"})
    void pupilsWorkOnlyWhereATableOrTheRecipeSaysSo(int jobs, boolean pupilsWork, int pupils, int others) {
        Population people = Town.people(100, row -> 0, row -> 18)
                .with(Unit.PERSON, new Numbers("school_id", 100, 0, row -> row < 40 ? 1 : Double.NaN));
        Table table =
                jobs < 0 ? null : new Table("jobs", Town.HERE, List.of(Town.ZONES), new double[] {jobs, 0}, false);
        List<Enterprise> site = List.of(new Enterprise("", 0, new Band(1, 500), new Coordinate(0, 0)));
        double[] ids = Town.numbers(
                new Workplaces((all, given) -> site, ANYONE, table, null, NO_DECAY, Town.DEGREES, null, pupilsWork)
                        .apply(people, StepContext.seeded(1))
                        .persons(),
                "workplace_id");
        assertThat(Arrays.stream(ids, 0, 40).filter(id -> id == 1).count()).isEqualTo(pupils);
        assertThat(Arrays.stream(ids, 40, 100).filter(id -> id == 1).count()).isEqualTo(others);
    }

    @Test
    void aWorkplaceOneHalvingFurtherGetsHalfAsMany() {
        List<Enterprise> sites = Stream.of(0.01, -0.02)
                .map(x -> new Enterprise("", 0, new Band(0, Band.OPEN), new Coordinate(x, 0)))
                .toList();
        Population placed = new Workplaces((people, given) -> sites, ANYONE, null, null, 1113, Town.DEGREES)
                .apply(Town.at(Town.people(9000, row -> 0, row -> 40), row -> 0), StepContext.seeded(1));
        assertThat(Town.numbers(placed.lists().get("workplaces"), "employees"))
                .containsExactly(new double[] {6000, 3000}, within(150.0));
    }
}
