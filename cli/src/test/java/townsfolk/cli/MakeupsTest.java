package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Households by their members' ages, by families and by published roles. All tables are made up. */
class MakeupsTest extends MendedTown {
    static final String PLAIN = "attributes: {age: {range: 0-99}, sex: [female, male]}\n";
    static final String FAMILIES =
            "zone,age,sex,count | a,0-17,female,60 | a,0-17,male,60 | a,18-29,female,50 | a,18-29,male,50"
                    + " | a,30-59,female,130 | a,30-59,male,110 | a,66-85,female,60 | a,66-85,male,40";

    private static long age(Map<String, String> person) {
        return Long.parseLong(person.get("age"));
    }

    private static long youngest(List<Map<String, String>> members) {
        return members.stream().mapToLong(MakeupsTest::age).min().orElseThrow();
    }

    @Test
    void structuresSpeakOfTheYoungest() {
        town.table("homes.csv", "zone,structure,count | a,old,35 | a,rest,65")
                .run(
                        PLAIN
                                + """
                tables: {people: people.csv, sizes: sizes.csv, homes: homes.csv}
                steps:
                  - create: people
                  - households: {from: [sizes, homes], structures: {old: {youngest.age: 66+}, rest: {size: 1+}}}
                """,
                        "--strict")
                .succeeds();
        assertThat(homes(members -> youngest(members) / 66)).isEqualTo(Map.of(0L, 65L, 1L, 35L));
        assertThat(town.households("structure")).isEqualTo(Map.of("old", 35, "rest", 65));
    }

    @Test
    void aStructureMayWaitForALaterColumn() {
        town.table("homes.csv", "zone,structure,count | a,busy,45 | a,rest,55")
                .run(
                        HEAD
                                + """
                tables: {people: people.csv, sizes: sizes.csv, homes: homes.csv, jobs: jobs.csv}
                steps:
                  - create: people
                  - households: {from: [sizes, homes], structures: {busy: {all_work: yes}, rest: {size: 1+}}}
                  - {add: job, from: jobs}
                  - {add: household.all_work, all: {job: yes}}
                """,
                        "--strict")
                .succeeds();
        assertThat(town.households("structure", "all_work")).isEqualTo(Map.of("busy yes", 45, "rest no", 55));
    }

    @Test
    void checkNamesAStructureThatCanNeverBeBuilt() {
        town.run(
                PLAIN
                        + """
                tables: {people: people.csv, sizes: sizes.csv}
                steps:
                  - create: people
                  - households:
                      from: sizes
                      structures:
                        pair: {size: 2}
                        couple: {type: couple, size: 2}
                        odd: {type: single, children: 1+}
                        rest: {size: 1+}
                """);
        Townsfolk checked = Townsfolk.run("check", folder.resolve("recipe.yaml"));
        assertThat(checked.out() + checked.err())
                .contains(
                        "recipe.yaml:9: the structure couple can never be built",
                        "recipe.yaml:10: the structure odd can")
                .doesNotContain("structure pair", "structure rest");
    }

    @Test
    void agesGoToTheZonesWhoseHouseholdsNeedThem() {
        town.table("people.csv", "zone,count | campus,100 | coast,100")
                .table("ages.csv", "age,sex,count | 20-29,female,50 | 20-29,male,50 | 70-79,female,50 | 70-79,male,50")
                .table(
                        "homes.csv",
                        "zone,size,youngest.age,count | campus,2,0-65,45 | campus,2,66+,5 | coast,2,0-65,5 | coast,2,66+,45")
                .run(
                        HEAD.replace(", job: [no, yes]", "")
                                + """
                tables: {people: people.csv, ages: ages.csv, homes: homes.csv}
                steps: [{create: people}, {add: sex, from: ages}, {add: age, from: ages}, {households: {from: homes}}, {add: household.young, any: {age: 0-65}}]
                """,
                        "--strict")
                .succeeds();
        assertThat(town.households("zone", "young"))
                .isEqualTo(Map.of("campus yes", 45, "campus no", 5, "coast yes", 5, "coast no", 45));
    }

