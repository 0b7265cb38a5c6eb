package townsfolk.cli.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.read.CodedColumn;
import townsfolk.core.read.RowStream;
import townsfolk.core.step.Findings;

/** Reads a delimited file of persons or households, and copies it with one more column. Both stream. */
public final class PopulationFile {
    /** A column with more different values is an id or a measurement, and no table is about it. */
    private static final int MOST_LEVELS = 100_000;

    private static final int MOST_FRACTIONS = 1_000;

    private PopulationFile() {}

    /** Every column, with the levels or numbers that it holds. An empty value is no level. */
    public static Frame read(Path file) {
        return read(file, null, name -> true, new Findings());
    }

    /** Columns of ids in text take the most memory, so those that are not needed are left out. */
    static Frame read(Path file, @Nullable String encoding, Predicate<String> needed, Findings findings) {
        try (RowStream rows = RowStream.open(file, encoding)) {
            List<String> names = names(rows);
            CodedColumn[] cells = names.stream()
                    .map(name -> new CodedColumn(Origin.of(file), needed.test(name) ? Integer.MAX_VALUE : MOST_LEVELS))
                    .toArray(CodedColumn[]::new);
            int size = 0;
            while (rows.next()) {
                for (int column = 0; column < cells.length; column++) {
                    cells[column].add(rows, column);
                }
                if (++size > Limits.PERSONS) {
                    Limits.check(size, Limits.PERSONS, "rows", Origin.of(file));
                }
            }
            if (!rows.comments().isEmpty()) {
                findings.warn(rows.origin().file() + ": what starts with # is taken for a comment and left out, on "
                        + rows.comments() + ". Delete it, or quote its first cell if it is somebody.");
            }
            List<Origin> blanks = rows.blankRows();
            if (!blanks.isEmpty()) {
                findings.warn(blanks.get(0) + ": every cell of this row is empty, so it is left out"
                        + (blanks.size() > 1 ? ", with " + (blanks.size() - 1) + " more like it" : "")
                        + ". Delete it, or fill in a cell if it is somebody.");
            }
            Deque<CodedColumn> waiting = new ArrayDeque<>(List.of(cells));
            Arrays.fill(cells, null);
            List<Column> columns = new ArrayList<>();
            for (String name : names) {
                CodedColumn next = waiting.remove();
                if (!next.isGivenUp()) {
                    columns.add(column(name, next, size));
                }
            }
            return new Frame(size, columns);
        }
    }

    /** Every column, with ids as they are written: one level a row, neither sorted nor matched by case. */
    static Frame readWithIds(Path file, String ids) {
        Frame read = read(file, null, name -> !name.equals(ids), new Findings());
        try (RowStream rows = RowStream.open(file)) {
            int cell = rows.names().indexOf(ids);
            List<String> texts = new ArrayList<>();
            while (cell >= 0 && rows.next()) {
                texts.add(new String(rows.characters(), rows.start(cell), rows.end(cell) - rows.start(cell)).strip());
            }
            return cell < 0 ? read : read.with(Levels.of(Attribute.of(ids, texts), texts.size(), row -> row));
        }
    }

    /** Writes the file's rows as UTF-8 CSV with their values as they are, each followed by that of the added column. */
    public static void copyWith(Path file, Levels added, OutputStream out) throws IOException {
        new RowCopy(file, null, rows -> ',').write(added, false, out);
    }

    /** Where a row is in the file. It reads the file again, so it is for errors. */
    public static Origin origin(Path file, int row) {
        try {
            return origin(file, null, row);
        } catch (InputException ofNamedEncoding) {
            // Lines and quotes are the same in every encoding that needs naming.
            return origin(file, "ISO-8859-1", row);
        }
    }

    private static Origin origin(Path file, @Nullable String encoding, int row) {
        try (RowStream rows = RowStream.open(file, encoding)) {
            int passed = 0;
            while (passed <= row && rows.next()) {
                passed++;
            }
            return rows.origin();
        }
    }

    private static List<String> names(RowStream rows) {
        List<String> names = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (String name : rows.names()) {
            names.add(name.isEmpty() ? "column " + (names.size() + 1) : name);
            if (!name.isEmpty() && !keys.add(Labels.key(name))) {
                throw rows.origin().error("two columns are named \"" + name + "\".");
            }
        }
        return names;
    }

    private static Column column(String name, CodedColumn cells, int size) {
        if (!cells.codeIfFewerThan(cells.decimals() > 0 ? MOST_FRACTIONS : MOST_LEVELS)) {
            return new Numbers(name, size, cells.decimals(), cells::number);
        }
        List<String> texts = cells.texts();
        Attribute attribute = Attribute.found(name, texts.subList(1, texts.size()));
        int[] codes = texts.stream().mapToInt(attribute::code).toArray();
        return Levels.of(attribute, size, row -> codes[cells.code(row)]);
    }
}
