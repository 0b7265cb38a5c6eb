package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Without together, a step meets a table of a later count by what it chose itself. All tables are made up. */
class LaterCountsTest extends MendedTown {
    private static final String RECIPE =
            """
            attributes: {age: {range: 0-99}, sex: [female, male], job: [no, yes]}
            tables: {people: people.csv, sizes: sizes.csv, jobs: jobs.csv, hats: hats.csv, earners: earners.csv}
            steps: [{create: people}, %s]
            """;
    private static final String WORKERS = ", {add: household.workers, count: {job: yes}}";
    private static final String DRAWN = "{add: job, from: jobs}, {add: hat, from: hats}";
    private static final String SIZES_BY_WORKERS = "zone,size,workers,count | a,2,0,40 | a,2,1,10 | a,2,2,50";

    @BeforeEach
    void addTables() {
        town.table("earners.csv", "zone,workers,count | a,0,40 | a,1,10 | a,2,50")
                .table("hats.csv", "zone,hat,count | a,on,70 | a,off,130");
    }

    private List<String> rows(String... columns) {
        return Townsfolk.rows(town.out().resolve("persons.csv")).stream()
                .map(person -> List.of(columns).stream().map(person::get).collect(Collectors.joining(" ")))
                .toList();
    }

    private Map<Long, Long> homesByWorkers() {
        return homes(members -> members.stream()
                .filter(person -> person.get("job").equals("yes"))
                .count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", generations: {}"})
    void householdsChangeOnlyWhoLivesWithWhom(String keys) {
        town.run(RECIPE.formatted(DRAWN)).succeeds();
        List<String> before = rows("age", "sex", "job", "hat");
        town.run(RECIPE.formatted(DRAWN + ", {households: {from: [sizes, earners]" + keys + "}}" + WORKERS), "--strict")
                .succeeds();
        assertThat(rows("age", "sex", "job", "hat")).isEqualTo(before);
        assertThat(homesByWorkers()).isEqualTo(Map.of(0L, 40L, 1L, 10L, 2L, 50L));
        assertThat(town.households("workers")).isEqualTo(Map.of("0", 40, "1", 10, "2", 50));
    }

    @Test
    void couplesStayAsMatchingMadeThem() {
        String recipe = RECIPE.formatted(DRAWN + ", {households: {from: %s}}" + WORKERS);
        town.table("people.csv", "zone,age,sex,count | a,30-59,female,100 | a,30-59,male,100")
                .table("sizes.csv", COUPLES)
                .run(recipe.formatted("sizes"))
                .succeeds();
        List<String> before = places();
        town.run(recipe.formatted("[sizes, earners]"), "--strict").succeeds();
        assertThat(homesByWorkers()).isEqualTo(Map.of(0L, 40L, 1L, 10L, 2L, 50L));
        assertThat(places()).isEqualTo(before);
    }

    /** Each household's members, by their sex and their age in bands of three years. */
    private List<String> places() {
        return Townsfolk.rows(town.out().resolve("persons.csv")).stream()
                .map(row -> row.get("household_id") + " " + row.get("sex") + " " + Integer.parseInt(row.get("age")) / 3)
                .sorted()
                .toList();
    }

    @Test
    void peopleWithABlankChangeHouseholdsToo() {
        town.table(
                "given.csv",
                "zone,age,sex,job,title | a,35,male,no,dr" + " | a,35,male,no,".repeat(89)
                        + " | a,35,female,yes, | a,35,male,yes,".repeat(55));
        town.run(RECIPE.replace("create: people", "load: given.csv, zone: zone")
                        .formatted("{households: {from: [sizes, earners]}}" + WORKERS))
                .succeeds();
        assertThat(homesByWorkers()).isEqualTo(Map.of(0L, 40L, 1L, 10L, 2L, 50L));
        assertThat(rows("job", "title")).startsWith("no dr").containsOnlyOnce("no dr");
    }

    @Test
    void anAttributeChangesOnlyItself() {
        String housed = "{add: hat, from: hats}, {households: {from: sizes}}";
        town.run(RECIPE.formatted(housed)).succeeds();
        List<String> before = rows("age", "sex", "hat", "household_id", "role");
        town.run(RECIPE.formatted(housed + ", {add: job, from: [jobs, earners]}" + WORKERS), "--strict")
                .succeeds();
        assertThat(rows("age", "sex", "hat", "household_id", "role")).isEqualTo(before);
        assertThat(homesByWorkers()).isEqualTo(Map.of(0L, 40L, 1L, 10L, 2L, 50L));
    }

    @Test
    void aStepAppendedLaterChangesNothing() {
        String steps = "{add: job, from: jobs}, {households: {from: [sizes, earners]}}" + WORKERS;
        town.run(RECIPE.formatted(steps)).succeeds();
        List<String> before = rows("job", "household_id", "role");
        town.run(RECIPE.formatted(steps + ", {add: hat, from: hats}")).succeeds();
        assertThat(rows("job", "household_id", "role")).isEqualTo(before);
    }

    @Test
    void aTableOfSizesByTheCountIsMetWhole() {
        town.table("sizes.csv", SIZES_BY_WORKERS)
                .run(RECIPE.formatted(DRAWN + ", {households: {from: sizes}}" + WORKERS))
                .succeeds();
        assertThat(homesByWorkers()).isEqualTo(Map.of(0L, 40L, 1L, 10L, 2L, 50L));
    }

