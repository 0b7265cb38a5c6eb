package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static townsfolk.cli.Townsfolk.QUICKSTART;
import static townsfolk.cli.Townsfolk.read;
import static townsfolk.cli.Townsfolk.rows;
import static townsfolk.cli.Townsfolk.run;
import static townsfolk.cli.Townsfolk.write;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
    /** Six made-up persons in two zones. */
    private static final String RECIPE =
            """
            attributes:
              age: {range: 0-99}
              sex: {female: F, male: M}
            tables:
              residents: {rows: [[zone, count], [a, 4], [b, 2]]}
              ages: {rows: [[age, count], [0-17, 2], [18+, 4]]}
              sexes: {rows: [[zone, sex, count], [a, female, 2], [a, male, 2], [b, female, 1], [b, male, 1]]}
            """;

    private static final String STEPS =
            """
            steps:
              - create: residents
              - {add: age, from: ages}
              - {add: sex, from: sexes, never: {age: 90+, sex: male}}
            """;

    @TempDir
    private Path folder;

    private Townsfolk validate(String recipe, String persons, Object... options) {
        write(folder.resolve("theirs/persons.csv"), persons);
        Stream<Object> start = Stream.of(
                "validate", folder.resolve("theirs"), "--recipe", write(folder.resolve("recipe.yaml"), recipe));
        return run(Stream.concat(start, Stream.of(options)).toArray());
    }

    @Test
    void agreesWithTheRunAndNamesTheTableOfASpoiledPopulation() {
        Path town = folder.resolve("town");
        run("run", QUICKSTART, "--seed", 5, "--fraction", 0.5, "-o", town).succeeds();
        run(
                        "validate",
                        town,
                        "--recipe",
                        QUICKSTART,
                        "--max-error",
                        0.1,
                        "--max-faults",
                        0,
                        "-o",
                        folder.resolve("scores"))
                .succeeds();
        assertThat(folder.resolve("scores/fit.csv")).hasSameTextualContentAs(town.resolve("fit.csv"));

        write(town.resolve("persons.csv"), read(town.resolve("persons.csv")).replace(",retired", ",employed"));
        Townsfolk spoiled = run("validate", town, "--recipe", QUICKSTART, "--max-error", 0.1);
        assertThat(spoiled.status()).isEqualTo(1);
        assertThat(spoiled.out().lines().filter(line -> line.startsWith("FAILED")))
                .singleElement()
                .asString()
                .contains("activity_by_age is off by");
    }

    @Test
    void scoresAnotherToolsColumnsLabelsAndBands() {
        String persons = "TAZ;gender;AGE\na;F;0-17\na;M;0-17\na;F;18-64\na;M;18-64\nb;F;18-64\nb;M;65-89\n";
        Townsfolk result = validate(
                        RECIPE + STEPS,
                        persons,
                        "--zone",
                        "TAZ",
                        "--rename",
                        "gender=sex",
                        "--max-error",
                        0,
                        "--as-published")
                .succeeds();
        assertThat(result.out())
                .containsPattern("sexes +4 +0.00%")
                .containsPattern("ages +2 +0.00%")
                .contains("0 broken rules");
    }

    @Test
    void neverPassesATableThatItCouldNotScore() {
        Townsfolk result =
                validate(RECIPE + STEPS, "zone,age\na,0-39\na,0-39\na,40+\na,40+\nb,40+\nb,40+\n", "--max-error", 0.5);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .contains(
                        "ages, as the population has no age in such detail",
                        "sexes, as the population has no sex",
                        "FAILED: sexes could not be scored");
    }

    @Test
    void namesAnUnknownColumnAndTheLineOfAnUnknownLabel() {
        validate(RECIPE + STEPS, "zone,gender\na,F\n", "--rename", "gendr=sex").refuses("Did you mean \"gender\"?");
        validate(RECIPE + STEPS, "zone,age,sex\na,3,male\na,4,Femal\n")
                .refuses("persons.csv:3", "Femal", "Did you mean \"female\"?");
    }

    @Test
    void countsBrokenRulesAndImplausibleHouseholds() {
        write(
                folder.resolve("theirs/households.csv"),
                "household_id,type\nh1,lone_parent\nh2,single\nh3,couple\nh4,lone_parent\nh5,couple\nh6,couple\n");
        String persons =
                """
                zone,age,sex,household_id,role
                a,25,F,h1,lone_parent
                a,12,M,h1,child
                a,9,M,h2,single
                a,95,M,h3,partner
                b,15,F,h3,partner
                b,70,F,h4,lone_parent
                b,3,F,h4,child
                b,40,F,h5,partner
                b,40,F,h6,partner
                b,42,M,h6,partner
                """;
        Townsfolk result = validate(RECIPE + STEPS, persons, "--max-faults", 5);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .contains(
                        "Broken rule: 1 person with age 90+, sex male.",
                        "1 household with nobody aged 15 or over",
                        "1 household with a partner or lone parent under 16",
                        "1 household with a parent less than 15 years older",
                        "1 household with a mother more than 50 years older",
                        "1 household with roles that contradict the type",
                        "1 household with members in more than one zone",
                        "5 implausible households, 1 broken rule",
                        "FAILED: 6 faults");
    }

    @Test
    void scoresACheckTableWithoutFittingIt() {
        Path plain = write(folder.resolve("plain.yaml"), RECIPE + STEPS);
        Path checked = write(
                folder.resolve("checked.yaml"),
                "extends: plain.yaml\ntables:\n  women: {rows: [[sex, count], [female, 5], [male, 1]]}\ncheck: women\n");
        run("run", plain, "-o", folder.resolve("plain")).succeeds();
        assertThat(run("run", checked, "-o", folder.resolve("checked"))
                        .succeeds()
                        .out())
                .containsPattern("women +2 +66.67% +0.00% +66.67%");
        assertThat(folder.resolve("checked/persons.csv")).hasSameTextualContentAs(folder.resolve("plain/persons.csv"));
        assertThat(run("validate", folder.resolve("plain"), "--recipe", checked, "--max-error", 0.5)
                        .out())
                .contains("FAILED: women is off by 66.67%");
    }

    @Test
    void scoresARecipeOfTablesAloneAndHouseholdsWithoutRoles() {
        String recipe =
                """
                tables:
                  work: {rows: [[activity, count], [employed, 2], [retired, 1]]}
                  ages: {rows: [[age, count], [0-17, 0], [18-64, 2], [65+, 1]]}
                  sizes: {rows: [[size, count], [1, 1], [2+, 1]]}
                """;
        Townsfolk result = validate(recipe, "household_id,age,activity\n7,30,employed\n7,31,employed\n9,50,employed\n")
                .succeeds();
        assertThat(result.out())
                .containsPattern("work +2 +66.67%")
                .containsPattern("ages +3 +66.67%")
                .containsPattern("sizes +2 +0.00%");
    }

    @Test
    void countsAZoneThatThePopulationLacks() {
        String recipe = "tables:\n  residents: {rows: [[zone, count], [a, 1], [b, 3]]}\n";
        assertThat(validate(recipe, "Zone,age\na,30\n").succeeds().out()).containsPattern("residents +2 +75.00%");
    }

    @Test
    void comparesWithAWeightedReference() {
        Path ours = write(folder.resolve("ours.csv"), "person_id,sex,job\n1,f,yes\n2,f,yes\n3,m,no\n4,m,no\n");
        Path truth = write(
                folder.resolve("truth.csv"), "person_id,job,sex,w\n1,yes,f,30\n2,no,f,20\n3,yes,m,20\n4,no,m,30\n");
        Townsfolk result = run(
                "validate",
                ours,
                "--truth",
                truth,
                "--truth-weight",
                "w",
                "--max-error",
                0.5,
                "-o",
                folder.resolve("scores"));
        assertThat(result.out()).contains("FAILED: person sex x job is off by 80.00%");
        assertThat(rows(folder.resolve("scores/truth.csv")))
                .extracting(row -> row.get("attributes") + " " + row.get("sae"))
                .containsExactly("sex 0.000000", "job 0.000000", "sex x job 0.800000");
        run("validate", ours).refuses("--recipe, --truth or both");
    }
}
