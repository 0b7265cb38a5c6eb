package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchCommandTest {
    private static final String RECIPE =
            """
            seed: 7
            attributes: {sex: [female, male]}
            parameters: {county: "", people: people.csv, name: nameless}
            tables:
              people: {file: "${people}", where: {county: "${county}"}, columns: {zone: zone, sex: sex}}
            steps:
              - create: people
            """;
    private static final String PEOPLE =
            """
            county,zone,sex,count
            01,A,female,30
            01,A,male,20
            02,B,female,10
            02,B,male,15
            """;

    @TempDir
    Path folder;

    private Path recipe;
    private Path regions;
    private Path out;

    @BeforeEach
    void writeInputs() {
        recipe = Townsfolk.write(folder.resolve("recipe.yaml"), RECIPE);
        regions = Townsfolk.write(folder.resolve("regions.csv"), "name,county\nnorth,01\nsouth,02\n");
        Townsfolk.write(folder.resolve("people.csv"), PEOPLE);
        out = folder.resolve("out");
    }

    @Test
    void aRegionIsWhatRunGivesWithItsRecordedSeed() throws IOException {
        batch().succeeds();
        Map<String, String> south = Townsfolk.rows(out.resolve("summary.csv")).get(1);
        assertThat(south).containsEntry("name", "south").containsEntry("persons", "25");
        assertThat(Townsfolk.read(out.resolve("south/run.json"))).contains("\"seed\" : " + south.get("seed"));
        Path alone = folder.resolve("alone");
        Townsfolk.run(
                        "run",
                        recipe,
                        "--set",
                        "county=02",
                        "--set",
                        "name=south",
                        "--seed",
                        south.get("seed"),
                        "-o",
                        alone)
                .succeeds();
        try (Stream<Path> files = Files.list(alone)) {
            assertThat(files.filter(file -> !file.endsWith("run.json")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(out.resolve("south").resolve(file.getFileName()))
                            .hasSameBinaryContentAs(file));
        }
    }

    @Test
    void aFailureStopsOnlyItsOwnRegion() {
        Townsfolk.write(regions, "name,county\nnorth,01\nwest,03\nsouth,02\n");
        Townsfolk result = batch("--merge");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("west failed", "\"03\"", "Nothing was merged");
        assertThat(statuses()).isEqualTo("done failed done");
        assertThat(Townsfolk.read(out.resolve("index.html"))).contains("href=\"north/report.html\"", "&quot;03&quot;");
        assertThat(out.resolve("persons.csv")).doesNotExist();
    }

    @Test
    void aMistakeThatAllRegionsShareIsToldOnce() {
        Townsfolk result = batch("--set", "poeple=x.csv");
        result.refuses("north, south failed");
        assertThat(result.err()).containsOnlyOnce("Did you mean \"people\"?");
    }

    @Test
    void redoesJustWhatChanged() throws IOException {
        batch().succeeds();
        assertThat(statusesAfter()).isEqualTo("skipped skipped");
        Townsfolk.write(regions, "name,county\nsouth,02\nnorth,02\neast,01\n");
        assertThat(statusesAfter()).isEqualTo("skipped done done");
        Files.delete(out.resolve("south/persons.csv"));
        Townsfolk.write(out.resolve("east/persons.csv"), "person_id,zo");
        assertThat(statusesAfter()).isEqualTo("done skipped done");
        Townsfolk.write(out.resolve("north/run.json"), "{\"format\": 1, ");
        assertThat(statusesAfter()).isEqualTo("skipped done skipped");
    }

    @Test
    void redoesAllWhenASharedInputChanges() {
        batch().succeeds();
        Townsfolk.write(folder.resolve("people.csv"), PEOPLE.replace("30", "31"));
        assertThat(statusesAfter()).isEqualTo("done done");
        Townsfolk.write(recipe, Townsfolk.read(recipe) + "# changed\n");
        assertThat(statusesAfter()).isEqualTo("done done");
        assertThat(statusesAfter("--seed", 8)).isEqualTo("done done");
        assertThat(statusesAfter("--seed", 8, "--fraction", 0.5)).isEqualTo("done done");
        assertThat(statusesAfter("--seed", 8, "--fraction", 0.5, "--threads", 1))
                .isEqualTo("skipped skipped");
    }

    @Test
    void resumesAfterAKill() throws IOException, InterruptedException {
        Object[] batch = {
            "batch", Townsfolk.QUICKSTART, "--each", "name=a,b,c", "--fraction", 0.2, "--threads", 1, "-o", out
        };
        Process process = Townsfolk.process(batch).start();
        try {
            assertThat(process.errorReader().readLine()).isEqualTo("[1/3] a: done");
        } finally {
            process.destroyForcibly().waitFor();
        }
        Townsfolk.run(batch).succeeds();
        assertThat(statuses()).startsWith("skipped");
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "a", "b", "c", "summary.csv", "index.html", ".townsfolk-lock", ".townsfolk-written");
    }

    @Test
    void separateCallsAddUpToTheWholeBatch() {
        assertThat(statusesAfter("--only", "south")).isEqualTo("pending done");
        assertThat(statusesAfter("--only", "north")).isEqualTo("done unchecked");
        assertThat(statusesAfter()).isEqualTo("skipped skipped");
        batch("--only", "nort").refuses("Did you mean \"north\"?");
    }

    @Test
    void replicatesDifferAndAnEnsembleCanGrow() {
        batch("--replicates", 2).succeeds();
        assertThat(statusesAfter("--replicates", 3, "--merge")).isEqualTo("skipped skipped done skipped skipped done");
        assertThat(Townsfolk.count(out.resolve("summary.csv"), "seed")).hasSize(6);
        assertThat(Townsfolk.read(out.resolve("north/replicate-1/persons.csv")))
                .isNotEqualTo(Townsfolk.read(out.resolve("north/replicate-2/persons.csv")));
        assertThat(Townsfolk.count(out.resolve("replicate-3/persons.csv"), "region"))
                .isEqualTo(Map.of("north", 50, "south", 25));
    }

    @Test
    void mergingKeepsIdsApartAndHouseholdsTogether() {
        Townsfolk.write(
                folder.resolve("given/persons.csv"),
                "person_id,note,mother_id,household_id,role\n7,\"a,\"\"b\",,1,lone_parent\n9,c,7,1,child\nx1,d,,2,single\n");
        Townsfolk.write(folder.resolve("given/households.csv"), "household_id,type\n1,lone_parent\n2,single\n");
        Townsfolk.write(recipe, "steps: [load: given]\n");
        Townsfolk.run("batch", recipe, "--each", "name=one,two", "--merge", "-o", out)
                .succeeds();
        assertThat(Townsfolk.count(
                        out.resolve("persons.csv"), "region", "person_id", "mother_id", "household_id", "note"))
                .containsOnlyKeys(
                        "one 7  1 a,\"b",
                        "one 9 7 1 c",
                        "one one:x1  2 d",
                        "two 16  3 a,\"b",
                        "two 18 16 3 c",
                        "two two:x1  4 d");
        assertThat(Townsfolk.count(out.resolve("households.csv"), "region", "household_id", "size"))
                .containsOnlyKeys("one 1 2", "one 2 1", "two 3 2", "two 4 1");
    }

    @Test
    void mergingKeepsEveryRowOfLargeFiles() {
        Townsfolk.run("batch", Townsfolk.QUICKSTART, "--each", "name=a,b", "--fraction", 0.3, "--merge", "-o", out)
                .succeeds();
        Map<String, Integer> apart = new TreeMap<>(Townsfolk.count(out.resolve("a/persons.csv"), "zone", "age", "sex"));
        Townsfolk.count(out.resolve("b/persons.csv"), "zone", "age", "sex")
                .forEach((cell, count) -> apart.merge(cell, count, Integer::sum));
        assertThat(Townsfolk.count(out.resolve("persons.csv"), "zone", "age", "sex"))
                .isEqualTo(apart);
        assertThat(Townsfolk.count(out.resolve("persons.csv"), "person_id").values())
                .containsOnly(1);
    }

    @Test
    void eachNamesRegionsAfterTheirValues() {
        Townsfolk.run("batch", recipe, "--each", "county=01,02", "--each", "name=x", "-o", out)
                .succeeds();
        assertThat(Townsfolk.count(out.resolve("summary.csv"), "name", "persons"))
                .containsOnlyKeys("01-x 50", "02-x 25");
    }

    @Test
    void namesStayTextAndInsideTheFolder() {
        Townsfolk.write(regions, "Name;County\r\n../up;01\r\n<b>=a,b;02\r\n");
        batch().succeeds();
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "%2E.%2Fup",
                        "%3Cb%3E=a,b", "summary.csv", "index.html", ".townsfolk-lock", ".townsfolk-written");
        assertThat(Townsfolk.count(out.resolve("summary.csv"), "name")).containsOnlyKeys("../up", "<b>=a,b");
        assertThat(Townsfolk.read(out.resolve("index.html")))
                .contains("href=\"%252E.%252Fup/")
                .doesNotContain("<b>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            name,county/north,01/North,02 | regions.csv:3: the region "North" is there twice
            name,conty/north,01           | Did you mean "county"?
            name,county/north,01/,02      | regions.csv:3: a region has no name
            name,county/summary.csv,01    | uses the name "summary.csv" itself
            name,county                   | regions.csv
            """)
    void refusesABadListBeforeAnyWork(String lines, String message) {
        Townsfolk.write(regions, lines.replace('/', '\n'));
        batch().refuses(message);
        assertThat(out).doesNotExist();
    }

    private Townsfolk batch(Object... options) {
        return Townsfolk.run(
                Stream.concat(Stream.of("batch", recipe, "--regions", regions, "-o", out), Stream.of(options))
                        .toArray());
    }

    private String statusesAfter(Object... options) {
        batch(options).succeeds();
        return statuses();
    }

    private String statuses() {
        return Townsfolk.rows(out.resolve("summary.csv")).stream()
                .map(row -> row.get("status"))
                .collect(Collectors.joining(" "));
    }
}
