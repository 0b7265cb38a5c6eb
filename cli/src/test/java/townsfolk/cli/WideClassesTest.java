package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A label that narrower ones make up is a total only beside them. All tables are made up. */
class WideClassesTest extends MendedTown {
    @Test
    void aClassThatOthersMakeUpCountsWhereItStandsAlone() {
        String recipe = "tables: {homes: homes.csv}\nsteps: [{create: homes, of: households}]";
        String detailed = "zone,size,count | a,1,30 | a,2,10 | a,3+,0";
        for (String rest : List.of(" | b,1+,20", " | a,1+,40 | b,1+,20", " | a,1+,0 | b,1,0 | b,2,0 | b,1+,20")) {
            town.table("homes.csv", detailed + rest).run(recipe).succeeds();
            assertThat(town.households("zone", "size")).isEqualTo(Map.of("a 1", 30, "a 2", 10, "b 1", 15, "b 2", 5));
            assertThat(town.warnings()).contains("homes.csv:", "1+", "stands alone for zone b");
        }
        // Rounding may leave a small total without any parts.
        town.table("homes.csv", detailed + " | a,1+,40 | b,1,0 | b,1+,5")
                .run(recipe, "--strict")
                .succeeds();
        assertThat(town.households("zone")).isEqualTo(Map.of("a", 40));
    }

    @Test
    void whatItsPartsLackGoesToThoseWithoutARow() {
        String detailed = "zone,size,count | a,1,31 | a,2,12 | a,3,4 | a,4,2 | a,2-4,18 | b,1,9";
        String recipe = "tables: {homes: homes.csv}\nsteps: [{create: homes, of: households}]";
        town.table("homes.csv", detailed + " | b,4,1 | b,2-4,9").run(recipe).succeeds();
        assertThat(town.households("zone", "size")).containsAllEntriesOf(Map.of("b 2", 6, "b 3", 2, "b 4", 1));
        assertThat(town.warnings()).contains("2-4", "for zone b");
        assertThat(Townsfolk.run("inspect", folder.resolve("homes.csv")).out()).contains("lacks some or all");
        // A part that is published as zero stays so.
        town.table("homes.csv", detailed + " | b,3,0 | b,4,1 | b,2-4,9")
                .run(recipe)
                .succeeds();
        assertThat(town.households("zone", "size")).containsEntry("b 2", 8).doesNotContainKey("b 3");
    }

    @Test
    void aSmallFigureIsRoundingOnlyInATableThatShowsAny() {
        String homes = "zone,size,count | a,1,31 | a,2,12 | a,3,4 | a,2-3,%d | b,1,9 | b,2-3,4";
        String recipe = "tables: {homes: homes.csv}\nsteps: [{create: homes, of: households}]";
        town.table("homes.csv", homes.formatted(16)).run(recipe).succeeds();
        assertThat(town.households("zone", "size")).containsAllEntriesOf(Map.of("b 2", 3, "b 3", 1));
        assertThat(Townsfolk.run("inspect", folder.resolve("homes.csv")).out()).contains("lacks some or all");
        town.table("homes.csv", homes.formatted(20)).run(recipe, "--strict").succeeds();
        assertThat(town.households("zone")).containsEntry("b", 9);
    }

    @Test
    void sharesAreDividedToo() {
        town.table("people.csv", "zone,count | a,100 | b,100")
                .table("pets.csv", "zone,pets,percent | a,0,52 | a,1,36 | a,2,12 | a,1-2,48 | b,0,60 | b,1-2,40")
                .run(
                        """
                attributes: {pets: {range: 0-2}}
                tables: {people: people.csv, pets: {file: pets.csv, unit: percent}}
                steps: [{create: people}, {add: pets, from: pets}]
                """)
                .succeeds();
        assertThat(town.persons("zone", "pets")).containsAllEntriesOf(Map.of("b 0", 60, "b 1", 30, "b 2", 10));
    }
}
