package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static townsfolk.cli.Townsfolk.QUICKSTART;
import static townsfolk.cli.Townsfolk.ROOT;
import static townsfolk.cli.Townsfolk.read;
import static townsfolk.cli.Townsfolk.run;
import static townsfolk.cli.Townsfolk.write;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the exports back with DuckDB, which shares no code with their writers. */
class ExportCommandTest {
    private static final Path EXAMPLES = ROOT.resolve("examples/exports");

    @TempDir
    private static Path town;

    @TempDir
    private Path folder;

    @BeforeAll
    static void build() {
        run("run", EXAMPLES.resolve("recipe.yaml"), "--fraction", 0.1, "-o", town)
                .succeeds();
    }

    /** Each row's values joined by spaces. In the query, @ stands for the folder. */
    private static List<String> query(Path place, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:;autoinstall_known_extensions=false");
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql.replace("@", place.toString()))) {
            List<String> rows = new ArrayList<>();
            while (result.next()) {
                List<String> values = new ArrayList<>();
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    values.add(String.valueOf(result.getString(column)));
                }
                rows.add(String.join(" ", values));
            }
            return rows;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"persons", "households"})
    void parquetHoldsTheRowsOfTheCsv(String name) throws SQLException {
        assertThat(query(town, "FROM '@/parquet/" + name + ".parquet'"))
                .hasSizeGreaterThan(500)
                .isEqualTo(query(town, "FROM '@/" + name + ".csv'"));
    }

    @Test
    void parquetHasTypesDictionariesAndGaps() throws SQLException {
        write(
                folder.resolve("persons.csv"),
                "zone,code,n,share,ok,note\n1,01001,-3,0.5,true,\"é,<\"\"\"\n2,2A,,1.25,false,\n2,,70000,,,=1\n");
        run("export", folder, "--format", "parquet", "-o", folder).succeeds();
        assertThat(query(folder, "SELECT column_type FROM (DESCRIBE FROM '@/persons.parquet')"))
                .containsExactly("BIGINT", "VARCHAR", "VARCHAR", "BIGINT", "DOUBLE", "BOOLEAN", "VARCHAR");
        assertThat(query(folder, "FROM '@/persons.parquet'"))
                .containsExactly(
                        "1 1 01001 -3 0.5 true é,<\"", "2 2 2A null 1.25 false null", "3 2 null 70000 null null =1");
        assertThat(
                        query(
                                folder,
                                "SELECT path_in_schema FROM parquet_metadata('@/persons.parquet') WHERE encodings LIKE '%DICTIONARY%'"))
                .containsExactly("zone", "code", "n", "share", "note");
    }

    @Test
    void parquetSpansRowGroupsAndWideDictionaries() throws SQLException {
        write(
                folder.resolve("persons.csv"),
                IntStream.range(0, 300_000)
                        .mapToObj(row -> row + ",k" + row % 70_000 + ",m" + row % 300 + "\n")
                        .collect(Collectors.joining("", "person_id,many,some\n", "")));
        run("export", folder, "--format", "parquet", "-o", folder).succeeds();
        assertThat(
                        query(
                                folder,
                                "SELECT count(DISTINCT person_id) FROM '@/persons.parquet' WHERE many = 'k' || person_id % 70000 AND \"some\" = 'm' || person_id % 300"))
                .containsExactly("300000");
    }

    @Test
    void geoJsonPutsEveryoneAtHome() throws SQLException {
        assertThat(
                        query(
                                town,
                                """
                SELECT count(*) FROM (SELECT unnest(features) AS f FROM read_json('@/geojson/persons.geojson'))
                JOIN '@/persons.csv' p ON p.person_id = f.properties.person_id AND p.age = f.properties.age AND p.sex = f.properties.sex
                JOIN '@/households.csv' h ON h.household_id = p.household_id
                WHERE f.geometry.type = 'Point' AND f.geometry.coordinates = [h.longitude, h.latitude]
                """))
                .isEqualTo(query(town, "SELECT count(*) FROM '@/persons.csv'"));
    }

    @Test
    void activitySimColumnsAgreeWithEachOther() throws SQLException {
        assertThat(read(town.resolve("activitysim/persons.csv")))
                .startsWith("person_id,household_id,PNUM,age,sex,pemploy,pstudent,ptype\n");
        assertThat(read(town.resolve("activitysim/households.csv")))
                .startsWith("household_id,home_zone_id,income,hhsize,HHT,auto_ownership,num_workers\n");
        assertThat(
                        query(
                                town,
                                """
                SELECT count(*) FROM '@/activitysim/households.csv' JOIN (
                    SELECT household_id, list_sort(list(PNUM)) AS numbers, count_if(ptype = 1) AS workers
                    FROM '@/activitysim/persons.csv' GROUP BY ALL) USING (household_id)
                WHERE numbers = range(1, hhsize + 1) AND workers = num_workers
                """))
                .isEqualTo(query(town, "SELECT count(*) FROM '@/households.csv'"));
        assertThat(
                        query(
                                town,
                                "SELECT DISTINCT p.sex, a.sex FROM '@/persons.csv' p JOIN '@/activitysim/persons.csv' a USING (person_id) ORDER BY 2"))
                .containsExactly("male 1", "female 2");
    }

    @ParameterizedTest
    @CsvSource({"csv,activitysim,households.csv", "matsim,matsim,population.xml.gz", "matsim,matsim,households.xml.gz"})
    void theCommandWritesWhatTheRecipeDoes(String format, String name, String file) {
        run("export", town, "--format", format, "--columns", EXAMPLES.resolve(name + ".yaml"), "-o", folder)
                .succeeds();
        assertThat(folder.resolve(file))
                .hasSameBinaryContentAs(town.resolve(name).resolve(file));
    }

    @Test
    void renamesAndKeepsTheOtherColumns() {
        Path persons = write(folder.resolve("persons.csv"), "person_id,age,job\n1,7,\n2,70,yes\n");
        Path columns = write(
                folder.resolve("columns.yaml"),
                "keep_others: true\npersons:\n  years: age\n  job: {from: job, values: {yes: 1, no: 0}}\n  year: {otherwise: 2030}\n");
        run("export", persons, "--format", "csv", "--columns", columns, "-o", folder.resolve("out"))
                .succeeds();
        assertThat(read(folder.resolve("out/persons.csv")))
                .isEqualTo("person_id,job,years,year\n1,,7,2030\n2,1,70,2030\n");
    }

    @Test
    void refusesWhatItCannotExportAndWritesNothing() {
        Path persons = write(folder.resolve("persons.csv"), "age,sex\n7,male\n70,female\n");
        Path out = folder.resolve("out");
        Function<String, Townsfolk> export = columns -> run(
                "export",
                persons,
                "--format",
                "csv",
                "--columns",
                write(folder.resolve("columns.yaml"), "persons:\n  " + columns),
                "-o",
                out);
        export.apply("s: {from: sex, values: {male: 1}}").refuses("columns.yaml:2", "no value for sex \"female\"");
        export.apply("s: {cases: {when: {sex: femal}, value: 1}, otherwise: 2}").refuses("Did you mean \"female\"?");
        export.apply("a: agee").refuses("columns.yaml:2", "Did you mean \"age\"?");
        run("export", persons, "--format", "geojson", "-o", out).refuses("longitude and latitude");
        run("export", persons, "--format", "csv", "-o", folder).refuses("this is an input");
        assertThat(out).doesNotExist();
        run(
                        "check",
                        write(
                                folder.resolve("recipe.yaml"),
                                "extends: " + QUICKSTART + "\noutputs: {format: csv, columns: {persons: {a: agee}}}\n"))
                .refuses("recipe.yaml:2", "agee");
    }
}
