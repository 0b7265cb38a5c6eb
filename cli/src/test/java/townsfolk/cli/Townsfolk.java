package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Runs the real command in this process, and reads what it wrote. */
record Townsfolk(int status, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path QUICKSTART = ROOT.resolve("examples/quickstart/recipe.yaml");

    static Townsfolk run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Townsfolk(status, out.toString(), err.toString());
    }

    /** The command in a process of its own, for what depends on its streams, its locks or its locale. */
    static ProcessBuilder process(Object... arguments) {
        Stream<String> java = Stream.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return new ProcessBuilder(
                Stream.concat(java, Stream.of(arguments).map(Object::toString)).toList());
    }

    Townsfolk succeeds() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Asserts exit status 2, and an error with all these parts and no stack trace. */
    void refuses(String... parts) {
        assertThat(err).contains(parts).doesNotContain("\tat ");
        assertThat(status).as(err).isEqualTo(2);
    }

    /** A file or folder of the real census data; the test is skipped without it. */
    static Path data(String name) {
        String folder = System.getProperty("townsfolk.data", "");
        assumeTrue(!folder.isEmpty(), "Needs the real data: set -Dtownsfolk.data=FOLDER");
        return Path.of(folder, name);
    }

    static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Map<String, String>> rows(Path csv) {
        try (CSVParser parser = CSVParser.parse(
                read(csv), CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How many rows have each combination of values, joined by spaces. */
    static Map<String, Integer> count(Path csv, String... columns) {
        Map<String, Integer> counts = new TreeMap<>();
        rows(csv)
                .forEach(row -> counts.merge(
                        Stream.of(columns).map(row::get).collect(Collectors.joining(" ")), 1, Integer::sum));
        return counts;
    }
}
