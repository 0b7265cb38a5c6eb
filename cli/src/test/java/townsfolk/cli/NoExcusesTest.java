package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Wrong populations that could pass for right, and agreeing tables that could pass for contradicting. */
class NoExcusesTest extends JudgedTown {
    @Test
    void peopleWithoutAValueAreMissingFromCountsAndShares() {
        town.table("second.csv", "dog,count | yes,700 | no,300");
        Path blank = persons("zone,dog", Map.of("a,yes", 7, "a,no", 3, "a,", 590, "b,", 400));
        for (String unit : List.of("", ", unit: weight")) {
            town.table("recipe.yaml", ONE_STEP.formatted(unit));
            assertThat(validate(blank).out()).contains("FAILED: second is off by 99.00%");
        }
    }

    @Test
    void theWrongNumberInSomeLevelsIsNoSignOfAnotherArea() {
        town.table(
                "recipe.yaml",
                "{attributes: {dog: [none, big, small]}, tables: {residents: residents.csv, dogs: dogs.csv}}");
        Path few = persons("zone,dog", Map.of("a,big", 20, "a,small", 10, "a,none", 570, "b,none", 400));
        town.table("dogs.csv", "dog,count | big,200 | small,100");
        assertThat(validate(few).out()).contains("FAILED: dogs is off by 90.00%");
        town.table("dogs.csv", "dog,count | big,200 | small,100 | none,.");
        assertThat(validate(few).out()).contains("FAILED: dogs is off by 90.00%");
        town.table("dogs.csv", "dog,count | big,10 | small,5");
        assertThat(validate(few).out()).contains("FAILED: dogs is off by 100.00%");

        town.table("dogs.csv", "dog,count | big,2000 | small,1000");
        assertThat(validate(few).succeeds().out()).contains("rescaled from 3,000 to 30");
        town.table("dogs.csv", "dog,count | big,2 | small,1 | none,97");
        assertThat(validate(few).succeeds().out()).contains("rescaled from 100 to 1,000");
    }

    @Test
    void peopleInAZoneOrLevelThatNoTableHasAreAnError() {
        town.table("dogs.csv", "zone,dog,count | a,yes,30 | a,no,70").table("recipe.yaml", "tables: {dogs: dogs.csv}");
        for (String stray : List.of("z,yes", "a,maybe")) {
            assertThat(validate(persons("zone,dog", Map.of("a,yes", 30, "a,no", 70, stray, 50)))
                            .out())
                    .contains("FAILED: dogs is off by 50.00%");
        }
        town.table("recipe.yaml", "tables: {dogs: {file: dogs.csv, only: {dog: yes|no}}}");
        town.table("dogs.csv", "zone,count | a,100");
        validate(folder.resolve("people.csv")).succeeds();
    }

    @Test
    void aRareLevelThatNobodyHasIsAMiss() {
        town.table("dogs.csv", "dog,count | yes,80 | no,19920").table("recipe.yaml", "tables: {dogs: dogs.csv}");
        validate(persons("zone,dog", Map.of("a,no", 20_000)));
        assertThat(Townsfolk.read(folder.resolve("scores/report.html")))
                .contains("dogs is missed by more than a tenth at dog yes (0 instead of 80)");
    }

    @Test
    void wholeNumbersDoNotExcuseRoundingEveryZoneTheSameWay() {
        List<String> zones =
                IntStream.range(0, 400).mapToObj(zone -> "z" + zone).toList();
        town.table("residents.csv", "zone,count | " + String.join(",1 | ", zones) + ",1")
                .table(
                        "dogs.csv",
                        zones.stream()
                                .map(zone -> " | " + zone + ",yes,50 | " + zone + ",no,50")
                                .collect(Collectors.joining("", "zone,dog,count", "")))
                .run(
                        """
                tables: {residents: residents.csv, dogs: {file: dogs.csv, unit: percent}}
                steps: [{create: residents}, {add: dog, from: dogs}]
                """,
                        "--strict")
                .succeeds();
        validate(persons("zone,dog", zones.stream().collect(Collectors.toMap(zone -> zone + ",yes", zone -> 1))));
        assertThat(isGreen(folder.resolve("scores"))).isFalse();
    }

    @Test
    void aPartOfTheLoadedPopulationDoesNotPassForIt() {
        town.table("given.csv", "zone" + " | a".repeat(100))
                .table("dogs.csv", "dog,count | yes,50 | no,50")
                .table(
                        "recipe.yaml",
                        """
                tables: {dogs: {file: dogs.csv, unit: percent}}
                steps: [{load: given.csv, zone: zone}, {add: dog, from: dogs}]
                """);
        assertThat(validate(persons("zone,dog", Map.of("a,yes", 2, "a,no", 2))).out())
                .contains("FAILED: the population that was loaded is off by 96.00%");
        validate(persons("zone,dog", Map.of("a,yes", 50, "a,no", 50))).succeeds();
    }

