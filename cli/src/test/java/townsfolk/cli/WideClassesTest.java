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
}
