package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectTest {
    private static final String WIDE =
            """
            Residents (x 1000);;;;;
            ;;Men;;Women;
            Code;Age, in years;2020;2021;2020;2021
            X;0 tot 15 jaar;0,011;0,012;0,013;0,014
            X;15 jaar of ouder;0,031;0,032;0,033;.
            01;0 tot 15 jaar;0,001;0,002;0,003;0,004
            01;15 jaar of ouder;0,001;0,002;0,003;0,005
            02;0 tot 15 jaar;0,010;0,010;0,010;0,010
            02;15 jaar of ouder;0,030;0,030;0,030;0,030
            Source: made up
            """;

    @TempDir
    Path folder;

    private Townsfolk inspect(String text, String... options) {
        Path file = Townsfolk.write(folder.resolve("town.csv"), text);
        return Townsfolk.run(
                Stream.concat(Stream.of("inspect", file), Stream.of(options)).toArray());
    }

    private Path pasted(String output) {
        String name = output.replaceAll("(?s).*\ntables:\n  (\\S+):.*", "$1");
        return Townsfolk.write(folder.resolve("recipe.yaml"), output + "steps: [create: " + name + "]\n");
    }

    @Test
    void describesTheFileAndItsEntryBuildsThePopulation() {
        String output = inspect(WIDE).succeeds().out();
        assertThat(output)
                .contains(
                        "encoding: UTF-8",
                        "header: lines 2-3",
                        "as ranges: 0-14, 15+",
                        "totals: \"X\"",
                        "\".\", read as unknown: 1 cell");
        Townsfolk.run("run", pasted(output), "-o", folder.resolve("out")).succeeds();
        assertThat(Townsfolk.count(folder.resolve("out/persons.csv"), "code", "sex"))
                .isEqualTo(Map.of("01 Men", 4, "01 Women", 9, "02 Men", 40, "02 Women", 40));
    }

    @Test
    void aRangeThatIsTheOnlyOneInSomeRowsIsKept() {
        String output = inspect("zone,cars,count\na,0,7\na,1,30\na,2+,10\nb,0,0\nb,1+,20\n")
                .succeeds()
                .out();
        Townsfolk.run("run", pasted(output), "-o", folder.resolve("out")).succeeds();
        assertThat(Townsfolk.count(folder.resolve("out/persons.csv"), "zone")).isEqualTo(Map.of("a", 47, "b", 20));
    }

    @Test
    void theEntryOfEveryRealExportIsAcceptedUnlessItsLevelsMayOverlapOrMissPeople() throws IOException {
        List<String> asking = new ArrayList<>();
        try (Stream<Path> files = Files.list(Townsfolk.data("exports"))) {
            for (Path file : files.filter(path -> !path.toString().matches(".*(README.md|expected.json)"))
                    .toList()) {
                String entry = Townsfolk.run("inspect", file.toAbsolutePath())
                        .succeeds()
                        .out();
                // One of them counts more people than a run can hold, so a tenth is checked.
                Townsfolk checked = Townsfolk.run("check", "--fraction", 0.1, pasted(entry));
                if (entry.contains("CHOOSE")) {
                    checked.refuses("CHOOSE");
                    asking.add(file.getFileName().toString());
                } else {
                    checked.succeeds();
                }
            }
        }
        assertThat(asking)
                .containsExactlyInAnyOrder(
                        "cbs-71486NED-table-layout.csv",
                        "eurostat-demo_pjangroup.tsv",
                        "nomis-TS007.csv",
                        "nomis-population-estimates.xlsx");
    }

    @Test
    void csvPrintsPlainNumbersAndNothingForAMark() {
        assertThat(inspect("zone;a;b\n\"North, upper\";1.200.000;..\nTotal;1e-7;0,50\n", "--csv")
                        .succeeds()
                        .out())
                .isEqualTo(
                        "zone,heading,value\n\"North, upper\",a,1200000\n\"North, upper\",b,\nTotal,a,0.0000001\nTotal,b,0.5\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '\'',
            textBlock =
                    """
            zone;value~A;1.234 > decimal: "," > zone,value~A,1234
            zone;value~A;1.234 > {decimal: .} > zone,value~A,1.234
            zone value~A 5 > delimiter: " " > zone,value~A,5
            zone,value~é,5 > encoding: latin1 > zone,value~Ã©,5
            a,b~c,1~zone,value~A,5~B,6 > first_line: 3, last_line: 4 > zone,value~A,5
            A,5~B,6 > header_rows: 0 > column 1,value~A,5~B,6
            zone,n~,m~A,5 > header_rows: 2 > zone,heading,heading 2,value~A,n,m,5
            zone,kind,n~A,7,5 > label_columns: 2 > zone,kind,heading,value~A,7,n,5
            zone,sex,value~A,m,5~,f,6 > fill_down: true > zone,sex,value~A,m,5~A,f,6
            zone,sex,value~A,m,5~,f,6~B,m,7~,f,8 > fill_down: false > zone,sex,value~A,m,5~"",f,6~B,m,7~"",f,8
            zone,value~North,~A,5 > sections: true > zone,section,value~A,North,5
            zone,value~N,~A,5~S,~A,6 > sections: false > zone,value~N,~A,5~S,~A,6
            zone,value~01 Old Town,5 > split: {column: zone, at: " ", into: [code, name]} > code,name,value~01,Old Town,5
            zone,value~A,-999~B,5 > marks: {-999: unknown} > zone,value~A,~B,5
            LANGUAGES="en","da";STUB="sex";VALUES("sex")="men";STUB[da]="k";VALUES[da]("k")="m";DATA=5; > language: da > k,value~m,5
            """)
    void everyGuessCanBeOverridden(String file, String format, String expected) {
        assertThat(inspect(file.replace('~', '\n'), "--csv", "--format", format)
                        .succeeds()
                        .out())
                .isEqualTo(expected.replace('~', '\n') + "\n");
    }

    @Test
    void aBadCellPrintsNoPartOfTheTable() {
        Townsfolk result = inspect("zone,count\nA,1\nB,many\n", "--csv");
        result.refuses("town.csv:3", "many");
        assertThat(result.out()).isEmpty();
        inspect(WIDE, "--format", "decimel: .").refuses("--format", "Did you mean \"decimal\"");
    }

    @Test
    void aTableTooLargeForASmallHeapIsRefusedByItsLimit() throws Exception {
        Path file = folder.resolve("large.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("a,1\n".repeat(5_000_000).getBytes(StandardCharsets.UTF_8));
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx32m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "inspect",
                        file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        new Townsfolk(process.waitFor(), "", output).refuses("large.csv.gz", "limit of half the heap");
    }
}
