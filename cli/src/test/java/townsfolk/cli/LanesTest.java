package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import townsfolk.cli.files.PopulationFolder;

/**
 * A made-up region with households enough to be matched in two lanes. It is housed as one part, as it has few zones and a
 * table of sizes that spans them.
 */
class LanesTest {
    private static final int ZONES = 40;
    private static final String RECIPE =
            """
            together: true
            attributes: {age: {range: 0-99}, sex: [female, male], origin: [here, near, far]}
            resemblance: {origin: 0.8}
            tables: {people: people.csv, origins: origins.csv, types: types.csv, sizes: sizes.csv}
            steps: [{create: people}, {add: origin, from: origins}, {households: {from: [types, sizes]}}]
            """;

    @TempDir
    Path folder;

    @Test
    void threadsChangeNoByte() throws IOException {
        int all = IntStream.range(0, ZONES).map(LanesTest::tenth).sum();
        Scratch region = new Scratch(folder)
                .table(
                        "people.csv",
                        "zone,age,sex,count"
                                + byZone("0-17,female", 2)
                                + byZone("0-17,male", 2)
                                + byZone("25-54,female", 4)
                                + byZone("25-54,male", 3)
                                + byZone("55-84,female", 4)
                                + byZone("55-84,male", 4))
                .table("origins.csv", "zone,origin,count" + byZone("here", 11) + byZone("near", 5) + byZone("far", 3))
                .table(
                        "types.csv",
                        "zone,type,count"
                                + byZone("single", 4)
                                + byZone("couple", 3)
                                + byZone("couple_with_children", 2)
                                + byZone("lone_parent", 1)
                                + byZone("other", 0))
                .table(
                        "sizes.csv",
                        "size,count | 1,%d | 2,%d | 3,%d | 4,%d | 5+,0".formatted(4 * all, 4 * all, all, all));

        region.run(RECIPE, "--threads", 1).succeeds();
        Path one = Files.move(region.out(), folder.resolve("one"));
        region.run(RECIPE, "--threads", 3).succeeds();

        assertThat(region.households("size")).containsEntry("1", 4 * all);
        assertThat(Files.readAllLines(one.resolve("households.csv")).size()).isGreaterThan(130_000);
        assertThat(one.resolve("fit.csv")).content().contains("assumed resemblance in origin");
        for (String file : List.of("persons.csv", "households.csv", "fit.csv", "report.html")) {
            assertThat(Files.mismatch(one.resolve(file), region.out().resolve(file)))
                    .as(file)
                    .isEqualTo(-1);
        }
        for (String key : List.of("notes", "warnings")) {
            assertThat(new PopulationFolder(one).record().get(key))
                    .isEqualTo(new PopulationFolder(region.out()).record().get(key));
        }
    }

    /** A tenth of a zone's households. Matching splits large zones into quarters, so there are both sizes. */
    private static int tenth(int zone) {
        return 100 + 12 * zone;
    }

    private static String byZone(String labels, int tenths) {
        IntFunction<String> row = zone -> " | z%d,%s,%d".formatted(zone, labels, tenths * tenth(zone));
        return IntStream.range(0, ZONES).mapToObj(row).collect(Collectors.joining());
    }
}
