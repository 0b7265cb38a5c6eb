package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The add command, on made-up people. */
class AddCommandTest {
    private static final String HALF = "bike,count|yes,1|no,1";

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

    private void people(String header, int size, IntFunction<String> row) {
        file(
                "p.csv",
                header
                        + IntStream.range(0, size)
                                .mapToObj(i -> "|" + row.apply(i))
                                .collect(Collectors.joining()));
    }

    private Path file(String name, String rows) {
        return Townsfolk.write(folder.resolve(name), rows.replace('|', '\n') + "\n");
    }

    private Townsfolk add(String table, Object... options) {
        return command(Stream.concat(Stream.of("--from", file("t.csv", table)), Stream.of(options))
                .toArray());
    }

    private Townsfolk command(Object... options) {
        return Townsfolk.run(Stream.concat(
                        Stream.of("add", folder.resolve("p.csv"), "--attribute", "bike", "-o", out()),
                        Stream.of(options))
                .toArray());
    }

    private Path out() {
        return folder.resolve("out.csv");
    }

    private Map<String, Integer> count(String... columns) {
        return Townsfolk.count(out(), columns);
    }

    @Test
    void mapsFiltersAndSumsADownload() {
        add(
                        "Jahr,Art,Geschlecht,Rad,Zahl,Fehler|2020,a,W,ja,99,1|2021,a,W,ja,20,1|2021,b,W,ja,30,2|2021,a,W,nein,150,3"
                                + "|2021,a,M,ja,120,4|2021,a,M,nein,80,5|2021,a,?,ja,7,6",
                        "--column",
                        "sex=Geschlecht",
                        "--column",
                        "bike=Rad",
                        "--value",
                        "Zahl",
                        "--where",
                        "Jahr=2021",
                        "--except",
                        "Geschlecht=?",
                        "--sum",
                        "Art",
                        "--label",
                        "sex:f=W",
                        "--label",
                        "sex:m=M",
                        "--strict")
                .succeeds();
        assertThat(count("sex", "bike")).isEqualTo(Map.of("f ja", 50, "f nein", 150, "m ja", 120, "m nein", 80));
    }

    @Test
    void readsWideTablesAndPercentages() {
        add("sex,own,hired|f,150,50|m,20,180", "--across", "bike", "--strict").succeeds();
        assertThat(count("sex", "bike")).containsEntry("f own", 150).containsEntry("m hired", 180);
        add("sex,Radfahrer|f,10|m,35", "--across", "yes=Radfahrer", "--unit", "percent", "--rest", "no", "--strict")
                .succeeds();
        assertThat(count("sex", "bike")).isEqualTo(Map.of("f yes", 20, "f no", 180, "m yes", 70, "m no", 130));
    }

    @Test
    void givesEachTableItsOwnOptions() {
        Path byTown = file("towns.csv", "Ort,bike,n,x|Ash,yes,50,1|Ash,no,150,2|Elm,yes,100,3|Elm,no,100,4");
        Path bySex = file("sexes.csv", "S,bike,n,x|f,yes,30,1|f,no,170,2|m,yes,120,3|m,no,80,4");
        command(
                        "--value",
                        "n",
                        "--from",
                        byTown,
                        "--column",
                        "town=Ort",
                        "--from",
                        bySex,
                        "--table",
                        "columns: {sex: S}",
                        "--zone",
                        "town",
                        "--strict")
                .succeeds();
        assertThat(count("town", "bike")).containsEntry("Ash yes", 50).containsEntry("Elm yes", 100);
        assertThat(count("sex", "bike")).containsEntry("f yes", 30).containsEntry("m yes", 120);
    }

    @Test
    void takesAnyKeyOfATableAStepAndARecipe() {
        Path all = file("all.csv", "region,count|West,1000");
        add(
                        "region,bike,count|West,yes,250",
                        "--zone",
                        "town",
                        "--rest",
                        "no",
                        "--table",
                        "over: " + all,
                        "--never",
                        "age: 0-9, bike: yes",
                        "--step",
                        "never: {age: 39, bike: yes}",
                        "--keys",
                        "geography: " + file("areas.csv", "town,region|Ash,West|Elm,West"))
                .succeeds();
        assertThat(count("bike")).containsEntry("yes", 100);
        assertThat(count("age", "bike")).doesNotContainKeys("0 yes", "9 yes", "39 yes");
        command("--from", "typed", "--table", "rows: [[bike, count], [yes, 1], [no, 3]]")
                .succeeds();
        assertThat(count("bike")).containsEntry("yes", 100);
        command("--household", "home", "--step", "count: {age: 0-9, sex: f}").succeeds();
        assertThat(count("bike")).isEqualTo(Map.of("0", 300, "1", 100));
    }

