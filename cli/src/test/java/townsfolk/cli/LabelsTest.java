package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How labels are matched, and what a slip gets. */
class LabelsTest {
    private static final String RECIPE =
            """
            tables: {residents: residents.csv, sexes: sexes.csv, jobs: jobs.csv}
            steps: [{create: residents}, {add: sex, from: sexes}, {add: job, from: jobs}]
            """;

    private Scratch town;

    @BeforeEach
    void start(@TempDir Path folder) {
        town = new Scratch(folder)
                .table("residents.csv", "zone,count | 01001,30 | 2A,20 | 360610001001,10")
                .table("sexes.csv", "sex,count | Male,1 | Female,1")
                .table("jobs.csv", "sex,job,count | Male,farm,1 | Male,shop,2 | Female,farm,2 | Female,shop,1");
    }

    private String persons() {
        town.run(RECIPE).succeeds();
        return Townsfolk.read(town.out().resolve("persons.csv"));
    }

    @Test
    void zoneCodesComeOutAsTheyWentIn() {
        persons();
        assertThat(town.persons("zone")).isEqualTo(Map.of("01001", 30, "2A", 20, "360610001001", 10));
    }

    @Test
    void orderCaseAndSpacesChangeNothing() {
        String before = persons();
        town.table("residents.csv", "zone,count | 360610001001,10 | 2A,20 | 01001,30")
                .table("jobs.csv", "count,job,SEX | 1,shop, female  | 2,farm,FEMALE | 2,shop,male | 1,farm,MALE");
        assertThat(persons()).isEqualTo(before);
    }

    @Test
    void anAccentMatchesHoweverItIsEncoded() {
        town.table("residents.csv", "zone,count | Li\u00e8ge,4")
                .table("sexes.csv", "zone,sex,count | Lie\u0300ge,Male,1 | Lie\u0300ge,Female,3");
        persons();
        assertThat(town.persons("sex")).isEqualTo(Map.of("Male", 1, "Female", 3));
    }

    @Test
    void aMisspeltLabelGetsASuggestion() {
        town.table("jobs.csv", "sex,job,count | Male,farm,1 | Femal,farm,2")
                .run(RECIPE)
                .refuses("jobs.csv:3: sex is \"Femal\"", "Did you mean \"Female\"?");
    }

    @Test
    void aLostZeroIsPointedOut() {
        town.table("sexes.csv", "zone,sex,count | 1001,Male,30 | 2A,Female,20")
                .run(RECIPE)
                .refuses("sexes.csv:2", "\"01001\"", "leading zero");
    }

    @Test
    void totalsAreDroppedWithANote() {
        String before = persons();
        town.table("sexes.csv", "sex,count | Total,2 | Male,1 | Female,1");
        assertThat(persons()).isEqualTo(before);
        assertThat(town.notes()).contains("left out the totals Total");
    }

    @Test
    void aRepeatNamesTheColumnLeftUnmapped() {
        town.table("sexes.csv", "sex,season,count | Male,spring,1 | Female,spring,1 | Male,autumn,2")
                .run(RECIPE)
                .refuses("sexes.csv:4", "line 2", "season");
    }

    @Test
    void overlappingBandsAreRefused() {
        town.table("ages.csv", "age,count | 0-17,1 | 15-64,2")
                .run(
                        "attributes: {age: {range: 0-64}}\ntables: {residents: residents.csv, ages: ages.csv}\nsteps: [{create: residents}, {add: age, from: ages}]")
                .refuses("ages.csv:3", "\"15-64\" overlaps \"0-17\"");
    }

    @Test
    void yamlScalarsAndAwkwardLabelsStayText() {
        List<String> levels = List.of("yes", "no", "on", "010", "1.10", "=1+1", "a, \"b\"", "<script>", "../x");
        town.run(
                        """
                attributes:
                  odd: [yes, no, on, 010, 1.10, =1+1, 'a, "b"', <script>, ../x]
                tables:
                  residents: residents.csv
                  odd: {rows: [[odd, count], [yes, 1], [no, 1], [on, 1], [010, 1], [1.10, 1], [=1+1, 1], ['a, "b"', 1], [<script>, 1], [../x, 1]]}
                steps: [{create: residents}, {add: odd, from: odd}]
                """)
                .succeeds();
        assertThat(town.persons("odd").keySet()).containsExactlyInAnyOrderElementsOf(levels);
    }

    @Test
    void codeListsAndWideStackedTablesNeedNoPreparation() {
        town.table("wide.csv", "what,code,m,f | people,100,10,20 | people,110,20,10 | people,999,30,30 | cars,100,7,7")
                .run(
                        """
                        attributes:
                          age: {range: 0-9, labels: {0-4..5-9: 100..110}, ignore: 999}
                          half: {of: age, levels: {young: 0-4, old: 5-9}}
                        tables:
                          residents: residents.csv
                          wide: {file: wide.csv, where: {what: peo*}, columns: {age: code}, across: {sex: {male: m, female: f}}}
                        steps: [{create: residents}, {add: age, from: wide}, {add: sex, from: wide}, {add: half}]
                        """,
                        "--strict")
                .succeeds();
        assertThat(town.persons("half", "sex"))
                .isEqualTo(Map.of("young male", 10, "young female", 20, "old male", 20, "old female", 10));
    }
}
