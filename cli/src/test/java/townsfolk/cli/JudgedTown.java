package townsfolk.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A made-up town of two zones, and ways to judge a population of it. */
abstract class JudgedTown {
    static final String ONE_STEP =
            """
            attributes: {dog: [no, yes]}
            tables: {residents: residents.csv, first: first.csv, second: {file: second.csv%s}}
            steps: [{create: residents}, {add: dog, from: [first, second]}]
            """;

    @TempDir
    Path folder;

    Scratch town;

    @BeforeEach
    void makeTown() {
        town = new Scratch(folder)
                .table("residents.csv", "zone,count | a,600 | b,400")
                .table("first.csv", "zone,dog,count | a,yes,400 | a,no,200 | b,yes,300 | b,no,100");
    }

    Path persons(String header, Map<String, Integer> rows) {
        String lines = new TreeMap<>(rows)
                .entrySet().stream()
                        .map(row -> (row.getKey() + "\n").repeat(row.getValue()))
                        .collect(Collectors.joining());
        return Townsfolk.write(folder.resolve("people.csv"), header + "\n" + lines);
    }

    Townsfolk validate(Path population) {
        return Townsfolk.run(
                "validate",
                population,
                "--recipe",
                folder.resolve("recipe.yaml"),
                "--max-error",
                0.01,
                "-o",
                folder.resolve("scores"));
    }

    double error(String table, String comparison) {
        return Townsfolk.rows(town.out().resolve("fit.csv")).stream()
                .filter(row -> List.of(row.get("table"), row.get("zone"), row.get("comparison"))
                        .equals(List.of(table, "", comparison)))
                .mapToDouble(row -> Double.parseDouble(row.get("tae")))
                .findFirst()
                .orElseThrow();
    }

    static boolean isGreen(Path out) {
        return Townsfolk.read(out.resolve("report.html")).contains("id=\"verdict\" class=\"good\"");
    }
}
