package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import townsfolk.cli.files.CsvWriter;
import townsfolk.cli.files.PopulationFile;
import townsfolk.core.population.Frame;

/** Tables and population files give the same bytes however a spreadsheet or Windows has saved them. */
class SavedAgainTest {
    enum Saved {
        UTF8_WITH_MARK("UTF-8", text -> "\uFEFF" + text.replace("\n", "\r\n")),
        UNICODE_TEXT("x-UTF-16LE-BOM", text -> text.replace(',', '\t').replace("\n", "\r\n")),
        GERMAN("windows-1252", text -> text.replace(',', ';').replace("\n", "\r\n")),
        MACINTOSH("x-MacRoman", text -> text.replace('\n', '\r')),
        DELIMITER_HINT("UTF-8", text -> "sep=;\n" + text.replace(',', ';')),
        QUOTED("UTF-8", text -> text.replaceAll("[^,\n]+", "\"$0\"")),
        PADDED("UTF-8", text -> text.replace("\n", ",,\n,,,,\n")),
        TITLED(
                "windows-1252",
                text -> "Made-up figures, 2021\nTable 1: residents\n\n" + text + "\n© Nobody\nSource: made up\n");

        final Charset charset;
        final UnaryOperator<String> change;

        Saved(String charset, UnaryOperator<String> change) {
            this.charset = Charset.forName(charset);
            this.change = change;
        }

        Path write(Path file, String text) throws IOException {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, change.apply(text), charset);
        }
    }

    private static final String PEOPLE =
            "id,zone,sex,income\n1,01001,female,1.50\n2,2A,male,\n3,Zürich,female,-7\n4,01001,male,007\n";

    @TempDir
    static Path clean;

    @TempDir
    Path folder;

    @BeforeAll
    static void runTheQuickstart() {
        Townsfolk.run("run", Townsfolk.QUICKSTART, "-o", clean).succeeds();
    }

    private void givesTheSamePopulation(Saved saved, UnaryOperator<String> numbers) throws IOException {
        try (Stream<Path> tables = Files.list(Townsfolk.ROOT.resolve("data/quickstart"))) {
            for (Path table : tables.toList()) {
                Path copy = Townsfolk.write(folder.resolve("data").resolve(table.getFileName()), Townsfolk.read(table));
                if (table.toString().endsWith(".csv")) {
                    saved.write(copy, Townsfolk.read(table));
                    Files.writeString(copy, numbers.apply(Files.readString(copy, saved.charset)), saved.charset);
                }
            }
        }
        Path out = folder.resolve("out");
        Townsfolk.run("run", Townsfolk.QUICKSTART, "--set", "data=" + folder.resolve("data"), "-o", out)
                .succeeds();
        for (String name : clean.toFile().list((parent, file) -> file.endsWith(".csv"))) {
            assertThat(out.resolve(name)).hasSameBinaryContentAs(clean.resolve(name));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theQuickstartGivesTheSameBytes(Saved saved) throws IOException {
        givesTheSamePopulation(saved, text -> text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void soDoesALocaleWithDecimalCommasAndGroupedDigits(String locale) throws IOException {
        Locale.setDefault(Locale.forLanguageTag(locale));
        givesTheSamePopulation(Saved.GERMAN, text -> text.replaceAll("(\\d)(\\d{3})\r", "$1.$2\r")
                .replaceAll("(\\d)\r", "$1,00\r")
                .replace("activity", "ACTIVITY"));
    }

    private Townsfolk add(Path people) {
        Path table =
                Townsfolk.write(folder.resolve("table.csv"), "sex,pet,count\nfemale,\"cat, black\",1\nmale,=dog,1\n");
        return Townsfolk.run("add", people, "--attribute", "pet", "--from", table, "-o", folder.resolve("added.csv"));
    }

    @ParameterizedTest
    @EnumSource
    void addKeepsTheRowsAndValuesOfAPopulation(Saved saved) throws IOException {
        add(saved.write(folder.resolve("people.csv"), PEOPLE)).succeeds();
        assertThat(Townsfolk.read(folder.resolve("added.csv")))
                .isEqualTo(
                        """
                id,zone,sex,income,pet
                1,01001,female,1.50,"cat, black"
                2,2A,male,,"=dog"
                3,Zürich,female,-7,"cat, black"
                4,01001,male,007,"=dog"
                """);
    }

    @Test
    void aBrokenRowOfAPopulationIsNamed() {
        Path people = folder.resolve("people.csv");
        add(Townsfolk.write(people, "Title\n\n" + PEOPLE + "5,2A\n")).refuses("people.csv:8", "2 cells");
        add(Townsfolk.write(people, PEOPLE + "5,2A,male,1,5\n")).refuses("people.csv:6", "5 cells");
        add(Townsfolk.write(people, PEOPLE + "Note: odd\n5,2A,male,1\n")).refuses("people.csv:6", "1 cell");
        add(Townsfolk.write(people, PEOPLE.replace("income", "SEX"))).refuses("two columns are named");
    }

    @Test
    void anUnknownLabelInAPopulationIsFoundOnItsOwnLine() {
        Townsfolk.write(folder.resolve("people.csv"), "Title\n\n" + PEOPLE + "\n5,2A,Femal,1\n");
        Path recipe = Townsfolk.write(
                folder.resolve("recipe.yaml"), "attributes: {sex: [female, male]}\nsteps: [load: people.csv]\n");
        Townsfolk.run("check", recipe).refuses("people.csv:9", "Did you mean \"female\"");
    }

    @Test
    void idsAndAwkwardLabelsComeBackAsTheyWentIn() {
        List<String> labels = List.of("=1+1", "say \"hi\"", "a,b", "two\nlines", "<script>", "../up");
        String text = IntStream.range(0, 110_000)
                .mapToObj(row -> "%d,p%d,%s,%s,%s\n"
                        .formatted(
                                360610001001L + row,
                                row,
                                BigDecimal.valueOf(row * 7L - 5000, 3),
                                row == 109_999 ? "007" : row % 90,
                                CsvWriter.quoted(labels.get(row % labels.size()))))
                .collect(Collectors.joining("", "person_id,key,x,code,label\n", ""));
        Frame frame = PopulationFile.read(Townsfolk.write(folder.resolve("people.csv"), text));
        List<Map<String, String>> rows = Townsfolk.rows(folder.resolve("people.csv"));
        assertThat(frame.columns()).hasSize(5).allSatisfy(column -> assertThat(IntStream.range(0, rows.size())
                        .filter(row -> !column.text(row).equals(rows.get(row).get(column.name()))))
                .isEmpty());
    }
}
