package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static townsfolk.cli.Townsfolk.QUICKSTART;
import static townsfolk.cli.Townsfolk.ROOT;
import static townsfolk.cli.Townsfolk.read;
import static townsfolk.cli.Townsfolk.run;
import static townsfolk.cli.Townsfolk.write;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The report as someone reads it who has never seen the recipe. */
class ReportWordsTest {
    private static final String SQUARE =
            """
            {"type": "Feature", "properties": {"zone": "%s", "title": "%s"},
             "geometry": {"type": "Polygon", "coordinates": [[[%3$d, 0], [%3$d, 1], [%3$d.9, 1], [%3$d.9, 0], [%3$d, 0]]]}}""";

    @TempDir
    private Path folder;

    private static String page(Path out) {
        return read(out.resolve("report.html")).replaceAll("(?s)<(style|script)>.*?</\\1>", "");
    }

    private static String text(Path out) {
        return page(out).replaceAll("(<[^>]*>\\s*)+", " ");
    }

    private static List<String> all(String pattern, String page) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private Path regions() {
        for (String place : List.of("data", "else/where")) {
            write(folder.resolve(place + "/north/people.csv"), "zone,count\na,30\nb,10\n");
        }
        return write(
                folder.resolve("town.yaml"),
                """
                seed: 7
                parameters: {data: data, area: north, year: 2019/20}
                tables:
                  people: ${data}/${area}/people.csv
                  pets: {rows: [[pet, percent], [cat, 25], [dog, 75]], unit: percent}
                steps: [{create: people}, {add: pet, from: pets}]
                """);
    }

    @Test
    void namesWhatItWasMadeFromTheSameWhereverThatLies() {
        Path recipe = regions();
        run("run", recipe, "--seed", 12, "-o", folder.resolve("one")).succeeds();
        assertThat(text(folder.resolve("one")))
                .contains(
                        "Recipe town.yaml Parameters area: north; year: 2019/20 Assumptions pets, typed",
                        "Random seed 12")
                .contains("people people.csv Persons by zone", "pets Assumption, typed into the recipe")
                .contains("Persons by pet; a pattern; an assumption");
        Path elsewhere = folder.resolve("else/where");
        for (Object data :
                List.of(elsewhere, elsewhere + "/", Path.of("").toAbsolutePath().relativize(elsewhere))) {
            run("run", recipe, "--seed", 12, "--set", "data=" + data, "-o", folder.resolve("two"))
                    .succeeds();
            assertThat(folder.resolve("two/report.html")).hasSameBinaryContentAs(folder.resolve("one/report.html"));
        }
    }

    @Test
    void givesTheSeedOfAValidatedPopulationOnlyIfItIsRecorded() {
        Path recipe = regions();
        run("run", recipe, "--seed", 12, "-o", folder.resolve("one")).succeeds();
        run("validate", folder.resolve("one"), "--recipe", recipe, "-o", folder.resolve("scores"))
                .succeeds();
        assertThat(text(folder.resolve("scores"))).contains("Population read from files", "Random seed 12");
        Path bare = write(folder.resolve("bare/persons.csv"), read(folder.resolve("one/persons.csv")));
        run("validate", bare, "--recipe", recipe, "-o", folder.resolve("scores"))
                .succeeds();
        assertThat(text(folder.resolve("scores"))).contains("Random seed not recorded");
    }

    @Test
    void namesTheRegionOfABatch() {
        Path list = write(folder.resolve("regions.csv"), "name,area\nUplands,north\n");
        run("batch", regions(), "--regions", list, "-o", folder.resolve("out")).succeeds();
        assertThat(text(folder.resolve("out/Uplands"))).contains("Region Uplands Parameters area: north");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tables: {people: named.csv, sexes: sexes.csv}\nsteps: [{create: people}",
                "tables: {people: titled.csv, sexes: sexes.csv}\nsteps: [{create: people, names: title}",
                "geography: {file: named.csv, columns: {zone: zone}}\ntables: {people: people.csv, sexes: sexes.csv}\nsteps: [{create: people}",
                "geography: {file: titled.csv, columns: {zone: zone, zone_name: title}}\ntables: {people: people.csv, sexes: sexes.csv}\nsteps: [{create: people}",
                "shapes: {zone: named.geojson}\ntables: {people: people.csv, sexes: sexes.csv}\nsteps: [{create: people}",
                "shapes: {zone: {file: titled.geojson, names: title}}\ntables: {people: people.csv, sexes: sexes.csv}\nsteps: [{create: people}"
            })
    void callsZonesByTheirNames(String start) {
        String shapes = "{\"type\": \"FeatureCollection\", \"features\": [" + SQUARE.formatted("101", "Ashby", 1) + ","
                + SQUARE.formatted("102", "Brook", 2) + "]}";
        write(folder.resolve("titled.geojson"), shapes);
        write(folder.resolve("named.geojson"), shapes.replace("title", "NAME"));
        Scratch town = new Scratch(folder)
                .table("people.csv", "zone,count | 101,100 | 102,102")
                .table("named.csv", "zone,Name,count | 101,Ashby,100 | 102,Brook,102")
                .table("titled.csv", "zone,title,count | 101,Ashby,100 | 102,Brook,102")
                .table("sexes.csv", "zone,sex,count | 101,female,70 | 101,male,50 | 102,female,51 | 102,male,51");
        town.run(start + ", {add: sex, from: sexes}]\n").succeeds();
        assertThat(text(town.out()))
                .containsSubsequence("warning", "zone Ashby (101)", "Each table is counted")
                .contains("Brook (102): 102", "Ashby (101) sexes 120 100", "Zone: Ashby (101); sex: female");
        assertThat(town.persons("zone")).containsOnlyKeys("101", "102");
        assertThat(town.warnings()).doesNotContain("title", "Name");
    }

