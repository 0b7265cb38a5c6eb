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
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/** Households, weights, folders and files in the add command. */
class AddPopulationsTest extends AddFixture {
    @Test
    void namesABlankThatNoTableCovers() {
        people("id,sex", 4, i -> i + "," + (i == 1 ? "" : "f"));
        add("sex,bike,count|f,yes,1|f,no,2", "--strict").refuses("such as those with no sex.");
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
        people(
                "sex,count",
                600,
                i -> (i % 2 == 0 ? "f," : "m,") + (i < 4 ? 0 : i < 40 ? 900 + i : 1 + i * 7919 % 4000 / 100.0));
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
        Townsfolk.run(
                        "add",
                        folder.resolve("in"),
                        "--attribute",
                        "dog",
                        "--from",
                        table,
                        "--zone",
                        "taz",
                        "--weight",
                        "w",
                        "--strict",
                        "-o",
                        out())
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
}
