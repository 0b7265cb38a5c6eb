package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static townsfolk.cli.MakeupsTest.FAMILIES;
import static townsfolk.cli.MakeupsTest.PLAIN;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A published column of relationships says who has which role. All tables are made up. */
class PublishedRolesTest extends MendedTown {
    @ParameterizedTest
    @ValueSource(strings = {"kin {roles: {kin: {partner: wed, child: kid, single: alone, other: lodger}}}", "role {}"})
    void aPublishedColumnGivesTheRoles(String keys) {
        String column = keys.substring(0, keys.indexOf(' '));
        String rows = " | a,0-14,female,kid,45 | a,0-14,male,kid,45 | a,25-49,female,wed,70 | a,25-49,male,wed,70"
                + " | a,25-49,female,alone,23 | a,25-49,male,lodger,17";
        town.table(
                        "people.csv",
                        "zone,age,sex," + column + ",count"
                                + (column.equals("kin")
                                        ? rows
                                        : rows.replace("kid", "child")
                                                .replace("wed", "partner")
                                                .replace("alone", "single")
                                                .replace("lodger", "other")))
                .run(
                        PLAIN
                                + "tables: {people: people.csv}\nsteps: [{create: people}, {households: %s}]"
                                        .formatted(keys.substring(column.length())
                                                .replace("}}}", "}}, institution_share: 0}")
                                                .replace("{}", "{institution_share: 0}")),
                        "--strict")
                .succeeds();
        assertThat(town.persons("sex", "role"))
                .isEqualTo(Map.of(
                        "female child",
                        45,
                        "male child",
                        45,
                        "female partner",
                        70,
                        "male partner",
                        70,
                        "female single",
                        23,
                        "male other",
                        17));
    }

    /** The lines of docs/households.md. */
    @Test
    void aHouseholderMayHaveAnyOfSeveralRoles() {
        town.table("people.csv", FAMILIES)
                .table(
                        "kin.csv",
                        "zone,relationship,count | a,Householder,240 | a,Spouse,130 | a,Child,150 | a,Grandchild,10 | a,Nonrelative,30")
                .table("homes.csv", "zone,kind,count | a,Married,130 | a,Other family,30 | a,Nonfamily,80")
                .run(
                        """
                together: true
                attributes:
                  age: {range: 0-99}
                  sex: [female, male]
                  kind: {of: type, levels: {Married: [couple, couple_with_children], Other family: lone_parent, Nonfamily: [single, other]}}
                tables: {people: people.csv, relationships: kin.csv, homes: homes.csv}
                steps:
                  - create: people
                  - add: relationship
                    from: relationships
                    never: [{relationship: [Householder, Spouse], age: 0-17}, {relationship: [Child, Grandchild], age: 30+}]
                  - households:
                      from: homes
                      institution_share: 0
                      roles:
                        relationship:
                          single: Householder
                          partner: [Householder, Spouse]
                          lone_parent: Householder
                          child: Child
                          other: [Householder, Grandchild, Nonrelative]
                      never: {householders: 0|2+}
                  - {add: household.householders, count: {relationship: Householder}}
                """)
                .succeeds();
        assertThat(town.households("householders")).isEqualTo(Map.of("1", 240));
        assertThat(town.persons("relationship", "role"))
                .containsEntry("Child child", 150)
                .containsEntry("Grandchild other", 10);
        assertThat(town.persons("relationship", "role").get("Spouse partner"))
                .isEqualTo(town.persons("relationship").get("Spouse"))
                .isBetween(129, 131);
    }
}
