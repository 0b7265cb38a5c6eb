package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All tables are made up. */
class PathHeadingsTest {
    private static final String PETS =
            """
            zone,Pet: Total: All owners,Pet: Dog,Pet: Dog: Terrier,Pet: Dog: Other,Pet: Cat,Pet: Cat: Manx,Pet: Cat: Other,Pet: Other
            A,31,3,1,2,12,4,8,16
            """;
    private static final String BIKES =
            """
            zone,K1E,K1M,K2E,K3E,K4E,K5E,K6E,K6M,K7E,K8E,K9E
            zone,Estimate!!Total:,Margin of Error!!Total:,Estimate!!Total:!!Bike,Estimate!!Total:!!Car,Estimate!!Total:!!Young:,\
            Estimate!!Total:!!Young:!!Bike,Estimate!!Total:!!Young:!!Car,Margin of Error!!Total:!!Young:!!Car,\
            Estimate!!Total:!!Old:,Estimate!!Total:!!Old:!!Bike,Estimate!!Total:!!Old:!!Car
            A,15,99,5,10,3,1,2,99,12,4,8
            """;
    private static final String AGES =
            """
            zone,Sex: All persons; Age: Total; m: Value,Sex: All persons; Age: Aged 0 years; m: Value,\
            Sex: All persons; Age: Aged 1 year; m: Value,Sex: F; Age: Total; m: Value,Sex: F; Age: Aged 0 to 1 years; m: Value,\
            Sex: F; Age: Aged 0 years; m: Value,Sex: F; Age: Aged 1 year; m: Value,Sex: M; Age: Aged 0 years; m: Value,\
            Sex: M; Age: Aged 1 year; m: Value
            A,15,5,10,3,3,1,2,4,8
            """;

    @TempDir
    Path folder;

    private Townsfolk run(String table, String attributes, String keys) {
        Townsfolk.write(folder.resolve("t.csv"), table);
        Path recipe = Townsfolk.write(
                folder.resolve("r.yaml"),
                "attributes: {zone: {}, " + attributes + "}\ntables: {t: {file: t.csv, " + keys
                        + "}}\nsteps: [create: t]\n");
        return Townsfolk.run("run", recipe, "-o", folder.resolve("out"));
    }

    private Map<String, Integer> count(String table, String attributes, String keys, String... columns) {
        run(table, attributes, keys).succeeds();
        return Townsfolk.count(folder.resolve("out/persons.csv"), columns);
    }

    @Test
    void leavesAreNamedByTheShortestEndThatTellsThemApart() {
        assertThat(count(PETS, "pet: {}", "across: pet", "pet"))
                .isEqualTo(Map.of("Terrier", 1, "Dog: Other", 2, "Manx", 4, "Cat: Other", 8, "Other", 16));
    }

    @Test
    void aLevelOfTheHierarchyIsChosenByDepthOrByDeclaringIt() {
        Map<String, Integer> broad = Map.of("Dog", 3, "Cat", 12, "Other", 16);
        assertThat(count(PETS, "pet: {}", "across: pet, depth: {pet: 1}", "pet"))
                .isEqualTo(broad);
        assertThat(count(PETS, "pet: [Dog, Cat, Other]", "across: pet", "pet")).isEqualTo(broad);
    }

    @Test
    void theNearestNodeGivesALeafItsMeaning() {
        assertThat(count(
                        PETS, "pet: {}", "across: pet, labels: {pet: {rare: [Manx, Other], usual: [Dog, Cat]}}", "pet"))
                .isEqualTo(Map.of("rare", 20, "usual", 11));
    }

    @Test
    void wholeHeadingsStillMatch() {
        assertThat(count(PETS, "pet: {}", "across: pet, labels: {pet: {dog: 'Pet: Dog*', cat: 'Pet: Cat'}}", "pet"))
                .isEqualTo(Map.of("dog", 3, "cat", 12));
    }

    @Test
    void stepsAreAttributesAndMarginsAreLeftOut() {
        assertThat(count(BIKES, "generation: {}, mode: {}", "across: [generation, mode]", "generation", "mode"))
                .isEqualTo(Map.of("Young Bike", 1, "Young Car", 2, "Old Bike", 4, "Old Car", 8));
        assertThat(count(BIKES, "mode: [bike, car]", "across: mode", "mode")).isEqualTo(Map.of("bike", 5, "car", 10));
    }

    @Test
    void aLeafThatLacksAnAttributeIsNotDropped() {
        run("zone,N!!Total,N!!Idle,N!!Busy!!Paid,N!!Busy!!Unpaid\nA,7,1,2,4\n", "a: {}, b: {}", "across: [a, b]")
                .refuses("N!!Idle", "no level for each");
    }

    @Test
    void axesAreAttributesInAnyOrderAndBandsAmongYearsAreTotals() {
        assertThat(count(AGES, "sex: {}, age: {range: 0-1}", "across: [age, sex]", "sex", "age"))
                .isEqualTo(Map.of("F 0", 1, "F 1", 2, "M 0", 4, "M 1", 8));
        assertThat(count(AGES, "sex: {}, age: {}", "across: [sex, age]", "sex")).isEqualTo(Map.of("F", 3, "M", 12));
    }

    @Test
    void labelsThatOnlyStartAlikeKeepTheirNames() {
        assertThat(count("zone,Home: flat,Home: house\nA,1,2\n", "home: {}", "across: home", "home"))
                .isEqualTo(Map.of("Home: flat", 1, "Home: house", 2));
    }
}
