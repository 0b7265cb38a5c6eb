package townsfolk.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import townsfolk.cli.recipe.Inputs;
import townsfolk.core.input.InputException;

class SynthesisTest {
    private static final Path QUICKSTART = Path.of("../examples/quickstart/recipe.yaml");

    @TempDir
    Path folder;

    @Test
    void holdsInMemoryWhatItWrites() throws IOException {
        Synthesis town = Synthesis.request(QUICKSTART).seed(7).fraction(0.1).run();
        town.write(folder);

        assertThat(lines(town.persons())).isEqualTo(Files.readAllLines(folder.resolve("persons.csv")));
        assertThat(lines(town.households())).isEqualTo(Files.readAllLines(folder.resolve("households.csv")));
        assertThat(town.persons()).hasSize(2001);
        assertThat(town.households()).allSatisfy(home -> assertThat(home.members())
                .hasSize((int) home.number("size"))
                .allSatisfy(member -> assertThat(member.household()).contains(home)));
        assertThat(folder.resolve("run.json")).content().contains("\"seed\" : 7");
    }

    @Test
    void takesParametersAndTellsTheFitAndTheWarnings() throws IOException {
        Path recipe = Files.writeString(
                folder.resolve("recipe.yaml"),
                """
                parameters: {women: 50}
                tables:
                  residents: {rows: [[zone, count], [a, 100]]}
                  sexes: {rows: [[zone, sex, count], [a, female, "${women}"], [a, male, 50]]}
                steps: [{create: residents}, {add: sex, from: sexes}]
                """);

        Synthesis agreeing = Synthesis.request(recipe).run();
        assertThat(agreeing.warnings()).isEmpty();
        assertThat(agreeing.households()).isEmpty();
        assertThat(agreeing.persons().get(0).household()).isEmpty();
        assertThat(agreeing.fit()).extracting(Synthesis.Fit::error).containsExactly(0.0, 0.0);

        Synthesis differing = Synthesis.request(recipe).set("women", "75").run();
        assertThat(differing.persons())
                .filteredOn(person -> person.text("sex").equals("female"))
                .hasSize(60);
        assertThat(differing.warnings()).anyMatch(warning -> warning.contains("125"));
        assertThat(differing.fit().get(1).table()).isEqualTo("sexes");
        assertThat(differing.fit().get(1).error()).isEqualTo(25.0 / 125);
    }

    @Test
    void writesExportsAndTheHashOfATableThatHasGoneSince() throws IOException {
        Path table = Files.writeString(folder.resolve("people.csv"), "zone,count\n12F,3\n");
        Path recipe = Files.writeString(
                folder.resolve("recipe.yaml"),
                "{tables: {people: people.csv}, steps: {create: people}, outputs: parquet}");
        String hash = new Inputs().sha256(table);
        Synthesis town = Synthesis.request(recipe).run();
        Files.delete(table);

        town.write(folder.resolve("out"));

        assertThat(folder.resolve("out/parquet/persons.parquet")).isNotEmptyFile();
        assertThat(folder.resolve("out/run.json")).content().contains(hash);
        assertThatThrownBy(() -> town.persons().get(0).number("zone"))
                .hasMessage("zone is \"12F\", which is no number.");
    }

    @Test
    void throwsOnBadInput() {
        assertThatThrownBy(() -> Synthesis.request(QUICKSTART).set("dta", "x").run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean \"data\"?");
        Synthesis.Person person =
                Synthesis.request(QUICKSTART).fraction(0.05).run().persons().get(0);
        assertThatThrownBy(() -> person.text("agee")).hasMessageContaining("Did you mean \"age\"?");
    }

    @Test
    void returnsWhatWritingSetsAside() throws IOException {
        Synthesis town = Synthesis.request(QUICKSTART).fraction(0.1).run();
        Files.writeString(folder.resolve("persons.csv"), "my survey");
        assertThat(town.write(folder)).singleElement().asString().contains("persons.csv.kept-1");
        assertThat(folder.resolve("persons.csv.kept-1")).hasContent("my survey");
        assertThat(town.write(folder)).isEmpty();
    }

    @Test
    void writesTheSameBytesInAnyLocaleAndLeavesItAlone() throws IOException {
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("en", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                Synthesis.request(QUICKSTART).fraction(0.1).run().write(folder.resolve(tag));
                assertThat(Locale.getDefault().toLanguageTag()).isEqualTo(tag);
            }
        } finally {
            Locale.setDefault(before);
        }
        for (String file : List.of("persons.csv", "fit.csv", "report.html")) {
            assertThat(folder.resolve("ar-EG").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("en").resolve(file));
        }
    }

    private static List<String> lines(List<? extends Synthesis.Row> rows) {
        List<String> columns = rows.get(0).columns();
        return Stream.concat(
                        Stream.of(columns),
                        rows.stream().map(row -> columns.stream().map(row::text).toList()))
                .map(cells -> String.join(",", cells))
                .toList();
    }
}
