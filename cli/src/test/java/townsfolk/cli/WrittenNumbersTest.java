package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static townsfolk.cli.Townsfolk.count;
import static townsfolk.cli.Townsfolk.read;
import static townsfolk.cli.Townsfolk.run;
import static townsfolk.cli.Townsfolk.write;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;

/** Numbers as data frames and spreadsheets write them. All figures are made up. */
class WrittenNumbersTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"unit: percent", "unit: share", "unit: percent, scale: 100", "unit: share, scale: 0.01"})
    void aPercentSignIsAppliedOnce(String keys) {
        write(folder.resolve("ages.csv"), "zone,count\nA,40\n");
        write(folder.resolve("pets.csv"), "pet,share\ncat,25%\n");
        Path recipe = write(
                folder.resolve("recipe.yaml"),
                "tables: {ages: ages.csv, pets: {file: pets.csv, rest: {pet: none}, " + keys + "}}\n"
                        + "steps: [create: ages, {add: pet, from: pets}]\n");
        run("run", recipe, "-o", folder.resolve("out")).succeeds();
        assertThat(count(folder.resolve("out/persons.csv"), "pet")).isEqualTo(Map.of("cat", 10, "none", 30));
    }

    @Test
    void aTableOfFloatsGivesWholeAgesAndPercentagesAreShares() {
        write(folder.resolve("ages.csv"), "zone,age,count\n36061000100.0,6.0,10.0\n36061000100.0,7.0,30.0\n");
        write(folder.resolve("pets.csv"), "pet,share\ncat,25%\ndog,75%\n");
        Path recipe = write(
                folder.resolve("recipe.yaml"),
                """
                attributes: {age: {}}
                tables: {ages: ages.csv, pets: {file: pets.csv, unit: share}}
                steps:
                  - create: ages
                  - {add: pet, from: pets}
                """);
        run("run", recipe, "-o", folder.resolve("out")).succeeds();
        assertThat(count(folder.resolve("out/persons.csv"), "age")).isEqualTo(Map.of("6", 10, "7", 30));
        assertThat(count(folder.resolve("out/persons.csv"), "zone")).containsOnlyKeys("36061000100");
        assertThat(count(folder.resolve("out/persons.csv"), "pet")).isEqualTo(Map.of("cat", 10, "dog", 30));
    }

    @Test
    void aCommentAmongPeopleIsLeftOutWithAWarning() {
        Path people = write(folder.resolve("people.csv"), "# made up\nid,age\n1,4.0\n#2,5.0\n3,6.0\n");
        Findings findings = new Findings();
        Frame read = new PopulationFolder(people).frame(Unit.PERSON, name -> true, findings);
        assertThat(read.size()).isEqualTo(2);
        assertThat(findings.warnings()).singleElement().asString().contains("left out, on line 4.");
    }

    @Test
    void thousandsOfDifferentFloatsFallIntoBandsOfMoney() {
        Path people = write(
                folder.resolve("people.csv"),
                IntStream.range(0, 2000).mapToObj(i -> 50 * i + ".0\n").collect(Collectors.joining("", "pay\n", "")));
        Path table = write(folder.resolve("tax.csv"), "pay,tax,count\nunder €20k,low,400\n€20k or more,high,1600\n");
        run("add", people, "--attribute", "tax", "--from", table, "-o", folder.resolve("out.csv"))
                .succeeds();
        assertThat(read(folder.resolve("out.csv"))).contains("\n19950.0,low\n20000.0,high\n");
    }
}