    @Test
    void namesLargerAreasAndRefusesAMissingColumnOfNames() {
        Scratch town = new Scratch(folder)
                .table("areas.csv", "zone,district,district_name | a,D1,Hills | b,D1,Hills | c,D2,Coast")
                .table("people.csv", "zone,count | a,50 | b,50 | c,100")
                .table("sexes.csv", "district,sex,count | D1,female,70 | D1,male,50 | D2,female,50 | D2,male,50");
        String recipe =
                "geography: areas.csv\ntables: {people: people.csv, sexes: sexes.csv}\nsteps: [{create: people%s}, {add: sex, from: sexes}]\n";
        town.run(recipe.formatted("")).succeeds();
        assertThat(text(town.out()))
                .contains("Persons by district and sex", "district Hills (D1)", "District: Hills (D1); sex: female")
                .doesNotContain("zone in D1");
        town.run(recipe.formatted(", names: title")).refuses("people.csv", "no column \"title\"");
    }

    @Test
    void putsTheRecipesNotationIntoWordsAndMarksMissedTables() {
        Scratch town = new Scratch(folder)
                .table(
                        "heads.csv",
                        "type,head.age,count | couple|couple_with_children,0-49,4500 | couple|couple_with_children,50+,300");
        town.run(
                        """
                        extends: %s
                        tables:
                          heads: heads.csv
                          boats: {rows: [[own_boat, percent], [no_boat, 90], [row_boat, 10]], unit: percent}
                        steps:
                          - add: household.own_boat
                            from: boats
                            never: {type: [single, lone_parent], head.age: 80+, own_boat: row_boat}
                        check: [heads]
                        """
                                .formatted(QUICKSTART))
                .succeeds();
        assertThat(town.warnings()).contains("type in couple|couple_with_children", "head.age");
        assertThat(text(town.out()))
                .containsSubsequence(
                        "warning", "household type couple or couple with children", "Each table is counted")
                .contains("age of the household's head", "single or lone parent", "own boat row boat")
                .doesNotContain(
                        "|", "head.age", "couple_with", "lone_parent", "type in ", "_boat", "mother_gap", "age_gap");
        assertThat(all("<tr class=\"missed\"><td>(.*?)<", page(town.out()))).containsOnly("heads");
    }

    @Test
    void titlesEveryAxisRepeatsNoChartAndWritesOutHouseholds() {
        run("run", QUICKSTART, "-o", folder).succeeds();
        String page = page(folder);
        assertThat(all("<svg(.*?)</svg>", page))
                .filteredOn(chart -> chart.contains("class=\"grid\""))
                .hasSizeGreaterThan(8)
                .allSatisfy(chart ->
                        assertThat(all(" title\"[^>]*>([^<]+)<", chart)).hasSizeGreaterThanOrEqualTo(2));
        List<String> captions = all("<figcaption>(.*?)<", page);
        assertThat(captions)
                .doesNotHaveDuplicates()
                .doesNotContain("Households by size", "Error of each zone's worst table");
        assertThat(captions)
                .filteredOn(caption -> caption.endsWith("partner_gaps"))
                .hasSize(1);
        assertThat(all("<article><h3>(.*?), in zone ", page))
                .containsExactly(
                        "Someone who lives alone",
                        "A couple",
                        "A couple with children",
                        "A lone parent's family",
                        "People who share a home");
        assertThat(all("<article>(.*?)</article>", page).get(3))
                .containsPattern(
                        "<li>A (wo)?man aged \\d+, lone parent\\. Activity: \\w+\\.</li><li>A \\w+ aged \\d+, child\\.")
                .contains("Cars: ");
    }

    @Test
    void callsNoChildAManWhereAgesAreBands() {
        Scratch scratch = new Scratch(folder.resolve("bands"))
                .table(
                        "people/persons.csv",
                        "household_id,age,sex,role | 1,0-14,male,other | 1,15-24,female,other | 1,25+,male,other")
                .table("people/households.csv", "household_id,type | 1,other");
        scratch.run("steps: [{load: people}]").succeeds();
        assertThat(text(scratch.out())).contains("A man aged 25+. A person aged 15-24. Sex: female. A boy aged 0-14.");
    }

    @Test
    void leavesOutWhatARespondentAnswered() {
        run("run", ROOT.resolve("examples/imputation/recipe.yaml"), "-o", folder)
                .succeeds();
        assertThat(all("<article>(.*?)</article>", page(folder)))
                .hasSizeGreaterThan(2)
                .allSatisfy(household -> assertThat(household)
                        .containsOnlyOnce("answers are left out")
                        .doesNotContain("district", "Cars"));
    }
}
