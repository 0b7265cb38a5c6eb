package townsfolk.core.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BandTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            textBlock =
                    """
            7 = 7; 007; Y7; Age 7; Aged 7 years; 7 jaar; 7-Jährige; 7 ans; 7 år; 7 ára; Seven persons; 7-year-olds
            5-9 = 5-9; 5 – 9; 05-09; 5 to 9 years; Y5-9; Y5T9; 5 tot 10 jaar; 5 t/m 9 jaar; 5 tot en met 9 jaar
            5-9 = 5 bis unter 10; 5 bis 9 Jahre; 5- bis unter 10-Jährige; De 5 à 9 ans; 5 à moins de 10 ans
            5-9 = 5-9 år; 5 -9 år; 5 - 9 vuotta; k_5Tot10Jaar_9; age_5_9; 5 and under 10; from 5 to 9 years
            18-19 = 18 and 19 years
            under 5 = under 5; <5; Y_LT5; Less than 5 years; Aged 4 years and under; Jonger dan 5 jaar; ≤4
            under 5 = unter 5 Jahre; Moins de 5 ans; alle 5; under 5 år; up to 4; tot 5 jaar
            85+ = 85+; 85 and older; Aged 85 years and over; 85 or more; Y_GE85; GE85; 85 jaar of ouder; 85 -
            85+ = 85 Jahre und mehr; 85 und älter; ab 85; 85 ans et plus; 85+ år; 85 år og derover; 85 år eller eldre
            85+ = more than 84; k_85JaarOfOuder_12; age_85_plus; 85-inf; 85 of meer personen
            -4 to -1 = -4--1; -4 to -1
            """)
    void readsTheWaysThatOfficesWriteABand(String band, String labels) {
        for (String label : labels.split("; ")) {
            assertThat(Band.parse(label).map(Band::toString)).as(label).contains(band);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "Total", "9-5", "Ward 5", "6 months", "2A", "1.5", "12345678901", "Median age", "1 or 3"})
    void otherLabelsAreNoBands(String label) {
        assertThat(Band.parse(label)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            textBlock =
                    """
            0-15; 15-25; 25+; Total = [0-14, 15-24, 25+]
            0-17; 15-24 = [0-17, 15-24]
            0-64; over 65 = [0-64, 65+]
            0-65; over 65 = [0-65, 66+]
            -14; 15-64; 65- = [under 15, 15-64, 65+]
            -1; 0; 1; 2-5 = [-1, 0, 1, 2-5]
            """)
    void neighboursSettleBounds(String labels, String bands) {
        assertThat(Band.parseAll(List.of(labels.split("; "))).values()).hasToString(bands);
    }

    @Test
    void totalsAreToldFromNamesThatStartAlike() {
        assertThat(List.of("TOTAL", "Total: All residents", "All ages", "Totaal mannen", "Insgesamt", "I alt", "_T"))
                .allMatch(Totals::isTotal);
        assertThat(List.of("All Saints", "Totana", "Allerton", "alle 15", "T")).noneMatch(Totals::isTotal);
    }
}
