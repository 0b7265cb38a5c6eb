package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static townsfolk.cli.Townsfolk.count;
import static townsfolk.cli.Townsfolk.read;
import static townsfolk.cli.Townsfolk.write;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import townsfolk.cli.files.Formulas;

/** Where output goes, and what becomes of the files that were there. */
class OutputTest {
    private static final String RECIPE =
            """
            parameters: {size: 6, place: Hill}
            tables:
              people: {rows: [[zone, count], ["${place}", "${size}"], [Port, 4]]}
            steps: [create: people]
            """;
    private static final String ADDED = "name,bike\nAda,yes\nBo,yes\n";

    @TempDir
    Path folder;

    private Path recipe;
    private Path out;

    @BeforeEach
    void writeInputs() {
        recipe = write(at("recipe.yaml"), RECIPE);
        write(at("names.csv"), "name\nAda\nBo\n");
        write(at("bikes.csv"), "bike,count\nyes,2\n");
        out = at("out");
    }

    @Test
    void aRerunIsQuietAndLeavesNothingOver() {
        run();
        assertThat(run("--set", "size=7").err()).isEmpty();
        Townsfolk.run("validate", out, "--recipe", recipe, "-o", out).succeeds();
        assertThat(run().err()).isEmpty();
        assertThat(out.toFile().list()).noneMatch(name -> name.contains("kept"));
    }

    @Test
    void filesOfOthersAreSetAsideEachUnderANewName() {
        write(out.resolve("persons.csv"), "first");
        write(out.resolve("households.csv"), "would pass for theirs");
        write(out.resolve("run.json"), "{\"outputs\": [\"../names.csv\"], \"bytes\": {\"../names.csv\": 12}}");
        write(out.resolve("notes.txt"), "notes");
        assertThat(run().err().lines()).hasSize(3).allMatch(line -> line.contains("is not on record"));
        write(out.resolve("persons.csv"), "second");
        assertThat(run().err()).contains("was changed", "persons.csv.kept-2");
        assertThat(out.resolve("persons.csv.kept-1")).hasContent("first");
        assertThat(out.resolve("persons.csv.kept-2")).hasContent("second");
        assertThat(out.resolve("households.csv")).doesNotExist();
        assertThat(out.resolve("notes.txt")).hasContent("notes");
        assertThat(at("names.csv")).exists();
    }

    @ParameterizedTest
    @CsvSource({"persons.csv, Hill, Hall", "run.json, Hill, Hall"})
    void aChangeOfTheSameLengthIsSeen(String name, String from, String to) {
        run();
        String changed = read(out.resolve(name)).replace(from, to);
        write(out.resolve(name), changed);
        assertThat(run().err()).containsOnlyOnce("warning").contains(name + " was changed");
        assertThat(read(out.resolve(name + ".kept-1"))).isEqualTo(changed);
    }

    @Test
    void aResumedBatchSetsAsideWhatWasChanged() {
        Object[] batch = {"batch", recipe, "--each", "size=1,2", "-o", out};
        write(out.resolve("index.html"), "my site");
        assertThat(Townsfolk.run(batch).succeeds().err()).containsOnlyOnce("index.html.kept-1");
        assertThat(Townsfolk.run(batch).succeeds().err()).isEmpty();
        String built = read(out.resolve("2/persons.csv"));
        write(out.resolve("2/persons.csv"), built.replace("Port", "Fort"));
        write(out.resolve("summary.csv"), read(out.resolve("summary.csv")).replace("people", "folk"));
        Townsfolk resumed = Townsfolk.run(batch).succeeds();
        assertThat(resumed.out()).contains("1 done, 1 skipped");
        assertThat(resumed.err()).contains("persons.csv was changed", "summary.csv was changed");
        assertThat(read(out.resolve("2/persons.csv"))).isEqualTo(built);
        assertThat(read(out.resolve("2/persons.csv.kept-1"))).contains("Fort");
    }

    @ParameterizedTest
    @CsvSource({
        "export, persons.csv, --format, csv",
        "validate, fit.csv, --recipe, recipe.yaml",
        "validate, truth.csv, --truth, out"
    })
    void otherCommandsKnowTheirOwnFilesToo(String command, String name, String option, String value) {
        Object[] line = {command, out, option, command.equals("export") ? value : at(value), "-o", at("more")};
        run();
        write(at("more/" + name), "mine");
        assertThat(Townsfolk.run(line).succeeds().err()).contains(name + ".kept-1");
        assertThat(at("more/" + name + ".kept-1")).hasContent("mine");
        run("--set", "size=7");
        assertThat(Townsfolk.run(line).err()).doesNotContain("set aside");
    }

    @Test
    void aLinkStaysAndItsFileIsWritten() throws IOException {
        write(at("store/real.csv"), "old");
        Path link = Files.createSymbolicLink(at("link.csv"), Path.of("store/real.csv"));
        assertThat(Townsfolk.run(add(link)).succeeds().err()).contains("real.csv.kept-1");
        assertThat(link).isSymbolicLink();
        assertThat(read(at("store/real.csv"))).isEqualTo(ADDED);
        write(at("bikes.csv"), "bike,count\nno,2\n");
        assertThat(Townsfolk.run(add(link)).succeeds().err()).isEmpty();
    }

