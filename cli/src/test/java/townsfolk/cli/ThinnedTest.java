package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A fraction of a loaded population is scored as that fraction. All tables are made up. */
class ThinnedTest extends MendedTown {
    private static final String RECIPE = "tables: {dogs: dogs.csv}\nsteps: [{load: all}, {add: dog, from: dogs}]\n";

    @BeforeEach
    void makePopulation() throws IOException {
        town.table("people.csv", "zone,age,sex,count | a,30-39,female,1200 | a,30-39,male,800")
                .table("sizes.csv", "zone,size,count | a,1,800 | a,2,0 | a,3,0 | a,4,300")
                .table("dogs.csv", "zone,dog,count | a,yes,500 | a,no,1500")
                .run(HEAD + "tables: {people: people.csv, sizes: sizes.csv}\n"
                        + "steps: [{create: people}, {households: {from: sizes}}]")
                .succeeds();
        Files.move(town.out(), folder.resolve("all"));
    }

    @Test
    void thePeopleWhoAreLeftOutAreNotMissed() {
        town.table("dogs.csv", "zone,sex,dog,count | a,female,yes,1200 | a,female,no,0 | a,male,yes,0 | a,male,no,800");
        for (int seed = 1; seed <= 5; seed++) {
            town.run(RECIPE, "--fraction=0.1", "--seed=" + seed, "--strict").succeeds();
            assertThat(town.households("zone")).isEqualTo(Map.of("a", 110));
            assertThat(town.warnings()).doesNotContain("missed");
        }
    }

    @Test
    void chanceDoesNotSetTwoTablesAtOdds() {
        town.table("dogs.csv", "zone,sex,dog,count | a,female,yes,1200 | a,female,no,0 | a,male,yes,0 | a,male,no,800")
                .table("all_dogs.csv", "zone,dog,count | a,yes,1200 | a,no,800");
        String recipe =
                "tables: {dogs: dogs.csv, sums: all_dogs.csv}\nsteps: [{load: all}, {add: dog, from: [dogs, sums]}]";
        for (int seed = 1; seed <= 5; seed++) {
            town.run(recipe, "--fraction=0.1", "--seed=" + seed, "--strict").succeeds();
        }
    }

    @Test
    void aTableOfOtherPeopleIsStillContradicted() {
        town.table("dogs.csv", "zone,dog,count | a,yes,500 | a,no,1900")
                .run(RECIPE, "--fraction=0.1")
                .succeeds();
        assertThat(town.warnings()).contains("dogs gave way to the population that was loaded");
    }

    @Test
    void itCanBeMended() {
        town.run("together: true\n" + RECIPE, "--fraction=0.1").succeeds();
        assertThat(town.households("zone")).isEqualTo(Map.of("a", 110));
    }

    @Test
    void anotherFractionDoesNotPassForIt() {
        town.run(RECIPE, "--fraction=0.1").succeeds();
        assertThat(Townsfolk.run(
                                "validate",
                                town.out(),
                                "--recipe",
                                folder.resolve("recipe.yaml"),
                                "--fraction=0.5",
                                "--max-error=0.01",
                                "-o",
                                folder.resolve("scores"))
                        .out())
                .contains("the population that was loaded is off by");
    }
}
