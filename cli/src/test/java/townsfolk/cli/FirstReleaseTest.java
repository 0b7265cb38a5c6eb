package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static townsfolk.cli.Townsfolk.count;
import static townsfolk.cli.Townsfolk.read;
import static townsfolk.cli.Townsfolk.rows;
import static townsfolk.cli.Townsfolk.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import townsfolk.cli.run.Version;

/** What release 1.0.0 read and wrote keeps working. Random draws may change, so nothing here depends on a new one. */
class FirstReleaseTest {
    private static final Path KEPT = Townsfolk.ROOT.resolve("cli/src/test/resources/release-1.0.0");

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheFiles() throws IOException {
        try (Stream<Path> files = Files.walk(KEPT)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> write(at(KEPT.relativize(file).toString()), read(file)));
        }
    }

    private Path at(String name) {
        return folder.resolve(name);
    }

    private void run(String recipe, Object... options) {
        Townsfolk.run(Stream.concat(Stream.of("run", at(recipe), "-o", at("out")), Stream.of(options))
                        .toArray())
                .succeeds();
    }

    private void batch(Object... options) {
        Townsfolk.run(Stream.concat(
                                Stream.of("batch", at("village.yaml"), "--regions", at("regions.csv")),
                                Stream.concat(Stream.of("-o", at("batch")), Stream.of(options)))
                        .toArray())
                .succeeds();
    }

    private void calibrate(String output) {
        Townsfolk.run("calibrate", at("island.yaml"), "-o", at(output)).succeeds();
    }

    /** Later releases may add columns. */
    private static void assertHasAllOf(Path file, String kept) {
        List<Map<String, String>> expected = rows(KEPT.resolve(kept));
        List<Map<String, String>> found = rows(file);
        assertThat(found).hasSameSizeAs(expected);
        for (int row = 0; row < found.size(); row++) {
            assertThat(found.get(row)).containsAllEntriesOf(expected.get(row));
        }
    }

    private static int age(Map<String, String> person) {
        return Integer.parseInt(person.get("age"));
    }

    @Test
    void theTownIsBuiltWithAllItsFilesAndColumns() {
        run("town.yaml");
        for (String file : List.of("persons.csv", "households.csv", "schools.csv", "workplaces.csv", "fit.csv")) {
            assertThat(rows(at("out/" + file)).get(0).keySet())
                    .containsAll(rows(at("population/" + file)).get(0).keySet());
        }
        assertThat(count(at("out/persons.csv"), "zone")).isEqualTo(Map.of("West", 24, "East", 16));
        assertThat(count(at("out/persons.csv"), "sex")).isEqualTo(Map.of("female", 20, "male", 20));
        assertThat(count(at("out/persons.csv"), "household_id").keySet())
                .isEqualTo(count(at("out/households.csv"), "household_id").keySet());
        assertThat(count(at("out/households.csv"), "cars")).containsOnlyKeys("none", "some");
        assertThat(rows(at("out/households.csv"))).allSatisfy(home -> {
            double west = home.get("zone").equals("West") ? 3 : 3.01;
            assertThat(Double.parseDouble(home.get("longitude"))).isBetween(west, west + 0.01);
        });
        List<Map<String, String>> persons = rows(at("out/persons.csv"));
        assertThat(persons).filteredOn(person -> age(person) <= 11).hasSize(8);
        assertThat(persons)
                .filteredOn(person -> person.get("school_id").equals("1"))
                .isNotEmpty()
                .allMatch(pupil -> age(pupil) >= 5 && age(pupil) <= 11);
        assertThat(persons)
                .filteredOn(person -> !person.get("workplace_id").isEmpty())
                .hasSize(18)
                .allMatch(worker -> age(worker) >= 30 && age(worker) <= 44);
    }

    @Test
    void householdsAreImputedAroundTheRespondents() {
        run("impute.yaml");
        assertThat(rows(at("out/households.csv")))
                .extracting("district", "type", "size")
                .containsExactly(
                        tuple("centre", "single", "1"),
                        tuple("centre", "couple", "2"),
                        tuple("harbour", "couple_with_children", "3"));
        assertThat(rows(at("out/persons.csv")))
                .hasSize(6)
                .filteredOn(person -> person.get("respondent").equals("yes"))
                .extracting("person_id", "age", "sex")
                .containsExactly(tuple("A", "40", "female"), tuple("B", "35", "male"), tuple("C", "38", "female"));
    }

    @Test
    void theIslandGrowsWithTheCalibratedParameters() {
        run("island.yaml", "--set", "calibrated=" + at("calibration/parameters.csv"));
        List<Map<String, String>> years = rows(at("out/years.csv"));
        assertThat(years).extracting("year").containsExactly("1950", "1951", "1952", "1953", "1954", "1955");
        int persons = Integer.parseInt(years.get(5).get("persons"));
        assertThat(persons).isBetween(75, 125);
        assertThat(rows(at("out/persons.csv"))).hasSize(persons);
        assertThat(count(at("out/persons.csv"), "town")).containsOnlyKeys("Port", "Hill");
    }

    @Test
    void thePopulationLoadsUnchanged() {
        run("load.yaml");
        assertHasAllOf(at("out/persons.csv"), "population/persons.csv");
        assertHasAllOf(at("out/households.csv"), "population/households.csv");
        assertThat(count(at("out/persons.csv"), "bicycle")).isEqualTo(Map.of("own", 30, "none", 10));
    }

    @Test
    void thePopulationLoadsWithItsPlacesAndTheirSystem() {
        run("load.yaml");
        assertThat(at("out/schools.csv")).hasSameBinaryContentAs(KEPT.resolve("population/schools.csv"));
        assertThat(at("out/workplaces.csv")).hasSameBinaryContentAs(KEPT.resolve("population/workplaces.csv"));
        assertThat(read(at("out/run.json"))).contains("EPSG:32631");
    }

    @Test
    void itsFilesAreKnownByTheirLengths() {
        write(at("population/schools.csv"), read(at("population/schools.csv")) + "2,,New School\n");
        String told = Townsfolk.run("run", at("village.yaml"), "-o", at("population"))
                .succeeds()
                .err();
        assertThat(told).containsOnlyOnce("warning").contains("schools.csv was changed");
        assertThat(at("population").toFile().list())
                .containsExactlyInAnyOrder("persons.csv", "fit.csv", "report.html", "run.json", "schools.csv.kept-1");
    }

    @Test
    void itsBatchIsReplacedWithoutAWord() {
        assertThat(Townsfolk.run("batch", at("village.yaml"), "--regions", at("regions.csv"), "-o", at("batch"))
                        .succeeds()
                        .err())
                .doesNotContain("set aside");
    }

    @Test
    void thePopulationIsExported() {
        Townsfolk.run("export", at("population"), "--format", "csv", "-o", at("csv"))
                .succeeds();
        assertHasAllOf(at("csv/persons.csv"), "population/persons.csv");
        assertHasAllOf(at("csv/households.csv"), "population/households.csv");
        Townsfolk.run("export", at("population"), "--format", "geojson", "-o", at("map"))
                .succeeds();
        assertThat(read(at("map/households.geojson"))).contains("[3.017563,0.031381]");
    }

    @Test
    void thePopulationIsValidated() {
        String scores = Townsfolk.run("validate", at("population"), "--recipe", at("town.yaml"))
                .succeeds()
                .out();
        assertThat(scores).containsPattern("ages +3 +0.00%").containsPattern("types +3 +15.00%");
    }

    @Test
    void aBatchKeepsTheRegionsLeftOutAndRebuildsThoseOfAnotherVersion() {
        batch("--only", "small");
        assertThat(rows(at("batch/summary.csv")))
                .extracting("name", "status", "persons")
                .containsExactly(tuple("small", "done", "4"), tuple("large", "unchecked", "10"));
        assertThat(count(at("batch/small/persons.csv"), "sex")).isEqualTo(Map.of("female", 2, "male", 2));
        assertThat(at("batch/large/run.json")).hasSameBinaryContentAs(KEPT.resolve("batch/large/run.json"));
    }

    @Test
    void onlyItsVersionKeepsARegionFromBeingSkipped() {
        Path record = at("batch/large/run.json");
        write(record, read(record).replace("\"1.0.0\"", '"' + Version.number() + '"'));
        batch("--merge");
        assertThat(count(at("batch/summary.csv"), "name", "status")).containsOnlyKeys("small done", "large skipped");
        assertThat(count(at("batch/persons.csv"), "region", "sex"))
                .isEqualTo(Map.of("small female", 2, "small male", 2, "large female", 5, "large male", 5));
    }

    @Test
    void aFinishedCalibrationIsKeptApartWithANoteAndNotMixedIn() {
        calibrate("calibration");
        calibrate("calibration");
        calibrate("fresh");
        for (String file : List.of("runs.log", "parameters.csv", "posterior.csv", "rounds.csv", "report.html")) {
            assertThat(at("calibration/older-model/" + file))
                    .hasSameBinaryContentAs(KEPT.resolve("calibration/" + file));
            assertThat(at("calibration/" + file)).hasSameBinaryContentAs(at("fresh/" + file));
        }
        assertThat(read(at("calibration/older-model/README.txt"))).contains("older model");
        assertThat(at("calibration/older-model-2")).doesNotExist();
    }

    @Test
    void anInterruptedCalibrationIsKeptBesideOneThatWasKeptBefore() {
        String whole = read(at("calibration/runs.log"));
        String part = whole.substring(0, whole.indexOf("round2.2") + "round2.2 0.00".length());
        Path journal = write(at("stopped/runs.log"), part);
        Path earlier = write(at("stopped/older-model/runs.log"), whole);
        calibrate("stopped");
        assertThat(read(earlier)).isEqualTo(whole);
        assertThat(read(at("stopped/older-model-2/runs.log"))).isEqualTo(part);
        assertThat(runs(read(journal))).isEqualTo(runs(whole));
    }

    private static List<String> runs(String journal) {
        return journal.lines().map(line -> line.split(" ")[0]).toList();
    }
}
