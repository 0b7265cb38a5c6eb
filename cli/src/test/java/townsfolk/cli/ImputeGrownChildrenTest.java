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
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Respondents who live with their parents, or who gave a range of sizes. All data are made up. */
class ImputeGrownChildrenTest {
    private static final Path EXAMPLE = Townsfolk.ROOT.resolve("examples/imputation/grown-children.yaml");
    private static final String HEADER = "age,sex,household_size\n";
    private static final String WITH_ROLE = "age,sex,household_size,role\n";
    private static final String LEARNED =
            """
            steps:
              - impute: respondents.csv
                sample: sample.csv
                draws:
                  - {draw: household.type, given: size, min_count: 0}
                  - {draw: respondent.role, given: respondent.age, min_count: 0}
                  - {draw: sex, for: second_parent, given: household.head.sex, min_count: 0}
                  - {draw: sex, for: parent}
                  - {draw: sex, for: sibling}
                  - {draw: age, for: [parent, second_parent, sibling], by: respondent_gap, given: [role, sex], min_count: 0}
                  - {draw: age}
                  - {draw: sex}
            """;

    @TempDir
    Path folder;

    private Townsfolk run(String respondents, String recipe) {
        Path file = write(folder.resolve("respondents.csv"), respondents);
        String text = recipe.replace("${respondents}", String.valueOf(file.getFileName()));
        return Townsfolk.run("run", write(folder.resolve("recipe.yaml"), text), "-o", folder.resolve("out"));
    }

    private Townsfolk example(String respondents) {
        return run(respondents, read(EXAMPLE));
    }

    private Path persons() {
        return folder.resolve("out/persons.csv");
    }

    private Map<String, Integer> sizes() {
        return count(folder.resolve("out/households.csv"), "size");
    }

    @Test
    void theRoleIsDrawnAndTheParentsFollowTheirTable() {
        example(HEADER + "22,female,3\n".repeat(1000)).succeeds();
        assertThat(count(persons(), "respondent", "role"))
                .containsEntry("yes child", 720 + 90)
                .containsEntry("yes partner", 80)
                .containsEntry("no lone_parent", 90)
                .containsEntry("no partner", 2 * 720 + 80);
        assertThat(count(persons(), "respondent", "role", "sex").get("no lone_parent female"))
                .isBetween(76, 77);
        assertThat(rows(folder.resolve("out/fit.csv")))
                .filteredOn(row -> row.get("table").equals("parents"))
                .isNotEmpty()
                .allSatisfy(
                        row -> assertThat(Double.parseDouble(row.get("tae"))).isLessThanOrEqualTo(1));
    }

    @Test
    void aStatedRoleIsKeptAndEveryFamilyIsPlausible() {
        String respondents = IntStream.range(0, 1500)
                .mapToObj(row -> (15 + row % 61) + ",male," + (2 + row % 5) + ",child\n")
                .collect(Collectors.joining("", WITH_ROLE, ""));
        String ageFirst = read(EXAMPLE)
                .replace("      - {draw: age, for: parent, from: parent_gaps}\n", "")
                .replace(
                        "      - {draw: sex, for: parent,",
                        "      - {draw: age, for: parent, from: parent_gaps}\n      - {draw: sex, for: parent,");
        for (String recipe : List.of(read(EXAMPLE), ageFirst)) {
            run(respondents, "plausibility: {max_mother_gap: 33}\n" + recipe).succeeds();
            assertThat(count(persons(), "respondent", "role")).containsEntry("yes child", 1500);
            assertThat(read(folder.resolve("out/report.html"))).contains("No household is implausible");
        }
    }

    @Test
    void aSampleIsSeenFromItsGrownChildren() {
        write(
                folder.resolve("sample.csv"),
                """
                household_id,role,age,sex
                1,child,24,female
                1,partner,50,female
                1,child,9,male
                1,partner,55,male
                2,partner,60,female
                2,partner,60,male
                2,other,85,female
                3,other,30,male
                3,other,31,male
                """);
        run(HEADER + "24,female,4+\n".repeat(10), LEARNED).succeeds();
        assertThat(count(persons(), "respondent", "role", "age", "head"))
                .isEqualTo(Map.of(
                        "yes child 24 no", 10, "no partner 55 yes", 10, "no partner 50 no", 10, "no child 9 no", 10));
    }

    @Test
    void anOpenSizeFollowsItsTableAndTheRules() {
        run(HEADER + "35,male,4+\n".repeat(1000) + "35,male,3\n", read(EXAMPLE) + "    never: [{size: 7+}]\n")
                .succeeds();
        assertThat(sizes()).isEqualTo(Map.of("3", 1, "4", 700, "5", 220, "6", 80));
        assertThat(count(persons(), "respondent", "household_size")).containsEntry("yes 4+", 1000);
    }

    @Test
    void withNothingToGoByEachSizeIsRarerThanTheLast() {
        String recipe = read(EXAMPLE).replace("      - {draw: household.size, from: sizes}\n", "") + "    size: size\n";
        run("age,sex,size\n" + "35,male,3-4\n".repeat(70) + "35,male,9 or more\n".repeat(100), recipe)
                .succeeds();
        assertThat(sizes()).containsEntry("3", 50).containsEntry("4", 20).doesNotContainKeys("5", "8");
        assertThat(sizes().get("9")).isBetween(59, 61);
    }

    @Test
    void saysWhatCannotBe() {
        example(WITH_ROLE + "22,male,1,child\n")
                .refuses("respondents.csv:2", "none goes with the size and the respondent's role");
        example(WITH_ROLE + "22,male,3,chlid\n").refuses("respondents.csv:2", "Did you mean \"child\"");
        example(WITH_ROLE + "95,male,3,child\n").refuses("respondents.csv:2", "no age is left for the parent");
        example(HEADER + "22,male,0\n").refuses("respondents.csv:2", "or a range such as 5+");
        run(HEADER + "22,male,3\n", read(EXAMPLE).replace("      - {draw: respondent.role, from: roles}\n", ""))
                .refuses("need respondents who are grown children");
    }
}
