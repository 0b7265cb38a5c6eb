package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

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