    @Test
    void nobodyPassesNoLimit() {
        town.table("residents.csv", "zone,count | a,0")
                .run("{tables: {residents: residents.csv}, steps: {create: residents}}")
                .succeeds();
        assertThat(validate(town.out()).out()).contains("FAILED: the population has nobody in it.");
    }

    @Test
    void sharesAreNotContradictedThroughRowsThatNoTableCounts() {
        // 900 young people with a dog and 100 old ones without would meet all three.
        town.table("residents.csv", "zone,age,count | a,0-59,1000")
                .table("first.csv", "zone,dog,count | a,yes,900 | a,no,100")
                .table("second.csv", "age,dog,count | 0-29,yes,100 | 30-59,no,100")
                .run(ONE_STEP.formatted(", unit: percent").replace("{dog:", "{age: {range: 0-59}, dog:"))
                .succeeds();
        assertThat(error("second", "forced")).isZero();
        assertThat(town.warnings()).contains("second is missed").doesNotContain("gave way to");
    }

    @Test
    void sharesOfEverybodyAreNotContradictedByATableOfAdults() {
        town.table("first.csv", "zone,dog,count | a,yes,300 | a,no,300")
                .table("second.csv", "dog,count | yes,50 | no,50")
                .table("residents.csv", "zone,age,count | a,0-17,400 | a,18-59,600")
                .table(
                        "recipe.yaml",
                        """
                attributes: {age: {range: 0-59}}
                tables:
                  residents: residents.csv
                  adults: {file: first.csv, only: {age: 18-59}}
                  all: {file: second.csv, unit: percent}
                steps: [{create: residents}, {add: dog, from: [adults, all]}]
                """);
        assertThat(validate(persons("zone,age,dog", Map.of("a,5,yes", 400, "a,30,yes", 300, "a,30,no", 300)))
                        .out())
                .contains("FAILED: all is off by 40.00%");
    }

    @Test
    void couplesByZoneAreCounts() {
        town.table("couples.csv", "zone,couple,count | a,mixed,90 | a,men,0 | a,women,0")
                .table(
                        "recipe.yaml",
                        "{attributes: {age: {range: 0-99}, sex: [female, male]}, tables: {couples: couples.csv}}");
        Path one =
                persons("zone,household_id,role,age,sex", Map.of("a,1,partner,30,female", 1, "a,1,partner,30,male", 1));
        assertThat(validate(one).out()).contains("FAILED: couples is off by 98.89%");
    }

    @Test
    void sharesForAFewPeopleVouchForNobodyElse() {
        town.table("residents.csv", "zone,hat,count | a,on,700 | a,off,300")
                .table("dogs.csv", "hat,dog,count | off,yes,30 | off,no,70")
                .run(
                        "{tables: {residents: residents.csv, dogs: {file: dogs.csv, unit: percent}, again: {like: dogs}}, steps: [{create: residents}, {add: dog, from: [dogs, again]}]}")
                .succeeds();
        assertThat(town.warnings()).contains("The tables of dog have no figures for most");
        assertThat(isGreen(town.out())).isFalse();
        validate(town.out());
        assertThat(isGreen(folder.resolve("scores"))).isFalse();
    }

    @Test
    void aColumnThatIsTheRoleMustAgreeWithIt() {
        String rows =
                " | a,female,0-14,%1$s,70 | a,female,30-49,%2$s,100 | a,male,30-49,%2$s,100 | a,female,30-49,%3$s,40 | a,male,30-49,%3$s,60 | a,male,30-49,%4$s,0 | a,male,30-49,%5$s,0";
        town.table(
                        "residents.csv",
                        "zone,sex,age,position,count" + rows.formatted("young", "wed", "solo", "widowed", "lodger"))
                .table(
                        "roles.csv",
                        "zone,sex,age,role,count"
                                + rows.formatted("child", "partner", "single", "lone_parent", "other"));
        String recipe =
                """
         attributes: {age: {range: 0-99}, sex: [female, male]}
         tables: {residents: residents.csv, roles: roles.csv}
         steps: [{create: residents}, {households: {from: roles, institution_share: 0%s}}]
         """;
        town.run(recipe.formatted("")).succeeds();
        assertThat(town.warnings()).contains("position in residents has the very figures of the roles in roles");
        assertThat(isGreen(town.out())).isFalse();
        town.run(
                        recipe.formatted(
                                ", never: [{position: solo, role: [partner, lone_parent, child, other]}, {position: wed, role: [single, lone_parent, child, other]}, {position: young, role: other}]"))
                .succeeds();
        assertThat(town.warnings()).doesNotContain("very figures");
    }
}
