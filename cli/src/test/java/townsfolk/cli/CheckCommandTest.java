package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a run would stop on, check finds. */
class CheckCommandTest {
    private static final String RULES =
            """
 attributes: {age: {range: 0-99}, job: [no, yes]}
 tables:
   residents: {rows: [[zone, age, count], [A, 0-14, CHILDREN], [A, 15-99, 20]]}
   jobs: {rows: [[job, count], [no, 5], [yes, 15]]}
 steps:
   - create: residents
   - {add: job, from: jobs, never: [{age: 0-14, job: yes}, {age: 0-14, job: no}]}
 """;

    @TempDir
    Path folder;

    private Townsfolk check(String recipe, Object... options) {
        return Townsfolk.run(
                Stream.concat(Stream.of("check", Townsfolk.write(folder.resolve("r.yaml"), recipe)), Stream.of(options))
                        .toArray());
    }

    @Test
    void findsRulesThatLeaveSomebodyNoLevel() {
        check(RULES.replace("CHILDREN", "3")).refuses("the rules leave no job");
        assertThat(check(RULES.replace("CHILDREN", "0")).succeeds().out()).contains("no problems");
    }

    @Test
    void countsOneStepAndOneTableInTheSingular() {
        assertThat(check("tables: {t: {rows: [[zone, count], [A, 5]]}}\nsteps: [{create: t}]")
                        .succeeds()
                        .out())
                .contains("no problems in 1 step and 1 table.");
    }

    @Test
    void blamesOnlyABadTableOfInstitutions() {
        Townsfolk refusal = check(
                """
                attributes: {age: {range: 0-99}, sex: [female, male]}
                tables:
                  homes: {rows: [[zone, size, count], [A, 1, 5], [A, 2, 5]]}
                  beds: {rows: [[zone, count], [A, 3]]}
                  people: {rows: [[age, sex, count], [30-39, female, 9], [30-39, male, 9]]}
                steps:
                  - {create: homes, of: households, institutions: beds}
                  - {add: age, from: people}
                  - {add: sex, from: people}
                  - households: {}
                """);
        refusal.refuses("beds should count people by zone");
        assertThat(refusal.err().lines()).hasSize(1);
    }

    @Test
    void findsTooManyPersons() {
        check("tables: {t: {rows: [[zone, count], [A, 1e12]]}}\nsteps: [{create: t}]")
                .refuses("over the limit");
    }

    @Test
    void findsAnInhabitedZoneWithoutAShape() {
        Path town = folder.resolve("town");
        Townsfolk.run("init", town).succeeds();
        Path residents = town.resolve("data/residents.csv");
        String known = Townsfolk.read(residents);
        Townsfolk.write(residents, known + "Moor,0\n");
        Townsfolk.run("check", town.resolve("recipe.yaml"), "--strict").succeeds();
        Townsfolk.write(residents, known + "Moor,90\n");
        Townsfolk.run("check", town.resolve("recipe.yaml")).refuses("Moor", "shape");
    }

    /** To build these people would take far more than the heap. */
    @Test
    void buildsNobodyForAnEmptyZoneWithoutAShape() {
        Path town = folder.resolve("town");
        Townsfolk.run("init", town).succeeds();
        Path residents = town.resolve("data/residents.csv");
        Townsfolk.write(residents, Townsfolk.read(residents).replaceAll("(\\d+)", "$10000") + "Moor,0\n");
        assertThat(Townsfolk.run("check", town.resolve("recipe.yaml"))
                        .succeeds()
                        .out())
                .contains("in 7 steps");
    }

    @Test
    void findsAnExportThatALoadedPopulationCannotFill() {
        Townsfolk.write(folder.resolve("p.csv"), "age\n30\n40\n");
        check("steps: [{load: p.csv}]\noutputs: [geojson]").refuses("longitude");
    }

    @Test
    void failsOnWarningsWhenStrict() {
        String recipe = "tables: {t: {rows: [[zone, count], [A, 5], [B, x]]}}\nsteps: [{create: t}]";
        assertThat(check(recipe).succeeds().out()).contains("no count for B", "1 warning");
        check(recipe, "--strict").refuses("no count for B");
    }

    @Test
    void findsAFolderThatCannotBeWrittenBeforeAnyWork() {
        Path output = Townsfolk.write(folder.resolve("file"), "").resolve("out");
        String recipe = RULES.replace("CHILDREN", "0");
        check(recipe, "-o", output).refuses("is a file");
        Townsfolk run = Townsfolk.run("run", folder.resolve("r.yaml"), "-o", output);
        run.refuses("is a file");
        assertThat(run.err()).doesNotContain("[1/2]");
        check(recipe, "-o", folder.resolve("new/out")).succeeds();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "r.yaml");
    }
}
