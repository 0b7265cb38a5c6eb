package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real commands on the example that ships. */
class QuickstartTest {
    private static Path first;

    @BeforeAll
    static void run(@TempDir Path folder) {
        first = folder.resolve("first");
        Townsfolk.run("run", Townsfolk.QUICKSTART, "-o", first, "--threads", 1, "--strict")
                .succeeds();
    }

    private static Map<String, Integer> published(String table, String... columns) {
        return Townsfolk.rows(Townsfolk.ROOT.resolve("data/quickstart/" + table + ".csv")).stream()
                .collect(Collectors.toMap(
                        row -> Stream.of(columns).map(row::get).collect(Collectors.joining(" ")),
                        row -> Integer.parseInt(row.get("count"))));
    }

    @Test
    void meetsItsZoneTablesExactly() {
        assertThat(Townsfolk.count(first.resolve("persons.csv"), "zone", "sex"))
                .isEqualTo(published("sex_by_zone", "zone", "sex"));
        assertThat(Townsfolk.count(first.resolve("households.csv"), "zone", "type"))
                .isEqualTo(published("households_by_zone", "zone", "type"));
    }

    @Test
    void initWritesACopyThatGivesTheSameBytesOnMoreThreads(@TempDir Path folder) {
        Townsfolk.run("init", folder).succeeds();
        Townsfolk.run("run", folder.resolve("recipe.yaml"), "-o", folder.resolve("out"), "--threads", 4)
                .succeeds();
        for (String file : List.of("persons.csv", "households.csv", "fit.csv", "report.html")) {
            assertThat(folder.resolve("out").resolve(file)).hasSameBinaryContentAs(first.resolve(file));
        }
        Townsfolk.run("init", folder).refuses("exists already");
    }

    @Test
    void aRecipeGoesOnFromTheFolderAndKeepsAllOfIt(@TempDir Path folder) {
        Scratch next = new Scratch(folder)
                .table(
                        "bikes.csv",
                        "household.type,bike,count | single,yes,1 | couple|other|lone_parent|couple_with_children,no,1");
        next.run(
                        """
                tables: {bikes: bikes.csv}
                steps:
                  - load: %s
                  - {add: bike, from: bikes}
                  - {add: household.minors, count: {age: 0-17}}
                  - {add: household.head_age, copy: head.age}
                """
                                .formatted(first),
                        "--strict")
                .succeeds();
        assertThat(next.persons("role", "bike")).containsKey("single yes").doesNotContainKeys("single no", "child yes");
        List<Map<String, String>> persons = Townsfolk.rows(next.out().resolve("persons.csv"));
        List<Map<String, String>> households = Townsfolk.rows(next.out().resolve("households.csv"));
        assertThat(households.stream()
                        .mapToLong(row -> Long.parseLong(row.get("minors")))
                        .sum())
                .isEqualTo(persons.stream()
                        .filter(row -> Integer.parseInt(row.get("age")) < 18)
                        .count());
        persons.stream().filter(row -> row.get("role").equals("lone_parent")).forEach(parent -> assertThat(
                        households.get(Integer.parseInt(parent.get("household_id")) - 1))
                .containsEntry("head_age", parent.get("age")));
        persons.forEach(row -> row.remove("bike"));
        households.forEach(row -> row.keySet().removeAll(List.of("minors", "head_age")));
        assertThat(persons.equals(Townsfolk.rows(first.resolve("persons.csv"))))
                .as("persons are unchanged")
                .isTrue();
        assertThat(households.equals(Townsfolk.rows(first.resolve("households.csv"))))
                .as("households are unchanged")
                .isTrue();
    }

    @Test
    void addWorksOnSomebodyElsesPopulation(@TempDir Path folder) {
        Path namur = Townsfolk.data("belgium/namur-city-population.csv");
        new Scratch(folder)
                .table(
                        "bikes.csv",
                        "Gender,Age.class,bike,count | H,0-1,yes,1 | H,0-1,no,3 | H,2-4,yes,1 | F,0-1,no,1 | F,2-4,yes,1 | F,2-4,no,1");
        Path out = folder.resolve("out.csv");
        Townsfolk.run("add", namur, "--attribute", "bike", "--from", folder.resolve("bikes.csv"), "-o", out)
                .succeeds();
        List<Map<String, String>> rows = Townsfolk.rows(out);
        rows.forEach(row -> row.remove("bike"));
        assertThat(rows.equals(Townsfolk.rows(namur))).as("rows are unchanged").isTrue();
        Map<String, Integer> counts = Townsfolk.count(out, "Gender", "Age.class", "bike");
        assertThat(counts).doesNotContainKeys("H 3 no", "F 0 yes");
        assertThat(counts.get("H 1 no")).isCloseTo(3 * counts.get("H 1 yes"), within(8));
    }
}
