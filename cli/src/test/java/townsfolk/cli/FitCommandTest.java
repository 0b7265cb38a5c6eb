package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
    private static final String SEED = "a,b,count\nx,p,1\nx,q,1\ny,p,1\ny,q,1\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return Townsfolk.write(folder.resolve(name + ".csv"), text);
    }

    private Townsfolk fit(Object... arguments) {
        return Townsfolk.run(Stream.concat(Stream.of("fit", "-o", folder.resolve("out.csv")), Stream.of(arguments))
                .toArray());
    }

    /** A file's figures, summed by the labels in some columns. */
    private static Map<String, Double> sums(Path csv, String figures, String... columns) {
        Map<String, Double> sums = new TreeMap<>();
        for (Map<String, String> row : Townsfolk.rows(csv)) {
            sums.merge(
                    Stream.of(columns).map(row::get).collect(Collectors.joining(",")),
                    Double.valueOf(row.get(figures)),
                    Double::sum);
        }
        return sums;
    }

    private Map<String, Double> result(String... columns) {
        return sums(folder.resolve("out.csv"), "count", columns);
    }

    private Path margin(Path csv, String figures, String... columns) {
        StringBuilder text = new StringBuilder(String.join(",", columns) + ",count\n");
        sums(csv, figures, columns).forEach((labels, sum) -> text.append(labels + "," + sum + "\n"));
        return file(String.join("-", columns), text.toString());
    }

    private static void assertNear(Map<String, Double> found, Map<String, Double> expected, double tolerance) {
        assertThat(found).containsOnlyKeys(expected.keySet());
        expected.forEach((cell, value) -> assertThat(found.get(cell)).as(cell).isCloseTo(value, within(tolerance)));
    }

    @ParameterizedTest
    @CsvSource({
        "ipf4x4, row, column, fitted_published, 0.0005",
        "bfh1975, age, marital_status, fitted_recomputed, 0.005"
    })
    void reproducesKnownFits(String name, String rows, String columns, String answer, double tolerance) {
        Path cells = Townsfolk.data("known-answers/" + name + "_cells.csv");
        List<Map<String, String>> totals = Townsfolk.rows(Townsfolk.data("known-answers/" + name + "_margins.csv"));
        List<Path> margins = Stream.of(rows, columns)
                .map(side -> file(
                        side,
                        totals.stream()
                                .filter(row -> row.get("dimension").equals(side))
                                .map(row -> row.get("category") + "," + row.get("total") + "\n")
                                .collect(Collectors.joining("", side + ",total\n", ""))))
                .toList();
        fit(margin(cells, "seed", rows, columns), "--margin", margins.get(0), "--margin", margins.get(1), "--strict")
                .succeeds();
        assertNear(result(rows, columns), sums(cells, answer, rows, columns), tolerance);
    }

    @Test
    void reproducesCakeMapAfterTwentyPasses() {
        Map<String, Integer> people = new TreeMap<>();
        for (Map<String, String> row : Townsfolk.rows(Townsfolk.data("known-answers/cakemap/ind.csv"))) {
            String group = (row.get("Sex").equals("1") ? "m" : "f")
                    + row.get("ageband4").replace('-', '_');
            String job = row.get("NSSEC8").equals("97") ? "Other" : "X" + row.get("NSSEC8");
            people.merge(group + (row.get("Car").equals("1") ? ",Car," : ",NoCar,") + job, 1, Integer::sum);
        }
        StringBuilder seed = new StringBuilder("group,car,job,count\n");
        people.forEach((cell, count) -> seed.append(cell + "," + count + "\n"));
        List<Map<String, String>> zones = Townsfolk.rows(Townsfolk.data("known-answers/cakemap/cons.csv"));
        List<Object> arguments = new ArrayList<>(List.of(file("seed", seed.toString()), "--passes", 20));
        List<String> sides = List.of("group", "car", "job");
        for (String side : sides) {
            StringBuilder text = new StringBuilder("zone," + side + ",count\n");
            IntStream.range(0, zones.size()).forEach(zone -> zones.get(zone).forEach((label, count) -> {
                if (side.equals(label.contains("_") ? "group" : label.contains("Car") ? "car" : "job")) {
                    text.append((zone + 1) + "," + label + "," + count + "\n");
                }
            }));
            arguments.addAll(List.of("--margin", file(side, text.toString())));
        }
        fit(arguments.toArray()).succeeds();
        double[] errors = new double[zones.size() + 1];
        for (String side : sides) {
            Map<String, Double> found = result("zone", side);
            sums(folder.resolve(side + ".csv"), "count", "zone", side)
                    .forEach((cell, count) -> errors[Integer.parseInt(cell.substring(0, cell.indexOf(',')))] +=
                            Math.abs(found.get(cell) - count));
        }
        assertThat(Arrays.stream(errors).sum()).isCloseTo(26445.57, within(0.01));
        assertThat(errors[84]).isCloseTo(14708.0, within(0.05));
    }

    @Test
    void roundsAtLeastAsWellAsThePublishedAnswer() {
        Path cells = Townsfolk.data("known-answers/integerise4x4_cells.csv");
        fit(
                        margin(cells, "real_value", "row", "column"),
                        "--whole",
                        "--margin",
                        margin(cells, "integer_published", "row"),
                        "--margin",
                        margin(cells, "integer_published", "column"))
                .succeeds();
        assertThat(result("row").values()).containsExactly(5.0, 10.0, 25.0, 10.0);
        assertThat(result("column").values()).containsExactly(3.0, 12.0, 20.0, 15.0);
        Map<String, Double> real = sums(cells, "real_value", "row", "column");
        double squares = result("row", "column").entrySet().stream()
                .mapToDouble(cell -> Math.pow(cell.getValue() - real.get(cell.getKey()), 2))
                .sum();
        assertThat(Math.sqrt(squares / real.size())).isLessThanOrEqualTo(0.57662813);
    }

    @Test
    void roundsSharesOfATotal() {
        fit(file("seed", "a,share\nw,0.1\nx,0.2\ny,0.3\nz,0.4\n"), "--margin", file("total", "count\n11\n"), "--whole")
                .succeeds();
        assertThat(Townsfolk.read(folder.resolve("out.csv"))).isEqualTo("a,count\nw,1\nx,2\ny,3\nz,5\n");
    }

    @Test
    void marginsOfTheSeedGiveTheSeedBack() {
        Path seed = file(
                "seed",
                IntStream.range(0, 36)
                        .mapToObj(
                                i -> "a%d,b%d,c%d,d%d,%d\n".formatted(i / 12, i / 4 % 3, i / 2 % 2, i % 2, i * i % 11))
                        .collect(Collectors.joining("", "A,B,C,D,count\n", "")));
        fit(
                        seed,
                        "--margin",
                        margin(seed, "count", "A", "B"),
                        "--margin",
                        margin(seed, "count", "A", "C"),
                        "--margin",
                        margin(seed, "count", "A", "D"),
                        "--strict")
                .succeeds();
        assertThat(result("A", "B", "C", "D")).isEqualTo(sums(seed, "count", "A", "B", "C", "D"));
    }

    @Test
    void fillsInUnknownCellsOfAMargin() {
        fit(
                        file("seed", SEED),
                        "--margin",
                        file("a", "a,count\nx,30\ny,.\n"),
                        "--margin",
                        file("b", "b,count\np,60\nq,40\n"),
                        "--strict")
                .succeeds();
        assertNear(result("a", "b"), Map.of("x,p", 18.0, "x,q", 12.0, "y,p", 42.0, "y,q", 28.0), 1e-5);
    }

    @Test
    void theLighterMarginGivesWay() {
        Path a = file("a", "a,count\nx,60\ny,50\n");
        Path b = file("b", "b,count\np,60\nq,40\n");
        Path seed = file("seed", SEED);
        assertThat(fit(seed, "--weighted", a + "=2", "--weighted", b + "=1")
                        .succeeds()
                        .out())
                .contains("10.000");
        assertNear(result("a"), Map.of("x", 60.0, "y", 50.0), 1e-5);
        fit(seed, "--weighted", a + "=2", "--margin", b, "--whole", "--strict").succeeds();
        assertThat(result("b")).isEqualTo(Map.of("p", 60.0, "q", 40.0));
        fit(seed, "--margin", a, "--margin", b, "--strict").refuses("a.csv", "110.00", "100.00");
    }

    @Test
    void anEmptySeedGivesWayToTheMargin() {
        Object[] arguments = {
            file("seed", "age,count\n0,2\n1,1\n2,1\n3,0\n"), "--margin", file("age", "age,count\n0-2,8\n3+,5\n")
        };
        fit(arguments).succeeds();
        assertNear(result("age"), Map.of("0", 4.0, "1", 2.0, "2", 2.0, "3", 5.0), 1e-6);
        fit(arguments[0], arguments[1], arguments[2], "--strict").refuses("the seed has nothing", "age 3");
    }

    @Test
    void refusesBadInput() {
        Path seed = file("seed", "sex,count\nfemale,1\nmale,1\n");
        fit(seed).refuses("at least one --margin");
        fit(file("slip", "sex,count\nfemale,1\nfemal,1\nmale,1\n"), "--margin", seed, "--strict")
                .refuses("no row for the seed's sex femal,", "Did you mean \"female\"");
        fit(seed, "--margin", file("m", "sex,count\nfemal,1\nmale,2\n")).refuses("m.csv:2", "Did you mean \"female\"");
        fit(seed, "--margin", file("m", "sexe,count\nfemale,1\nmale,2\n")).refuses("m.csv", "Did you mean \"sex\"");
        fit(seed, "--margin", file("m", "sex,count\nfemale,-1\nmale,2\n")).refuses("m.csv:2", "negative");
        fit(seed, "--weighted", seed + "=0").refuses("above 0");
    }
}
