package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Zones and margins that are empty, disagree or leave people out. */
class MarginsTest {
    private static final String SEXES =
            """
            tables: {residents: residents.csv, sexes: sexes.csv}
            steps: [{create: residents}, {add: sex, from: sexes}]
            """;

    private Scratch town;

    @BeforeEach
    void start(@TempDir Path folder) {
        town = new Scratch(folder).table("residents.csv", "zone,count | a,100");
    }

    @Test
    void emptyZonesGiveNoRowsAndNoWarning() {
        town.table("residents.csv", "zone,count | a,10 | b,0 | c,0")
                .table("areas.csv", "zone,district | a,north | b,south | c,south")
                .table(
                        "sexes.csv",
                        "district,sex,count | north,male,4 | north,female,6 | south,male,0 | south,female,0")
                .run("geography: areas.csv\n" + SEXES, "--strict")
                .succeeds();
        assertThat(town.persons("zone", "sex")).isEqualTo(Map.of("a male", 4, "a female", 6));
        assertThat(Townsfolk.read(town.out().resolve("fit.csv"))).doesNotContain("NaN");
    }

    @Test
    void roundingIsRescaledQuietly() {
        town.table("sexes.csv", "zone,sex,count | a,male,50 | a,female,51")
                .run(SEXES, "--strict")
                .succeeds();
        assertThat(town.persons("sex")).isEqualTo(Map.of("male", 50, "female", 50));
        assertThat(town.notes()).contains("sexes was rescaled from 101 to 100");
    }

    @Test
    void aConflictWarnsWithBothSumsAndFailsAStrictRun() {
        town.table("sexes.csv", "zone,sex,count | a,male,60 | a,female,50")
                .run(SEXES)
                .succeeds();
        assertThat(town.warnings()).contains("110 against 100", "sexes gave way to residents");
        town.run(SEXES, "--strict").refuses("110", "100");
        assertThat(town.persons("sex")).isEqualTo(Map.of("male", 55, "female", 45));
    }

    @Test
    void aDistrictThatDisagreesWithItsZonesWarns() {
        town.table("residents.csv", "zone,count | a,60 | b,60")
                .table("areas.csv", "zone,district | a,north | b,north")
                .table("sexes.csv", "district,sex,count | north,male,50 | north,female,50")
                .run("geography: areas.csv\n" + SEXES)
                .succeeds();
        assertThat(town.warnings()).contains("100 against 120 at zone in north");
    }

    @Test
    void aZoneUnderTwoParentsIsRefused() {
        town.table("areas.csv", "zone,district | a,north | a,south")
                .table("sexes.csv", "sex,count | male,1 | female,1")
                .run("geography: areas.csv\n" + SEXES)
                .refuses("areas.csv:3", "south", "north");
    }

    @Test
    void anEmptySeedCellGivesWayButARuleDoesNot() {
        String recipe =
                """
                tables: {residents: residents.csv, margin: margin.csv, seed: seed.csv}
                steps:
                  - create: residents
                  - add: age
                    from: [seed, margin]
                """;
        town.table("margin.csv", "zone,age,count | a,0-84,95 | a,85+,5")
                .table("seed.csv", "age,count | 0-84,400 | 85+,0");
        town.run(recipe).succeeds();
        assertThat(town.persons("age")).containsEntry("85+", 5);
        assertThat(town.warnings()).contains("seed gave way", "age 85+");
        town.run(recipe + "    never: {age: 85+}").succeeds();
        assertThat(town.persons("age")).isEqualTo(Map.of("0-84", 100));
        assertThat(town.warnings()).contains("margin gave way", "zone a, age 85+");
    }

    @Test
    void peopleWhomNoRowCoversGetCoarserShares() {
        town.table("residents.csv", "zone,sex,group,count | a,male,x,40 | a,male,y,40 | a,female,x,20")
                .table("jobs.csv", "sex,group,job,count | male,x,yes,3 | male,x,no,1 | female,x,no,7 | female,y,no,1")
                .run(
                        "tables: {residents: residents.csv, jobs: jobs.csv}\nsteps: [{create: residents}, {add: job, from: jobs}]")
                .succeeds();
        assertThat(town.persons("sex", "group", "job"))
                .containsEntry("male y yes", 30)
                .containsEntry("male y no", 10);
        assertThat(town.warnings()).contains("covers 40 persons", "group y");
    }

    @Test
    void bandsThatDoNotNestMeetInSingleYears() {
        town.table("one.csv", "zone,age,count | a,0-14,30 | a,15-24,40 | a,25-29,30")
                .table("two.csv", "age,count | 0-17,45 | 18-29,55")
                .run(
                        """
                        attributes:
                          age: {range: 0-29}
                          span: {of: age, levels: [0-14, 15-17, 18-24, 25+]}
                        tables: {residents: residents.csv, one: one.csv, two: two.csv}
                        steps: [{create: residents}, {add: age, from: [one, two]}, {add: span}]
                        """,
                        "--strict")
                .succeeds();
        assertThat(town.persons("span")).isEqualTo(Map.of("0-14", 30, "15-17", 15, "18-24", 25, "25+", 30));
    }