    @Test
    void aTableOfSizesByACountOfWhatIsDrawnLaterIsScoredWhole() {
        String steps = "{households: {from: sizes}}, {add: job, from: %s}" + WORKERS;
        town.table("sizes.csv", SIZES_BY_WORKERS)
                .run(RECIPE.formatted(steps.formatted("jobs")))
                .succeeds();
        assertThat(town.warnings()).contains("sizes is a hard table, and is missed");
        town.run(RECIPE.formatted(steps.formatted("[jobs, sizes]"))).succeeds();
        assertThat(homesByWorkers()).isEqualTo(Map.of(0L, 40L, 1L, 10L, 2L, 50L));
    }

    @Test
    void aCopyStillWaitsForACountThatIsAddedLast() {
        town.table("survey.csv", "household_id,hat | 1,on | 1,on | 2,on | 2,off | 3,off | 3,off")
                .table("hatted.csv", "zone,hatted,count | a,0,50 | a,1,30 | a,2,20")
                .run(
                        """
                attributes: {job: [no, yes], hat: [on, off]}
                sample: survey.csv
                tables: {sizes: sizes.csv, hatted: hatted.csv, jobs: jobs.csv, earners: earners.csv}
                steps:
                  - {copy: sizes, from: hatted}
                  - {add: job, from: [jobs, earners]}
                  - {add: household.workers, count: {job: yes}}
                  - {add: household.hatted, count: {hat: on}}
                """)
                .succeeds();
        assertThat(town.households("hatted")).isEqualTo(Map.of("0", 50, "1", 30, "2", 20));
        assertThat(homesByWorkers()).isEqualTo(Map.of(0L, 40L, 1L, 10L, 2L, 50L));
    }

    @Test
    void aRuleMayNameTheCountToo() {
        town.run(RECIPE.formatted(DRAWN + ", {households: {from: sizes, never: {workers: 0}}}" + WORKERS))
                .succeeds();
        assertThat(homesByWorkers()).isEqualTo(Map.of(1L, 90L, 2L, 10L));
    }

    @Test
    void aRuleMayNameAGroupingOfTheCount() {
        town.run(RECIPE.replace(
                                "job: [no, yes]",
                                "job: [no, yes], earning: {of: workers, levels: {nobody: 0, some: 1+}}")
                        .formatted(DRAWN + ", {households: {from: sizes, never: {earning: nobody}}}" + WORKERS))
                .succeeds();
        assertThat(homesByWorkers()).isEqualTo(Map.of(1L, 90L, 2L, 10L));
    }

    @Test
    void aCountOfWhatIsDrawnLaterStillNeedsTogether() {
        town.run(RECIPE.formatted("{households: {from: [sizes, earners]}}, " + DRAWN + WORKERS))
                .refuses("set together: true");
    }

    @Test
    void aMistakeInTheCountIsToldAsItIs() {
        String steps = DRAWN + ", {households: {from: [sizes, earners]}}";
        town.run(RECIPE.formatted(steps + WORKERS.replace("yes", "yse"))).refuses("job is \"yse\"");
        town.run(RECIPE.formatted(steps + WORKERS.replace("job", "jbo"))).refuses("\"jbo\" is not under attributes");
    }

    @Test
    void aCountThatMustWaitSaysForWhat() {
        town.run(RECIPE.formatted(DRAWN + ", {households: {from: [sizes, earners]}},"
                        + " {add: household.hatted, any: {hat: on}}" + WORKERS.replace("job", "household.hatted")))
                .refuses("workers cannot be worked out sooner, as it reads household.hatted");
    }

    @Test
    void aCountThatIsDrawnAsALabelIsWarnedOf() {
        String steps = DRAWN + ", {households: {from: sizes}}, {add: household.workers, from: earners}";
        town.run(RECIPE.formatted(steps)).succeeds();
        assertThat(town.warnings()).contains("workers add up to the very number of persons with job yes");
        town.table("earners.csv", "zone,workers,count | a,0,40 | a,1,20 | a,2,40")
                .run(RECIPE.formatted(steps), "--strict")
                .succeeds();
    }

    @Test
    void aListOfLevelsSaysThatItIsChance() {
        String recipe =
                RECIPE.formatted(DRAWN + ", {households: {from: sizes}}, {add: household.bikes, from: earners}");
        town.table("earners.csv", "zone,bikes,count | a,0,40 | a,1,10 | a,2,50")
                .run(recipe)
                .succeeds();
        assertThat(town.warnings()).contains("give bikes a list of levels under attributes");
        town.run(recipe.replace("job: [no, yes]", "job: [no, yes], bikes: [0, 1, 2]"), "--strict")
                .succeeds();
        assertThat(town.households("bikes")).isEqualTo(Map.of("0", 40, "1", 10, "2", 50));
    }

    @Test
    void aTrueCountIsNotWarnedOfWhenAnotherCategoryIsAsLarge() {
        town.table("hats.csv", "zone,hat,count | a,on,110 | a,off,90")
                .run(RECIPE.formatted(DRAWN + ", {households: {from: [sizes, earners]}}" + WORKERS))
                .succeeds();
        assertThat(town.warnings()).doesNotContain("add up to the very number");
    }
}
