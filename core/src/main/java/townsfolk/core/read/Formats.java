package townsfolk.core.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;

/** Picks the reader by a file's first bytes. Each reader's libraries are loaded only when it is picked. */
final class Formats {
    private static final Pattern PX = Pattern.compile(
            "(?:CHARSET|AXIS-VERSION|CODEPAGE|LANGUAGES?|CREATION-DATE|DECIMALS|MATRIX|SUBJECT-\\w+|TITLE|CONTENTS|STUB|HEADING)\\s*=");
    private static final Pattern CODEPAGE = Pattern.compile("CODEPAGE\\s*=\\s*\"([^\"]+)\"");
    private static final Pattern JSON = Pattern.compile("\\{\\s*[\"}]|\\[\\s*[{\\[]");
    private static final Pattern MARKUP = Pattern.compile("(?i)<(?:\\?xml|!doctype|html)");

    private Formats() {}

    static Source read(Path file, Format format) {
        Origin origin = Origin.of(file);
        try (InputStream in = InputFile.open(file, Limits.TABLE_BYTES)) {
            return read(in, format, origin);
        } catch (IOException e) {
            throw InputFile.failure(origin, e);
        } catch (OutOfMemoryError e) {
            // What the JSON and workbook libraries allocate is beyond the budget's sight.
            throw new Budget(origin).exceeded();
        }
    }

    private static Source read(InputStream in, Format format, Origin origin) throws IOException {
        Texts texts = new Texts(new Budget(origin));
        if (InputFile.startsWith(in, 'P', 'K', 3, 4)) {
            return Workbook.read(in, format, texts);
        }
        if (InputFile.startsWith(in, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw origin.error("this is an old or password-protected Excel file. Save it as .xlsx or CSV.");
        }
        // Without byte-order marks and zero bytes, the start reads the same in every encoding.
        String start = new String(InputFile.peek(in, 4096), StandardCharsets.ISO_8859_1)
                .replaceAll("[^\\s!-~]", "")
                .strip();
        if (MARKUP.matcher(start).lookingAt()) {
            throw origin.error("this is a web page or XML, not a table. Download the table as CSV or .xlsx.");
        }
        TextDecoder text = new TextDecoder(in, format.encoding(), origin);
        if (PX.matcher(start).lookingAt()) {
            CODEPAGE.matcher(start).results().findFirst().ifPresent(declared -> text.expect(declared.group(1)));
            return PxFile.read(text, format, texts);
        }
        return JSON.matcher(start).lookingAt()
                ? JsonStat.read(text, texts)
                : DelimitedTable.read(text, format, texts, origin);
    }
}
