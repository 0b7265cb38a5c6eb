package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static townsfolk.cli.Townsfolk.count;
import static townsfolk.cli.Townsfolk.read;
import static townsfolk.cli.Townsfolk.rows;
import static townsfolk.cli.Townsfolk.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowTest {
    private static final Path EXAMPLE = Townsfolk.ROOT.resolve("examples/lifecourse/recipe.yaml");

    @TempDir
    Path folder;

    /** The example with 400 persons and some changes. */
    private Path changed(String yaml) {
        return write(folder.resolve("recipe.yaml"), "extends: '" + EXAMPLE + "'\nparameters: {persons: 400}\n" + yaml);
    }

    private Path step(String keys) {
        return changed("steps: [{grow: 400, " + keys + "}]");
    }

    private Path run(Path recipe, String name, Object... more) {
        Path out = folder.resolve(name);
        Townsfolk.run(Stream.concat(Stream.of("run", recipe, "-o", out), Stream.of(more))
                        .toArray())
                .succeeds();
        return out;
    }

    @Test
    void growsAPopulationThatLaterStepsAndOtherRecipesCanUse() {
        Path out = run(
                changed(
                        """
                tables:
                  help: {rows: [[care_need, help, count], [0-2, none, 1], [3-4, daily, 1]]}
                steps: [{add: help, from: help}]
                """),
                "out");
        assertThat(count(out.resolve("persons.csv"), "care_need", "help"))
                .containsOnlyKeys("0 none", "1 none", "2 none", "3 daily", "4 daily");
        assertThat(count(out.resolve("persons.csv"), "town")).containsKeys("Midford", "Southport");
        List<Map<String, String>> years = rows(out.resolve("years.csv"));
        assertThat(rows(out.resolve("persons.csv")))
                .hasSize(Integer.parseInt(years.get(2030 - 1950).get("persons")));
        assertThat(rows(out.resolve("1990/persons.csv")))
                .hasSize(Integer.parseInt(years.get(1990 - 1950).get("persons")));
        assertThat(read(out.resolve("run.json")))
                .contains(
                        "Fertility after 2000 stays as in that year",
                        "mortality after 2000 is projected by Lee-Carter");

        assertThat(read(out.resolve("report.html"))).contains("Births and deaths", "Marriages and divorces");

        Path again = run(write(folder.resolve("load.yaml"), "steps: [{load: out/1990, zone: town}]"), "again");
        assertThat(rows(again.resolve("persons.csv"))).isEqualTo(rows(out.resolve("1990/persons.csv")));
    }

    @Test
    void ageGapsAreCheckedForBirthParentsOnly() {
        String remarriage =
                "male_older_factor: 0, male_younger_factor: 0, brides_children_exp: 0, basic_divorce_rate: 0.4";
        Path out = run(changed("steps: [{grow: 3000, years: 1970, parameters: {" + remarriage + "}}]"), "out");
        assertThat(read(out.resolve("report.html"))).contains("No household is implausible");

        Path persons = out.resolve("persons.csv");
        write(persons, read(persons).replace("mother_id", "hidden"));
        Path again = run(write(folder.resolve("load.yaml"), "steps: [{load: out}]"), "again");
        assertThat(read(again.resolve("report.html"))).contains("Implausible: ");
    }

    @Test
    void aBareGridOfRatesIsTheSameAsALabelledTable() {
        write(
                folder.resolve("tidy.csv"),
                "year,age,value\n1960,20-29,0.1\n1960,30-39,0.12\n1961,20-29,0.11\n1961,30-39,0.1\n1962,20-29,0.12\n1962,30-39,0.08\n");
        write(folder.resolve("bare.csv"), "0.1,0.12\n0.12,0.08\n");
        String step = "\nsteps: [{grow: 400, years: 1962, fertility: own}]";
        Path tidy = run(changed("tables: {own: tidy.csv}" + step), "tidy");
        Path bare = run(
                changed(
                        """
                tables:
                  own:
                    file: bare.csv
                    format: {header_rows: 0, label_columns: 0}
                    columns: {age: row number}
                    across: {year: {1960: column 1, 1962: column 2}}
                    labels: {age: {20-29..30-39: 1..2}}"""
                                + step),
                "bare");
        assertThat(bare.resolve("persons.csv")).hasSameBinaryContentAs(tidy.resolve("persons.csv"));
    }

    @Test
    void aShortRiseInFertilityIsNotCarriedOn() {
        Path out = run(
                changed("tables: {own: {rows: [[age, 1950, 1955], [20-39, 0.08, 0.1]], across: year}}\n"
                        + "steps: [{grow: 400, years: 2030, fertility: own}]"),
                "out");
        assertThat(read(out.resolve("run.json"))).contains("stays as in that year, at 2.00 children a woman");
        assertThat(rows(out.resolve("persons.csv"))).hasSizeBetween(200, 800);
    }

    @Test
    void aTypedWideTableHasAllItsYears() {
        write(folder.resolve("wide.csv"), "age,1950,1990\n20-39,0.2,0.05\n");
        String step = ", across: year}}\nsteps: [{grow: 200, years: 1980, fertility: own}]";
        Path typed = run(changed("tables: {own: {rows: [[age, 1950, 1990], [20-39, 0.2, 0.05]]" + step), "typed");
        Path filed = run(changed("tables: {own: {file: wide.csv" + step), "filed");
        assertThat(typed.resolve("persons.csv")).hasSameBinaryContentAs(filed.resolve("persons.csv"));
    }

    @Test
    void aGridOfDensitiesGivesTownsNamedByPlace() {
        write(folder.resolve("grid.csv"), "0,1,0\n0,0,3\n");
        Path out = run(
                changed(
                        "tables: {grid: {file: grid.csv, format: {header_rows: 0}}}\nsteps: [{grow: 400, years: 1950, map: grid}]"),
                "out");
        Map<String, Integer> towns = count(out.resolve("households.csv"), "town");
        assertThat(towns).containsOnlyKeys("r1c2", "r2c3");
        assertThat(towns.get("r2c3")).isGreaterThan(2 * towns.get("r1c2"));
    }

    @Test
    void aTotalIsNoTown() {
        write(folder.resolve("towns.csv"), "town,row,column,density\nUp,1,1,2\nDown,2,1,3\nTotal,3,2,5\n");
        Path out = run(changed("tables: {towns: towns.csv}\nsteps: [{grow: 400, years: 1950}]"), "out");
        assertThat(count(out.resolve("persons.csv"), "town")).containsOnlyKeys("Up", "Down");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            years: 1900|a year is 1900, but must be from 1950
            parameters: {move_out_prop: 0.1}|Did you mean "move_out_prob"?
            parameters: {start_prob_married: 80}|start_prob_married is 80, but must be from 0 to 1.
            parameters: {working_age: [16, 18]}|working_age has 2 values, but needs 5.
            mortality: [mortality, fertility]|mortality has 2 tables for sex male
            mortality: fertility|fertility begins at age 15
            crude_birth_rate: fertility|must be by year alone
            calibration: {priors: {move_out_prob: [0, 2]}}|move_out_prob is 2
            calibration: {priors: {mode_age_diff: [3, 1]}}|takes a lowest and a higher value
            calibration: {targets: {age_gaps: {of: births}}}|age_gaps needs age_gap, but births have age,
            calibration: {effort: {runs: 0}}|take a number from 1
            """)
    void refusesAMistakeInTheStep(String keys, String message) {
        Townsfolk.run("check", step(keys)).refuses(message, "recipe.yaml:");
    }

    @Test
    void refusesRatesPerThousandAndAParameterFileWithASlip() {
        Townsfolk.run("check", changed("tables: {fertility: {scale: 1}}")).refuses("add scale: 0.001");
        write(folder.resolve("fit.csv"), "name,value\nmode_age_diff,2\nmove_out_prop,0.1\n");
        Townsfolk.run("check", step("parameter_file: fit.csv")).refuses("fit.csv:3", "Did you mean \"move_out_prob\"?");
    }

    @Test
    void calibratesGoesOnAndGivesRunItsParameters() {
        String keys = "calibration: {effort: {rounds: %d, runs: 6, posterior_runs: 3, check_runs: 2}}";
        Path whole = folder.resolve("whole");
        Path resumed = folder.resolve("resumed");
        Townsfolk.run("calibrate", step(keys.formatted(1)), "-o", resumed, "--threads", 1)
                .succeeds();
        Path recipe = step(keys.formatted(2));
        Townsfolk.run("calibrate", recipe, "-o", resumed, "--threads", 1).succeeds();
        assertThat(Townsfolk.run("calibrate", recipe, "-o", whole, "--threads", 2)
                        .succeeds()
                        .out())
                .contains("household_sizes");
        for (String name :
                List.of("parameters.csv", "posterior.csv", "rounds.csv", "distances.csv", "bands.csv", "report.html")) {
            assertThat(resumed.resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
        }
        Townsfolk.run("calibrate", recipe, "-o", whole, "--seed", 2).refuses("another recipe, seed or version");

        Path fromFile = run(recipe, "file", "--set", "calibrated=" + whole.resolve("parameters.csv"));
        String typed = rows(whole.resolve("parameters.csv")).stream()
                .map(row -> row.get("name") + ": " + row.get("value"))
                .collect(Collectors.joining(", "));
        write(folder.resolve("other.csv"), "name,value\nage_of_retirement,67\n");
        Path fromRecipe = run(step("parameter_file: other.csv, parameters: {" + typed + "}"), "typed");
        assertThat(fromFile.resolve("persons.csv")).hasSameBinaryContentAs(fromRecipe.resolve("persons.csv"));
    }

    @Test
    void calibrateNeedsAGrownPopulation() {
        Townsfolk.run("calibrate", Townsfolk.QUICKSTART, "-o", folder.resolve("out"))
                .refuses("first step is grow");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
