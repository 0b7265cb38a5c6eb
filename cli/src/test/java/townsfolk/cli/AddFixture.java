package townsfolk.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Made-up people, and the add command on them. */
abstract class AddFixture {
    static final String HALF = "bike,count|yes,1|no,1";

    @TempDir
    Path folder;

    /** 400 people in pairs, with ten of each age from 0 to 39. */
    @BeforeEach
    void people() {
        people(
                "id,home,town,sex,age",
                400,
                i -> i + ",h" + i / 2 + "," + (i < 200 ? "Ash" : "Elm") + "," + (i % 2 == 0 ? "f" : "m") + ","
                        + i / 2 % 40);
    }

    void people(String header, int size, IntFunction<String> row) {
        file(
                "p.csv",
                header
                        + IntStream.range(0, size)
                                .mapToObj(i -> "|" + row.apply(i))
                                .collect(Collectors.joining()));
    }

    Path file(String name, String rows) {
        return Townsfolk.write(folder.resolve(name), rows.replace('|', '\n') + "\n");
    }

    Townsfolk add(String table, Object... options) {
        return command(Stream.concat(Stream.of("--from", file("t.csv", table)), Stream.of(options))
                .toArray());
    }

    Townsfolk command(Object... options) {
        return Townsfolk.run(Stream.concat(
                        Stream.of("add", folder.resolve("p.csv"), "--attribute", "bike", "-o", out()),
                        Stream.of(options))
                .toArray());
    }

    Path out() {
        return folder.resolve("out.csv");
    }

    Map<String, Integer> count(String... columns) {
        return Townsfolk.count(out(), columns);
    }
}
