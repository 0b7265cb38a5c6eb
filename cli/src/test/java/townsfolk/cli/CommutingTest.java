package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who works, and where, in two made-up towns. */
class CommutingTest {
    private static final String TOWNS =
            """
            attributes: {age: {range: 0-99}, sex: [female, male]}
            geography: [{rows: [[zone, town], [a, "01"], [b, "01"], [c, "02"]]}]
            tables:
              n: {rows: [[zone, age, sex, count], [a, 30, male, 200], [b, 30, female, 200], [c, 30, male, 100], [c, 30, female, 100], [a, 5, male, 70]]}
              flows: {file: flows.csv, columns: {town: from, work_area: to}}
              by_sex: {rows: [[sex, work_area, count], [male, "01", 150], [male, "02", 90], [male, Capital, 60], [female, "01", 210], [female, "02", 90], [female, Capital, 0]]}
              firms: {rows: [[town, employees, count], ["01", 1-9, 10], ["01", 20+, 2], ["02", 10+, 3]]}
            steps:
              - create: n
              - workplaces: {workers: {age: 18-64}, %s}
            """;

    private Scratch scratch;

    @BeforeEach
    void flows(@TempDir Path folder) {
        scratch = new Scratch(folder)
                .table(
                        "flows.csv",
                        "from,to,n | 01,01,120 | 01,02,50 | 01,Capital,30 | 02,01,60 | 02,02,40 | 99,01,500");
    }

    /** The recipe with these keys of workplaces, and without the tables that they leave unused. */
    private static String recipe(String keys) {
        return Stream.of("by_sex", "firms")
                .filter(table -> !keys.contains(table))
                .reduce(TOWNS.formatted(keys), (text, table) -> text.replaceAll("  " + table + ":.*\n", ""));
    }

    private void assertEveryoneWorksInTheirWorkArea() {
        List<Map<String, String>> sites = Townsfolk.rows(scratch.out().resolve("workplaces.csv"));
        assertThat(Townsfolk.rows(scratch.out().resolve("persons.csv")))
                .filteredOn(person -> !person.get("workplace_id").isEmpty())
                .isNotEmpty()
                .allMatch(worker -> sites.get(Integer.parseInt(worker.get("workplace_id")) - 1)
                        .get("area")
                        .equals(worker.get("work_area")));
    }

    @Test
    void flowsThatAreAlsoTheJobsAreMetExactly() {
        assertThat(scratch.run(recipe("flows: flows, jobs: flows, enterprises: firms"), "--strict")
                        .succeeds()
                        .out())
                .contains("fits both tables");
        assertThat(scratch.persons("work_area")).isEqualTo(Map.of("", 370, "01", 180, "02", 90, "Capital", 30));
        assertThat(scratch.persons("zone", "work_area"))
                .containsEntry("c 01", 60)
                .containsEntry("c 02", 40);
        assertThat(scratch.persons("workplace_id")).containsEntry("", 400);
        assertThat(scratch.notes()).contains("but no workplace: in Capital (30)");
        assertEveryoneWorksInTheirWorkArea();
    }

    @Test
    void severalTablesAreFittedTogetherAsShares() {
        scratch.run(recipe("flows: [flows, by_sex], enterprises: firms"), "--strict")
                .succeeds();
        assertThat(scratch.persons("zone", "work_area"))
                .containsEntry("c 01", 120)
                .containsEntry("c 02", 80);
        assertThat(scratch.persons("sex", "work_area"))
                .isEqualTo(Map.of(
                        "male ",
                        70,
                        "male 01",
                        150,
                        "male 02",
                        90,
                        "male Capital",
                        60,
                        "female 01",
                        210,
                        "female 02",
                        90));
        assertEveryoneWorksInTheirWorkArea();
    }

    @Test
    void sitesOutsideTheZonesTakeThoseWhoWorkThere() {
        scratch.table("sites.csv", "town,lon,lat | 01,1,1 | 02,1.1,1 | Capital,3,1")
                .run(recipe("flows: flows, sites: {from: {file: sites.csv, area: town}}"), "--strict")
                .succeeds();
        assertThat(scratch.persons("workplace_id")).isEqualTo(Map.of("", 70, "1", 360, "2", 180, "3", 60));
    }

    @Test
    void flowsWithoutThoseWhoStayAreAWarning() {
        scratch.table("flows.csv", "from,to,n | 01,02,50 | 02,01,60")
                .run(recipe("flows: flows, enterprises: firms"))
                .succeeds();
        assertThat(scratch.warnings()).contains("nobody works in the area where they live");
    }

    @Test
    void destinationsThatAreNoAreasAreRefused() {
        String recipe = recipe("flows: flows, enterprises: firms");
        scratch.table("flows.csv", "from,to,n | 01,North,5 | 02,South,5")
                .run(recipe)
                .refuses("no work_area of flows");
        scratch.table("flows.csv", "from,to,n | 01,1,5 | 02,2,5").run(recipe).refuses("Did you mean \"01\"?");
    }
}