    @Test
    void aTableOfPersonsNamesTheirHouseholdsType() {
        town.table("people.csv", FAMILIES)
                .table(
                        "kids.csv",
                        "zone,age,household.type,count | a,0-17,couple_with_children,70 | a,0-17,lone_parent,50"
                                + " | a,0-17,single|couple|other|institutional,0")
                .run(
                        PLAIN
                                + """
                tables: {people: people.csv, kids: {file: kids.csv, only: {age: 0-17}}}
                steps: [{create: people}, {households: {from: kids, institution_share: 0}}, {add: home, copy: household.type}]
                """)
                .succeeds();
        Map<String, Long> minors = Townsfolk.rows(town.out().resolve("persons.csv")).stream()
                .filter(person -> age(person) < 18)
                .collect(Collectors.groupingBy(person -> person.get("home"), Collectors.counting()));
        assertThat(minors.get("lone_parent")).isBetween(49L, 51L);
        assertThat(minors.get("couple_with_children")).isBetween(69L, 71L);
    }

    @Test
    void severalFamiliesShareAHomeAndEachIsWhole() {
        town.table("people.csv", FAMILIES)
                .table("homes.csv", "zone,families,count | a,0,60 | a,1,120 | a,2,22 | a,3,3")
                .run(
                        PLAIN
                                + """
                tables: {people: people.csv, homes: homes.csv}
                steps: [{create: people}, {households: {from: homes, max_families: 3, institution_share: 0}}]
                """,
                        "--strict")
                .succeeds();
        assertThat(homes(members -> members.stream()
                        .map(person -> person.get("family"))
                        .filter(family -> !family.isEmpty())
                        .distinct()
                        .count()))
                .isEqualTo(Map.of(0L, 60L, 1L, 120L, 2L, 22L, 3L, 3L));
        Map<String, String> families = Townsfolk.rows(town.out().resolve("persons.csv")).stream()
                .filter(person -> !person.get("family").isEmpty())
                .sorted(Comparator.comparing(person -> person.get("role")))
                .collect(Collectors.groupingBy(
                        person -> person.get("household_id") + "/" + person.get("family"),
                        Collectors.mapping(person -> person.get("role").substring(0, 1), Collectors.joining())));
        assertThat(families.values()).allMatch(roles -> roles.matches("c*pp|c+l"));
        Townsfolk.run("validate", town.out(), "--recipe", folder.resolve("recipe.yaml"), "--max-faults", 0)
                .succeeds();
    }

    @Test
    void grownChildrenFillTheStructuresThatOnlyTheyCan() {
        town.table(
                        "people.csv",
                        "zone,age,sex,count | a,20-29,female,30 | a,20-29,male,30 | a,48-62,female,70 | a,48-62,male,30")
                .table("homes.csv", "zone,structure,count | a,grown,40 | a,couple,40")
                .run(
                        PLAIN
                                + """
                tables: {people: people.csv, homes: homes.csv}
                steps:
                  - create: people
                  - households:
                      from: homes
                      generations: {}
                      # Otherwise the sexes of the young may not pair off, which counting cannot see.
                      never: [{role: lone_parent, sex: male}, {couple: [men, women]}]
                      structures: {grown: {type: lone_parent, size: 2, children: 0}, couple: {type: couple, size: 2}}
                """,
                        "--strict")
                .succeeds();
        assertThat(town.households("type")).isEqualTo(Map.of("lone_parent", 40, "couple", 40));
        assertThat(town.persons("role")).containsEntry("child", 40);
    }

    @Test
    void aCrowdGetsAnInstitutionAndHomesStayUnpacked() {
        town.table(
                        "people.csv",
                        FAMILIES.replace(
                                        "a,0-17,female,60",
                                        "a,0-17,female,60 | b,19-22,female,300 | b,19-22,male,300 | b,30-59,female,30 | b,30-59,male,30")
                                .replace("18-29", "19-22"))
                .table("sizes.csv", "zone,size,count | a,1,60 | a,2,80 | a,3+,90 | b,1,10 | b,2,10 | b,3+,12")
                .run(
                        PLAIN
                                + """
                tables: {people: people.csv, sizes: sizes.csv}
                steps: [{create: people}, {households: {from: sizes}}]
                """)
                .succeeds();
        assertThat(town.warnings()).containsPattern("institutions that no table asks for: in b \\(5[6-9]\\d\\)");
        assertThat(town.households("zone", "type", "size").keySet())
                .allMatch(key -> key.matches("a .*|b institutional.*|b \\S+ [1-7]"));
    }

