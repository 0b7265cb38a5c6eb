package townsfolk.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A made-up town of 200 adults, for recipes that fit their tables together. */
abstract class MendedTown {
    static final String HEAD =
            """
            together: true
            attributes: {age: {range: 0-99}, sex: [female, male], job: [no, yes]}
            """;
    static final String ADULTS =
            "zone,age,sex,count | a,30-39,female,60 | a,30-39,male,60 | a,70-79,female,40 | a,70-79,male,40";
    private static final String PAIRS = "zone,size,count | a,1,0 | a,2,100 | a,3+,0";
    static final String COUPLES = "zone,type,count | a,couple,100 | a,single|couple_with_children|lone_parent|other,0";

    @TempDir
    Path folder;

    Scratch town;

    @BeforeEach
    void makeTown() {
        town = new Scratch(folder)
                .table("people.csv", ADULTS)
                .table("sizes.csv", PAIRS)
                .table("jobs.csv", "zone,job,count | a,yes,110 | a,no,90");
    }

    /** How many households give each value, from the file of persons alone. */
    Map<Long, Long> homes(Function<List<Map<String, String>>, Long> value) {
        return Townsfolk.rows(town.out().resolve("persons.csv")).stream()
                .collect(Collectors.groupingBy(person -> person.get("household_id")))
                .values()
                .stream()
                .collect(Collectors.groupingBy(value, Collectors.counting()));
    }
}
