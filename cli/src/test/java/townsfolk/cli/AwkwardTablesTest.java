package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What awkward bands, marks, totals and sizes in a table come to, through the real command. */
class AwkwardTablesTest {
    @TempDir
    Path folder;

    /** Gives the 100 residents of one zone their ages from the tables, which all take the same further keys. */
    private Townsfolk ages(String keys, String... tables) {
        StringBuilder entries = new StringBuilder();
        List<String> names = new ArrayList<>();
        for (String table : tables) {
            String name = "t" + names.size();
            Townsfolk.write(folder.resolve(name + ".csv"), table.replace('~', '\n'));
            entries.append("  %s: {file: %1$s.csv, %s}\n".formatted(name, keys));
            names.add(name);
        }
        return run("attributes: {age: {range: 0-99}}\ntables:\n  residents: {rows: [[zone, count], [A, 100]]}\n"
                + entries + "steps: [create: residents, {add: age, from: " + names + "}]\n");
    }

    private Townsfolk run(String recipe) {
        return Townsfolk.run(
                "run", Townsfolk.write(folder.resolve("recipe.yaml"), recipe), "-o", folder.resolve("out"));
    }

    private long aged(int low, int high) {
        return Townsfolk.rows(folder.resolve("out/persons.csv")).stream()
                .mapToInt(row -> Integer.parseInt(row.get("age")))
                .filter(age -> low <= age && age <= high)
                .count();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "under 15,20~15 tot 25 jaar,30~25+,50",
                "0-15,20~15-25,30~25-99,50",
                "Y_GE25,50~Y_LT15,20~Y15-24,30~TOTAL,100",
                "0 à 14 ans,20~15 bis unter 25,30~25 år og derover,50"
            })
    void bandsHaveTheRightBoundsAndATotalIsNotCounted(String rows) {
        ages("", "age,count~" + rows).succeeds();
        assertThat(List.of(aged(0, 14), aged(15, 24), aged(25, 99))).containsExactly(20L, 30L, 50L);
    }

    @Test
    void bandsThatDoNotNestBothHold() {
        ages("", "age,count~0-14,20~15-24,30~25+,50", "age,count~0-17,35~18-29,25~30+,40")
                .succeeds();
        assertThat(List.of(aged(0, 14), aged(15, 17), aged(18, 24), aged(25, 29)))
                .containsExactly(20L, 15L, 15L, 10L);
    }

    @Test
    void anotherOverlapOrARepeatedCellIsAnError() {
        ages("", "age,count~0-17,20~15-99,80").refuses("t0.csv:3", "overlaps");
        ages("", "year,age,count~2020,0-99,20~2021,0-99,80").refuses("t0.csv:3", "repeats", "year");
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "X", ":", "..", ""})
    void theFitFillsInAMark(String mark) {
        ages("", "zone,age,count~A,0-14,20~A,15-24," + mark + "~A,25+,50").succeeds();
        assertThat(aged(15, 24)).isEqualTo(30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-666666666", "NaN", "1e999"})
    void anImpossibleCountIsAnErrorUnlessDeclaredAMark(String count) {
        String table = "zone,age,count~A,0-14,20~A,15-24," + count + "~A,25+,80";
        ages("", table).refuses("t0.csv:3", count, "marks");
        ages("format: {marks: {'" + count + "': 0}}", table).succeeds();
        assertThat(aged(15, 24)).isZero();
    }

    @Test
    void aDecimalMarkThatTheFileDoesNotSettleIsAskedFor() {
        String table = "age;count~0-14;1.000~15+;250";
        ages("", table).refuses("t0.csv:2", "1.000", "decimal");
        ages("format: {decimal: ','}", table).succeeds();
        assertThat(aged(0, 14)).isEqualTo(80);
    }

    @Test
    void columnsGiveTheirOwnLevels() {
        ages("across: age", "zone,Total,under 15,15+~A,100,25,75").succeeds();
        assertThat(aged(0, 14)).isEqualTo(25);
        ages("across: {age: [k_*, All/*]}", "zone,Homes_4,k_0Tot15Jaar_8,All/15 t/m 99 jaar (aantal)~A,9,40,60")
                .succeeds();
        assertThat(aged(0, 14)).isEqualTo(40);
    }

    @Test
    void aMillionMillionPersonsAndAnAliasBombNameTheirLimits() {
        run("tables: {residents: {rows: [[zone, count], [A, 1e12]]}}\nsteps: [create: residents]\n")
                .refuses("limit of 500,000,000");
        run(IntStream.range(1, 12)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
                        .collect(Collectors.joining("", "a0: &a0 [x]\n", "")))
                .refuses("limit of 500,000");
    }
}
