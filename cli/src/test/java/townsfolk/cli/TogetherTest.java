package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With together, every table binds the finished population. All tables are made up. */
class TogetherTest extends MendedTown {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{add: job, from: jobs}, {households: {from: [sizes, earners]}}",
                "{households: {from: sizes}}, {add: job, from: [jobs, earners]}"
            })
    void householdsAreMetByTheirWorkersWhicheverStepListsThem(String steps) {
        town.table("earners.csv", "zone,workers,count | a,0,40 | a,1,10 | a,2+,50")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, sizes: sizes.csv, jobs: jobs.csv, earners: earners.csv}
                steps: [{create: people}, %s, {add: household.workers, count: {job: yes}}]
                """
                                        .formatted(steps),
                        "--strict")
                .succeeds();

        assertThat(town.households("workers")).isEqualTo(Map.of("0", 40, "1", 10, "2", 50));
        assertThat(homes(members -> members.stream()
                        .filter(person -> person.get("job").equals("yes"))
                        .count()))
                .isEqualTo(Map.of(0L, 40L, 1L, 10L, 2L, 50L));
    }

    @Test
    void tablesSpeakOfAllAnyAlikeAndTheYoungest() {
        town.table("old.csv", "zone,all_old,any_old,count | a,yes,yes,30 | a,no,yes,20 | a,no,no,50 | a,yes,no,0")
                .table("same.csv", "zone,same_job,count | a,yes,90 | a,no,10")
                .table("young.csv", "zone,youngest.age,count | a,0-65,70 | a,66+,30")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, sizes: sizes.csv, jobs: jobs.csv, old: old.csv, same: same.csv, young: young.csv}
                steps:
                  - create: people
                  - {add: job, from: jobs}
                  - households: {from: [sizes, old, same, young]}
                  - {add: household.all_old, all: {age: 66+}}
                  - {add: household.any_old, any: {age: 66+}}
                  - {add: household.same_job, alike: job}
                """)
                .succeeds();

        assertThat(homes(members -> members.stream()
                        .filter(person -> Integer.parseInt(person.get("age")) >= 66)
                        .count()))
                .isEqualTo(Map.of(0L, 50L, 1L, 20L, 2L, 30L));
        assertThat(homes(members -> members.stream()
                        .map(person -> person.get("job"))
                        .distinct()
                        .count()))
                .isEqualTo(Map.of(1L, 90L, 2L, 10L));
        assertThat(town.households("all_old", "any_old")).isEqualTo(Map.of("yes yes", 30, "no yes", 20, "no no", 50));
    }

    @Test
    void headsMoveAgesBetweenZones() {
        town.table("people.csv", "zone,count | campus,80 | coast,80")
                .table("ages.csv", "age,sex,count | 20-24,female,40 | 20-24,male,40 | 70-74,female,40 | 70-74,male,40")
                .table("sizes.csv", "zone,size,count | campus,1,80 | campus,2+,0 | coast,1,80 | coast,2+,0")
                .table("heads.csv", "zone,head.age,count | campus,15-64,80 | coast,65+,80")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, ages: ages.csv, sizes: sizes.csv, heads: heads.csv}
                steps: [{create: people}, {add: age, from: ages}, {add: sex, from: ages}, {households: {from: [sizes, heads]}}]
                """,
                        "--strict")
                .succeeds();

        assertThat(Townsfolk.rows(town.out().resolve("persons.csv")))
                .allMatch(person -> person.get("zone").equals("campus") == Integer.parseInt(person.get("age")) < 65);
    }

    @Test
    void aRuleOnALaterColumnHolds() {
        town.run(
                        HEAD
                                + """
                tables: {people: people.csv, sizes: sizes.csv, jobs: jobs.csv}
                steps:
                  - create: people
                  - households: {from: sizes, never: {workers: 0}}
                  - {add: job, from: jobs}
                  - {add: household.workers, count: {job: yes}}
                """,
                        "--strict")
                .succeeds();
        assertThat(town.households("workers")).isEqualTo(Map.of("1", 90, "2", 10));
    }

    @Test
    void partnersAreAsAlikeAsAssumed() {
        String recipe = HEAD
                + """
                resemblance: {job: {partners: 0.9}}
                tables: {people: people.csv, types: types.csv, jobs: jobs.csv}
                steps: [{create: people}, {add: job, from: jobs}, {households: {from: types}}]
                """;
        town.table("types.csv", COUPLES).run(recipe).succeeds();
        assertThat(homes(members -> members.stream()
                        .map(person -> person.get("job"))
                        .distinct()
                        .count()))
                .isEqualTo(Map.of(1L, 90L, 2L, 10L));
        assertThat(town.persons("job")).isEqualTo(Map.of("yes", 110, "no", 90));
        town.run(recipe.replace("together: true", "")).refuses("needs together: true");
    }

    @Test
    void loadedColumnsNeverChange() {
        town.table("given.csv", "zone,hat,coat" + " | a,on,on | a,off,off".repeat(20))
                .table("dogs.csv", "hat,coat,dog,count | on,off,yes,20 | off,on,no,20")
                .run("{together: true, tables: {dogs: dogs.csv}, steps: [{load: given.csv}, {add: dog, from: dogs}]}")
                .succeeds();
        assertThat(town.persons("hat", "coat")).isEqualTo(Map.of("on on", 20, "off off", 20));
    }

    @Test
    void aColumnThatNobodyEverHasIsStillRefused() {
        town.table("pets.csv", "zone,head.pet,count | a,cat,60 | a,dog,40")
                .run(
                        HEAD.replace("job:", "pet: [cat, dog], job:")
                                + """
                tables: {people: people.csv, sizes: sizes.csv, pets: pets.csv}
                steps: [{create: people}, {households: {from: [sizes, pets]}}]
                """)
                .refuses("have no head.pet");
    }

    @Test
    void institutionsCountInNoTableOfHouseholdsAndKeepOnlyAnAddress() {
        town.table("people.csv", ADULTS + " | b,30-39,female,10")
                .table("sizes.csv", "zone,size,count | a,2,80 | a,1,0 | a,3+,0 | b,1,10")
                .table("inside.csv", "zone,household.type,count | a,institutional,40 | b,institutional,0")
                .table("cars.csv", "zone,car,count | a,yes,60 | a,no,20 | b,no,10")
                .table("streets.csv", "zone,street,count | a,high,1 | a,low,1 | b,long,1")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, sizes: sizes.csv, inside: inside.csv, cars: cars.csv, streets: {file: streets.csv, unit: weight}}
                steps: [{create: people}, {households: {from: [sizes, inside]}}, {add: household.car, from: cars}, {add: household.street, from: streets}]
                """,
                        "--strict")
                .succeeds();
        assertThat(town.households("car")).isEqualTo(Map.of("yes", 60, "no", 30, "", 1));
        assertThat(town.households("type", "car")).containsEntry("institutional ", 1);
        assertThat(town.households("street")).doesNotContainKey("");
    }

    @Test
    void aSeedOfWeightsIsSummedOverALaterAttribute() {
        town.table("seed.csv", "pet,hat,count | cat,on,3 | cat,off,1 | dog,on,2 | dog,off,4")
                .run(
                        """
                tables: {people: people.csv, seed: {file: seed.csv, unit: weight}}
                steps: [{create: people}, {add: pet, from: seed}, {add: hat, from: seed}]
                """,
                        "--strict")
                .succeeds();
        assertThat(town.persons("pet", "hat"))
                .isEqualTo(Map.of("cat on", 60, "cat off", 20, "dog on", 40, "dog off", 80));
    }

    @Test
    void anInstitutionGetsTheColumnThatHomesGoBy() {
        town.table("sizes.csv", "zone,size,count | a,2,80 | a,1,0 | a,3+,0")
                .table("inside.csv", "zone,household.type,count | a,institutional,40")
                .table("streets.csv", "street,count | high,40 | low,40")
                .table("points.csv", "street,longitude,latitude | high,4.0,52.0 | low,4.1,52.0")
                .run(
                        """
  attributes: {age: {range: 0-99}, sex: [female, male]}
  tables: {people: people.csv, sizes: sizes.csv, inside: inside.csv, streets: streets.csv}
  steps:
    - create: people
    - households: {from: [sizes, inside]}
    - {add: household.street, from: streets}
    - homes: {within: street, points: {from: {file: points.csv, area: street}}}
  """)
                .succeeds();
        assertThat(town.households("type")).containsEntry("institutional", 1);
        assertThat(town.households("street")).containsOnlyKeys("high", "low");
    }
}
