package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sample decides what the tables leave open. All tables and samples are made up. */
class ImitationTest extends MendedTown {
    private static final String RECIPE = HEAD
            + """
            sample: %s
            tables: {people: people.csv, homes: homes.csv, jobs: jobs.csv, cars: cars.csv}
            steps:
              - create: people
              - {add: job, from: jobs}
              - households: {from: homes}
              - {add: household.car, from: cars}
              - {add: household.workers, count: {job: yes}}
            """;

    /** Couples of 35, each written as her job, his job, their car and their weight, twenty times over. */
    private void sample(String... couples) {
        StringBuilder rows = new StringBuilder("household_id,role,age,sex,job,car,weight");
        for (int home = 0; home < 20 * couples.length; home++) {
            String[] values = couples[home % couples.length].split(" ");
            for (int member = 0; member < 2; member++) {
                rows.append(" | %d,partner,35,%s,%s,%s,%s"
                        .formatted(home, List.of("female", "male").get(member), values[member], values[2], values[3]));
            }
        }
        town.table("sample.csv", rows.toString())
                .table("people.csv", "zone,age,sex,count | a,30-39,female,100 | a,30-39,male,100")
                .table("homes.csv", COUPLES)
                .table("jobs.csv", "zone,job,count | a,yes,120 | a,no,80")
                .table("cars.csv", "zone,car,count | a,yes,60 | a,no,40");
    }

    @Test
    void partnersAndCarsGoWithWorkAsInTheSample() {
        sample("yes yes yes 1", "no no no 1");
        town.run(RECIPE.formatted("sample.csv"), "--strict").succeeds();

        // By chance 22 and 6 would be; a local search may leave a pair of couples apart.
        assertThat(town.households("workers", "car").get("2 yes")).isBetween(57, 60);
        assertThat(town.households("workers", "car").get("0 no")).isBetween(37, 40);
    }

    @Test
    void weightsSayWhichHouseholdsCount() {
        sample("yes yes no 1", "no no yes 1", "yes no yes 1000", "no yes no 1000");
        town.table("jobs.csv", "zone,job,count | a,yes,100 | a,no,100")
                .run(RECIPE.formatted("{file: sample.csv, weight: weight}"), "--strict")
                .succeeds();

        assertThat(town.households("workers").get("1")).isGreaterThan(95);
    }

    @Test
    void aTableOverrulesTheSampleAndBuildsWhatItLacks() {
        sample("yes yes yes 1", "no no no 1");
        town.table("earners.csv", "zone,workers,count | a,0,10 | a,1,60 | a,2,30")
                .run(
                        RECIPE.formatted("sample.csv")
                                .replace("cars: cars.csv", "cars: cars.csv, earners: earners.csv")
                                .replace("from: jobs", "from: [jobs, earners]"),
                        "--strict")
                .succeeds();

        assertThat(town.households("workers", "car"))
                .isEqualTo(Map.of("0 no", 10, "1 no", 30, "1 yes", 30, "2 yes", 30));
    }

    @Test
    void theSampleShapesWhoLivesWithWhomWhereNoTableDoes() {
        StringBuilder rows = new StringBuilder("household_id,role,age,sex");
        for (int home = 0; home < 200; home++) {
            rows.append(" | %1$d,partner,%2$d,female | %1$d,partner,%3$d,male"
                    .formatted(home, 30 + home % 30, 42 + home % 30));
        }
        town.table("sample.csv", rows.toString())
                .table(
                        "people.csv",
                        "zone,age,sex,count | a,30-41,female,120 | a,42-59,female,180 | a,42-59,male,180 | a,60-71,male,120")
                .run(
                        """
                together: true
                attributes: {age: {range: 0-99}, sex: [female, male]}
                sample: sample.csv
                tables: {people: people.csv}
                steps: [{create: people}, {households: {institution_share: 0}}, {add: household.age_gap}]
                """)
                .succeeds();

        assertThat(town.households("type").get("couple")).isGreaterThan(280);
        assertThat(town.households("age_gap").get("12")).isGreaterThan(200);
    }

    /** Houses 600 adults of any age as couples, of whom the sample has so many, each written by its number. */
    private Townsfolk couples(int count, String header, IntFunction<String> couple) {
        return town.table(
                        "sample.csv",
                        header + IntStream.range(0, count).mapToObj(couple).collect(Collectors.joining()))
                .table("people.csv", "zone,age,sex,count | a,20-79,female,300 | a,20-79,male,300")
                .table("homes.csv", COUPLES.replace("100", "300"))
                .run(
                        """
                together: true
                attributes: {age: {range: 0-99}, sex: [female, male]}
                sample: sample.csv
                tables: {people: people.csv, homes: homes.csv}
                steps: [{create: people}, {households: {from: homes}}, {add: household.age_gap}]
                """);
    }

