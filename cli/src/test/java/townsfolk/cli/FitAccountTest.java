package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The figures of a seed and its margins are told from their labels, or asked for. */
class FitAccountTest {
    @TempDir
    Path folder;

    private Scratch scratch;

    @BeforeEach
    void makeScratch() {
        scratch = new Scratch(folder);
    }

    private Townsfolk fit(String seed, String margin, Object... options) {
        scratch.table("seed.csv", seed).table("m.csv", margin);
        return Townsfolk.run(Stream.concat(
                        Stream.of(
                                "fit",
                                folder.resolve("seed.csv"),
                                "--margin",
                                folder.resolve("m.csv"),
                                "--whole",
                                "-o",
                                folder.resolve("fit.csv")),
                        Stream.of(options))
                .toArray());
    }

    private Map<String, Integer> fitted(String column) {
        return Townsfolk.rows(folder.resolve("fit.csv")).stream()
                .collect(Collectors.toMap(
                        row -> row.get(column), row -> Integer.parseInt(row.get("count")), Integer::sum));
    }

    @Test
    void fitAsksWhichNumbersOfAMarginAreTheFigures() {
        String seed = "typ,ort,n | a,x,1 | a,y,3 | b,x,1 | b,y,1";
        String margin = "typ,anzahl,fehler | a,80,7 | b,20,4";
        fit(seed, margin).refuses("anzahl", "fehler", "--table");
        fit(seed, margin, "--strict", "--table", folder.resolve("m.csv") + "=value: anzahl")
                .succeeds();
        assertThat(fitted("ort")).isEqualTo(Map.of("x", 30, "y", 70));
        fit(seed, margin.replace("anzahl", "estimate"), "--strict").succeeds();
        assertThat(fitted("typ")).isEqualTo(Map.of("a", 80, "b", 20));
        fit(seed, "anzahl,typ | 40,a | 6,b", "--strict").succeeds();
        assertThat(fitted("typ")).isEqualTo(Map.of("a", 40, "b", 6));
        fit(seed, "typ,count | a, | b,", "--strict").refuses("has no figures");
        fit(seed + " | ,y,1", "typ,n | a,8 | b,2").refuses("seed.csv:6", "typ is empty");
    }

    @Test
    void fitTakesASeedsWeightsOrWarns() {
        String seed = "nr,weight,typ,zimmer | 1,1,a,5 | 2,3,a,3 | 3,2,b,2";
        fit(seed, "typ,n | a,80 | b,20", "--strict").succeeds();
        assertThat(fitted("nr")).isEqualTo(Map.of("1", 20, "2", 60, "3", 20));
        fit(seed.replace("weight", "gewicht"), "typ,n | a,80 | b,20", "--strict")
                .refuses("last column, zimmer", "gewicht");
    }

    @Test
    void theLastMarginHoldsHoweverFarApartTheyAre() {
        scratch.table("last.csv", "ort,n | x,2000 | y,8000");
        fit(
                        "typ,ort,n | a,x,1 | a,y,1 | b,x,1 | b,y,1",
                        "typ,n | a,0.7 | b,0.3",
                        "--margin",
                        folder.resolve("last.csv"))
                .succeeds();
        assertThat(fitted("ort")).isEqualTo(Map.of("x", 2000, "y", 8000));
        assertThat(fitted("typ")).isEqualTo(Map.of("a", 7000, "b", 3000));
    }

    @Test
    void leavesOutATotalWithoutALabel() {
        fit("typ,n | a,1 | b,1", "typ,n | a,8 | b,2 | ,10", "--strict").succeeds();
        assertThat(fitted("typ")).isEqualTo(Map.of("a", 8, "b", 2));
    }
}
