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
