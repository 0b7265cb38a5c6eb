package townsfolk.core.read;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Setting;
import townsfolk.core.read.formats.FormatReader;
import townsfolk.core.read.layout.LayoutHints;

/** Overrides for what the reader would otherwise find out from the file. */
public record Format(
        @Setting("The character encoding, such as windows-1250.") @Nullable String encoding,
        @Setting("The character between cells, or tab.") @Nullable String delimiter,
        @Setting("The decimal mark: a point or a comma.") @Nullable String decimal,
        @Setting("The worksheet of a workbook, by name.") @Nullable String sheet,
        @Setting("The language of a PC-Axis file's labels, such as en.") @Nullable String language,
        @Setting("The line on which the header starts.") @Nullable Integer firstLine,
        @Setting("The last line of the table.") @Nullable Integer lastLine,
        @Setting("How many rows the header has. With 0 the columns are named column 1, column 2 and so on.") @Nullable
                Integer headerRows,
        @Setting("How many columns on the left hold labels.") @Nullable Integer labelColumns,
        @Setting("Whether a blank label repeats the one above it.") @Nullable Boolean fillDown,
        @Setting("Whether a row with one label and no values heads the rows below, in a column named section.")
                @Nullable
                Boolean sections,
        @Setting(
                        value = "Turns the value columns into rows: their headings become labels, beside one column"
                                + " named value.",
                        otherwise = "false")
                boolean unpivot,
        @Setting("Columns whose cells hold several labels.") List<Split> split,
        @Setting("What marks mean, as in {\"-\": 0, \"-999\": unknown}. Other marks and blanks are unknown.")
                Map<String, String> marks,
        @Setting("The file to read in a zip archive; * matches any text.") @Nullable String member) {
    public static final Format DETECTED =
            new Format(null, null, null, null, null, null, null, null, null, null, null, false, List.of(), Map.of());

    /** A format that names no member. */
    public Format(
            @Nullable String encoding,
            @Nullable String delimiter,
            @Nullable String decimal,
            @Nullable String sheet,
            @Nullable String language,
            @Nullable Integer firstLine,
            @Nullable Integer lastLine,
            @Nullable Integer headerRows,
            @Nullable Integer labelColumns,
            @Nullable Boolean fillDown,
            @Nullable Boolean sections,
            boolean unpivot,
            List<Split> split,
            Map<String, String> marks) {
        this(
                encoding,
                delimiter,
                decimal,
                sheet,
                language,
                firstLine,
                lastLine,
                headerRows,
                labelColumns,
                fillDown,
                sections,
                unpivot,
                split,
                marks,
                null);
    }

    FormatReader reader() {
        LayoutHints layout = new LayoutHints(firstLine, lastLine, headerRows, labelColumns, fillDown, sections);
        return new FormatReader(encoding, delimiter, sheet, language, member, layout);
    }

    /** Cuts one column into several. */
    public record Split(
            @Setting("The column to cut.") String column,
            @Setting("The text between the parts.") String at,
            @Setting("The names of the parts. The last one takes the rest of the cell.") List<String> into) {}
}