    private int couplesWithin(int years) {
        return town.households("age_gap").entrySet().stream()
                .filter(gap -> !gap.getKey().isEmpty() && Math.abs(Integer.parseInt(gap.getKey())) <= years)
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    /** Paired at random, 135 of the 300 would be within 15 years. */
    @ParameterizedTest
    @CsvSource({"1, 40", "200, NA"})
    void aSampleThatShowsNoAgeGapsLeavesThemAsAssumed(int count, String age) {
        couples(count, "household_id,role,age,sex", home -> " | %1$d,partner,%2$s,female | %1$d,partner,%2$s,male"
                        .formatted(home, age))
                .succeeds();

        assertThat(couplesWithin(15)).isGreaterThan(255);
    }

    @Test
    void partnersOfUnknownSexMakeNoCouplesOfOneSex() {
        couples(200, "household_id,role,age,sex", home -> " | %1$d,partner,%2$d,%3$s | %1$d,partner,%2$d,male"
                        .formatted(home, 20 + home % 60, home % 2 == 0 ? "female" : "NA"))
                .succeeds();

        assertThat(couplesWithin(99)).isGreaterThan(290);
    }

    @Test
    void agesInBandsAreImitated() {
        couples(
                        240,
                        "household_id,role,age,sex",
                        home -> " | %1$d,partner,%2$d-%3$d,female | %1$d,partner,%2$d-%3$d,male"
                                .formatted(home, 20 + home % 12 * 5, 24 + home % 12 * 5))
                .succeeds();

        assertThat(couplesWithin(4)).isGreaterThan(255);
    }

    @Test
    void aSampleThatSharesNothingIsNamed() {
        couples(50, "years,gender", row -> " | 40,f").succeeds();

        assertThat(town.out().resolve("run.json"))
                .content()
                .contains("recipe.yaml:3: the sample shows nothing", "It has no age");
    }

    @Test
    void aSampleWithoutRolesIsNamed() {
        couples(50, "household_id,age,sex", home -> " | %1$d,40,female | %1$d,42,male".formatted(home))
                .succeeds();

        assertThat(town.notes()).contains("does not say who is who", "relationship");
    }

    @Test
    void aColumnOfPersonsMayBeNamedLikeOneOfHouseholds() {
        sample("yes yes yes 1", "no no no 1");
        town.table("pets.csv", "children,pet,count | 0,cat,150 | 0,dog,50")
                .run(RECIPE.formatted("sample.csv").replace("cars: cars.csv", "cars: cars.csv, pets: pets.csv")
                        + "  - {add: children, copy: household.children}\n  - {add: pet, from: pets}\n")
                .succeeds();

        assertThat(town.persons("pet")).isEqualTo(Map.of("cat", 150, "dog", 50));
    }

    /** By chance, half of the 100 couples would be alike. */
    @Test
    void theCommonLevelsOfAColumnWithHundredsAreImitated() {
        sample("yes yes yes 1", "no no no 1");
        String rare = IntStream.range(0, 250).mapToObj(", trade%d"::formatted).collect(Collectors.joining());
        town.run(RECIPE.formatted("sample.csv").replace("job: [no, yes", "job: [no, yes" + rare))
                .succeeds();

        assertThat(town.households("workers").get("2")).isGreaterThan(56);
    }

    @Test
    void loadedPeopleKeepTheirRoles() {
        StringBuilder loaded = new StringBuilder("person_id,zone,age,sex,role");
        StringBuilder rows = new StringBuilder("household_id,role,age,sex");
        for (int i = 0; i < 100; i++) {
            // Here the old live alone, and in the sample the young do.
            loaded.append(
                    " | a%1$d,a,30,female,partner | b%1$d,a,30,male,partner | c%1$d,a,70,female,single | d%1$d,a,70,male,single"
                            .formatted(i));
            rows.append(
                    " | p%1$d,partner,70,female | p%1$d,partner,70,male | f%1$d,single,30,female | m%1$d,single,30,male"
                            .formatted(i));
        }
        town.table("loaded.csv", loaded.toString())
                .table("sample.csv", rows.toString())
                .run(
                        """
                together: true
                attributes: {age: {range: 0-99}, sex: [female, male]}
                sample: sample.csv
                steps: [{load: loaded.csv}, {households: {institution_share: 0}}]
                """)
                .succeeds();

        assertThat(Townsfolk.rows(town.out().resolve("persons.csv")))
                .extracting(person -> person.get("age") + " " + person.get("role"))
                .containsOnly("30 partner", "70 single");
    }

    /**
     * Zones of 20 couples with two children each, of whom two families' worth are of origin b. In the sample families are
     * all of one origin. Tables give it by zone and by age and sex, but not which ages it has in a zone.
     */
    private Townsfolk families(int zones, Object... flags) {
        StringBuilder rows = new StringBuilder("household_id,role,age,sex,origin");
        for (int home = 0; home < 200; home++) {
            rows.append(
                    " | %1$d,partner,%3$d,female,%2$s | %1$d,partner,%3$d,male,%2$s | %1$d,child,%4$d,female,%2$s | %1$d,child,%5$d,male,%2$s"
                            .formatted(home, home < 20 ? "b" : "a", 35 + home % 5, home % 5, 5 + home % 5));
        }
        Function<String, String> byZone = row -> IntStream.range(0, zones)
                .mapToObj(zone -> row.replace("#", "z" + zone))
                .collect(Collectors.joining());
        String byAge = Stream.of("0-4,female", "5-9,male", "35-39,female", "35-39,male")
                .map(cell -> " | %1$s,a,%2$d | %1$s,b,%3$d".formatted(cell, 18 * zones, 2 * zones))
                .collect(Collectors.joining());
        return town.table("sample.csv", rows.toString())
                .table(
                        "people.csv",
                        "zone,age,sex,count"
                                + byZone.apply(
                                        " | #,0-4,female,20 | #,5-9,male,20 | #,35-39,female,20 | #,35-39,male,20"))
                .table(
                        "homes.csv",
                        "zone,type,count"
                                + byZone.apply(
                                        " | #,couple_with_children,20 | #,couple,0 | #,single,0 | #,lone_parent,0 | #,other,0"))
                .table("origins.csv", "zone,origin,count" + byZone.apply(" | #,a,72 | #,b,8"))
                .table("ages.csv", "age,sex,origin,count" + byAge)
                .run(
                        """
                together: true
                attributes: {age: {range: 0-99}, sex: [female, male]}
                sample: sample.csv
                tables: {people: people.csv, homes: homes.csv, origins: origins.csv, ages: ages.csv}
                steps:
                  - create: people
                  - {add: origin, from: [origins, ages]}
                  - households: {from: homes, institution_share: 0}
                  - {add: household.of_b, count: {origin: b}}
                """,
                        flags);
    }

    /** By chance, hardly one of the 100 would be. */
    @Test
    void wholeFamiliesShareARareValueAndNoTableChanges() {
        families(50, "--strict").succeeds();

        assertThat(town.households("of_b").get("4")).isGreaterThan(90);
        List<Map<String, String>> ofB = Townsfolk.rows(town.out().resolve("persons.csv")).stream()
                .filter(person -> "b".equals(person.get("origin")))
                .toList();
        assertThat(count(ofB, person -> person.get("zone")).values())
                .hasSize(50)
                .containsOnly(8L);
        assertThat(count(ofB, person -> person.get("sex") + Integer.parseInt(person.get("age")) / 5)
                        .values())
                .containsExactly(100L, 100L, 100L, 100L);
    }

    private static Map<String, Long> count(List<Map<String, String>> rows, Function<Map<String, String>, String> key) {
        return rows.stream().collect(Collectors.groupingBy(key, Collectors.counting()));
    }

    /** So many people are imitated in two parcels. */
    @Test
    void threadsDoNotChangeALargePopulation() throws IOException {
        families(400, "--threads", "1").succeeds();
        byte[] first = Files.readAllBytes(town.out().resolve("persons.csv"));
        families(400, "--threads", "3").succeeds();

        assertThat(town.out().resolve("persons.csv")).hasBinaryContent(first);
        assertThat(town.households("of_b").get("4")).isGreaterThan(720);
    }

    @Test
    void theSameSeedGivesTheSameBytes() throws IOException {
        Path recipe = Townsfolk.ROOT.resolve("examples/sample/imitate.yaml");
        for (int threads : List.of(1, 3)) {
            Townsfolk.run("run", recipe, "--fraction", 0.2, "--threads", threads, "-o", folder.resolve("t" + threads))
                    .succeeds();
        }

        assertThat(folder.resolve("t1/run.json")).content().contains("\"imitate\"");
        assertThat(Files.mismatch(folder.resolve("t1/persons.csv"), folder.resolve("t3/persons.csv")))
                .isEqualTo(-1);
    }

    @Test
    void imitatingNeedsTogether() {
        sample("yes yes yes 1");
        Townsfolk run = town.run(RECIPE.formatted("sample.csv").replace("together: true", "seed: 1"));

        assertThat(run.err()).contains("recipe.yaml:3: imitating a sample", "together: true");
    }
}
