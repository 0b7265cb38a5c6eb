package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A workbook's title speaks of the figures as they are shown, which a number format may have divided. All are made up. */
class NumberFormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Residents in thousands|#,##0,|46",
                "Residents in thousands|#,##0.0,_);(#,##0.0,)|46",
                "Residents in thousands|0,.0&quot;K&quot;|46",
                "Residents in millions|0.00,,|46",
                "Residents in millions|#,##0,|46000",
                "Residents|#,##0,|46",
                "Residents in thousands|#,##0|46000",
                "Residents in thousands|#,##0&quot;,&quot;|46000"
            })
    void theSuggestedEntryScalesOnce(String title, String format, int people) throws IOException {
        String entry =
                Townsfolk.run("inspect", workbook(title, format)).succeeds().out();
        assertThat(entry.replace(",", "")).contains("counts " + people + " people");
    }

    @Test
    void aScaleThatRepeatsTheFormatIsWarnedOf() throws IOException {
        workbook("Residents in thousands", "#,##0,");
        String recipe = "tables: {people: {file: book.xlsx, scale: %d}}\nsteps: [create: people]";
        Path file = folder.resolve("recipe.yaml");
        Townsfolk.run("check", Townsfolk.write(file, recipe.formatted(1)), "--strict")
                .succeeds();
        Townsfolk.run("check", Townsfolk.write(file, recipe.formatted(1000)), "--strict")
                .refuses("scaled twice", "scale: 1.");
    }

    private Path workbook(String title, String format) throws IOException {
        String text = "<c t='inlineStr'><is><t>%s</t></is></c>";
        String number = "<c s='1'><v>%d</v></c>";
        String rows = String.join(
                "</row><row>",
                text.formatted(title),
                (text + text).formatted("zone", "count"),
                (text + number).formatted("north", 12),
                (text + number).formatted("south", 34));
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                "<workbook><sheets><sheet name='Data' id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Target='sheet.xml'/></Relationships>",
                "xl/sheet.xml",
                "<worksheet><sheetData><row>" + rows + "</row></sheetData></worksheet>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                        + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>");
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
