package townsfolk.core.read.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.read.layout.Budget;
import townsfolk.core.read.layout.LayoutHints;
import townsfolk.core.read.layout.Texts;

/** Picks the reader by a file's first bytes. Each reader's libraries are loaded only when it is picked. */
public record FormatReader(
        @Nullable String encoding,
        @Nullable String delimiter,
        @Nullable String sheet,
        @Nullable String language,
        @Nullable String member,
        LayoutHints layout) {
    private static final Pattern PX = Pattern.compile(
            "(?:CHARSET|AXIS-VERSION|CODEPAGE|LANGUAGES?|CREATION-DATE|DECIMALS|MATRIX|SUBJECT-\\w+|TITLE|CONTENTS|STUB|HEADING)\\s*="
                    + "|[A-Z][A-Z\\d-]{2,}(?:\\[[\\w-]+])?(?:\\(\"[^=]*\"\\))?\\s*=\\s*(?:\"|\\w+;\\s)");
    private static final Pattern CODEPAGE = Pattern.compile("CODEPAGE\\s*=\\s*\"([^\"]+)\"");
    private static final Pattern JSON = Pattern.compile("\\{\\s*[\"}]|\\[\\s*[{\\[]");
    private static final Pattern MARKUP = Pattern.compile("(?i)<(?:\\?xml|!doctype|html)");

    public Contents read(Path file) {
        Origin origin = Origin.of(file);
        Map<String, String> archive = new HashMap<>();
        try (InputStream in = InputFile.open(file, Limits.TABLE_BYTES, member, name -> archive.put("member", name))) {
            Contents contents = read(in, origin);
            contents.facts().putAll(archive);
            return contents;
        } catch (IOException e) {
            throw InputFile.failure(origin, e);
        } catch (OutOfMemoryError e) {
            // What the JSON and workbook libraries allocate is beyond the budget's sight.
            throw new Budget(origin).exceeded();
        }
    }

    private Contents read(InputStream in, Origin origin) throws IOException {
        Texts texts = new Texts(origin);
        if (InputFile.startsWith(in, 'P', 'K', 3, 4)) {
            return Workbook.read(in, sheet, layout, texts);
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
        TextDecoder text = new TextDecoder(in, encoding, origin);
        if (PX.matcher(start).lookingAt()) {
            CODEPAGE.matcher(start).results().findFirst().ifPresent(declared -> text.expect(declared.group(1)));
            return PxFile.read(text, language, texts);
        }
        return JSON.matcher(start).lookingAt()
                ? JsonStat.read(text, texts)
                : DelimitedTable.read(text, delimiter, layout, texts);
    }
}
