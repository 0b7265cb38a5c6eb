package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImputeFromSampleTest {
    private static final String RECIPE =
            """
            steps:
              - impute: respondents.csv
                sample: {file: sample.csv%s}
                draws:
                  - {draw: household.type, given: size}
                  - {draw: sex, given: respondent.sex, min_count: 10}
                  - {draw: age, given: respondent.age, min_count: 10}
                  - {draw: job, %s}
            """;

    @TempDir
    Path folder;

    /** Made-up couples with ages in bands. Her job tells his: 30 times a, and twice, with great weights, b. */
    private Townsfolk run(String sampleKeys, String jobKeys, String respondent) {
        StringBuilder sample = new StringBuilder("household_id,role,age,sex,job,weight\n");
        for (int id = 0; id < 32; id++) {
            String rest = id < 30 ? "a,1" : "b,45";
            sample.append("%d,partner,25-44,female,%s\n%d,partner,45-64,male,%s\n".formatted(id, rest, id, rest));
        }
        sample.append("x,lone_parent,45-64,female,a,0\nx,child,under 15,male,a,0\n");
        Townsfolk.write(folder.resolve("sample.csv"), sample.toString());
        Townsfolk.write(
                folder.resolve("respondents.csv"), "age,sex,job,household_size\n" + (respondent + ",2\n").repeat(320));
        Path recipe = Townsfolk.write(folder.resolve("recipe.yaml"), RECIPE.formatted(sampleKeys, jobKeys));
        return Townsfolk.run("run", recipe, "-o", folder.resolve("out"));
    }

    private Map<String, Integer> added(String... columns) {
        Map<String, Integer> counts = new HashMap<>();
        Townsfolk.rows(folder.resolve("out/persons.csv")).stream()
                .filter(row -> row.get("respondent").equals("no"))
                .forEach(row -> counts.merge(
                        Stream.of(columns).map(row::get).collect(Collectors.joining(" ")), 1, Integer::sum));
        return counts;
    }

    @Test
    void learnsFromEitherPartnersSideWithAgesInBands() {
        run(", weight: weight", "given: respondent.job, min_count: 1", "25-44,female,b")
                .succeeds();
        assertThat(added("age", "sex", "job", "head")).isEqualTo(Map.of("45-64 male b yes", 320));
        run(", weight: weight", "given: respondent.job, min_count: 1", "45-64,male,a")
                .succeeds();
        assertThat(added("age", "sex", "job", "head")).isEqualTo(Map.of("25-44 female a no", 320));
    }

    @Test
    void aThinCellBacksOffHoweverHeavyItsWeights() {
        run(", weight: weight", "given: respondent.job", "25-44,female,b").succeeds();
        assertThat(added("job")).isEqualTo(Map.of("a", 80, "b", 240));
        assertThat(Townsfolk.read(folder.resolve("out/run.json"))).contains("320 of 320 draws of job");
    }

    @Test
    void withoutWeightsHouseholdsCountAlike() {
        run("", "for: partner", "25-44,female,b").succeeds();
        Map<String, Integer> counts = added("role", "job");
        assertThat(counts.get("partner b")).isBetween(19, 20);
        assertThat(counts.get("child ")).isBetween(9, 10);
    }

    @Test
    void refusesDrawsThatCannotWork() {
        run("", "given: job", "25-44,female,b").refuses("recipe.yaml:8", "job is not known yet");
        run("", "given: respondent.jobb", "25-44,female,b").refuses("recipe.yaml:8", "Did you mean \"job\"");
        run("", "for: flatmate", "25-44,female,b").refuses("recipe.yaml:8", "the sample has no case");
        run(", weight: job", "given: sex", "25-44,female,b").refuses("sample.csv:2", "a weight is a number");
    }
}
