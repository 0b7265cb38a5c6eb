package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static townsfolk.cli.Townsfolk.count;
import static townsfolk.cli.Townsfolk.read;
import static townsfolk.cli.Townsfolk.rows;
import static townsfolk.cli.Townsfolk.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import townsfolk.cli.batch.FolderLock;
import townsfolk.cli.files.PopulationFolder;

/** A population's folder stays whole when it is loaded, and when it is merged with others. */
class LoadAndMergeTest {
    private static final Path RECIPES = Townsfolk.ROOT.resolve("cli/src/test/resources/release-1.0.0");
    private static final Path TOWN = RECIPES.resolve("town.yaml");

    @TempDir
    Path folder;

    private Scratch scratch;

    @BeforeEach
    void start() {
        scratch = new Scratch(folder);
    }

    @Test
    void loadKeepsTheSystemTheFractionAndThePlaces() {
        Townsfolk.run("run", TOWN, "--fraction", 0.5, "-o", at("half")).succeeds();
        scratch.table("bikes.csv", "zone,bike,count | West,yes,6 | West,no,18 | East,yes,8 | East,no,8")
                .run("tables: {bikes: bikes.csv}\nsteps: [load: half, {add: bike, from: bikes}]", "--strict")
                .succeeds();
        assertThat(record("out").path("crs").asText()).isEqualTo("EPSG:32631");
        assertThat(record("out").path("fraction").asDouble()).isEqualTo(0.5);
        assertThat(scratch.persons("zone", "bike"))
                .isEqualTo(Map.of("West yes", 3, "West no", 9, "East yes", 4, "East no", 4));
        for (String name : List.of("households.csv", "schools.csv", "workplaces.csv")) {
            assertThat(at("out/" + name)).hasSameBinaryContentAs(at("half/" + name));
        }
    }

    @Test
    void aRunsFileOfPersonsHasThatRunsFraction() throws IOException {
        Townsfolk.run("run", TOWN, "--fraction", 0.5, "-o", at("half")).succeeds();
        scratch.run("steps: [load: half/persons.csv]", "--fraction", 0.5).succeeds();
        assertThat(rows(at("out/persons.csv"))).hasSize(20);
        assertThat(record("out").path("crs").asText()).isEqualTo("EPSG:32631");
        Files.copy(at("half/persons.csv"), at("half/mine.csv"));
        scratch.run("steps: [load: half/mine.csv]", "--fraction", 0.5).succeeds();
        assertThat(rows(at("out/persons.csv"))).hasSize(10);
    }

    @Test
    void loadKeepsTheFamilyTree() {
        Townsfolk.run("run", RECIPES.resolve("island.yaml"), "-o", at("grown")).succeeds();
        scratch.run("steps: [load: grown]", "--strict").succeeds();
        for (String name : List.of("persons.csv", "kinship.csv", "deceased.csv")) {
            assertThat(at("out/" + name)).hasSameBinaryContentAs(at("grown/" + name));
        }
        assertThat(record("out").path("notes").toString()).contains("years.csv and any earlier years are not loaded");
        scratch.run("steps: [load: grown]", "--fraction", 0.5).succeeds();
        assertThat(at("out/kinship.csv")).hasSameBinaryContentAs(at("grown/kinship.csv"));
        assertThat(scratch.warnings()).contains("family tree stays whole");
    }

    @Test
    void aMergeNeverTakesThePlaceOfAnInput() {
        Townsfolk.run("run", TOWN, "-o", at("all")).succeeds();
        String persons = read(at("all/persons.csv"));
        Townsfolk.run(
                        "batch",
                        write(at("again.yaml"), "steps: [load: all]"),
                        "--each",
                        "name=a,b",
                        "--merge",
                        "-o",
                        at("all"))
                .refuses("persons.csv", "this is an input");
        assertThat(read(at("all/persons.csv"))).isEqualTo(persons);
    }

    @Test
    void aLockThatCannotBeOpenedDoesNotStopABatch() throws IOException {
        Files.createDirectories(at("all").resolve(FolderLock.FILE));
        assertThat(batch(RECIPES.resolve("village.yaml"), "--each", "name=a")).contains("cannot be locked");
        assertThat(at("all/a/persons.csv")).exists();
    }

