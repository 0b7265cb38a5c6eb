package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The households step on small awkward zones, and on tables of heads, pairs and structures. */
class HouseholdsTest {
    private static final String SMALL =
            """
            attributes: {age: {range: 0-99}, sex: [female, male]}
            tables: {residents: residents.csv, homes: homes.csv}
            steps: [{create: residents}, {households: {from: homes}}]
            """;

    private Scratch town;

    @BeforeEach
    void start(@TempDir Path folder) {
        town = new Scratch(folder);
    }

    /** The quickstart's people with a random level of schooling, housed as the keys say. */
    private void house(String tables, String keys) {
        town.run(
                        """
                parameters: {data: %s}
                attributes: {age: {range: 0-99}, sex: [female, male]}
                tables:
                  residents: ${data}/residents.csv
                  ages: ${data}/age_by_sex.csv
                  homes: ${data}/households_by_zone.csv
                  schooling: {rows: [[school, count], [low, 1], [high, 1]]}
                  %s
                steps:
                  - create: residents
                  - {add: age, from: ages}
                  - {add: sex, from: ages}
                  - {add: school, from: schooling}
                  - households: %s
                """
                                .formatted(Townsfolk.ROOT.resolve("data/quickstart"), tables, keys))
                .succeeds();
    }

    private List<List<Map<String, String>>> members(String... roles) {
        return List.copyOf(Townsfolk.rows(town.out().resolve("persons.csv")).stream()
                .filter(person -> roles.length == 0 || List.of(roles).contains(person.get("role")))
                .collect(Collectors.groupingBy(person -> person.get("household_id")))
                .values());
    }

    private static int age(Map<String, String> person) {
        return Integer.parseInt(person.get("age"));
    }

    @Test
    void sixChildrenAndOneAdultForThreeHouseholds() {
        town.table("residents.csv", "zone,age,sex,count | a,2-12,male,6 | a,35,female,1 | b,35,female,0")
                .table("homes.csv", "zone,type,count | a,lone_parent,3 | b,lone_parent,4")
                .run(SMALL)
                .succeeds();
        assertThat(town.persons("zone")).isEqualTo(Map.of("a", 7));
        assertThat(town.households("type")).containsEntry("lone_parent", 1).doesNotContainKeys("single", "other");
        assertThat(town.warnings()).contains("homes gave way", "zone a", "zone b");
    }

    @Test
    void aCareHomeTakesThoseWhomTheHouseholdsLeaveOver() {
        town.table("residents.csv", "zone,age,sex,count | a,80-95,female,45")
                .table("homes.csv", "zone,type,count | a,single,5 | a,couple|couple_with_children|lone_parent|other,0")
                .run(SMALL)
                .succeeds();
        assertThat(town.households("type", "size")).isEqualTo(Map.of("single 1", 5, "institutional 40", 1));
    }

    @Test
    void fiveLoneParentsForThreeSuchHouseholds() {
        town.table("residents.csv", "zone,age,sex,count | a,30-40,female,5 | a,1-9,male,5")
                .table("roles.csv", "age,role,count | 30-40,lone_parent,5 | 1-9,child,5")
                .table("homes.csv", "zone,type,count | a,lone_parent,3")
                .run(SMALL.replace("homes: homes.csv", "homes: homes.csv, roles: roles.csv")
                        .replace("from: homes", "from: [homes, roles]"))
                .succeeds();
        assertThat(town.persons("zone")).isEqualTo(Map.of("a", 10));
        assertThat(town.households("type")).containsEntry("lone_parent", 3);
        assertThat(town.warnings() + town.notes()).contains("roles gave way");
    }

    @Test
    void partnersAreAlikeWhereAPairTableSaysSo() {
        house(
                "pairs: {rows: [[head.school, partner.school, count], [low, low, 4], [low, high, 1], [high, low, 1], [high, high, 4]]}",
                "{from: [homes, pairs]}");
        List<List<Map<String, String>>> couples = members("partner");
        double alike = couples.stream()
                .filter(pair -> pair.get(0).get("school").equals(pair.get(1).get("school")))
                .count();
        assertThat(alike / couples.size()).isCloseTo(0.8, within(0.01));
    }

    @Test
    void headsFollowTheirOwnTable() {
        house(
                "heads: {rows: [[type, head.school, count], [single, low, 3], [single, high, 1]]}",
                "{from: [homes, heads]}");
        Map<String, Integer> persons = town.persons("role", "school");
        assertThat(persons.get("single low") / (double) persons.get("single high"))
                .isCloseTo(3, within(0.1));
    }

    @Test
    void rulesHoldForRolesKindsAndPairs() {
        house(
                "",
                "{from: homes, never: [{role: child, age: 21+}, {size: 6+}, {head.school: low, partner.school: high}]}");
        assertThat(members("child").stream()
                        .flatMap(List::stream)
                        .mapToInt(HouseholdsTest::age)
                        .max()
                        .orElseThrow())
                .isEqualTo(20);
        assertThat(town.households("type", "size").keySet()).allMatch(key -> key.matches("institutional.*|\\S+ [1-5]"));
        assertThat(members("partner")).noneMatch(pair -> IntStream.range(0, 2)
                .anyMatch(i -> age(pair.get(i)) > age(pair.get(1 - i))
                        && pair.get(i).get("school").equals("low")
                        && pair.get(1 - i).get("school").equals("high")));
    }

    @Test
    void anOpenClassIsFilledBeyondItsBound() {
        house("kids: {rows: [[children, count], [0, 76], [1, 9], [2, 9], [3+, 6]]}", "{from: [homes, kids]}");
        assertThat(members("child").stream().map(List::size)).contains(3, 4, 5);
    }

    @Test
    void structuresMakeThreeGenerations() {
        house(
                "mix: {rows: [[structure, count], [alone, 30], [pair, 30], [family, 18], [extended, 6], [shared, 6]]}",
                """
                {from: mix, generations: {}, structures: {alone: {size: 1}, pair: {type: couple, adults: 2},
                        family: {children: 1+, adults: 1-2}, extended: {children: 1+, adults: 3+}, shared: {children: 0, adults: 2+}}}""");
        Map<String, Integer> structures = town.households("structure");
        assertThat(structures.get("family") / (double) structures.get("extended"))
                .isCloseTo(3, within(0.1));
        assertThat(town.persons("generation", "role").keySet().stream().filter(key -> key.startsWith("grandparent")))
                .containsExactly("grandparent other");
        assertThat(members().stream()
                        .filter(home -> home.stream()
                                        .map(person -> person.get("generation"))
                                        .distinct()
                                        .count()
                                == 3))
                .hasSizeGreaterThan(100);
        for (List<Map<String, String>> home : members()) {
            List<Map<String, String>> parents = home.stream()
                    .filter(person -> person.get("role").matches("partner|lone_parent"))
                    .toList();
            home.stream()
                    .filter(person -> person.get("generation").equals("grandparent"))
                    .forEach(elder -> assertThat(parents)
                            .anyMatch(parent -> age(elder) - age(parent) >= 15 && age(elder) - age(parent) <= 50));
            if (parents.size() == 2
                    && !parents.get(0).get("sex").equals(parents.get(1).get("sex"))) {
                assertThat((age(parents.get(0)) - age(parents.get(1)))
                                * (parents.get(0).get("sex").equals("male") ? 1 : -1))
                        .isBetween(-10, 20);
            }
        }
    }
}
