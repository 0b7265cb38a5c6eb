package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every row, column and zone of a table is used, left out on request, or reported. */
class AccountTest {
    @TempDir
    Path folder;

    private Scratch scratch;

    @BeforeEach
    void writePeople() {
        scratch = new Scratch(folder);
        scratch.table(
                "folk.csv",
                "zone,kön,ålder"
                        + IntStream.range(0, 400)
                                .mapToObj(i -> " | " + (i < 200 ? "Norr," : "Söder,")
                                        + (i % 2 == 0 ? "kvinna," : "man,") + i / 2 % 20)
                                .collect(Collectors.joining()));
    }

    private Townsfolk add(String table, String... options) {
        scratch.table("t.csv", table);
        return Townsfolk.run(Stream.concat(
                        Stream.of(
                                "add",
                                folder.resolve("folk.csv"),
                                "--attribute",
                                "cykel",
                                "--from",
                                folder.resolve("t.csv"),
                                "--strict",
                                "-o",
                                folder.resolve("added.csv")),
                        Stream.of(options))
                .toArray());
    }

    private Townsfolk addWith(String keys, String table) {
        return add(table, "--table", folder.resolve("t.csv") + "=" + keys);
    }

    private Map<String, Integer> added(String column) {
        return Townsfolk.count(folder.resolve("added.csv"), column, "cykel");
    }

    private Townsfolk create(String table, String keys) {
        return scratch.table("t.csv", table).run("tables: {t: {file: t.csv, " + keys + "}}\nsteps: [{create: t}]");
    }

    @Test
    void refusesAMisspeltLabelOfALoadedPopulation() {
        String table = "kön,cykel,count | kvinna,ja,60 | kvinna,nej,140 | man,ja,100 | man,nej,100";
        add(table.replace("kvinna,nej", "kvina,nej")).refuses("t.csv:3", "\"kvina\"", "Did you mean \"kvinna\"?");
        add(table.replace("kvinna,nej", "F,nej")).refuses("t.csv:3", "\"F\"", "missing for kvinna");
        add(table.replace("kvinna,nej", ",nej")).refuses("t.csv:3", "kön is empty");
        assertThat(add(table + " | annan,ja,1 | annan,nej,1").succeeds().out()).contains("left out kön annan");
        assertThat(added("kön")).containsEntry("kvinna ja", 60);
    }

    @Test
    void refusesABandThatBecameADate() {
        String table = "ålder,cykel,count | 0-9,ja,50 | 0-9,nej,150 | 10-19,ja,180 | 10-19,nej,20 | 20+,ja,7";
        add(table.replace("10-19,ja", "okt-19,ja")).refuses("t.csv:4", "\"okt-19\"", "no number or band");
        add(table).succeeds();
        assertThat(Townsfolk.count(folder.resolve("added.csv"), "cykel")).containsEntry("ja", 230);
    }

    @Test
    void warnsOfASlipThatWouldMakeANewLevel() {
        add("kön,cykel,count | kvinna,ja,60 | kvinna,nej,140 | man,jq,100 | man,nej,100")
                .refuses("in this row only", "\"jq\"", "\"ja\"");
    }

    @Test
    void warnsOfAnUnknownColumnUntilItIsMappedOrSummed() {
        String table = "område,cykel,count | Norr,ja,200 | Söder,nej,200";
        add(table).refuses("\"område\"", "Is it zone?");
        addWith("sum: område", table).succeeds();
        assertThat(Townsfolk.count(folder.resolve("added.csv"), "cykel")).containsEntry("ja", 200);
        addWith("columns: {zone: område}", table).succeeds();
        assertThat(added("zone")).isEqualTo(Map.of("Norr ja", 200, "Söder nej", 200));
    }

