package townsfolk.core.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import townsfolk.core.input.InputException;

class WorkbookTest {
    @TempDir
    Path folder;

    private Sheet read(Xlsx book, Format format) throws IOException {
        return Sheet.read(Files.write(folder.resolve("book.xlsx"), book.bytes()), format);
    }

    @Test
    void cellsAreReadAsTheSpreadsheetShowsThem() throws IOException {
        Xlsx book = new Xlsx()
                .sheet(
                        "Data",
                        """
                A title

                |zone|date|share
                |<c s='2'><v>1001</v></c>|<c s='1'><v>44197</v></c>|1.2339999999999999
                |2A|<c s='1'><v>44197</v></c>|<c><f>1+1</f><v>2</v></c>
                """);
        Sheet sheet = read(book, Format.DETECTED);
        assertThat(Sample.shown(sheet)).isEqualTo("zone|date|share\n01001|2021-01-01|1.234\n2A|2021-01-01|2\n");
        assertThat(sheet.origin(1).line()).isEqualTo(5);
    }

    private String shown(Xlsx book) throws IOException {
        return Sample.shown(read(book, Format.DETECTED));
    }

    @Test
    void percentagesAndCodesAreAsShown() throws IOException {
        assertThat(
                        shown(
                                new Xlsx()
                                        .sheet(
                                                "Data",
                                                "zone|share|count\n<c s='4'><v>2004</v></c>|<c s='3'><v>0.12345</v></c>|<c s='7'><v>12</v></c>")))
                .isEqualTo("zone|share|count\n02-004|12.345|12\n");
    }

    @Test
    void erasAreDatesAndAConditionDoesNotHideAPercentage() throws IOException {
        assertThat(shown(new Xlsx().sheet("Data", "date|share\n<c s='8'><v>44256</v></c>|<c s='9'><v>0.5</v></c>")))
                .isEqualTo("date|share\n2021-03-01|50\n");
    }

    @Test
    void datesCountFromTheWorkbooksOwnStart() throws IOException {
        String cells = "date|count\n<c s='1'><f>A1+1</f><v>366</v></c>|1\n<c t='d'><v>2019-03-04T00:00:00</v></c>|2";
        assertThat(shown(new Xlsx().sheet("Data", cells))).isEqualTo("date|count\n1900-12-31|1\n2019-03-04|2\n");
        assertThat(shown(new Xlsx().from1904().sheet("Data", cells))).startsWith("date|count\n1905-01-01|1\n");
    }

    @Test
    void raisedFootnoteMarksAndPhoneticGuidesAreDropped() throws IOException {
        String cells = "zone|count\n" + rich("North", "2)", "") + "|" + rich("57", "3", "") + "|<c s='6'><v>4</v></c>\n"
                + rich("2", "e", " district") + "|" + rich("", "r", "8") + "\n"
                + "<c t='inlineStr'><is><t>北</t><rPh><t>キタ</t></rPh></is></c>|9";
        assertThat(shown(new Xlsx().sheet("Data", cells))).isEqualTo("zone|count\nNorth|57\n2e district|8\n北|9\n");
    }

    private static String rich(String before, String raised, String after) {
        return "<c t='inlineStr'><is><r><t>" + before + "</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>"
                + raised + "</t></r><r><t>" + after + "</t></r></is></c>";
    }

    @Test
    void indentedRowsHaveAParent() throws IOException {
        String ages = "<c s='5'><v>0</v></c>|1\n<c s='5'><v>1</v></c>|2\n";
        assertThat(shown(new Xlsx().sheet("Data", "age|count\nBoys|3\n" + ages + "Girls|3\n" + ages)))
                .isEqualTo("age|parent|count\nBoys||3\n0|Boys|1\n1|Boys|2\nGirls||3\n0|Girls|1\n1|Girls|2\n");
    }

    @Test
    void aMergedLabelHoldsForItsRowsAndAMergedFigureCountsOnce() throws IOException {
        String cells = "zone|street|count\nNorth|High|5\n|Low\nSouth|Mill|6\n|Pond|7";
        assertThat(shown(new Xlsx().sheet("Data", cells, "A2:A3", "C2:C3")))
                .isEqualTo("zone|street|count\nNorth|High|5\nNorth|Low|?\nSouth|Mill|6\n|Pond|7\n");
    }

    @Test
    void sheetsOfOneShapeAreADimension() throws IOException {
        Xlsx book = new Xlsx()
                .sheet("Notes", "Made up")
                .sheet("Men", "age|north|south\n0-14|1|2")
                .sheet("Women", "age|north|south\n0-14|3|4");
        assertThat(Sample.shown(read(book, Format.DETECTED)))
                .isEqualTo("age|sheet|north|south\n0-14|Men|1|2\n0-14|Women|3|4\n");
    }

    @Test
    void differentTablesNeedTheSheetNamed() throws IOException {
        Xlsx book = new Xlsx().sheet("Ages", "age|count\n0-14|1").sheet("Zones", "zone|count\nNorth|3");
        assertThatThrownBy(() -> read(book, Format.DETECTED)).hasMessageContainingAll("Ages, Zones", "sheet in format");
        assertThatThrownBy(() -> read(book, sheet("Zonez"))).hasMessageContaining("Did you mean \"Zones\"");
        assertThat(Sample.shown(read(book, sheet("zones")))).isEqualTo("zone|count\nNorth|3\n");
    }

    @Test
    void aZipBombIsRefusedByItsLimit() {
        Xlsx book = new Xlsx().raw("Data", "<worksheet>" + " ".repeat(20_000_000) + "</worksheet>");
        assertThatThrownBy(() -> read(book, Format.DETECTED))
                .hasMessageContainingAll("100 times the file's size", "over the limit");
    }

    @Test
    void aCellFarOffTheSheetIsRefused() {
        Xlsx book = new Xlsx()
                .raw("Data", "<worksheet><sheetData><row r='1'><c r='ZZZZZZ1'/></row></sheetData></worksheet>");
        assertThatThrownBy(() -> read(book, Format.DETECTED)).hasMessageContaining("16,384 columns");
    }

    @Test
    void entitiesAreNeverExpandedOrFetched() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "North");
        String cells =
                "<worksheet><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>&e9;</t></is></c></row></sheetData></worksheet>";
        String bomb = IntStream.range(1, 10)
                .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
                .collect(Collectors.joining("", "<!ENTITY e0 'ha'>", ""));
        for (String entities : List.of(bomb, "<!ENTITY e9 SYSTEM '" + other.toUri() + "'>")) {
            Xlsx book = new Xlsx().raw("Data", "<!DOCTYPE worksheet [" + entities + "]>" + cells);
            assertThatThrownBy(() -> read(book, Format.DETECTED))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("XML entities");
        }
    }

    private static Format sheet(String name) {
        return new Format(null, null, null, name, null, null, null, null, null, null, null, false, List.of(), Map.of());
    }
}
