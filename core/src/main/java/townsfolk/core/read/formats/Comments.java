package townsfolk.core.read.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.core.input.Labels;
import townsfolk.core.read.labels.CellKind;
import townsfolk.core.read.labels.Units;

/**
 * Tells which lines that start with {@code #} are comments. One that has the cells of a row may be a row, such as
 * {@code #1,Alby} or {@code # of rooms,count}, so it is a comment only in a file that has others above its last row.
 */
final class Comments {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(?:N/A|[A-Z/0]+[!?])");
    private static final int LISTED = 1000;

    private final char delimiter;
    private final String sample;
    private final boolean commented;
    private final String header;
    private final List<int[]> runs = new ArrayList<>();
    private final List<String> titles = new ArrayList<>();
    private int width;

    Comments(String sample, char delimiter) {
        this.delimiter = delimiter;
        this.sample = sample;
        List<String> lines = sample.contains("#")
                ? sample.lines().filter(line -> !line.isBlank()).toList()
                : List.of();
        int[] rows = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).startsWith("#") && isRow(lines.get(i)))
                .toArray();
        commented = rows.length > 0
                && lines.subList(0, rows[rows.length - 1]).stream()
                        .anyMatch(line -> line.startsWith("#") && !isRow(line))
                && (rows.length > 1 || !isHeader(lines.get(rows[0])));
        header = commented && rows[0] > 0 && isHeader(lines.get(rows[0] - 1)) && !isHeader(lines.get(rows[0]))
                ? lines.get(rows[0] - 1)
                : "";
    }

    /** The lines that are certainly no comments, or all of them if there are none. */
    static String withoutComments(String sample) {
        String rest = sample.contains("#") ? sample.replaceAll("(?m)^#.*", "") : sample;
        return rest.isBlank() ? sample : rest;
    }

    /** Whether a line that starts with {@code #} is a comment, which is then noted. */
    boolean skips(String line, int number) {
        if (isRow(line) && (!commented || SPREADSHEET_ERROR.matcher(line).lookingAt())) {
            return false;
        }
        if (number == titles.size() + 1 && number < LISTED) {
            titles.add(line);
        }
        if (!runs.isEmpty() && runs.get(runs.size() - 1)[1] == number - 1) {
            runs.get(runs.size() - 1)[1] = number;
        } else if (runs.size() < LISTED) {
            runs.add(new int[] {number, number});
        }
        return true;
    }

    /** Whether the line is the last of the comments at the top, and names the columns. */
    boolean isCommentedHeader(String line) {
        return line.equals(header) && isRow(line);
    }

    /** Where the comments were below a line, or an empty text. */
    String below(int line) {
        return Labels.list(runs.stream()
                .filter(run -> run[0] > line)
                .map(run -> run[0] == run[1] ? "line " + run[0] : "lines " + run[0] + "-" + run[1])
                .toList());
    }

    /** A comment at the top of the file that says the figures are thousands, as a title may. */
    Optional<String> thousands() {
        return titles.stream().filter(Units::isThousands).findFirst();
    }

    private boolean isRow(String line) {
        List<String> cells = cells(line);
        if (width() == 1) {
            return !line.matches("#+(?:\\s.*)?");
        }
        boolean prose = delimiter == ',' && line.matches("#+ [^,]* [^,]*, \\p{L}.*");
        return cells.size() == width() && !prose && cells.stream().skip(1).anyMatch(cell -> !cell.isBlank());
    }

    /** How many cells most lines have, which only a file with comments needs to know. */
    private int width() {
        if (width == 0) {
            width = withoutComments(sample)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .collect(Collectors.groupingBy(line -> cells(line).size(), Collectors.counting()))
                    .entrySet()
                    .stream()
                    .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                    .map(Map.Entry::getKey)
                    .orElse(1);
        }
        return width;
    }

    private boolean isHeader(String line) {
        return cells(line).stream()
                .allMatch(cell -> CellKind.of(cell.strip()) != CellKind.NUMBER || cell.matches(" *(?:19|20)\\d\\d"));
    }

    private List<String> cells(String line) {
        return List.of(QUOTED.matcher(line).replaceAll("text").split(Pattern.quote(String.valueOf(delimiter)), -1));
    }
}