    @Test
    void onlyNotesNamesAndSecondFigures() {
        Townsfolk run = add(
                "zone,namn,cykel,count,fel | Norr,Norra,ja,50,3 | Norr,Norra,nej,150,9 | Söder,Södra,ja,20,2 | Söder,Södra,nej,180,8");
        assertThat(run.succeeds().out()).contains("from count", "namn, fel");
        assertThat(added("zone")).containsEntry("Norr ja", 50).containsEntry("Söder ja", 20);
    }

    @Test
    void readsPercentagesByTheirHeadingOrTheirSums() {
        for (String heading : List.of("procent", "Andel (%)", "osatekijä")) {
            add("zone,cykel," + heading + " | Norr,ja,10 | Norr,nej,90 | Söder,ja,35 | Söder,nej,65")
                    .succeeds();
            assertThat(added("zone")).containsEntry("Norr ja", 20).containsEntry("Söder ja", 70);
        }
    }

    @Test
    void asksForTheRestOfOneLevelsShares() {
        String table = "kön,cykel,procent | kvinna,ja,15 | man,ja,45";
        add(table).refuses("everyone would get it", "rest");
        addWith("rest: {cykel: nej}", table).succeeds();
        assertThat(added("kön")).containsEntry("kvinna ja", 30).containsEntry("man ja", 90);
    }

    @Test
    void warnsOfSharesThatDoNotAddUp() {
        String table = "zone,cykel,value | Norr,ja,10 | Norr,nej,90 | Söder,ja,20 | Söder,nej,30";
        addWith("unit: percent", table).refuses("zone Söder", "50.0%");
        addWith("unit: weight", table).succeeds();
        assertThat(added("zone")).containsEntry("Söder ja", 80);
    }

    @Test
    void warnsOfAnInhabitedZoneThatATableLacks() {
        String recipe =
                """
  tables:
    residents: {rows: [[zone, count], [Ost, 40], [West, 70], [Wald, 0]]}
    local: {rows: [[zone, rad, count], [Ost, ja, 10], [Ost, nein, 30]], partial: false}
    town: {rows: [[rad, count], [ja, 45], [nein, 65]]}
  steps: [{create: residents}, {add: rad, from: [local, town]}]
  """;
        scratch.run(recipe, "--strict").refuses("local has no rows for zone West.");
        scratch.run(recipe.replace("false", "true"), "--strict").succeeds();
        assertThat(scratch.persons("zone", "rad")).containsEntry("West ja", 35);
    }

    @Test
    void doesNotWarnOfAZoneThatTheEntryLeavesOut() {
        String recipe =
                """
  tables:
    residents: {rows: [[zone, count], [Ost, 40], [West, 70]]}
    local: {rows: [[zone, jahr, rad, count], [Ost, 21, ja, 10], [Ost, 21, nein, 30], [West, 11, ja, 3]], FILTER}
    town: {rows: [[rad, count], [ja, 45], [nein, 65]]}
  steps: [{create: residents}, {add: rad, from: [local, town]}]
  """;
        for (String filter : List.of("except: {zone: West}", "where: {zone: O*}")) {
            scratch.run(recipe.replace("FILTER", filter), "--strict").succeeds();
            assertThat(scratch.persons("zone", "rad")).containsEntry("West ja", 35);
        }
        scratch.run(recipe.replace("FILTER", "where: {jahr: 21}"), "--strict").refuses("no rows for zone West.");
    }

    @Test
    void leavesOutZonesThatAreSumsOfOthers() {
        create("commune,count | Aix,30 | Bar,45 | Vallée,151 | Caen,76", "").succeeds();
        assertThat(scratch.persons("commune")).isEqualTo(Map.of("Aix", 30, "Bar", 45, "Caen", 76));
        assertThat(scratch.warnings()).contains("Vallée is the sum of the others");
        create("commune,count | Aix,30 | Bar,45 | Caen,76 | Vallée,151", "").succeeds();
        assertThat(scratch.persons("commune")).isEqualTo(Map.of("Aix", 30, "Bar", 45, "Caen", 76));
        assertThat(scratch.warnings()).isEqualTo("[]");
        assertThat(scratch.notes()).contains("Vallée is the sum of the others");
        create("commune,count | Pays,100 | Nord,30 | a,10 | b,20 | Sud,70 | c,25 | d,45", "")
                .succeeds();
        assertThat(scratch.persons("commune")).containsOnlyKeys("a", "b", "c", "d");
        create("commune,count | Aix,30 | Bar,45 | Vallée,151 | Caen,76", "except: {commune: Vallée}")
                .succeeds();
        assertThat(scratch.warnings()).isEqualTo("[]");
    }

