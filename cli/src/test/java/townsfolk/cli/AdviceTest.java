package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Provokes each message that add rewords, so that a change to the message itself cannot undo that unseen. */
class AdviceTest extends AddFixture {
    @BeforeEach
    void peopleWithBandsAndWeights() {
        people(
                "home,sex,age,band,none,w",
                40,
                i -> i / 2 + "," + (i % 2 == 0 ? "f" : "m") + "," + i + "," + (i < 20 ? "0-19" : "20-39") + ",,9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '`',
            textBlock =
                    """
            sex,Rad,count|f,ja,1 > --seed=1 > Name it with columns, or in a wide table with across. On the command line: --column
            band,bike,count|0-9,yes,1|10-39,no,1 > --seed=1 > "0-19". Say which of its labels go together under labels. On the command line: --label
            none,bike,count|a,yes,1 > --seed=1 > none is "a", but nobody has a value in that column.
            sex,bike,count|f,yes,1 > --household=home > households have no sex, as it is their members' own. Did you
            bike,count|yes,1 > --never=hue: red, bike: yes > --never: "hue" is no column that a table can be about.
            hue,bike,count|r,yes,1 > --keys=attributes: {hue: [r, b]};--strict > has hue, which the population lacks, so
            household.size,bike,count|1,yes,1 > --seed=1 > persons have no household.size.$
            bike,count|yes,1 > --household=home;--never=head.bike: yes, bike: yes > households have no head.bike.$
            bike,count|yes,1 > --never=age: 3 > does not mention bike, the new column.
            age,bike,count|young,yes,1 > --seed=1 > within 0-39. Say what it means under labels, or list it under except. On the
            bike,count|yes,1 > --never=age: 500, bike: yes > no number or band within 0-39.$
            bike,count|yes,1 > --keys=hue: 3 > --keys: it has the key "hue"
            sex,bike,count|f,yes,1|f,no,1|m,yes,1|m,no,1 > --weight=w;--never=age: 0-30, bike: yes;--strict > which small cells may not allow. Other tables or rules for bike
            """)
    void saysItInTheCommandsTerms(String table, String options, String expected) {
        assertAdvises(add(table, Stream.of(options.split(";", -1)).toArray()), expected);
    }

    @Test
    void namesWhatIsLackingOrInTheWay() {
        assertAdvises(command(), "give --from, with a table that has bike.");
        assertAdvises(add(HALF, "--fit", folder.resolve("t.csv")), "Choose another name.$");
    }

    @Test
    void offersNoHouseholdsStepForAColumnThatIsLikeTheRoles() {
        List<String> roles = List.of("head", "head", "head", "partner", "partner", "child");
        people("role,status", 600, i -> roles.get(i % 6) + ",s" + roles.get((i + 1) % 6));
        Object ofRoles = file("t.csv", "role,bike,count|head,yes,300|partner,yes,200|child,yes,100");
        Object other = file("u.csv", "status,bike,count|shead,yes,300|spartner,yes,200|schild,yes,100");
        assertAdvises(command("--unit", "count", "--from", ofRoles, "--from", other, "--strict"), "stands for.$");
    }

    /** A dollar stands for the end of the message. */
    private void assertAdvises(Townsfolk result, String expected) {
        assertThat(result.err().replace(folder.toString(), "").replaceAll("\\R", "\\$"))
                .contains(expected)
                .doesNotContain(List.of("this step", "no step", "under attributes", "the recipe"));
    }
}
