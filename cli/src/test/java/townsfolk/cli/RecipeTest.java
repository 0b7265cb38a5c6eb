package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading recipes, and the errors that come before any work. */
class RecipeTest {
    private static final String TABLES = "tables: {residents: residents.csv, sexes: sexes.csv, jobs: jobs.csv}\n";

    private Scratch town;

    @BeforeEach
    void start(@TempDir Path folder) {
        town = new Scratch(folder)
                .table("residents.csv", "zone,count | a,60")
                .table("sexes.csv", "sex,count | male,1 | female,1")
                .table("jobs.csv", "sex,job,count | male,farm,1 | male,shop,2 | female,farm,2 | female,shop,1");
    }

    @Test
    void aMisspeltKeyGetsItsLineAndASuggestion() {
        town.run(TABLES + "steps:\n  - create: residents\n  - add: sex\n    form: sexes\nsede: 3")
                .refuses("recipe.yaml:5", "Did you mean \"from\"?", "recipe.yaml:6", "Did you mean \"seed\"?");
        assertThat(town.out()).doesNotExist();
    }

    @Test
    void aRecipeInALegacyEncodingIsToldSo() throws IOException {
        Path recipe = Files.writeString(
                town.folder().resolve("r.yaml"), "# Li\u00e8ge\nseed: 1", StandardCharsets.ISO_8859_1);
        Townsfolk.run("check", recipe).refuses("r.yaml", "Save the recipe as UTF-8");
    }

    @Test
    void aRepeatedKeyIsRefused() {
        town.run("seed: 1\n" + TABLES + "seed: 2").refuses("recipe.yaml:3", "\"seed\" is given twice");
    }

    @Test
    void aStepThatNeedsALaterAttributeIsRefused() {
        town.run(TABLES + "steps:\n  - create: residents\n  - {add: job, from: jobs}\n  - {add: sex, from: sexes}")
                .refuses("recipe.yaml:4", "jobs needs sex", "Move this step");
    }

    @Test
    void checkListsTheProblemsOfAllSteps() {
        town.table("sexes.csv", "sex,count | male,-1 | female,1");
        Path recipe = Townsfolk.write(
                town.folder().resolve("r.yaml"),
                TABLES
                        + "steps:\n  - create: residents\n  - {add: sex, from: sexes}\n  - {add: job, from: job}\n  - {add: household.car, from: jobs}");
        Townsfolk.run("check", recipe)
                .refuses("sexes.csv:2", "r.yaml:5: no table is named \"job\"", "r.yaml:6", "needs households");
    }

    @Test
    void anAliasBombIsRefused() {
        String bomb = IntStream.range(1, 12)
                .mapToObj(i -> "a%d: &a%d [%s]".formatted(i, i, ("*a" + (i - 1) + ",").repeat(9)))
                .collect(Collectors.joining("\n"));
        town.run("a0: &a0 [x]\n" + bomb).refuses("limit of 500,000");
    }

    @Test
    void jsonGivesTheSameAsYamlAndAnAppendedStepChangesNothingEarlier() {
        town.run(TABLES + "steps: [{create: residents}, {add: sex, from: sexes}]")
                .succeeds();
        List<Map<String, String>> before = Townsfolk.rows(town.out().resolve("persons.csv"));
        Path json = Townsfolk.write(
                town.folder().resolve("more/recipe.json"),
                "{\n\t\"extends\": \"../recipe.yaml\",\n\t\"steps\": [{\"add\": \"job\", \"from\": [\"jobs\"]}]\n}");
        Townsfolk.run("run", json, "-o", town.out()).succeeds();
        List<Map<String, String>> after = Townsfolk.rows(town.out().resolve("persons.csv"));
        after.forEach(row -> assertThat(row.remove("job")).isIn("farm", "shop"));
        assertThat(after).isEqualTo(before);
    }

    @Test
    void aRecipeCannotExtendItselfOrComeFromALaterFormat() {
        town.run("extends: recipe.yaml").refuses("extends itself");
        town.run("recipe: 2").refuses("format 1 only");
    }

    @Test
    void anUnknownParameterIsRefused() {
        town.run("parameters: {data: .}\n" + TABLES, "--set", "date=x").refuses("--set date", "Did you mean \"data\"?");
    }

    @Test
    void theOutputCannotReplaceItsInput() {
        town.run(TABLES + "steps: [{create: residents}, {add: sex, from: sexes}]")
                .succeeds();
        String before = Townsfolk.read(town.out().resolve("persons.csv"));
        town.run(TABLES + "steps: [{load: out}, {add: job, from: jobs}]").refuses("this is an input");
        assertThat(town.out().resolve("persons.csv")).hasContent(before);
        assertThat(town.out()).isDirectoryNotContaining("glob:**/.townsfolk*");
    }

    @ParameterizedTest
    @CsvSource({"docs/recipe.schema.json, ''", "docs/keys.md, --markdown"})
    void thePublishedSchemaAndReferenceAreThoseOfTheCode(String file, String option) {
        Townsfolk printed = option.isEmpty() ? Townsfolk.run("schema") : Townsfolk.run("schema", option);
        assertThat(Townsfolk.read(Townsfolk.ROOT.resolve(file)).equals(printed.out()))
                .as("%s is current; write it with: ./townsfolk schema %s > %s", file, option, file)
                .isTrue();
    }
}