    @Test
    void givesAHouseholdOneValue() {
        add(
                        "head.age,size,bike,count|0-19,2,yes,10|0-19,2,no,90|20+,2,yes,70|20+,2,no,30",
                        "--household",
                        "home",
                        "--strict")
                .succeeds();
        assertThat(count("home", "bike")).hasSize(200);
        assertThat(Townsfolk.rows(out()).stream()
                        .filter(row -> row.get("bike").equals("yes") && Integer.parseInt(row.get("age")) < 20))
                .hasSize(20);
        assertThat(count("bike")).containsEntry("yes", 160);
        add("children,bike,count|0,yes,1|1,no,1", "--household", "home").refuses("children follows from roles");
    }

    @Test
    void tellsApartHouseholdsWhoseIdsStartAgain() {
        people("town,home", 8, i -> (i < 4 ? "Ash," : "Elm,") + i % 2);
        add(HALF, "--zone", "town", "--household", "home").refuses("p.csv:6", "--household town,home");
        add(HALF, "--zone", "town", "--household", "town,home").succeeds();
        assertThat(count("town", "home", "bike")).hasSize(4);
    }

    @Test
    void meetsTablesByWeight() {
        Random random = new Random(1);
        people(
                "sex,count",
                600,
                i -> (i % 2 == 0 ? "f," : "m,") + (i < 4 ? 0 : i < 40 ? 900 + i : 1 + random.nextInt(4000) / 100.0));
        Path fit = folder.resolve("fit.csv");
        add(
                        "sex,bike,share|f,yes,0.2|m,yes,0.7",
                        "--rest",
                        "no",
                        "--unit",
                        "share",
                        "--weight",
                        "count",
                        "--fit",
                        fit,
                        "--strict")
                .succeeds();
        Map<String, Double> sums = new TreeMap<>();
        Townsfolk.rows(out())
                .forEach(row ->
                        sums.merge(row.get("sex") + row.get("bike"), Double.valueOf(row.get("count")), Double::sum));
        assertThat(sums.get("fyes")).isCloseTo(0.2 * (sums.get("fyes") + sums.get("fno")), within(2.0));
        assertThat(sums.get("myes")).isCloseTo(0.7 * (sums.get("myes") + sums.get("mno")), within(2.0));
        assertThat(Double.valueOf(Townsfolk.rows(fit).get(0).get("observed")))
                .isCloseTo(sums.values().stream().mapToDouble(sum -> sum).sum(), within(0.01));
        assertThat(count("sex", "bike").get("f yes"))
                .as("light rows get their share too")
                .isBetween(30, 90);
        people("sex,w", 3, i -> "f," + (i == 1 ? "NA" : "1"));
        add(HALF, "--weight", "w").refuses("p.csv:3", "cannot be a weight");
    }

    @Test
    void countsPersonsWhereAHouseholdWeighsItsSize() {
        people("home", 300, i -> "h" + (i < 100 ? i : 100 + i / 10));
        add("bike,count|yes,77|no,223", "--household", "home", "--weight", "size", "--strict")
                .succeeds();
        assertThat(count("bike")).containsEntry("yes", 77);
        assertThat(count("home", "bike")).hasSize(120);
    }

    @Test
    void replacesAColumnInItsPlaceAndKeepsTheDelimiter() {
        file("p.csv", "sex;Bike;note|f;old;1,5|m;old;\"a;b\"");
        String table = "sex,bike,count|f,x;y,1|m,\"u,v\",1";
        add(table, "--format", "delimiter: ','").refuses("--replace");
        add(table, "--format", "delimiter: ','", "--replace", "--keep-delimiter")
                .succeeds();
        assertThat(out()).hasContent("sex;Bike;note\nf;\"x;y\";1,5\nm;u,v;\"a;b\"\n");
        add(table, "--format", "delimiter: ','", "--replace").succeeds();
        assertThat(out()).hasContent("sex,Bike,note\nf,x;y,\"1,5\"\nm,\"u,v\",a;b\n");
    }

