package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What mending must keep, and what must not get lost while a table waits for the end. */
class TogetherEdgesTest extends MendedTown {
    private static final long NO_GAP = 999;

    @Test
    void aBuiltInColumnThatIsWrittenOutFollowsTheMending() {
        town.table("types.csv", COUPLES)
                .table("old.csv", "zone,all_old,count | a,yes,20 | a,no,80")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, types: types.csv, old: old.csv}
                steps:
                  - create: people
                  - households: {from: [types, old]}
                  - add: household.age_gap
                  - {add: household.all_old, all: {age: 66+}}
                """)
                .succeeds();
        assertThat(town.households("all_old")).containsEntry("yes", 20);
        Map<Long, Long> written = Townsfolk.rows(town.out().resolve("households.csv")).stream()
                .map(home -> home.get("age_gap"))
                .collect(Collectors.groupingBy(
                        gap -> gap.isEmpty() ? NO_GAP : Long.parseLong(gap), Collectors.counting()));
        assertThat(written).isEqualTo(homes(TogetherEdgesTest::ageGap));
    }

    private static long ageGap(List<Map<String, String>> couple) {
        return couple.get(0).get("sex").equals(couple.get(1).get("sex"))
                ? NO_GAP
                : couple.stream()
                        .mapToLong(one ->
                                Long.parseLong(one.get("age")) * (one.get("sex").equals("male") ? 1 : -1))
                        .sum();
    }

    @Test
    void aCountThatIsAddedBelowHomesIsMetAboveThem() {
        town.table("earners.csv", "zone,workers,count | a,0,40 | a,1,10 | a,2+,50")
                .table("points.csv", "longitude,latitude,zone | 4.3,52.0,a")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, sizes: sizes.csv, jobs: jobs.csv, earners: earners.csv}
                steps:
                  - create: people
                  - {add: job, from: jobs}
                  - households: {from: [sizes, earners]}
                  - homes: {points: {from: {file: points.csv, area: zone}}}
                  - {add: household.workers, count: {job: yes}}
                """)
                .succeeds();
        assertThat(town.households("workers")).isEqualTo(Map.of("0", 40, "1", 10, "2", 50));
    }

    @Test
    void aRuleHoldsForInstitutionsToo() {
        town.table("sizes.csv", "zone,size,count | a,2,80 | a,1,0 | a,3+,0")
                .table("inside.csv", "zone,household.type,count | a,institutional,40")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, sizes: sizes.csv, inside: inside.csv, jobs: jobs.csv}
                steps:
                  - create: people
                  - {add: job, from: jobs}
                  - households: {from: [sizes, inside], institution_size: 2, never: {workers: 0}}
                  - {add: household.workers, count: {job: yes}}
                """)
                .succeeds();
        assertThat(town.households("workers")).isEqualTo(Map.of("1", 90, "2", 10));
    }

    @Test
    void rolesStayEvenIfTheResidentsCameWithSome() {
        town.table(
                        "people.csv",
                        "zone,age,sex,role,count | a,30,female,partner,60 | a,30,male,partner,60 | a,70,male,single,80")
                .table("sizes.csv", "zone,size,count | a,1,120 | a,2,40 | a,3+,0")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, sizes: sizes.csv}
                steps: [{create: people}, {households: {from: sizes}}]
                """)
                .succeeds();
        assertThat(town.warnings()).doesNotContain("Implausible");
        assertThat(town.persons("role").get("single"))
                .isEqualTo(town.households("type").get("single"));
    }

    @Test
    void aTableByRoleNeedsNoWarningAboveTheHouseholds() {
        town.table("types.csv", "zone,type,count | a,single,40 | a,couple,80")
                .table("by.csv", "role,job,count | single,yes,30 | single,no,10 | partner,yes,80 | partner,no,80")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, types: types.csv, by: by.csv}
                steps: [{create: people}, {add: job, from: by}, {households: {from: types}}]
                """,
                        "--strict")
                .succeeds();
        assertThat(town.persons("role", "job")).containsEntry("single yes", 30);
    }

    @Test
    void aTableOfPersonsByAColumnOfHouseholdsIsRefused() {
        town.table("cars.csv", "zone,car,count | a,yes,60 | a,no,40")
                .table("by.csv", "car,job,count | yes,yes,50 | yes,no,70 | no,yes,60 | no,no,20")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, sizes: sizes.csv, cars: cars.csv, by: by.csv}
                steps: [{create: people}, {add: job, from: by}, {households: {from: sizes}}, {add: household.car, from: cars}]
                """)
                .refuses("Did you mean \"household.car\"?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{add: job, from: [jobs, by]}, {households: {from: sizes}}",
                "{households: {from: [sizes, by]}}, {add: job, from: [jobs, by]}"
            })
    void sharesOfOneLevelKeepTheirRest(String steps) {
        town.table("sizes.csv", "zone,size,count | a,1,40 | a,2,80 | a,3+,0")
                .table("by.csv", "household.size,job,count | 1,yes,75 | 2,yes,50")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, sizes: sizes.csv, jobs: jobs.csv, by: {file: by.csv, unit: percent}}
                steps: [{create: people}, %s]
                """
                                        .formatted(steps),
                        "--strict")
                .succeeds();
        assertThat(town.persons("role", "job")).containsEntry("single yes", 30);
    }

    @Test
    void aLaterTableDoesNotOutrankTheResidentsByBeingSummed() {
        town.table(
                        "people.csv",
                        "zone,age,sex,count | a,30,female,600 | a,30,male,600 | a,70,female,400 | a,70,male,400")
                .table("by.csv", "zone,age,job,count | a,30,yes,600 | a,30,no,300 | a,70,yes,100 | a,70,no,1000")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, by: by.csv}
                steps: [{create: people}, {add: sex, from: people}, {add: age, from: people}, {add: job, from: by}]
                """)
                .succeeds();
        assertThat(town.persons("age")).isEqualTo(Map.of("30", 1200, "70", 800));
    }

    @Test
    void loadedPartnersWithoutAgesCanBeAlike() {
        List<Integer> ids = IntStream.rangeClosed(1, 100).boxed().toList();
        town.table(
                        "given/persons.csv",
                        ids.stream()
                                .map(id -> (" | a," + id + ",partner").repeat(2))
                                .collect(Collectors.joining("", "zone,household_id,role", "")))
                .table(
                        "given/households.csv",
                        ids.stream()
                                .map(id -> " | " + id + ",a,couple")
                                .collect(Collectors.joining("", "household_id,zone,type", "")))
                .run(
                        """
                together: true
                resemblance: {job: {partners: 0.9}}
                tables: {jobs: jobs.csv}
                steps: [{load: given}, {add: job, from: jobs}]
                """)
                .succeeds();
        assertThat(homes(members -> members.stream()
                        .map(person -> person.get("job"))
                        .distinct()
                        .count()))
                .isEqualTo(Map.of(1L, 90L, 2L, 10L));
    }

    @Test
    void chanceIsNotTakenFromOneLevelAlone() {
        String recipe = HEAD
                + """
                resemblance: {job: {partners: 0.6, beyond_chance: true}}
                tables: {people: people.csv, types: types.csv, jobs: jobs.csv}
                steps: [{create: people}, {add: job, from: jobs}, {households: {from: types}}, {add: household.same, alike: job}]
                """;
        town.table("types.csv", COUPLES)
                .table(
                        "jobs.csv",
                        "zone,age,job,count | a,30-39,yes,100 | a,30-39,no,20 | a,70-79,yes, | a,70-79,no,80")
                .run(recipe)
                .succeeds();
        // The withheld figure is nought, so half would be alike by chance.
        assertThat(town.households("same")).isEqualTo(Map.of("yes", 80, "no", 20));

        town.table("jobs.csv", "zone,job,count | a,yes,100").run(recipe).refuses("two or more levels of job");
    }

    @Test
    void aGroupingThatWasWrittenOutFollowsTheDeal() {
        town.table("types.csv", COUPLES)
                .run(
                        HEAD
                                + """
                resemblance: {job: {partners: 0.9}}
                tables: {people: people.csv, types: types.csv, jobs: jobs.csv}
                steps: [{create: people}, {add: job, from: jobs}, {add: paid, copy: job}, {households: {from: types}}]
                """)
                .succeeds();
        assertThat(town.persons("job", "paid")).isEqualTo(Map.of("yes yes", 110, "no no", 90));
    }

    @Test
    void onlyAFittedAttributeOfHouseholdsTakesInstitutions() {
        town.run(
                        "{tables: {people: people.csv, jobs: jobs.csv}, steps: [{create: people}, {add: job, from: jobs, institutions: false}]}")
                .refuses("institutions goes with add: household.NAME");
    }
}