    @Test
    void loadCannotGiveMoreThanTheFolderHolds() {
        Townsfolk.run("run", TOWN, "--fraction", 0.5, "-o", at("half")).succeeds();
        scratch.run("steps: [load: half]", "--fraction", 0.8).succeeds();
        assertThat(record("out").path("fraction").asDouble()).isEqualTo(0.5);
        assertThat(scratch.warnings()).contains("only 0.5 of the real one");
        scratch.run("steps: [load: half]", "--fraction", 0.5, "--strict").succeeds();
        assertThat(at("out/persons.csv")).hasSameBinaryContentAs(at("half/persons.csv"));
        Object[] batch = {"batch", at("recipe.yaml"), "--replicates", 1, "-o", at("batch")};
        Townsfolk.run(batch).succeeds();
        assertThat(Townsfolk.run(batch).out()).contains("1 skipped");
    }

    @Test
    void aSmallerFractionKeepsWholeHouseholdsAndRecountsThePlaces() {
        scratch.run("steps: [load: '" + RECIPES.resolve("population") + "']", "--fraction", 0.5)
                .succeeds();
        assertThat(rows(at("out/households.csv")))
                .hasSize(9)
                .isSubsetOf(rows(RECIPES.resolve("population/households.csv")));
        assertThat(rows(at("out/persons.csv")))
                .isEqualTo(rows(RECIPES.resolve("population/persons.csv")).stream()
                        .filter(person -> scratch.households("household_id").containsKey(person.get("household_id")))
                        .toList());
        assertThat(rows(at("out/schools.csv")).get(0))
                .containsEntry("capacity", "5")
                .containsEntry(
                        "pupils",
                        scratch.persons("school_id").getOrDefault("1", 0).toString());
    }

    @Test
    void aFractionOfAFileKeepsEachZonesShare() {
        write(at("people.csv"), "zone\n" + "A\nB\nB\n".repeat(20));
        scratch.run("steps: [load: people.csv]", "--fraction", 0.25).succeeds();
        assertThat(scratch.persons("zone")).isEqualTo(Map.of("A", 5, "B", 10));
    }

    @Test
    void aRecipesOwnSystemMovesEveryPosition() {
        scratch.run("crs: 4326\nsteps: [load: '" + RECIPES.resolve("population") + "']")
                .succeeds();
        for (String name : List.of("households.csv", "schools.csv", "workplaces.csv")) {
            assertThat(rows(at("out/" + name))).isNotEmpty().allSatisfy(row -> assertThat(row)
                    .containsEntry("x", row.get("longitude")));
        }
    }

    @Test
    void placesJoinByOneIdAndKeepTheirOwn() {
        batch(TOWN, "--each", "name=a,b", "--merge");
        assertThat(count(at("all/schools.csv"), "region", "school_id", "merged_school_id"))
                .containsOnlyKeys("a 1 1", "b 1 2");
        assertThat(count(at("all/persons.csv"), "region", "school_id", "merged_school_id"))
                .containsOnlyKeys("a 1 1", "b 1 2", "a  ", "b  ");
        assertThat(rows(at("all/workplaces.csv"))).hasSize(6).allSatisfy(site -> assertThat(
                        count(at("all/persons.csv"), "merged_workplace_id")
                                .getOrDefault(site.get("merged_workplace_id"), 0))
                .hasToString(site.get("employees")));
        assertThat(read(at("all/persons.csv")).lines().findFirst().orElseThrow())
                .endsWith(",region");
        assertThat(record("all").path("crs").asText()).isEqualTo("EPSG:32631");
        assertThat(record("all").path("persons").asInt()).isEqualTo(80);

        Townsfolk.run("export", at("all"), "--format", "csv", "-o", at("csv")).succeeds();
        assertThat(count(at("csv/persons.csv"), "region", "merged_school_id")).containsKeys("a 1", "b 2");

        scratch.run("steps: [load: all]", "--strict").succeeds();
        assertThat(at("out/schools.csv")).hasSameBinaryContentAs(at("all/schools.csv"));
        Townsfolk.run("batch", at("recipe.yaml"), "--each", "name=c,d", "--merge", "-o", at("twice"))
                .succeeds();
        assertThat(count(at("twice/schools.csv"), "merged_school_id")).containsOnlyKeys("1", "2", "3", "4");
    }

