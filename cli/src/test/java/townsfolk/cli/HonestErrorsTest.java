package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What counts as forced, what is ours, and when the verdict is green. All tables are made up. */
class HonestErrorsTest extends JudgedTown {
    private static final String IN_ORDER =
            """
            tables: {residents: residents.csv, hats: hats.csv, coats: coats.csv, dogs: dogs.csv}
            steps: [{create: residents}, {add: hat, from: hats}, {add: coat, from: coats}, {add: dog, from: dogs}]
            """;
    private static final String RULED =
            """
            attributes: {age: {range: 0-99}, car: [no, yes]}
            tables: {residents: residents.csv, cars: cars.csv}
            steps: [{create: residents}, {add: car, from: cars, never: {age: 0-17, car: yes}}]
            """;

    @Test
    void tablesThatAgreeAndAreMetAreGreen() {
        town.table("second.csv", "dog,count | yes,700 | no,300")
                .run(ONE_STEP.formatted(""), "--strict")
                .succeeds();
        assertThat(isGreen(town.out())).isTrue();
    }

    @Test
    void aContradictionIsForcedNamedAndNeverGreen() {
        town.table("second.csv", "dog,count | yes,250 | no,750")
                .run(ONE_STEP.formatted(""))
                .succeeds();
        assertThat(error("second", "forced")).isEqualTo(900);
        assertThat(error("second", "added")).isZero();
        assertThat(town.warnings()).contains("second gave way to first", "differ on dog", "750 against 300");
        assertThat(isGreen(town.out())).isFalse();
        town.run(ONE_STEP.formatted(""), "--strict").refuses("second gave way to first");
    }

    @Test
    void sharesThatContradictACountAreNotGreenUnlessTheyAreOfElsewhere() {
        town.table("second.csv", "dog,count | yes,25 | no,75")
                .run(ONE_STEP.formatted(", unit: percent"))
                .succeeds();
        assertThat(town.warnings()).contains("second gave way to first", "key pattern");
        assertThat(isGreen(town.out())).isFalse();
        town.run(ONE_STEP.formatted(", unit: percent, pattern: true"), "--strict")
                .succeeds();
        assertThat(town.notes()).contains("second gave way to first");
    }

    @Test
    void aWiderAreaIsAPatternAndSaysThatItWasRescaled() {
        town.table("residents.csv", "zone,sex,count | a,f,300 | a,m,300 | b,f,200 | b,m,200")
                .table("second.csv", "sex,dog,count | f,yes,8000 | f,no,2000 | m,yes,2000 | m,no,8000");
        String told = "second serves as a pattern: it was rescaled from 20,000 to 1,000.";
        assertThat(town.run(ONE_STEP.formatted(""), "--strict").succeeds().out())
                .contains(told);
        assertThat(Townsfolk.read(town.out().resolve("report.html"))).contains("rescaled from 20,000 to 1,000");
        assertThat(isGreen(town.out())).isTrue();

        // The same dogs in each zone, but given out whatever the sex.
        Path other = persons(
                "zone,sex,dog",
                Map.of(
                        "a,f,yes", 200, "a,m,yes", 200, "a,f,no", 100, "a,m,no", 100, "b,f,yes", 150, "b,m,yes", 150,
                        "b,f,no", 50, "b,m,no", 50));
        assertThat(validate(other).out()).contains("FAILED: second is off");
    }

    @Test
    void aMissOfAgreeingTablesIsOursWhoeverLooks() {
        town.table("residents.csv", "zone,count | a,1000")
                .table("hats.csv", "hat,count | on,500 | off,500")
                .table("coats.csv", "coat,count | on,500 | off,500")
                .table("dogs.csv", "hat,coat,dog,count | on,on,yes,500 | off,off,no,500")
                .run(IN_ORDER)
                .succeeds();
        assertThat(error("dogs", "forced")).isZero();
        assertThat(error("dogs", "added")).isGreaterThanOrEqualTo(1000);
        assertThat(town.warnings()).contains("dogs is missed by", "cannot change hat or coat");
        assertThat(isGreen(town.out())).isFalse();
        assertThat(validate(town.out()).status()).isEqualTo(1);
        assertThat(folder.resolve("scores/fit.csv"))
                .hasSameTextualContentAs(town.out().resolve("fit.csv"));

        validate(persons("zone,hat,coat,dog", Map.of("a,on,on,yes", 500, "a,off,off,no", 500)))
                .succeeds();
        assertThat(isGreen(folder.resolve("scores"))).isTrue();
    }

    @Test
    void aContradictionExcusesOnlyWhatLiesBetweenTheTables() {
        town.table("second.csv", "dog,count | yes,600 | no,400")
                .run(ONE_STEP.formatted(""))
                .succeeds();
        Path beyond = persons("zone,dog", Map.of("a,yes", 500, "a,no", 100, "b,yes", 400));
        assertThat(validate(beyond).out())
                .contains("FAILED: first is off by 40.00%", "FAILED: second is off by 40.00%");
    }

