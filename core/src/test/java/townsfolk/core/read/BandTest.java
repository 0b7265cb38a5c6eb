package townsfolk.core.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import townsfolk.core.population.Attribute;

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
            7 = 7.0; 7,0; 7 años; 7 anos; 7 anni; 7 lat; ７歳; 7세; 만 7세; 7岁; 7_pers; 7-person household; 7人世帯
            1 = One person; 1 person in household; Una persona; 1 morador; 1 osoba; 一人户; 1인; 1 car or van in household
            0 = No vehicle available; No cars or vans in household; Sin hijos
            5-9 = De 5 a 9 años; 5 a 9 anos; da 5 a 9 anni; od 5 do 9 lat; 5～9歳; 5〜9歳; 5~9세; 5-9岁; 5至9歲
            5-9 = 5歳以上10歳未満; 5세 이상 10세 미만; entre 5 y 9 años; between 5 and 9; Mais de 4 a 9; 5.0-9.0; 5-9¹; 5-9 years
            5-9 = [5,10); [5, 9]; (4,9]; (4.0, 9.0]; [5;10[; ]4;9]; [5-10); (4.999, 9.5]
            18-19 = 18 y 19 años; 18 e 19 anos
            under 5 = Menos de 5 años; Menores de 5 años; até 4 anos; fino a 4 anni; meno di 5 anni; poniżej 5 lat
            under 5 = do 4 lat; 5歳未満; 4歳以下; 5세 미만; 不满5岁; (-Inf,4]; (-inf, 5)
            85+ = 85 y más años; 85 años o más; 85 anos ou mais; 85 anni e più; 85 e oltre; da 85 anni in su
            85+ = 85 lat i więcej; 85歳以上; 85세 이상; 85岁及以上; 84세 초과; [85,Inf); (84, ∞); 85 years and over; Age_85ov
            8+ = Eight or more persons; 8-or-more-person household; 8_pers_or_more; 8 o più componenti; 八人及以上户
            10000-24999 = $10,000 to $24,999; 10.000 bis unter 25.000 Euro; 10 000–24 999 kr; £10k to under £25k
            10000-24999 = R$ 10.000,00 a R$ 24.999,99; [1e+04,2.5e+04); $10,000-$24,999 ($520,000-$1,299,999)
            10000-19999 = 10-19k; 1万円以上2万円未満; $10,000 - $19,999 per year
            500-1000 = 500-1k
            40-59 = 40 bis unter 60 m²; 40-59 m2; 40～59㎡
            100000000+ = 1億円以上
            1500000+ = $1.5m or more; 150万円以上; ₹15,00,000 and above
            under 10000 = Less than $10,000; moins de 10 000 €
            -4 to -1 = -4--1; -4 to -1
            """)
    void readsTheWaysThatOfficesWriteABand(String band, String labels) {
        for (String label : labels.split("; ")) {
            assertThat(Band.parse(label).map(Band::toString)).as(label).contains(band);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Total",
                "9-5",
                "Ward 5",
                "6 months",
                "2A",
                "1.5",
                "12345678901",
                "Median age",
                "1 or 3",
                "1.500",
                "2K",
                "No",
                "No. 5",
                "Sete",
                "(1,5)",
                "0.5-1.5",
                "5 m",
                "DA1",
                "八戸",
                "[5,5)",
                "3 meses"
            })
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
            5岁以下; 5-9岁 = [under 5, 5-9]
            [0,5]; [5,9] = [0-5, 5-9]
            -1; 0; 1; 2-5 = [-1, 0, 1, 2-5]
            """)
    void neighboursSettleBounds(String labels, String bands) {
        assertThat(Band.parseAll(List.of(labels.split("; "))).values()).hasToString(bands);
    }

    @Test
    void aWholeNumberMayHaveAZeroFraction() {
        Attribute ages = Attribute.found("age", List.of("34.0", "3.0", "5"));
        assertThat(ages.number(ages.code("34.0"))).isEqualTo(34);
        assertThat(Attribute.found("zone", List.of("7001.0", "12.0")).levels()).containsExactly("12", "7001");
        assertThat(Attribute.of("zone", List.of("12.0", "7001.0")).code("7001")).isEqualTo(1);
        assertThat(Attribute.found("class", List.of("1.0", "1.1")).levels()).containsExactly("1.0", "1.1");
    }

    @Test
    void totalsAreToldFromNamesThatStartAlike() {
        assertThat(List.of("TOTAL", "Total: All residents", "All ages", "Totaal mannen", "Insgesamt", "I alt", "_T"))
                .allMatch(Totals::isTotal);
        assertThat(List.of("All Saints", "Totana", "Allerton", "alle 15", "T")).noneMatch(Totals::isTotal);
    }
}
