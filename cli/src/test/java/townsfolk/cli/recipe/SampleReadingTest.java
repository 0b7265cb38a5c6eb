package townsfolk.cli.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.households.sample.Sample;

/** All data here is made up. */
class SampleReadingTest {
    private static final String RECIPE =
            """
            attributes: {age: {range: 0-99}, sex: [female, male]}
            tables:
              people: {rows: [[zone, sex, age, count], [a, female, 20-59, 6], [b, male, 20-59, 4]]}
              sizes: {rows: [[zone, size, count], [a, 1, 6], [b, 1, 4]]}
              incomes: {rows: [[income, count], [%s, 5], [1001-5000, 3], [5001+, 2]]}
            steps:
              - create: people
              - households: {from: sizes}
              - {add: household.income, from: incomes}
            sample: %s
            together: true
            """;

    private static final String TWO_FILES =
            """
            {households: h.csv, persons: p.csv, id: [Jahr, Nr], weight: Gewicht,
              columns: {age: Alter, sex: Geschlecht, income: Einkommen}, labels: {sex: {male: 1, female: 2}},
              relationship: {column: Stellung, head: 1, partner: 2, child: [3, 4], parent: 5}, keep: Miete}""";

    @TempDir
    Path folder;

    private Plan plan(String lowestBand, String sample) throws IOException {
        Path file = Files.writeString(folder.resolve("recipe.yaml"), RECIPE.formatted(lowestBand, sample));
        return Plan.of(new RecipeFile(file).recipe(Map.of()), new Inputs());
    }

    private Sample twoFiles(String lowestBand, String morePersons) throws IOException {
        Files.writeString(
                folder.resolve("h.csv"),
                """
                Jahr;Nr;Gewicht;Einkommen;Miete;TYPE
                2020;1;1,5;1000,5;410,25;1
                2021;1;2;-20;300;1
                2021;2;7;9000;;1
                2021;3;1;0;0;2
                """);
        Files.writeString(
                folder.resolve("p.csv"),
                """
                Jahr;Nr;Stellung;Alter;Geschlecht
                2021;1;01;30;1
                2020;1;01;40;2
                2020;1;02;42;1
                2020;1;04;7;1
                2020;1;05;103;2
                2021;1;05;61;2
                2021;2;01;25;2
                2021;2.0;09;26;2
                """
                        + morePersons);
        return plan(lowestBand, TWO_FILES).planning().sample().orElseThrow();
    }

    private static List<String> texts(Frame frame, String name) {
        return IntStream.range(0, frame.size())
                .mapToObj(frame.levels(name)::text)
                .toList();
    }

    @Test
    void readsTwoFilesWithTheirOwnNamesAndCodes() throws IOException {
        Sample sample = twoFiles("under 1001", "");
        Population people = sample.people();
        assertThat(sample.ids().attribute().levels()).containsExactly("2020-1", "2021-1", "2021-2");
        assertThat(sample.weights()).containsExactly(1.5, 2, 7);
        assertThat(texts(people.persons(), "role"))
                .containsExactly("partner", "partner", "child", "other", "child", "lone_parent", "other", "other");
        assertThat(texts(people.persons(), "age")).containsExactly("40", "42", "7", "99", "30", "61", "25", "26");
        assertThat(texts(people.households(), "type")).containsExactly("couple_with_children", "lone_parent", "other");
        assertThat(texts(people.households(), "income")).containsExactly("under 1001", "under 1001", "5001+");
        assertThat(texts(people.households(), "Miete")).containsExactly("410,25", "300", "");
        assertThat(texts(new Derived(people).view(Unit.HOUSEHOLD, List.of("head.sex")), "head.sex"))
                .containsExactly("male", "female", "female");
    }

    @Test
    void aFractionAboveABoundIsNotUpToIt() throws IOException {
        assertThat(texts(twoFiles("up to 1000", "").people().households(), "income"))
                .containsExactly("1001-5000", "up to 1000", "5001+");
    }

    @Test
    void oneFileTakesOneLine() throws IOException {
        Files.writeString(
                folder.resolve("s.csv"),
                """
                household_id,role,age,sex,income,shoes
                aB,partner,30,female,2000,38
                Ab,partner,50,male,,44
                aB,child,3,male,2000,22
                """);
        Population people =
                plan("0-1000", "s.csv").planning().sample().orElseThrow().people();
        assertThat(texts(people.persons(), "role")).containsExactly("lone_parent", "child", "single");
        assertThat(texts(people.households(), "income")).containsExactly("1001-5000", "");
        assertThat(people.persons().names()).doesNotContain("income", "shoes");
    }

    @Test
    void namesTheLineOfWhatItCannotUse() {
        assertThatThrownBy(() -> twoFiles("0-1000", "2019;1;01;30;1\n"))
                .hasMessageContaining("p.csv:10: household \"2019-1\" is not in");
        assertThatThrownBy(() -> twoFiles("0-1000", "2021;2;09;999;1\n"))
                .hasMessageContaining("p.csv:10: age is \"999\"");
        assertThatThrownBy(() -> twoFiles("0-1000", "2021;2;09;9;3\n")).hasMessageContaining("p.csv:10: sex is \"3\"");
    }
}