    @Test
    void aRuleForcesTheCellThatItForbids() {
        town.table("residents.csv", "zone,age,count | a,0-17,300 | a,18-99,700")
                .table("cars.csv", "age,car,count | 0-17,yes,40 | 0-17,no,260 | 18-99,yes,500 | 18-99,no,200")
                .run(RULED)
                .succeeds();
        assertThat(error("cars", "forced")).isEqualTo(80);
        assertThat(error("cars", "added")).isZero();
        assertThat(town.warnings()).contains("cars gave way to the rule against", "age 0-17, car yes");
    }

    @Test
    void aRuleAndAnotherTableForceAMarginTogether() {
        town.table("residents.csv", "zone,age,count | a,0-17,300 | a,18-99,700")
                .table("cars.csv", "zone,car,count | a,yes,900 | a,no,100")
                .run(RULED)
                .succeeds();
        assertThat(error("cars", "forced")).isEqualTo(400);
        assertThat(error("cars", "added")).isZero();
        assertThat(town.warnings()).contains("cars gave way to residents", "given the rule against", "900 against 700");
    }

    @Test
    void householdsThatNeedMorePeopleThanThereAreGiveWay() {
        town.table("residents.csv", "zone,age,sex,count | a,30-39,female,50 | a,30-39,male,50")
                .table("homes.csv", "zone,size,count | a,1,0 | a,2,80 | a,3+,0")
                .run(
                        """
                attributes: {age: {range: 0-99}, sex: [female, male]}
                tables: {residents: residents.csv, homes: homes.csv}
                steps: [{create: residents}, {households: {from: homes}}]
                """)
                .succeeds();
        assertThat(town.warnings())
                .contains(
                        "need more people than residents has at zone a",
                        "need 160, and there are 100",
                        "homes is a hard table");
        assertThat(error("homes", "added")).isZero();
    }

    @Test
    void peopleWhoAreLeftOverInAnInstitutionAreAWarning() {
        town.table("residents.csv", "zone,age,sex,count | a,30-39,female,50 | a,30-39,male,50")
                .table("homes.csv", "zone,type,size,count | a,single,1,60")
                .run(
                        """
                attributes: {age: {range: 0-99}, sex: [female, male]}
                tables: {residents: residents.csv, homes: homes.csv}
                steps: [{create: residents}, {households: {from: homes, never: {size: 2+, type: [couple, couple_with_children, lone_parent, other]}}}]
                """)
                .succeeds();
        assertThat(town.warnings()).contains("40 of the people live in institutions that no table asks for: in a (40)");
        assertThat(isGreen(town.out())).isFalse();
    }

    @Test
    void theLoadedPopulationIsAnInputLikeAnyTable() {
        Path people = persons("zone,sex", Map.of("a,f", 60, "a,m", 40));
        town.table("dogs.csv", "zone,sex,dog,count | a,f,yes,20 | a,f,no,20 | a,m,yes,30 | a,m,no,30")
                .run("{tables: {dogs: dogs.csv}, steps: [{load: %s}, {add: dog, from: dogs}]}"
                        .formatted(people.getFileName()))
                .succeeds();
        assertThat(error("dogs", "forced")).isEqualTo(40);
        assertThat(town.warnings())
                .contains("dogs gave way to the population that was loaded")
                .doesNotContain("missed");
    }

    @Test
    void aPopulationOfTheWrongSizeIsNoPatternOfItsOnlyTable() {
        town.table("dogs.csv", "dog,count | yes,3000 | no,1000").table("recipe.yaml", "tables: {dogs: dogs.csv}");
        assertThat(validate(persons("zone,dog", Map.of("a,yes", 30, "a,no", 10)))
                        .out())
                .contains("FAILED: dogs is off by 99.00%");
    }

    @Test
    void oneWrongZoneAmongManyIsAMiss() {
        town.table("dogs.csv", "zone,dog,count | big,yes,9000 | big,no,9000 | small,yes,40 | small,no,0")
                .table("recipe.yaml", "tables: {dogs: dogs.csv}");
        validate(persons("zone,dog", Map.of("big,yes", 9000, "big,no", 9000, "small,no", 40)));
        assertThat(Townsfolk.read(folder.resolve("scores/report.html")))
                .contains("dogs is missed by more than a tenth in small");
        assertThat(isGreen(folder.resolve("scores"))).isFalse();
    }

    @Test
    void nobodyBuiltAndNothingScoredAreNotGreen() {
        town.table("residents.csv", "zone,count | a,0")
                .run("{tables: {residents: residents.csv}, steps: {create: residents}}")
                .succeeds();
        assertThat(town.warnings()).contains("nobody in it");
        assertThat(isGreen(town.out())).isFalse();
        town.run("steps: {load: %s}"
                        .formatted(persons("zone,dog", Map.of("a,yes", 3)).getFileName()))
                .succeeds();
        assertThat(isGreen(town.out())).isFalse();
    }
}