    @Test
    void bandsAmountsAndAddsUpFinerBands() {
        people("pay", 3000, i -> i == 0 ? "NA" : Double.toString(i * 10.25));
        add("pay,bike,count|\"Under €10,000\",low,1|\"€10,000 or more\",high,1|NA,none,1")
                .succeeds();
        assertThat(count("bike")).isEqualTo(Map.of("none", 1, "low", 975, "high", 2024));
        people("pay", 3000, i -> i + ".50");
        add("pay,bike,count|\"(0,1000]\",low,1|\"(1000,5000]\",high,1").succeeds();
        assertThat(count("bike")).isEqualTo(Map.of("low", 1000, "high", 2000));
        people("age", 200, i -> i < 100 ? "0-9" : "10+");
        add("age,bike,count|0-4,no,50|5-9,yes,20|5-9,no,30|10-64,yes,70|65+,no,30", "--strict")
                .succeeds();
        assertThat(count("age", "bike")).containsEntry("0-9 yes", 20).containsEntry("10+ yes", 70);
    }

    @Test
    void takesCodesForCodes() {
        people("post,job", 2400, i -> "0" + (1000 + i / 2) + "," + (i % 2 == 0 ? "1.1" : "1.2"));
        add("post,bike,count|01000,yes,2|09999,no,2|01001,no,2").succeeds();
        assertThat(count("post", "bike")).containsEntry("01000 yes", 2).containsEntry("01001 no", 2);
        add("job,bike,count|1.1,yes,1|1.2,no,1|2,no,1", "--table", "  value: count\n  pattern: true")
                .succeeds();
        assertThat(count("job", "bike")).isEqualTo(Map.of("1.1 yes", 1200, "1.2 no", 1200));
    }

    @Test
    void readsAPopulationInANamedEncoding() throws IOException {
        Files.writeString(folder.resolve("p.csv"), "town,sex\nΑθήνα,f\nΠάτρα,m\n", Charset.forName("windows-1253"));
        add(HALF).refuses("--encoding");
        add(HALF, "--encoding", "windows-1253").succeeds();
        assertThat(count("town")).containsOnlyKeys("Αθήνα", "Πάτρα");
        add(HALF, "--format", "encoding: windows-1253").succeeds();
        assertThat(count("town")).containsOnlyKeys("Αθήνα", "Πάτρα");
        Townsfolk.run("validate", folder.resolve("p.csv"), "--truth", out()).refuses("--encoding");
        Path recipe = file("r.yaml", "steps: [{load: p.csv, encoding: windows-1253}]");
        Townsfolk.run("run", recipe, "-o", folder.resolve("run")).succeeds();
        assertThat(Townsfolk.count(folder.resolve("run/persons.csv"), "town")).containsOnlyKeys("Αθήνα", "Πάτρα");
        file("p.csv", "town|Αθήνα");
        add(HALF, "--format", "encoding: windows-1253").succeeds();
        assertThat(count("town")).containsOnlyKeys("Αθήνα");
    }

    @Test
    void addsToARunsFolder() {
        Path run = folder.resolve("run");
        Path next = folder.resolve("next");
        Townsfolk.run("run", Townsfolk.QUICKSTART, "--fraction", "0.1", "-o", run)
                .succeeds();
        Path table = file("t.csv", "size,dog,percent|1,yes,0|2+,yes,100");
        Townsfolk.run(
                        "add",
                        run,
                        "--attribute",
                        "household.dog",
                        "--from",
                        table,
                        "--rest",
                        "no",
                        "--unit",
                        "percent",
                        "--strict",
                        "-o",
                        next)
                .succeeds();
        assertThat(next.resolve("persons.csv")).hasSameBinaryContentAs(run.resolve("persons.csv"));
        assertThat(Townsfolk.count(next.resolve("households.csv"), "size", "dog"))
                .containsKeys("1 no", "2 yes")
                .doesNotContainKeys("1 yes", "2 no");
        assertThat(Townsfolk.read(next.resolve("run.json"))).containsPattern("\"fraction\" ?: 0.1");
        assertThat(Townsfolk.read(next.resolve("report.html")))
                .contains("t.csv")
                .doesNotContain("builds on");
        Path walks = file("w.csv", "household.dog,walks,count|yes,daily,1|no,never,1");
        Townsfolk.run("add", next, "--attribute", "walks", "--from", walks, "-o", out())
                .succeeds();
        assertThat(Townsfolk.count(out(), "role", "walks"))
                .containsKey("single never")
                .doesNotContainKey("single daily");
        Townsfolk.run("add", next, "--attribute", "walks", "--from", walks, "-o", next)
                .refuses("is an input");
    }

