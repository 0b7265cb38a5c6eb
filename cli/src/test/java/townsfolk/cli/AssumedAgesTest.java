package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Who lives where, when no table says. All tables are made up. */
class AssumedAgesTest extends MendedTown {
    private static final String RECIPE = MakeupsTest.PLAIN
            + """
            tables: {people: people.csv, roles: roles.csv, homes: homes.csv}
            steps:
              - create: people
              - households: {from: [homes, roles], institution_share: 0}
            """;

    private static long aged(List<Map<String, String>> members, int from, int to) {
        return members.stream()
                .mapToInt(person -> Integer.parseInt(person.get("age")))
                .filter(age -> age >= from && age <= to)
                .count();
    }

    @Test
    void aGrownChildIsMostlyTheLastAtHome() {
        town.table(
                        "people.csv",
                        "zone,age,sex,count | a,12-17,male,300 | a,24-29,male,300 | a,48-52,female,400 | a,48-52,male,400")
                .table(
                        "roles.csv",
                        "zone,age,role,count | a,12-29,child,600 | a,12-29,partner,0 | a,48-52,child,0 | a,48-52,partner,800")
                .table(
                        "homes.csv",
                        "zone,type,size,count | a,couple_with_children,3,200 | a,couple_with_children,4,200")
                .run(RECIPE)
                .succeeds();
        // By chance, half of the 200 only children would be grown.
        assertThat(homes(members -> members.size() == 3 ? aged(members, 24, 29) : 0)
                        .get(1L))
                .isGreaterThan(115);
    }

    @Test
    void couplesOfOneSexHaveChildrenLessOftenAndMenLeast() {
        town.table("people.csv", "zone,age,sex,count | a,0-17,male,1000 | a,30-45,female,2000 | a,30-45,male,2000")
                .table(
                        "roles.csv",
                        "zone,age,role,count | a,0-17,child,1000 | a,0-17,partner,0 | a,30-45,child,0 | a,30-45,partner,4000")
                .table("homes.csv", "zone,couple,count | a,mixed,1000 | a,men,500 | a,women,500")
                .run(RECIPE)
                .succeeds();
        Map<Long, Long> byMothers = homes(members -> aged(members, 0, 17) == 0
                ? -1L
                : members.stream()
                        .filter(person -> person.get("sex").equals("female"))
                        .count());
        // By chance, each of the two would have half as many families as the mixed couples.
        assertThat(byMothers.get(2L)).isBetween(byMothers.get(1L) / 8, byMothers.get(1L) / 3);
        assertThat(byMothers.get(0L)).isBetween(1L, byMothers.get(2L) / 2);
    }

    @Test
    void minorsOutsideTheirFamilyMostlyLiveWithAnother() {
        town.table(
                        "people.csv",
                        "zone,age,sex,count | a,14-17,male,200 | a,20-25,male,400 | a,60-65,female,200 | a,60-65,male,200")
                .table(
                        "roles.csv",
                        "zone,age,role,count | a,14-25,other,600 | a,14-25,partner,0 | a,60-65,other,0 | a,60-65,partner,400")
                .table(
                        "homes.csv",
                        "zone,type,size,count | a,couple,3,200 | a,other,2,200 | a,couple,2,0 | a,other,3,0")
                .run(RECIPE)
                .succeeds();
        // By chance, a third of the 200 would.
        assertThat(homes(members -> members.size() == 3 ? aged(members, 14, 17) : 0)
                        .get(1L))
                .isGreaterThan(100);
    }
}
