package townsfolk.core.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import townsfolk.core.input.InputException;

class SheetTest {
    @TempDir
    Path folder;

    private Sheet read(byte[] bytes) throws IOException {
        return Sheet.read(Files.write(folder.resolve("t.csv"), bytes), Format.DETECTED);
    }

    private Sheet read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    /** A column of counts under semicolons. */
    private Sheet counts(String cells) throws IOException {
        String[] each = cells.split(";", -1);
        return read(IntStream.range(0, each.length)
                .mapToObj(row -> "zone " + row + ";" + each[row] + "\n")
                .collect(Collectors.joining("", "zone;count\n", "")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "x-UTF-16LE-BOM",
                "UTF-16LE",
                "UTF-16BE",
                "X-UTF-32LE-BOM",
                "windows-1252",
                "IBM850",
                "x-MacRoman"
            })
    void findsTheEncodingFromAnAccentAtTheVeryEnd(String encoding) throws IOException {
        String text = "zone,count\n" + "North,1\n".repeat(20_000) + "Zürich été,2\n";
        Sheet sheet = read(text.getBytes(Charset.forName(encoding)));
        assertThat(sheet.names()).containsExactly("zone", "count");
        assertThat(sheet.text(20_000, 0)).isEqualTo("Zürich été");
    }

    @Test
    void anotherScriptInACodePageAsksForTheEncoding() {
        assertThatThrownBy(() -> read("zone,count\nСофия,1\n".getBytes("windows-1251")))
                .hasMessageContaining("set encoding");
    }

    @Test
    void pcAxisDeclaresItsCodePage() throws IOException {
        String text = "CODEPAGE=\"windows-1250\";STUB=\"town\";VALUES(\"town\")=\"Łódź\";DATA=1;";
        assertThat(read(text.getBytes("windows-1250")).text(0, 0)).isEqualTo("Łódź");
        assertThat(read(text).text(0, 0)).isEqualTo("Łódź");
    }

    @Test
    void everyFormatMayBeGzipped() throws IOException {
        List<byte[]> files = new ArrayList<>(
                List.of(new Xlsx().sheet("Data", "zone|count\nNorth|3").bytes()));
        Sample.all().forEach(sample -> files.add(sample.file().getBytes(StandardCharsets.UTF_8)));
        for (byte[] file : files) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(packed)) {
                out.write(file);
            }
            assertThat(Sample.shown(read(packed.toByteArray()))).isEqualTo(Sample.shown(read(file)));
            assertThatThrownBy(() -> read(Arrays.copyOf(packed.toByteArray(), packed.size() - 12)))
                    .hasMessageContaining("cut off");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            quoteCharacter = '"',
            textBlock =
                    """
            1 234 = 1234
            1'234.5 = 1234.5
            1.234.567,8 = 1234567.8
            12,34,567 = 1234567
            0,125 = 0.125
            1234.567 = 1234.567
            1.2E+3 = 1200
            −4 = -4
            12,5 % = 12.5
            120 p = 120
            1.234;0,5 = 1234
            1.234;0.5 = 1.234
            1,234;1,000,000 = 1234
            1.234;2.345;3.456;4.567;5.678;987 = 1234
            """)
    void readsTheFirstNumberOf(String cells, double expected) throws IOException {
        assertThat(counts(cells).number(0, 1)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.234;5", "1,234;2,345;500", "1.234;0,5;0.5", "1.234;2.345;3.456;4.567;5.678"})
    void anUnsettledDecimalMarkIsAskedForWhenTheCellIsRead(String cells) throws IOException {
        Sheet sheet = counts(cells);
        assertThat(sheet.text(0, 1)).isEqualTo(cells.substring(0, 5));
        assertThatThrownBy(() -> sheet.number(0, 1))
                .hasMessageContainingAll("t.csv:2", cells.substring(0, 5), "decimal:");
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "X", ":", "..", "", "-", "/", "(X)", "n/a", ": c"})
    void aMarkIsUnknown(String mark) throws IOException {
        assertThat(counts(mark + ";5;" + mark).number(0, 1)).isNaN();
        assertThat(counts(mark + ";5;" + mark).size()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "1e999", "Infinity", "12x", "many", "1.2.3", "#DIV/0!", "0x10"})
    void aMistypedNumberIsAnErrorInAnyRow(String cell) throws IOException {
        for (int i = 0; i < 3; i++) {
            int row = i;
            List<String> cells = new ArrayList<>(List.of("5", "6"));
            cells.add(row, cell);
            Sheet sheet = counts(String.join(";", cells));
            assertThatThrownBy(() -> sheet.number(row, 1)).hasMessageContainingAll("t.csv:" + (row + 2), cell, "marks");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '\'',
            textBlock =
                    """
            zone,count~North,1,234~South,5 > t.csv:2: this row has 3 cells
            zone,count~North,1~"South,5~East,6 > t.csv:3: a quote is opened
            ~~ > the file is empty
            '<!DOCTYPE html>' > a web page
            {"type": "FeatureCollection"} > no JSON-stat dataset
            {"id": ["a"],~"size": [1 > t.csv:2: the JSON cannot be read
            {"id": ["a"], "size": [2], "dimension": {"a": {"category": {"index": ["x", "y"]}}}, "value": [1]} > has 1 cells, but size calls for 2
            STUB="a";VALUES("a")="x","y";DATA=~1 > t.csv:2: DATA ends after 1 of 2
            STUB="a";VALUES("a")="x";DATA=1 2; > more than the 1 cells
            STUB="a";VALUES("b")="x";DATA=1; > "a" has no levels
            """)
    void aBrokenFileNamesItsCause(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void limitsAreCheckedBeforeRoomIsMade() {
        String levels = IntStream.range(0, 1000).mapToObj(i -> "\"" + i + "\"").collect(Collectors.joining(","));
        String cube = "STUB=\"a\",\"b\",\"c\";VALUES(\"a\")=%s;VALUES(\"b\")=%1$s;VALUES(\"c\")=%1$s;DATA=1;"
                .formatted(levels);
        assertThatThrownBy(() -> read(cube))
                .hasMessageContaining("1,000,000,000 cells are over the limit of 50,000,000");
        assertThatThrownBy(() -> read("{\"link\":" + "[".repeat(100))).hasMessageContainingAll("nesting", "50");
        assertThatThrownBy(() -> read("a," + "b".repeat(5_000_000)))
                .hasMessageContaining("over the limit of 4,000,000");
    }

    @Test
    void aListWithoutValuesKeepsEveryRowAndBlank() throws IOException {
        String text =
                "name,kind,street\nElm,school,High Street\n,school,Low Road\nOak Hall,,\n,,Mill Lane\nAsh Court,,\n";
        assertThat(Sample.shown(read(text))).isEqualTo(text.replace(',', '|'));
    }

    @Test
    void linesAreCountedThroughGapsAndQuotedBreaks() throws IOException {
        Sheet sheet = read("Title\r\n\r\nzone,count\r\n\"North\r\nEnd\",1\r\n\r\nSouth,2");
        assertThat(List.of(sheet.origin(0).line(), sheet.origin(1).line())).containsExactly(4, 7);
    }
}