    @Test
    void linksInAndToAFolderStay() throws IOException {
        Files.createSymbolicLink(out, Path.of("later"));
        run();
        Files.delete(out.resolve("persons.csv"));
        Files.createSymbolicLink(out.resolve("persons.csv"), at("store/people.csv"));
        run();
        assertThat(run("--set", "size=7").err()).isEmpty();
        assertThat(out).isSymbolicLink();
        assertThat(at("later/persons.csv")).isSymbolicLink();
        assertThat(count(at("store/people.csv"), "zone")).containsEntry("Hill", 7);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aPipeGetsTheBytes() throws IOException, InterruptedException {
        Path pipe = Files.createDirectory(out).resolve("persons.csv");
        assumeTrue(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor() == 0);
        CompletableFuture<String> reader = CompletableFuture.supplyAsync(() -> read(pipe));
        Townsfolk.run(add(pipe)).succeeds();
        assertThat(reader.join()).isEqualTo(ADDED);
        reader = CompletableFuture.supplyAsync(() -> read(pipe));
        run();
        assertThat(reader.join().lines()).hasSize(11);
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aPipeThatBreaksLeavesTheEarlierRun() throws IOException, InterruptedException {
        run();
        String record = read(out.resolve("run.json"));
        Path pipe = out.resolve("persons.csv");
        Files.delete(pipe);
        assumeTrue(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor() == 0);
        Process process = Townsfolk.process("run", recipe, "--set", "size=200000", "-o", out)
                .start();
        Files.newInputStream(pipe).close();
        assertThat(process.waitFor()).isNotZero();
        assertThat(read(out.resolve("run.json"))).isEqualTo(record);
        assertThat(out.resolve("report.html")).exists();
    }

    @Test
    void aFolderThatIsThereMayHaveAnyName() throws IOException {
        Townsfolk.run("run", recipe, "-o", Files.createDirectory(at("towns.tar")))
                .succeeds();
        Townsfolk.run("run", recipe, "-o", at("recife.br")).succeeds();
        Townsfolk.run(add(at("a.csv.br"))).refuses("not .br");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "/dev/stdout"})
    @EnabledOnOs(OS.LINUX)
    void standardOutputGetsTheFileAndNothingElse(String name) throws IOException, InterruptedException {
        Process process = Townsfolk.process(add(name))
                .directory(folder.toFile())
                .redirectOutput(at("stdout").toFile())
                .redirectError(at("stderr").toFile())
                .start();
        assertThat(process.waitFor()).isZero();
        assertThat(read(at("stdout"))).isEqualTo(ADDED);
        assertThat(read(at("stderr"))).contains("2 rows with bike");
        assertThat(at("-")).doesNotExist();
    }

    @Test
    void anEndingIsHonouredOrRefused() throws IOException {
        Townsfolk.run(add(at("packed.CSV.GZ"))).succeeds();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(at("packed.CSV.GZ")))) {
            assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8)).isEqualTo(ADDED);
        }
        Townsfolk.run(add(at("a.parquet"))).refuses("not .parquet");
        Townsfolk.run(add(at("a.xlsx.gz"))).refuses("not .xlsx");
        Townsfolk.run("fit", at("bikes.csv"), "--margin", at("bikes.csv"), "-o", at("a.zip"))
                .refuses("not .zip");
        Townsfolk.run("run", recipe, "-o", at("a.tar.gz")).refuses("a folder, not a .gz file");
        Townsfolk.run("run", recipe, "-o", "-").refuses("standard output");
    }

    @Test
    void formulasAreTextInSheetsAndKeptInThePopulation() {
        Townsfolk.run("batch", recipe, "--each", "place=@SUM(A1)", "-o", at("batch"))
                .succeeds();
        assertThat(count(at("batch/summary.csv"), "name", "folder")).containsOnlyKeys("'@SUM(A1) '@SUM(A1)");
        run("--set", "place==2+3");
        assertThat(count(out.resolve("persons.csv"), "zone")).containsOnlyKeys("=2+3", "Port");
        assertThat(count(out.resolve("fit.csv"), "zone")).containsOnlyKeys("", "'=2+3", "Port");
        assertThat(new Scratch(folder).warnings()).containsOnlyOnce("as a formula");
        assertThat(Townsfolk.run("export", out, "--format", "csv", "-o", at("csv"))
                        .err())
                .containsOnlyOnce("the zone \"=2+3\" as a formula");
        write(at("odd.csv"), "+a,b\n1,2\n");
        Townsfolk.run("validate", at("odd.csv"), "--truth", at("odd.csv"), "-o", at("scores"))
                .succeeds();
        assertThat(count(at("scores/truth.csv"), "attributes")).containsKey("'+a");
    }

    @Test
    void numbersAndPlainLabelsAreNoFormulas() {
        assertThat(Stream.of("", "-", "-5", "+65", "-0.5", "-1e-3", "85+", "a=b"))
                .allMatch(label -> Formulas.neutral(label).equals(label));
        assertThat(Stream.of("=1", "-1+2", "+A1", "@x", "\t=1", " =1", "=a\nb"))
                .allMatch(label -> Formulas.neutral(label).equals("'" + label));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNameThatTheLocaleCannotSpellSaysWhatToSet() throws IOException, InterruptedException {
        write(recipe, "tables: {people: Malmö.csv}\nsteps: [create: people]\n");
        ProcessBuilder plain = Townsfolk.process("run", recipe, "-o", out)
                .redirectError(at("stderr").toFile());
        plain.environment().put("LC_ALL", "C");
        assertThat(plain.start().waitFor()).isEqualTo(2);
        assertThat(read(at("stderr"))).contains("Set LC_ALL=C.UTF-8");
    }

    private Path at(String name) {
        return folder.resolve(name);
    }

    private Townsfolk run(Object... options) {
        return Townsfolk.run(Stream.concat(Stream.of("run", recipe, "-o", out), Stream.of(options))
                        .toArray())
                .succeeds();
    }

    private Object[] add(Object output) {
        return new Object[] {"add", at("names.csv"), "--attribute", "bike", "--from", at("bikes.csv"), "-o", output};
    }
}