    @Test
    void takesZonesAndWeightsFromAnotherToolsHouseholds() {
        file("in/persons.csv", "household_id;age;role|b;40;head|a;30;head|b;5;kid");
        file("in/households.csv", "household_id;taz;w;age|a;X;2,5;old|b;Y;10;new");
        Path table = file("t.csv", "taz,age,dog,count|X,18+,yes,2.5|Y,18+,no,10|Y,0-17,yes,10");
        Townsfolk.run("add", folder.resolve("in"), "--attribute", "dog", "--from", table, "--zone", "taz", "--weight", "w", "--strict", "-o", out())
                .succeeds();
        assertThat(out()).hasContent("household_id,age,role,dog\nb,40,head,no\na,30,head,yes\nb,5,kid,yes\n");
    }

    @Test
    void readsAndWritesPipesAndGzip() throws IOException, InterruptedException {
        Path table = file("t.csv", "sex,bike,count|f,yes,1|m,no,1");
        Process process = Townsfolk.process("add", "-", "--attribute", "bike", "--from", table, "-o", "-")
                .redirectError(folder.resolve("log").toFile())
                .start();
        try (OutputStream in = new GZIPOutputStream(process.getOutputStream())) {
            in.write("sex\nf\nm\n".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(process.getInputStream()).hasContent("sex,bike\nf,yes\nm,no\n");
        assertThat(process.waitFor()).isZero();
        Path packed = folder.resolve("out.tsv.gz");
        Townsfolk.run("add", file("p.csv", "sex|f|m"), "--attribute", "bike", "--from", table, "-o", packed)
                .succeeds();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            assertThat(in).hasContent("sex\tbike\nf\tyes\nm\tno\n");
        }
    }

    @Test
    void addsZonesToPeopleWhoHaveNone() {
        Townsfolk.run(
                        "add",
                        folder.resolve("p.csv"),
                        "--attribute",
                        "zone",
                        "--from",
                        file("t.csv", "zone,count|A,300|B,100"),
                        "--strict",
                        "-o",
                        out())
                .succeeds();
        assertThat(count("zone")).isEqualTo(Map.of("A", 300, "B", 100));
    }

    @Test
    void advisesOnlyWhatTheCommandCanDo() {
        Map<Townsfolk, String> advice = Map.of(
                add("sex,Rad,count|f,ja,1|m,nein,1"), "--column OURS=THEIRS",
                add("year,bike,count|a,yes,1|b,yes,1|a,no,1"), "--sum COLUMN",
                add("bike,count|yes,-1|no,1"), "--format",
                add("sex,bike,percent|f,yes,10|m,yes,20", "--unit", "percent", "--strict"), "--rest LEVEL",
                add("town,bike,count|Ash,yes,100|Ash,no,100", "--zone", "town", "--strict"), "t.csv=partial: ...'",
                add(HALF, "--never", "colour: red, bike: yes"), "no column that a table can be about",
                add(HALF, "--never", "age: 3"), "the new column",
                add(HALF, "--keys", "steps: []"), "townsfolk run",
                add(HALF, "--where", "bike"), "it takes COLUMN=VALUE",
                command(), "give --from");
        advice.forEach((result, expected) -> assertThat(result.err().replace(folder.toString(), ""))
                .contains(expected)
                .doesNotContain(List.of("this step", "no step", "under attributes", "the recipe")));
    }
}
