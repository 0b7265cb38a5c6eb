package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A band takes in the loaded values that have fractions. All tables are made up. */
class DecimalLevelsTest extends MendedTown {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "700.5 900 499.99 2.25; 500+; 2",
                "700.5 900.5 499.99 2.25; 0-499; 2",
                "700,5 1,234 499,99 2,25; 2-499; 2",
                "1e+05 1.234 -0.5 0.5; 0+; 3",
                "5.3 10 10.2 5; (5,10]; 2"
            })
    void aCountMatchesThemByValue(String values, String band, String matches) {
        town.table("given.csv", "age,sex,pay | 30,female,\"" + values.replace(" ", "\" | 30,male,\"") + "\"")
                .table("sizes.csv", "size,count | 4,1")
                .run("tables: {sizes: sizes.csv}\nsteps: [{load: given.csv}, {households: {from: sizes}},"
                        + " {add: household.paid, count: {pay: \"" + band + "\"}}]")
                .succeeds();
        assertThat(town.households("paid")).isEqualTo(Map.of(matches, 1));
    }

    @Test
    void soDoesATable() {
        town.table("given.csv", "pay | 2.5 | 499.9 | 500.1")
                .table("hats.csv", "pay,hat,count | 0-499,off,2 | 500+,on,1")
                .run("tables: {hats: hats.csv}\nsteps: [{load: given.csv}, {add: hat, from: hats}]", "--strict")
                .succeeds();
        assertThat(town.persons("pay", "hat")).isEqualTo(Map.of("2.5 off", 1, "499.9 off", 1, "500.1 on", 1));
    }
}