    @Test
    void undeclaredBandsThatDoNotNestBecomeYears() {
        town.table("residents.csv", "count,zone | 100,a")
                .table("one.csv", "zone,age,count | a,0-14,30 | a,15-24,40 | a,25-29,30")
                .table("two.csv", "age,count | under 18,45 | 18-29,55")
                .run(
                        "tables: {residents: residents.csv, one: one.csv, two: two.csv}\nsteps: [{create: residents}, {add: age, from: [one, two]}]",
                        "--strict")
                .succeeds();
        int[] bands = new int[4];
        town.persons("age").forEach((label, count) -> {
            int age = Integer.parseInt(label);
            bands[age < 15 ? 0 : age < 18 ? 1 : age < 25 ? 2 : 3] += count;
        });
        assertThat(bands).containsExactly(30, 15, 25, 30);
        assertThat(town.persons("age")).hasSize(30);
    }

    @Test
    void theFitFillsInUnknownCells() {
        town.table("residents.csv", "zone,count | a,100 | b,100")
                .table(
                        "local.csv",
                        "zone,job,count | a,farm,20 | a,shop,. | a,none,.. | b,farm,10 | b,shop,40 | b,none,50")
                .table("whole.csv", "job,count | farm,30 | shop,100 | none,70")
                .run(
                        "tables: {residents: residents.csv, local: local.csv, whole: whole.csv}\nsteps: [{create: residents}, {add: job, from: [local, whole]}]")
                .succeeds();
        assertThat(town.persons("zone", "job"))
                .containsEntry("a farm", 20)
                .containsEntry("a shop", 60)
                .containsEntry("a none", 20);
    }

    @Test
    void ratesRestsAndFractionsWorkTogether() {
        town.table("residents.csv", "zone,age,count | a,0-19,2000 | a,20-99,8000")
                .table("holders.csv", "age,count | 20-59,450 | 60-99,150")
                .table("nation.csv", "age,count | 0-19,500 | 20-99,1000")
                .run(
                        """
                        attributes: {age: {range: 0-99}, licence: [yes, no]}
                        tables:
                          residents: residents.csv
                          nation: nation.csv
                          holders: {file: holders.csv, only: {licence: yes}, over: nation, rest: {licence: no}}
                        steps: [{create: residents}, {add: licence, from: holders}]
                        """,
                        "--fraction",
                        0.1,
                        "--strict")
                .succeeds();
        assertThat(town.persons("licence")).isEqualTo(Map.of("yes", 480, "no", 520));
    }

    @Test
    void equalTablesCanShareTheirDisagreement() {
        String recipe =
                """
                tables:
                  residents: residents.csv
                  low: {rows: [[car, count], [yes, 20], [no, 80]]}
                  high: {rows: [[car, count], [yes, 40], [no, 60]]}
                steps: [{create: residents}, {add: car, from: [low, high], compromise: %s}]
                """;
        town.run(recipe.formatted(false)).succeeds();
        assertThat(town.persons("car")).containsEntry("yes", 20);
        town.run(recipe.formatted(true)).succeeds();
        assertThat(town.persons("car")).containsEntry("yes", 30);
    }

    @Test
    void tenAttributesOfTenLevelsRun() {
        StringBuilder tables = new StringBuilder("tables:\n  residents: residents.csv\n");
        StringBuilder steps = new StringBuilder("steps:\n  - create: residents\n");
        for (int a = 0; a < 10; a++) {
            List<String> own = new ArrayList<>();
            for (int b = a == 0 ? -1 : 0; b < a; b++) {
                String header = b < 0 ? "a0,count" : "a" + b + ",a" + a + ",count";
                Stream<String> rows = IntStream.range(0, b < 0 ? 10 : 100)
                        .mapToObj(i -> (header.equals("a0,count") ? "" : i / 10 + ",") + i % 10 + ",10");
                own.add("t" + a + "_" + own.size());
                town.table(
                        own.get(own.size() - 1) + ".csv", header + rows.collect(Collectors.joining(" | ", " | ", "")));
            }
            own.forEach(name -> tables.append("  " + name + ": " + name + ".csv\n"));
            steps.append("  - {add: a" + a + ", from: " + own + "}\n");
        }
        town.table("residents.csv", "zone,count | a,1000")
                .run(tables.toString() + steps)
                .succeeds();
        assertThat(town.persons("a9").values()).hasSize(10).containsOnly(100);
    }

    @Test
    void aTrillionPersonsAreRefused() {
        town.table("residents.csv", "zone,count | a,1000000000000")
                .table("sexes.csv", "sex,count | male,1 | female,1")
                .run(SEXES)
                .refuses("limit of 500,000,000");
    }
}