    @Test
    void kinAndTheDeadJoinByOneId() {
        Path island = write(
                at("island.yaml"),
                "extends: '" + RECIPES.resolve("island.yaml") + "'\nsteps: [{grow: 100, years: [1952, 1955]}]");
        batch(island, "--each", "name=a,b,c", "--merge");
        Map<String, String> regions = Stream.of("all/persons.csv", "all/deceased.csv")
                .flatMap(name -> rows(at(name)).stream())
                .collect(Collectors.toMap(row -> row.get("person_id"), row -> row.get("region")));
        assertThat(rows(at("all/deceased.csv"))).isNotEmpty();
        assertThat(rows(at("all/kinship.csv"))).isNotEmpty().allSatisfy(edge -> assertThat(regions)
                .containsEntry(edge.get("person_id"), edge.get("region"))
                .containsEntry(edge.get("relative_id"), edge.get("region")));
        assertThat(rows(at("all/1952/persons.csv")))
                .allSatisfy(person -> assertThat(regions).containsEntry(person.get("person_id"), person.get("region")));
        assertThat(count(at("all/1952/persons.csv"), "region", "household_id").keySet())
                .isEqualTo(count(at("all/1952/households.csv"), "region", "household_id")
                        .keySet());
        assertThat(count(at("all/1952/households.csv"), "household_id").values())
                .containsOnly(1);
    }

    @Test
    void aMergeThatIsOutOfDateSaysSoUntilItIsMadeAgain() {
        Path village = RECIPES.resolve("village.yaml");
        Object[] export = {"export", at("all/replicate-1"), "--format", "csv", "-o", at("csv")};
        batch(village, "--each", "name=a,b", "--replicates", 1, "--merge");
        assertThat(batch(village, "--each", "name=a,b", "--replicates", 1)).isEmpty();
        assertThat(batch(village, "--each", "name=a,b,c", "--replicates", 1)).contains("out of date", "other regions");
        assertThat(batch(village, "--each", "name=a,b", "--replicates", 1, "--fraction", 0.5, "--only", "b"))
                .contains("out of date: b changed");
        assertThat(Townsfolk.run(export).succeeds().err()).contains("out of date: b changed");
        scratch.run("steps: [load: all/replicate-1]", "--strict").refuses("out of date");
        scratch.run("steps: [load: all/replicate-1/persons.csv]", "--strict").refuses("out of date");
        Path bikes = write(at("bikes.csv"), "bike,count\nyes,3\nno,3\n");
        Townsfolk.run(
                        "add",
                        at("all/replicate-1/persons.csv"),
                        "--attribute",
                        "bike",
                        "--from",
                        bikes,
                        "--strict",
                        "-o",
                        at("b.csv"))
                .refuses("out of date");
        assertThat(batch(village, "--each", "name=a,b", "--replicates", 1, "--merge"))
                .isEmpty();
        assertThat(Townsfolk.run(export).succeeds().err()).isEmpty();
    }

    @Test
    void aMergeWithoutARecordIsNotTrusted() {
        write(at("all/persons.csv"), "person_id,zone,region\n1,A,a\n");
        assertThat(batch(RECIPES.resolve("village.yaml"), "--each", "name=a")).contains("nothing records");
    }

    @Test
    void aWholeBatchWaitsForOtherCallsAndThoseOfAnArrayDoNot() throws IOException, InterruptedException {
        Path village = RECIPES.resolve("village.yaml");
        Closeable arrayCall = FolderLock.await(Files.createDirectory(at("all")), false, told -> {});
        Process whole;
        try (arrayCall) {
            assertThat(Townsfolk.process("batch", village, "--each", "name=a,b", "--only", "a", "-o", at("all"))
                            .start()
                            .waitFor())
                    .isZero();
            whole = Townsfolk.process("batch", village, "--each", "name=a,b", "-o", at("all"))
                    .start();
            assertThat(whole.errorReader().readLine()).contains("Waiting");
            assertThat(at("all/b")).doesNotExist();
        }
        assertThat(whole.waitFor()).isZero();
        assertThat(count(at("all/summary.csv"), "name", "status")).containsOnlyKeys("a skipped", "b done");
    }

    private Path at(String name) {
        return folder.resolve(name);
    }

    private JsonNode record(String name) {
        return new PopulationFolder(at(name)).record();
    }

    /** What it printed on standard error. */
    private String batch(Path recipe, Object... options) {
        return Townsfolk.run(Stream.concat(Stream.of("batch", recipe, "-o", at("all")), Stream.of(options))
                        .toArray())
                .succeeds()
                .err();
    }
}
