package townsfolk.cli.inspect;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import townsfolk.core.read.Sheet;

/** Prints an unpivoted sheet as CSV. */
public final class LongForm {
    private LongForm() {}

    public static void write(Sheet cells, PrintWriter out) throws IOException {
        int value = cells.names().size() - 1;
        // A bad cell stops the output before it starts.
        IntStream.range(0, cells.size()).forEach(row -> cells.number(row, value));
        CSVPrinter printer = new CSVPrinter(
                out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        printer.printRecord(cells.names());
        for (int row = 0; row < cells.size() && !(row % 10_000 == 0 && out.checkError()); row++) {
            for (int column = 0; column < value; column++) {
                printer.print(cells.text(row, column));
            }
            printer.print(cells.isMark(row, value) ? "" : plain(cells.number(row, value)));
            printer.println();
        }
        printer.flush();
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
