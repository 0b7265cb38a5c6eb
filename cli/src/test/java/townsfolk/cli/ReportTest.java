package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static townsfolk.cli.Townsfolk.ROOT;
import static townsfolk.cli.Townsfolk.read;
import static townsfolk.cli.Townsfolk.rows;
import static townsfolk.cli.Townsfolk.run;
import static townsfolk.cli.Townsfolk.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    private Path folder;

    private Path disagreeingTown(String place) {
        write(folder.resolve(place + "/sexes.csv"), "zone,sex,count\na,female,60\na,male,50\n");
        Path recipe = write(
                folder.resolve(place + "/recipe.yaml"),
                """
                tables:
                  residents: {rows: [[zone, count], [a, 100], [empty, 0]]}
                  sexes: sexes.csv
                steps: [{create: residents}, {add: sex, from: sexes}]
                """);
        run("run", recipe, "-o", folder.resolve(place + "/out")).succeeds();
        return folder.resolve(place + "/out");
    }

    @Test
    void showsWhatDisagreeingTablesForceTheSameInEveryFolder() {
        Path out = disagreeingTown("one");
        assertThat(rows(out.resolve("fit.csv")))
                .filteredOn(row -> row.get("table").equals("sexes"))
                .extracting(row -> row.get("zone") + " " + row.get("comparison") + " " + row.get("tae"))
                .containsExactly(
                        " total 10.000",
                        " forced 10.000",
                        " added 0.000",
                        "a total 10.000",
                        "a forced 10.000",
                        "a added 0.000");
        assertThat(read(out.resolve("report.html")))
                .containsSubsequence("The input contradicts itself", "sexes (9.09%)", "1 warning", "<h2>Fit")
                .doesNotContain("NaN", folder.toString())
                .isEqualTo(read(disagreeingTown("another/place").resolve("report.html")));
    }

    @Test
    void staysUnderThreeMegabytesWithTenThousandDetailedZones() {
        StringBuilder table = new StringBuilder("zone,sex,count\n");
        List<String> features = new ArrayList<>();
        for (int zone = 0; zone < 10_000; zone++) {
            table.append("zone number %d,female,%d\nzone number %d,male,%d\n"
                    .formatted(zone, 1 + zone % 7, zone, zone % 11));
            List<String> ring = new ArrayList<>();
            for (int corner = 0; corner <= 24; corner++) {
                double angle = corner % 24 * Math.PI / 12;
                ring.add("[" + (float) (zone % 100 + Math.cos(angle) / 2) / 100 + ","
                        + (float) (Math.floorDiv(zone, 100) + Math.sin(angle) / 2) / 100 + "]");
            }
            features.add(
                    "{\"type\":\"Feature\",\"properties\":{\"zone\":\"zone number %d\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[%s]}}"
                            .formatted(zone, ring));
        }
        write(folder.resolve("people.csv"), table.toString());
        write(folder.resolve("zones.geojson"), "{\"type\":\"FeatureCollection\",\"features\":" + features + "}");
        // Without an error somewhere, there would be no map of errors.
        write(folder.resolve("recount.csv"), table.toString().replace("number 0,female,1", "number 0,female,2"));
        Path recipe = write(
                folder.resolve("recipe.yaml"),
                "tables: {people: people.csv, recount: recount.csv}\nshapes: {zone: zones.geojson}\nsteps: [{create: people}]\ncheck: [recount]\n");
        run("run", recipe, "-o", folder.resolve("out")).succeeds();
        String page = read(folder.resolve("out/report.html"));
        assertThat(page.getBytes(StandardCharsets.UTF_8).length).isLessThan(3_000_000);
        assertThat(Pattern.compile("\\dz").matcher(page).results().count())
                .as("outlines on two maps")
                .isEqualTo(20_000);
    }

    @Test
    void agreesWithTheIndependentScorerOnTheHague() throws IOException, InterruptedException {
        BiFunction<String, String, Double> ours = hague("city");
        // The scorer counts one level of two, or half of the absolute error, where the factor is halved.
        Map<String, Double> same = Map.ofEntries(
                Map.entry("zone totals, TAE", ours.apply("residents total", "tae")),
                Map.entry(
                        "zone x age group, TAE over the floor",
                        ours.apply("age_by_neighbourhood total", "tae")
                                - ours.apply("age_by_neighbourhood forced", "tae")),
                Map.entry(
                        "zone x sex, TAE over the floor",
                        ours.apply("sex_by_neighbourhood total", "tae")
                                - ours.apply("sex_by_neighbourhood forced", "tae")),
                Map.entry("car licence x age, TAE", ours.apply("car_licenses total", "tae") / 2),
                Map.entry("moped licence x age, TAE", ours.apply("moped_licenses total", "tae") / 2),
                Map.entry("zone x household type, SAE %", 100 * ours.apply("households_by_neighbourhood total", "sae")),
                Map.entry("couples' sexes, % misplaced", 50 * ours.apply("couple_sexes total", "sae")),
                Map.entry("couples' age gap, % misplaced", 50 * ours.apply("couple_gaps total", "sae")),
                Map.entry("role x age x sex, SAE %", 100 * ours.apply("roles total", "sae")),
                Map.entry("type x children, SAE %", 100 * ours.apply("families total", "sae")),
                Map.entry("household size, SAE %", 100 * ours.apply("household_sizes total", "sae")));
        assertScored(same);
    }

    @Test
    void rakesAPatternAsTheIndependentScorerDoes() throws IOException, InterruptedException {
        BiFunction<String, String, Double> ours = hague("south-west");
        // The table of attainment is missed, and shares a margin with this one, which is not.
        assertThat(ours.apply("age_by_sex added", "sae")).isLessThan(0.002);
        assertScored(Map.of("age x sex x migration, SAE %", 100 * ours.apply("migration_by_age_sex added", "sae")));
    }

    /** Runs an example, and gives a measure for a table and comparison. */
    private BiFunction<String, String, Double> hague(String recipe) {
        run(
                        "run",
                        ROOT.resolve("examples/the-hague/" + recipe + ".yaml"),
                        "--set",
                        "data=" + Townsfolk.data("the-hague"),
                        "-o",
                        folder)
                .succeeds();
        Map<String, Map<String, String>> fit = rows(folder.resolve("fit.csv")).stream()
                .filter(row -> row.get("zone").isEmpty())
                .collect(Collectors.toMap(row -> row.get("table") + " " + row.get("comparison"), row -> row));
        return (row, measure) -> Double.valueOf(fit.get(row).get(measure));
    }

    private void assertScored(Map<String, Double> same) throws IOException, InterruptedException {
        Path scorer = Townsfolk.data("../tools/score_cbs.py");
        assumeTrue(Files.exists(scorer), "Needs the scorers beside the real data");
        Process process = new ProcessBuilder("python3", "-B", scorer.toString(), folder.toString())
                .redirectErrorStream(true)
                .start();
        String scores = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        SoftAssertions.assertSoftly(softly -> same.forEach((measure, value) -> {
            Matcher line =
                    Pattern.compile(Pattern.quote(measure) + " +([\\d.]+)").matcher(scores);
            assertThat(line.find()).as(scores).isTrue();
            softly.assertThat(value).as(measure).isCloseTo(Double.parseDouble(line.group(1)), within(0.002));
        }));
    }
}
