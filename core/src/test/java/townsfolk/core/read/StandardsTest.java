package townsfolk.core.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rarer forms that the formats allow. All figures are made up. */
class StandardsTest {
    @TempDir
    Path folder;

    private Sheet read(String text, Charset written, String encoding, String language) throws IOException {
        Format format = new Format(
                encoding, null, null, null, language, null, null, null, null, null, null, true, List.of(), Map.of());
        return Sheet.read(Files.write(folder.resolve("table"), text.getBytes(written)), format);
    }

    private Sheet read(String text) throws IOException {
        return read(text, StandardCharsets.UTF_8, null, null);
    }

    private static double[] values(Sheet sheet) {
        return IntStream.range(0, sheet.size())
                .mapToDouble(row -> sheet.number(row, sheet.names().size() - 1))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "cp949, x-windows-949, 똠골",
        "EUC-KR, x-windows-949, 똠골",
        "cp932, windows-31j, 髙山①",
        "Shift-JIS, windows-31j, 髙山①",
        "gb2312, GBK, 镕城",
        "cp950, x-windows-950, 臺北",
        "utf-8-sig, UTF-8, Łódź",
        "latin-2, ISO-8859-2, Łódź",
        "Windows 1250, windows-1250, Łódź",
        "1251, windows-1251, София",
        "mac_roman, x-MacRoman, Zürich",
        "ANSI, windows-1252, Zürich"
    })
    void encodingsGoByTheirUsualNames(String name, Charset written, String town) throws IOException {
        assertThat(read("town,count\n" + town + ",1\n", written, name, null).text(0, 0))
                .isEqualTo(town);
    }

    @Test
    void aWrongEncodingIsNamedAndAMissingOneSuggested() {
        Charset korean = Charset.forName("x-windows-949");
        assertThatThrownBy(() -> read("지역,인구\n춘천시,1\n", korean, "utf8", null)).hasMessageContaining("given as utf8");
        assertThatThrownBy(() -> read("지역,인구\n춘천시,1\n", korean, null, null)).hasMessageContaining("cp949 for Korean");
    }

    @Test
    void eurostatFlagsLeaveTheValue() throws IOException {
        assertThat(values(read("sex,geo\\TIME_PERIOD\t2020 \t2021 \nF,XX\t7 bdepu\t8 p@N\nM,XX\t: bdu@C\t: @C\n")))
                .containsExactly(7, 8, Double.NaN, Double.NaN);
    }

    @Test
    void aJsonStatStatusMayBeNilAndMayHoldForAllCells() throws IOException {
        String start =
                "{\"id\":[\"a\"],\"size\":[3],\"dimension\":{\"a\":{\"category\":{\"index\":[\"x\",\"y\",\"z\"]}}},"
                        + "\"value\":[null,4,null],\"status\":";
        assertThat(values(read(start + "{\"0\":\"..\",\"2\":\"-\"}}"))).containsExactly(Double.NaN, 4, 0);
        assertThat(values(read(start + "\"-\"}"))).containsExactly(0, 4, 0);
    }

    @Test
    void pcAxisMayStartWithAnyKeywordAndTranslateOnlySome() throws IOException {
        String text =
                """
                NOTE[sv]="Påhittad";LANGUAGE="en";LANGUAGES="en","sv";
                STUB[en]="town";STUB[sv]="ort";HEADING="quarter";HEADING[sv]="kvartal";
                VALUES[en]("town")="North";VALUES[sv]("ort")="Norr";CODES("town")="01";
                TIMEVAL("quarter")=TLIST(Q1, "20204"-"20211");
                DATA=5 ".......";
                """;
        assertThat(Sample.shown(read(text, StandardCharsets.UTF_8, null, "sv")))
                .isEqualTo("ort|ort code|kvartal|value\nNorr|01|20204|5\nNorr|01|20211|?\n");
        assertThat(read(text).text(0, 0)).isEqualTo("North");
    }

    @Test
    void sdmxColumnsComeInAnyOrder() throws IOException {
        assertThat(
                        Sample.shown(
                                read(
                                        """
                STRUCTURE[|];STRUCTURE_ID;ACTION;SERIES_KEY;AGE;OBS_STATUS;OBS_VALUE;SEX;NOTE[]
                dataflow;X:Y(1.0);M;7.F;7;A;1,5;F;a|b|c|d|e|f|g|h|i
                dataflow;X:Y(1.0);M;7.M;7;A;2;M;a|b|c|d|e|f|g|h|i
                dataflow;X:Y(1.0);M;7.M;8;A;3;M;a|b|c|d|e|f|g|h|i
                """)))
                .isEqualTo("AGE|SEX|value\n7|F|1.5\n7|M|2\n8|M|3\n");
    }

    @Test
    void sdmxRowsOfAttributesAreNoObservationsAndDeletionsAreRefused() throws IOException {
        String start = "STRUCTURE,STRUCTURE_ID,ACTION,SEX,TIME_PERIOD,OBS_VALUE,REMARK\ndataflow,X:Y,M,F,2021,4,\n";
        assertThat(values(read(start + "dataflow,X:Y,M,F,,,revised\ndataflow,X:Y,M,M,2021,,\n")))
                .containsExactly(4, Double.NaN);
        assertThatThrownBy(() -> read(start + "dataflow,X:Y,D,F,2021,,\n")).hasMessageContaining(":3: ACTION is D");
    }
}
