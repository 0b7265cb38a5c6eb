package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Zones that barely have the people for their families. All tables are made up. */
class TightZonesTest extends MendedTown {
    private static final String TIGHT =
            """
            tables: {people: people.csv, homes: homes.csv}
            steps:
              - create: people
              - households:
                  from: homes
                  generations: {}
                  institution_share: 0
                  structures:
                    alone: {size: 1}
                    pair: {type: couple, size: 2}
                    young: {type: couple_with_children, children: 1-2}
                    grown: {type: lone_parent, size: 2, children: 0}
            """;

    @Test
    void theLastFamiliesOfAZoneAreBuiltOnEverySeed() {
        town.table(
                        "people.csv",
                        "zone,age,sex,count"
                                + Stream.of("female", "male")
                                        .map(sex ->
                                                " | a,0-17,%1$s,45 | a,18-39,%1$s,60 | a,40-64,%1$s,70 | a,65-92,%1$s,55"
                                                        .formatted(sex))
                                        .collect(Collectors.joining()))
                .table("homes.csv", "zone,structure,count | a,alone,60 | a,pair,45 | a,young,55 | a,grown,55");
        for (int seed = 1; seed <= 20; seed++) {
            town.run(MakeupsTest.PLAIN + TIGHT, "--seed=" + seed, "--strict").succeeds();
            assertThat(town.households("type"))
                    .containsEntry("couple_with_children", 55)
                    .containsEntry("lone_parent", 55);
        }
    }

    @Test
    void aFamilyThatGaveWayDoesNotCountAsItsStructure() {
        town.table("people.csv", "zone,age,sex,count | a,2,male,10 | a,85,female,10 | a,85,male,10")
                .table("homes.csv", "zone,structure,count | a,alone,0 | a,pair,0 | a,young,10 | a,grown,0")
                .run(MakeupsTest.PLAIN + TIGHT)
                .succeeds();
        assertThat(town.households("type", "structure")).doesNotContainKey("couple young");
        assertThat(town.warnings()).contains("kind gave way", "homes is a hard table, and is missed");
    }
}