    @Test
    void leavesOutTotalsWithoutLabels() {
        String table = "kön,cykel,count | kvinna,ja,60 | kvinna,nej,140 | man,ja,100 | man,nej,100";
        for (String totals : List.of(" | ,,400", " | Total,,403", " | kvinna,,200 | man,,200 | ,ja,160 | ,,400")) {
            assertThat(add(table + totals).succeeds().out()).contains("totals without a label, on line 6");
            assertThat(added("kön")).containsEntry("kvinna ja", 60).containsEntry("man ja", 100);
        }
        add(table + " | ,,390").refuses("t.csv:6", "is empty");
        add(table + " | man,,200").refuses("t.csv:6", "is empty");
    }

    @Test
    void keepsAnEmptyLabelThatHasAMeaning() {
        scratch.table("t.csv", "rad,count | ja,5 | nein,15 | ,20")
                .run(
                        """
  attributes: {rad: {levels: {ja: [], nein: [], offen: [""]}}}
  tables: {residents: {rows: [[zone, count], [Ost, 40]]}, t: t.csv}
  steps: [{create: residents}, {add: rad, from: t}]
  """,
                        "--strict")
                .succeeds();
        assertThat(scratch.persons("rad")).isEqualTo(Map.of("ja", 5, "nein", 15, "offen", 20));
    }

    @Test
    void findsAPopulationsZonesUnderAHeadingInCapitals() {
        scratch.table("folk.csv", "ZONE,kön | Norr,man | Norr,kvinna | Söder,man");
        add("zone,cykel,count | Norr,ja,2 | Söder,nej,1").succeeds();
        assertThat(added("ZONE")).isEqualTo(Map.of("Norr ja", 2, "Söder nej", 1));
    }

    @Test
    void onlyNotesACodeWithALetterAmongNumbers() {
        scratch.table("folk.csv", "dept,kön | 75,man | 75,kvinna | 76,man");
        String table = "dept,cykel,count | 2A,ja,9 | 2A,nej,4 | 75,ja,2 | 75,nej,0 | 76,ja,0 | 76,nej,1";
        assertThat(add(table).succeeds().out()).contains("left out dept 2A");
        assertThat(added("dept")).isEqualTo(Map.of("75 ja", 2, "76 nej", 1));
        add(table.replace("75,ja", "7S,ja")).refuses("t.csv:4", "no number or band");
        add(table.replace("75,", "7S,")).refuses("t.csv:4", "missing for 75");
    }

    @Test
    void takesNoNeighboursNameForASlipInATableThatLeavesOutItsZeros() {
        List<String> towns = IntStream.range(0, 26)
                .mapToObj(i -> "Villar" + (char) ('a' + i))
                .toList();
        String large = towns.stream()
                .map(town -> " | " + town + ",a,2 | " + town + ",b,3 | " + town + ",c,5")
                .collect(Collectors.joining());
        String small = towns.stream().map(town -> " | " + town + "s,d,1").collect(Collectors.joining());
        create("zone,grupo,count" + large + small, "").succeeds();
        assertThat(scratch.warnings()).isEqualTo("[]");
        scratch.table("some.csv", "zone,count | " + String.join(",10 | ", towns) + ",10")
                .run("tables: {some: some.csv, t: t.csv}\nsteps: [{create: some}, {add: grupo, from: t}]", "--strict")
                .succeeds();
        assertThat(scratch.persons("grupo")).isEqualTo(Map.of("a", 52, "b", 78, "c", 130));
    }

