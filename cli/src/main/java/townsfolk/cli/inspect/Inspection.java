package townsfolk.cli.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.read.Band;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.Totals;

/** What a sheet holds: its dimensions, their totals, and its numbers and marks. */
public final class Inspection {
    private final Sheet sheet;
    private final Optional<Proposal> proposal;

    public Inspection(Sheet sheet) {
        this.sheet = sheet;
        boolean figures =
                sheet.size() > 0 && IntStream.range(0, sheet.names().size()).anyMatch(sheet::holdsValues);
        proposal = figures ? Optional.of(Proposal.of(sheet)) : Optional.empty();
    }

    /** The report for a reader, with every line a YAML comment so that the whole output can be pasted. */
    public String description() {
        List<String> lines = new ArrayList<>(List.of(sheet.origin().toString()));
        sheet.facts().forEach((topic, fact) -> lines.add("  " + topic + ": " + fact));
        lines.add("Labels");
        for (LabelColumn column : columns()) {
            lines.add("  " + column.name() + " (" + column.size() + (column.size() == 1 ? " level): " : " levels): ")
                    + Filters.quoted(column.levels()));
            List<String> bands =
                    column.bands().values().stream().map(Band::toString).toList();
            if (!bands.isEmpty()) {
                lines.add("    as ranges: " + Labels.list(bands));
            }
            List<String> totals = proposal.map(found -> found.sums().get(column.name()))
                    .orElseGet(() ->
                            column.levels().stream().filter(Totals::isTotal).toList());
            if (!totals.isEmpty()) {
                lines.add("    totals: " + Filters.quoted(totals));
            }
        }
        lines.add("Values");
        lines.addAll(proposal.map(found -> values(found.whole())).orElse(List.of("  no numbers")));
        return lines.stream().map(Inspection::comment).collect(Collectors.joining("\n", "", "\n"));
    }

    static String comment(String line) {
        return "# " + line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }

    Sheet sheet() {
        return sheet;
    }

    /** Nothing for a sheet without figures. */
    Optional<Proposal> proposal() {
        return proposal;
    }

    List<LabelColumn> columns() {
        return proposal.map(found -> found.whole().columns())
                .orElseGet(() -> IntStream.range(0, sheet.names().size())
                        .mapToObj(column -> LabelColumn.of(
                                sheet.names().get(column),
                                LabelColumn.Place.STUB,
                                sheet.size(),
                                row -> sheet.text(row, column)))
                        .toList());
    }

    private static List<String> values(LongTable table) {
        Sheet cells = table.cells();
        int column = cells.names().size() - 1;
        Map<String, Integer> marks = new TreeMap<>();
        Set<String> problems = new LinkedHashSet<>();
        for (int row : table.rows()) {
            try {
                double value = cells.number(row, column);
                if (cells.isMark(row, column)) {
                    String meaning = Double.isNaN(value) ? "unknown" : LongForm.plain(value);
                    marks.merge(
                            Filters.quoted(List.of(cells.text(row, column))) + ", read as " + meaning, 1, Integer::sum);
                }
            } catch (InputException e) {
                if (problems.size() < 5) {
                    problems.addAll(e.problems());
                }
            }
        }
        var numbers = Arrays.stream(table.values()).filter(Double::isFinite).summaryStatistics();
        List<String> lines = new ArrayList<>();
        lines.add(
                numbers.getCount() == 0
                        ? "  no numbers"
                        : "  " + numbers.getCount() + " numbers from " + LongForm.plain(numbers.getMin()) + " to "
                                + LongForm.plain(numbers.getMax()));
        marks.forEach((mark, count) -> lines.add("  " + mark + ": " + count + (count == 1 ? " cell" : " cells")));
        problems.forEach(problem -> lines.add("  problem: " + problem));
        return lines;
    }
}
