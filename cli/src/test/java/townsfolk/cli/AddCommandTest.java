package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Tables and advice in the add command. */
class AddCommandTest extends AddFixture {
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
    void bandsAmountsAndAddsUpFinerBands() {
        people("pay", 3000, i -> i == 0 ? "NA" : Double.toString(i * 10.25));
        add("pay,bike,count|\"Under €10,000\",low,1|\"€10,000 or more\",high,1|NA,none,1")
                .succeeds();
        assertThat(count("bike")).isEqualTo(Map.of("none", 1, "low", 975, "high", 2024));
        people("pay", 3000, i -> i + ".50");
        add("pay,bike,count|\"(0,1000]\",low,1|\"(1000,5000]\",high,1").succeeds();
        assertThat(count("bike")).isEqualTo(Map.of("low", 1000, "high", 2000));
        for (String written : List.of("1.234,50", "1 234,50", "1e+05")) {
            file("p.csv", "id;pay|1;12|2;" + written);
            add("pay,bike,count|0-999,low,1|1000+,high,1", "--strict").succeeds();
            assertThat(count("id", "bike")).containsOnlyKeys("1 low", "2 high");
        }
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