    @Test
    void keepsZonesThatAreSumsByChance() {
        create("commune,count | Aix,30 | Bar,45 | Caen,75", "").succeeds();
        assertThat(scratch.persons("commune")).containsEntry("Caen", 75);
        assertThat(scratch.warnings()).contains("may be counted twice");
        create("commune,sexe,count | a,f,5 | a,h,5 | b,f,9 | b,h,11 | c,f,14 | c,h,16 | d,f,33 | d,h,27", "")
                .succeeds();
        assertThat(scratch.persons("commune")).containsEntry("d", 60);
        assertThat(scratch.warnings()).isEqualTo("[]");
    }

    @Test
    void warnsOfALevelThatIsAlwaysTheSumOfTheOthers() {
        create("zone,sexe,count | a,f,5 | a,h,6 | a,T,11 | b,f,9 | b,h,21 | b,T,30 | c,f,44 | c,h,16 | c,T,60", "")
                .succeeds();
        assertThat(scratch.warnings()).contains("always the sum of the others");
    }

    @Test
    void aMarkDoesNotEmptyAZone() {
        String table = "wijk,groep,count | Oost,a,12 | Oost,b,. | West,a,7 | West,b,9";
        create(table, "").succeeds();
        assertThat(scratch.persons("wijk", "groep")).isEqualTo(Map.of("Oost a", 12, "West a", 7, "West b", 9));
        assertThat(scratch.warnings()).contains("t.csv:3", "Oost", "marks");
        create(table, "format: {marks: {'.': 0}}").succeeds();
        assertThat(scratch.warnings()).isEqualTo("[]");
    }

    @Test
    void warnsOfFiltersThatHideASlip() {
        String table = "wijk,soort,count | a,buurt,11 | b,buurt,23 | c,burt,37 | d,buurt,41 | e,stad,500";
        create(table, "where: {soort: buurt}").succeeds();
        assertThat(scratch.warnings()).contains("t.csv:4", "burt");
        create(table, "where: {soort: buurt}, except: {soort: burt}").succeeds();
        assertThat(scratch.warnings()).isEqualTo("[]");
        create(table, "except: {soort: stda}").succeeds();
        assertThat(scratch.warnings()).contains("leaves nothing out", "stad");
    }

    @Test
    void warnsOfATableOrAnAttributeThatNoStepUses() {
        scratch.run(
                        """
  attributes: {sexo: [h, m]}
  tables:
    residents: {rows: [[zone, count], [A, 40]]}
    cars: {rows: [[sexo, coche, count], [h, si, 5], [h, no, 15], [m, si, 9], [m, no, 11]]}
    spare: {rows: [[coche, count], [si, 1], [no, 2]]}
  steps: [{create: residents}, {add: coche, from: cars}]
  """,
                        "--strict")
                .refuses("no step uses the table spare", "cars has sexo");
    }

    @Test
    void warnsOfABlankRowBetweenPersons() {
        scratch.table("folk.csv", "zone,kön | Norr,man | , | Norr,kvinna | ,");
        assertThat(add("cykel,count | ja,1 | nej,1").err())
                .contains("folk.csv:3", "empty")
                .doesNotContain("more like it");
    }

    @Test
    void reportsRepeatedIds() {
        scratch.table("p.csv", "person_id,household_id,age | 1,1,30 | 2,1,31 | 2,1,5");
        scratch.run("steps: [{load: p.csv}]").refuses("p.csv:4", "person_id 2 is on line 3");
        Path people = folder.resolve("p.csv");
        Townsfolk.run("validate", people, "--truth", people).refuses("p.csv:4");
        scratch.table("p.csv", "person_id,household_id,age | 1,1,30 | 2,1,31 | 1,2,50");
        scratch.run("steps: [{load: p.csv}]").succeeds();
        assertThat(scratch.warnings()).contains("p.csv:4");
        Townsfolk.run("export", people, "--format", "matsim", "-o", folder.resolve("m"))
                .refuses("p.csv:4");
    }
}