    @Test
    void householdsAloneAreEnoughToStartFrom() {
        String recipe = "tables: {homes: homes.csv}\nsteps: [{create: homes%s}]";
        town.table("homes.csv", "zone,size,count | a,1,7 | a,2,11 | b,3,5")
                .run(recipe.formatted(""))
                .succeeds();
        assertThat(town.warnings()).contains("looks like a table of households", "of: households");

        town.run(recipe.formatted(", of: households"), "--strict").succeeds();
        assertThat(town.households("zone", "size")).isEqualTo(Map.of("a 1", 7, "a 2", 11, "b 3", 5));
        assertThat(town.persons("zone")).isEqualTo(Map.of("a", 29, "b", 15));
    }

    @Test
    void householdsWinWhereTheRecipeStartsFromThem() {
        town.table("people.csv", FAMILIES)
                .table(
                        "homes.csv",
                        "zone,size,car,count | a,1,no,50 | a,1,yes,30 | a,2,no,20 | a,2,yes,80 | a,3,no,0 | a,3,yes,60 | a,4,no,5 | a,4,yes,35")
                .table("beds.csv", "zone,count | a,12")
                .run(
                        PLAIN
                                + """
                tables:
                  people: {file: people.csv, pattern: true}
                  homes: homes.csv
                  beds: {file: beds.csv, only: {household.type: institutional}}
                steps:
                  - {create: homes, of: households, institutions: beds}
                  - {add: age, from: people}
                  - {add: sex, from: people}
                  - households: {}
                  - {add: household.car, from: homes}
                """,
                        "--strict")
                .succeeds();
        assertThat(town.persons("zone")).isEqualTo(Map.of("a", 80 + 200 + 180 + 160 + 12));
        assertThat(town.households("size")).isEqualTo(Map.of("1", 80, "2", 100, "3", 60, "4", 40, "12", 1));
    }

    @Test
    void aFractionOfSmallZonesKeepsTheirRareSizes() {
        town.table(
                        "homes.csv",
                        "zone,size,count"
                                + IntStream.range(0, 20)
                                        .mapToObj(zone -> " | z%d,1,40 | z%d,5,3".formatted(zone, zone))
                                        .collect(Collectors.joining()))
                .run("tables: {homes: homes.csv}\nsteps: [{create: homes, of: households}]\n", "--fraction", "0.1")
                .succeeds();
        assertThat(town.households("size")).isEqualTo(Map.of("1", 80, "5", 6));
        assertThat(town.warnings()).doesNotContain("missed");
        assertThat(town.notes()).contains("the people in homes is not scored");
    }

    @Test
    void aStarInAFileNameStandsForTheOneFileThatFits() {
        String recipe = "tables: {people: census-2*.csv}\nsteps: [{create: people}]\n";
        town.table("census-2011.csv", "zone,count | a,7").run(recipe).succeeds();
        assertThat(town.persons("zone")).isEqualTo(Map.of("a", 7));
        town.table("census-2016.csv", "zone,count | a,9")
                .run(recipe)
                .refuses("fits several files", "census-2011.csv", "census-2016.csv");
    }

    @Test
    void anAssumedLikenessStandsInWhereAnOptionalTableIsOfOtherRegions() {
        String recipe = HEAD
                + """
                tables: {people: people.csv, homes: homes.csv, jobs: jobs.csv, same: {file: same.csv, optional: true}}
                resemblance: {job: {partners: 0.6, beyond_chance: true}}
                steps:
                  - create: people
                  - households: {from: homes}
                  - {add: job, from: [jobs, same]}
                  - {add: household.same_job, alike: job}
                """;
        town.table("homes.csv", COUPLES).table("jobs.csv", "zone,job,count | a,yes,100 | a,no,100");

        town.table("same.csv", "zone,same_job,count | z,yes,94 | z,no,6")
                .run(recipe)
                .succeeds();
        // Half would be alike by chance, and three fifths of the others are.
        assertThat(town.households("same_job")).isEqualTo(Map.of("yes", 80, "no", 20));
        assertThat(town.notes()).contains("same has no row for this region");

        town.table("same.csv", "zone,same_job,count | a,yes,94 | a,no,6")
                .run(recipe, "--strict")
                .succeeds();
        assertThat(town.households("same_job")).isEqualTo(Map.of("yes", 94, "no", 6));
    }
}
