package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CopyTest {
    private static final String ALL =
            "{copy: sizes, from: [sexes, incomes, ages, workers]}, {add: household.workers, count: {job: yes}}";
    private static final String JOBS = ", columns: {job: job}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void meetsTablesOfBothUnitsInAreasThatNeedNotNest(long seed) {
        CopiedTown town = CopiedTown.in(folder, seed);
        town.run(JOBS + ", area: district", "", ALL, "--seed", seed, "--strict").succeeds();
        assertThat(Townsfolk.count(town.out("households"), "zone", "size")).isEqualTo(town.table("zone", "size"));
        assertThat(Townsfolk.count(town.out("persons"), "zone", "sex")).isEqualTo(town.table("zone", "sex"));
        assertThat(Townsfolk.count(town.out("households"), "workers")).isEqualTo(town.table("workers"));
        Map<String, Integer> incomes = new HashMap<>();
        for (Map<String, String> home : Townsfolk.rows(town.out("households"))) {
            int zone = home.get("zone").charAt(1) - '0';
            incomes.merge("w" + zone / 2 + " " + home.get("income"), 1, Integer::sum);
            assertThat(Integer.parseInt(home.get("sample_id").substring(1)) % 2)
                    .as("its own district")
                    .isEqualTo(zone / 3);
        }
        assertThat(incomes).isEqualTo(town.table("ward", "income"));
    }

    @Test
    void copiesAreTheSamplesHouseholdsWhateverTheThreads() {
        CopiedTown town = CopiedTown.in(folder, 1);
        town.run(JOBS + ", keep: income", "", ALL, "--threads", 1).succeeds();
        String first = Townsfolk.read(town.out("persons"));
        town.run(JOBS + ", keep: income", "", ALL, "--threads", 3).succeeds();
        assertThat(Townsfolk.read(town.out("persons"))).isEqualTo(first);
        Map<String, List<String>> real = members(folder.resolve("sample.csv"));
        Map<String, List<String>> copied = members(town.out("persons"));
        Map<String, String> incomes = new HashMap<>();
        Townsfolk.rows(folder.resolve("sample.csv"))
                .forEach(row -> incomes.put(row.get("household_id"), row.get("income")));
        assertThat(Townsfolk.rows(town.out("households"))).hasSize(390).allSatisfy(home -> {
            assertThat(copied.get(home.get("household_id"))).isEqualTo(real.get(home.get("sample_id")));
            assertThat(home.get("income_value")).isEqualTo(incomes.get(home.get("sample_id")));
        });
        int most = Collections.max(
                Townsfolk.count(town.out("households"), "sample_id").values());
        assertThat(Townsfolk.read(folder.resolve("out/report.html")))
                .containsPattern(
                        "(?s)Against the sample.*Most in one zone.{0,60}<td>h\\d+</td><td data-n=\"" + most + "\"");
    }

    private static Map<String, List<String>> members(Path file) {
        return Townsfolk.rows(file).stream()
                .collect(Collectors.groupingBy(
                        row -> row.get("household_id"),
                        Collectors.mapping(
                                row -> row.get("role") + row.get("age") + row.get("sex") + row.get("job"),
                                Collectors.toList())));
    }

    @Test
    void totalsOfPersonsHoldExactly() {
        CopiedTown town = CopiedTown.in(folder, 2);
        town.run("", "", "{copy: sexes, from: ages}").succeeds();
        assertThat(Townsfolk.count(town.out("persons"), "zone", "sex")).isEqualTo(town.table("zone", "sex"));
    }

    @Test
    void totalsOfPersonsHoldWithNoOtherTable() {
        CopiedTown town = CopiedTown.in(folder, 2);
        town.run("", "all: {file: zone_sex.csv, sum: sex}", "{copy: {table: all, of: persons}}")
                .succeeds();
        Map<String, Integer> totals = new HashMap<>();
        town.table("zone", "sex").forEach((cell, count) -> totals.merge(cell.split(" ")[0], count, Integer::sum));
        assertThat(Townsfolk.count(town.out("persons"), "zone")).isEqualTo(totals);
    }

    @ParameterizedTest
    @ValueSource(strings = {"unit: percent", "pattern: true"})
    void anUnknownCellLeavesTheOtherProportionsInForce(String keys) {
        CopiedTown town = CopiedTown.in(folder, 1);
        town.run(
                        "",
                        "homes: {file: zone_size.csv, sum: size}, few: {rows: [[size, count], [1, 60], [2, ..], [3+, 10]], "
                                + keys + "}",
                        "{copy: homes, from: few}")
                .succeeds();
        Map<String, Integer> sizes = Townsfolk.count(town.out("households"), "size");
        int alone = sizes.get("1");
        assertThat(390 - alone - sizes.get("2")).isBetween(alone / 6 - 1, alone / 6 + 1);
        if (keys.contains("percent")) {
            assertThat(alone).isEqualTo(234);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"poor", "rich"})
    void theMoreImportantTableWins(String winner) {
        CopiedTown town = CopiedTown.in(folder, 1);
        String tables = "homes: {file: zone_size.csv, sum: size},"
                + "poor: {rows: [[income, count], [under 2000, 290], [2000+, 100]]},"
                + "rich: {rows: [[income, count], [under 2000, 90], [2000+, 300]]}";
        town.run("", tables, "{copy: homes, from: [poor, rich]}".replace(winner, "{table: " + winner + ", weight: 3}"))
                .succeeds();
        assertThat(Townsfolk.count(town.out("households"), "income"))
                .containsEntry("2000+", winner.equals("poor") ? 100 : 300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"unit: percent", "pattern: true", "scale: 1000"})
    void sharesAndPatternsGiveProportionsAlsoForAFraction(String keys) {
        CopiedTown town = CopiedTown.in(folder, 1);
        town.run(
                        "",
                        "poor: {rows: [[income, count], [under 2000, 80], [2000+, 20]], " + keys + "}",
                        "{copy: sizes, from: poor}",
                        "--fraction",
                        0.5)
                .succeeds();
        assertThat(Townsfolk.count(town.out("households"), "income")).isEqualTo(Map.of("under 2000", 156, "2000+", 39));
    }

    @Test
    void theCapHoldsAgainstAnyTable() {
        CopiedTown town = CopiedTown.in(folder, 1);
        String tables = "homes: {file: zone_size.csv, sum: size}, alone: {rows: [[size, count], [1, 380], [2+, 10]]}";
        town.run("", tables, "{copy: homes, from: {table: alone, weight: 1e9}, cap: 1.5}")
                .succeeds();
        Map<String, Integer> copies = Townsfolk.count(town.out("households"), "sample_id");
        assertThat(copies.values().stream().mapToInt(count -> count).sum()).isEqualTo(390);
        // The weights 1, 2 and 3 add up to 120, so they stand for 3.25, 6.5 and 9.75 households.
        copies.forEach((id, count) ->
                assertThat(count).isLessThanOrEqualTo(List.of(5, 10, 15).get(Integer.parseInt(id.substring(1)) % 3)));
        assertThat(copies).containsValue(15);
    }

    @Test
    void namesTheCellsThatNoHouseholdCanMeet() {
        CopiedTown town = CopiedTown.in(folder, 1);
        Path recipe = town.recipe(
                "", "old: {rows: [[age, count], [0-17, 200], [18-64, 700], [65+, 31]]}", "{copy: sizes, from: old}");
        Townsfolk.run("run", recipe, "--strict", "-o", folder.resolve("out"))
                .refuses("No household of the sample can meet old at (age 65+: 31)");
    }

    @Test
    void refusesWhatItCannotCopy() {
        CopiedTown town = CopiedTown.in(folder, 1);
        town.run("", "", "{copy: ages}").refuses("recipe.yaml:4", "has no column \"zone\"");
        town.run("", "men: {file: zone_size.csv, only: {sex: male}}", "{copy: men}")
                .refuses("recipe.yaml:4", "must count all households or all persons of each zone");
        town.run("", "", "{copy: sizes, cap: 0.5}").refuses("cap takes 1 or more");
        town.run(", area: district, where: {district: d0}", "", "{copy: sizes}")
                .refuses("no household from the area of zone z3, z4, z5");
        town.run(
                        "",
                        "pets: {rows: [[pet, count], [cat, 1], [dog, 2]]}",
                        "{copy: sizes, from: pets}, {add: household.pet, from: pets}")
                .refuses("pets counts pet, which the sample does not have");
        Townsfolk.run(
                        "run",
                        Townsfolk.write(folder.resolve("bare.yaml"), "steps: [{copy: sizes}]"),
                        "-o",
                        folder.resolve("out"))
                .refuses("copy needs a sample");
    }

    @Test
    void laterStepsWorkOnTheCopies() {
        CopiedTown town = CopiedTown.in(folder, 1);
        String licences = "licences: {unit: percent, rows: [[job, licence, percent], [yes, b, 100], [no, none, 100]]}";
        town.run("", licences, "{copy: sizes}, {add: licence, from: licences}, {copy: head.sex, add: household.led_by}")
                .succeeds();
        assertThat(Townsfolk.count(town.out("persons"), "job", "licence")).containsOnlyKeys("yes b", "no none");
        assertThat(Townsfolk.count(town.out("households"), "led_by")).containsOnlyKeys("female", "male");
    }

    @ParameterizedTest
    @ValueSource(strings = {"replace", "add_to"})
    void rebuildingLeavesEveryOtherRowAsItWas(String key) throws IOException {
        CopiedTown town = CopiedTown.in(folder, 1);
        town.run("", "", "{copy: sizes, from: [sexes, incomes]}").succeeds();
        Path old = Files.move(folder.resolve("out"), folder.resolve("old"));
        town.run(
                        "",
                        "estate: {rows: [[zone, size, count], [z1, 4, 7], [z5, 4, 0]]}",
                        "{copy: estate, " + key + ": old}",
                        "--strict")
                .succeeds();
        for (String file : List.of("persons", "households")) {
            List<String> before = Files.readAllLines(old.resolve(file + ".csv"));
            List<String> kept = before.stream()
                    .filter(line -> key.equals("add_to") || !line.matches("\\d+,z[15],.*"))
                    .toList();
            List<String> after = Files.readAllLines(town.out(file));
            assertThat(after.subList(0, kept.size())).isEqualTo(kept);
            assertThat(after.subList(kept.size(), after.size()))
                    .hasSize(file.equals("persons") ? 28 : 7)
                    .first()
                    .asString()
                    .startsWith(before.size() + ",z1,");
        }
        assertThat(Townsfolk.count(town.out("persons"), "household_id")).containsEntry("397", 4);
    }

    @Test
    void aFileOfHouseholdsAloneGetsItsMembers() {
        Townsfolk.write(folder.resolve("homes.csv"), "size,cars\n1,0\n3,1\n2,NA\n");
        Path recipe = Townsfolk.write(
                folder.resolve("recipe.yaml"),
                """
                sample: {households: homes.csv}
                tables:
                  sizes: {rows: [[size, town, count], [1, a, 4], [2+, a, 5]]}
                  cars: {rows: [[cars, count], [0, 4], [1+, 5]]}
                steps: [{copy: sizes, from: cars}]
                """);
        assertThat(Townsfolk.run("run", recipe, "--strict", "-o", folder.resolve("out"))
                        .succeeds()
                        .out())
                .contains("19 persons and 9 households");
        assertThat(Townsfolk.count(folder.resolve("out/households.csv"), "town", "size", "sample_id"))
                .isEqualTo(Map.of("a 1 1", 4, "a 3 2", 5));
    }

    @Test
    void aFilterMayPickTheZones() {
        CopiedTown town = CopiedTown.in(folder, 1);
        Path recipe = Townsfolk.write(
                folder.resolve("one.yaml"),
                "{sample: sample.csv, tables: {sizes: {file: zone_size.csv, where: {zone: z2}}}, steps: [{copy: sizes}]}");
        Townsfolk.run("run", recipe, "-o", folder.resolve("out")).succeeds();
        assertThat(Townsfolk.count(town.out("households"), "zone")).isEqualTo(Map.of("z2", 60));
    }

    @Test
    void theExamplesRun() {
        Path examples = Townsfolk.ROOT.resolve("examples/sample");
        Path first = folder.resolve("first");
        assertThat(Townsfolk.run("run", examples.resolve("copy.yaml"), "--strict", "-o", first)
                        .succeeds()
                        .out())
                .contains("fits all 5 tables", "9,294 households");
        assertThat(Townsfolk.run(
                                "run",
                                examples.resolve("again.yaml"),
                                "--set",
                                "population=" + first,
                                "--strict",
                                "-o",
                                folder.resolve("more"))
                        .succeeds()
                        .out())
                .contains("9,594 households");
    }
}
