package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.recipe.Inputs;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.recipe.RecipeFile;
import townsfolk.cli.recipe.tables.FileCache;
import townsfolk.cli.recipe.tables.InputFiles;
import townsfolk.cli.recipe.tables.TableSpec;

/** A made-up country of 300 zones in 100 counties, of which a region reads three zones. */
class NationalFilesTest {
    private static final String RECIPE =
            """
            parameters: {county: c99}
            attributes: {sex: [female, male]}
            geography: {file: areas.csv, where: {county: "${county}"}, columns: {zone: zone, county: county}}
            tables: {people: people.csv}
            steps: [create: people]
            """;
    private static final String PEOPLE = "zone,sex,count"
            + IntStream.range(0, 300)
                    .mapToObj(zone -> " | %04d,female,%d | %04d,male,7".formatted(zone, zone + 1, zone))
                    .collect(Collectors.joining());

    @TempDir
    Path folder;

    private Scratch scratch;

    @BeforeEach
    void writeInputs() {
        scratch = new Scratch(folder)
                .table("people.csv", PEOPLE)
                .table(
                        "areas.csv",
                        "zone,county"
                                + IntStream.range(0, 300)
                                        .mapToObj(zone -> " | %04d,c%d".formatted(zone, zone / 3))
                                        .collect(Collectors.joining()));
    }

    @Test
    void everyZoneOfAnotherRegionIsCounted() {
        scratch.run(RECIPE, "--strict").succeeds();
        assertThat(scratch.persons("zone")).isEqualTo(Map.of("0297", 305, "0298", 306, "0299", 307));
        assertThat(scratch.notes())
                .contains("left out zone 0000, 0001, 0002, 0003, 0004, 0005, 0006, 0007 and 289 more,");
    }

    @Test
    void aTotalAmongThemIsStillATotal() {
        scratch.table("people.csv", PEOPLE + " | Total 2021,female,9 | Total 2021,male,9")
                .run(RECIPE)
                .succeeds();
        assertThat(scratch.notes()).contains("left out the totals Total 2021.", "and 289 more,");
    }

    @Test
    void aLostZeroAmongThemIsFound() {
        scratch.table("people.csv", PEOPLE.replace("0298", "298"))
                .run(RECIPE)
                .refuses("people.csv:598", "A leading zero was lost.");
    }

    @Test
    void aCodeWithAZeroFractionIsTheSameZone() {
        scratch.table("people.csv", PEOPLE.replace("0298", "0298.0"))
                .run(RECIPE, "--strict")
                .succeeds();
        assertThat(scratch.persons("zone")).containsEntry("0298", 306);
    }

    @Test
    void aRangeOfCodesMayTakeInOurZones() {
        scratch.table("people.csv", PEOPLE + " | 0298-0299,female,599 | 0298-0299,male,14")
                .run(RECIPE)
                .succeeds();
        assertThat(scratch.notes()).contains("left out the totals 0298-0299.");
    }

    @Test
    void onlyARepeatedRowOfOursIsRefused() {
        scratch.table("people.csv", PEOPLE + " | 0298,male,1");
        scratch.run(RECIPE).refuses("people.csv:602", "repeats the cell of line 599");
        scratch.run(RECIPE, "--set", "county=c50").succeeds();
    }

    @Test
    void regionsSideBySideEqualSingleRunsInBytesAndMessages() {
        Path recipe = Townsfolk.write(folder.resolve("recipe.yaml"), RECIPE);
        Path batch = folder.resolve("batch");
        Townsfolk.run("batch", recipe, "--each", "county=c0,c1,c40,c41,c98,c99", "--threads", 3, "-o", batch)
                .succeeds();
        List<Map<String, String>> regions = Townsfolk.rows(batch.resolve("summary.csv"));
        assertThat(regions).extracting(row -> row.get("name")).containsExactly("c0", "c1", "c40", "c41", "c98", "c99");
        for (Map<String, String> region : regions) {
            Path own = batch.resolve(region.get("folder"));
            scratch.run(RECIPE, "--set", "county=" + region.get("name"), "--seed", region.get("seed"))
                    .succeeds();
            for (String file : List.of("persons.csv", "fit.csv", "report.html")) {
                assertThat(own.resolve(file))
                        .hasSameBinaryContentAs(scratch.out().resolve(file));
            }
            for (String key : List.of("notes", "warnings", "inputs")) {
                assertThat(new PopulationFolder(own).record().get(key))
                        .isEqualTo(new PopulationFolder(scratch.out()).record().get(key));
            }
        }
    }

    @Test
    void aLaterRegionDoesNotOpenTheFilesAgain() throws IOException {
        RecipeFile recipe = new RecipeFile(Townsfolk.write(folder.resolve("recipe.yaml"), RECIPE));
        Inputs inputs = new Inputs();
        Plan first = Plan.of(recipe.recipe(Map.of()), inputs);
        Files.delete(folder.resolve("people.csv"));
        Files.delete(folder.resolve("areas.csv"));
        Plan later = Plan.of(recipe.recipe(Map.of("county", "c0")), inputs);
        assertThat(later.targets().get(0).table().total()).isEqualTo(1 + 2 + 3 + 3 * 7);
        assertThat(later.files()).hasSize(2).isEqualTo(first.files());
    }

    @Test
    void readingAheadEndsOnceTheTablesAreReleased() {
        TableSpec people = new RecipeFile(Townsfolk.write(folder.resolve("recipe.yaml"), RECIPE))
                .recipe(Map.of())
                .tables()
                .get("people");
        FileCache cache = new FileCache();
        InputFiles files = new InputFiles(cache);
        cache.readAhead(people);
        scratch.table("people.csv", "zone,count | a,1 | b,2");
        assertThat(files.sheet(people.file(), people.format()).size()).isEqualTo(600);

        cache.release();
        cache.readAhead(people);
        scratch.table("people.csv", "zone,count | a,1 | b,2 | c,3");
        assertThat(files.sheet(people.file(), people.format()).size()).isEqualTo(3);
    }
}
