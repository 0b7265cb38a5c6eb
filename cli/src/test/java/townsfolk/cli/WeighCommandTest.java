package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeighCommandTest {
    @TempDir
    Path folder;

    private List<Map<String, String>> weigh(Path recipe, String... options) {
        Path file = folder.resolve("weights.csv");
        Townsfolk.run(Stream.concat(Stream.of("weigh", recipe, "--strict", "-o", file), Stream.of(options))
                        .toArray())
                .succeeds();
        return Townsfolk.rows(file);
    }

    private static double[] numbers(List<Map<String, String>> rows, String column) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
    }

    /** Raking keeps the odds ratio, which is 4 before and after. */
    @Test
    void rakesASurveyOfPersonsWithoutZones() {
        Townsfolk.write(folder.resolve("survey.csv"), "sex,age,w\nfemale,20,2\nfemale,70,1\nmale,33,1\nmale,81,2\n");
        Path recipe = Townsfolk.write(
                folder.resolve("recipe.yaml"),
                """
                sample: {file: survey.csv, weight: w}
                tables:
                  sexes: {rows: [[sex, count], [female, 1.25], [male, 0.5]]}
                  ages: {rows: [[age, count], [0-64, 1.25], [65+, 0.5]]}
                steps: [{copy: sexes, from: ages}]
                """);
        List<Map<String, String>> rows = weigh(recipe);
        assertThat(rows.get(0)).containsOnlyKeys("sample_id", "weight");
        assertThat(numbers(rows, "weight")).containsExactly(new double[] {1, 0.25, 0.25, 0.25}, within(1e-5));
    }

    /** Least relative entropy scales a household by one factor for each member: with 2, the weights make 7 households and 10 workers. */
    @Test
    void entropyScalesAHouseholdOnceForEachMember() {
        Townsfolk.write(folder.resolve("survey.csv"), "household_id,job\n1,no\n2,yes\n3,yes\n3,yes\n");
        Path recipe = Townsfolk.write(
                folder.resolve("recipe.yaml"),
                """
                sample: survey.csv
                tables:
                  homes: {rows: [[zone, count], [a, 7]]}
                  jobs: {rows: [[job, count], [yes, 10]]}
                steps: [{copy: homes, from: jobs}]
                """);
        assertThat(numbers(weigh(recipe), "weight")).containsExactly(new double[] {1, 2, 4}, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"entropy", "ipu"})
    void weightsByZoneMeetTheTablesOfEveryLevel(String method) {
        CopiedTown town = CopiedTown.in(folder, 3);
        Path recipe = town.recipe(", area: district", "", "{copy: sizes, from: [sexes, ages, incomes]}");
        List<Map<String, String>> sample = Townsfolk.rows(folder.resolve("sample.csv"));
        Map<String, Double> sums = new HashMap<>();
        for (Map<String, String> row : weigh(recipe, "--method", method)) {
            sample.stream()
                    .filter(person -> person.get("household_id").equals(row.get("sample_id")))
                    .forEach(person -> Stream.of(
                                    row.get("zone") + " " + person.get("sex"),
                                    person.get("district") + (person.get("role").equals("child") ? " 0-17" : " 18+"))
                            .forEach(cell -> sums.merge(cell, Double.parseDouble(row.get("weight")), Double::sum)));
        }
        Stream.of(town.table("zone", "sex"), town.table("district", "age"))
                .forEach(table -> table.forEach(
                        (cell, count) -> assertThat(sums.get(cell)).as(cell).isCloseTo(count, within(0.01))));
        assertThat(DoubleStream.of(numbers(weigh(recipe, "--total"), "weight")).sum())
                .isCloseTo(390, within(1e-3));
    }

    /** Table 1 of Ye et al. (2009), whose columns count each household's members of each type. */
    @Test
    void reproducesThePublishedAnswerOfIpu() {
        List<Map<String, String>> published = Townsfolk.rows(Townsfolk.data("known-answers/ye2009_households.csv"));
        StringBuilder sample = new StringBuilder("household_id,hh,person\n");
        for (Map<String, String> row : published) {
            for (int type = 1; type <= 3; type++) {
                sample.append("%s,hh_type_%s,person_type_%d\n"
                        .formatted(row.get("household"), row.get("hh_type_1").equals("1") ? 1 : 2, type)
                        .repeat(Integer.parseInt(row.get("person_type_" + type))));
            }
        }
        Townsfolk.write(folder.resolve("sample.csv"), sample.toString());
        Path recipe = Townsfolk.write(
                folder.resolve("recipe.yaml"),
                """
                sample: {file: sample.csv, shared: hh}
                tables:
                  homes: {file: "%s", where: {control: hh_*}, columns: {hh: control}, value: total}
                  people: {file: "%<s", where: {control: person_*}, columns: {person: control}, value: total}
                steps: [{copy: homes, from: people}]
                """
                        .formatted(Townsfolk.data("known-answers/ye2009_controls.csv")));
        assertThat(numbers(weigh(recipe, "--method", "ipu"), "weight"))
                .containsExactly(numbers(published, "final_weight"), within(0.005));
    }

    @Test
    void needsACopyStep() {
        Townsfolk.run("weigh", Townsfolk.QUICKSTART, "-o", folder.resolve("w.csv"))
                .refuses("first step is copy");
    }
}
