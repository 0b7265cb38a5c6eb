package townsfolk.cli.recipe.paths;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.read.Sheet;
import townsfolk.core.read.labels.LabelPaths;
import townsfolk.core.read.labels.Units;

/** The labels that a header gives its columns of figures: one for each row, or several where a heading is a path. */
public final class HeaderLabels {
    private HeaderLabels() {}

    /**
     * For each column that is kept, a label for each attribute. Where headings are paths, margins of error are left out,
     * and so are percentages unless they are wanted.
     */
    public static Map<Integer, List<String>> of(
            Sheet sheet, int[] columns, List<String> attributes, boolean percentages, Origin origin) {
        int[] kept = paths(sheet, columns).isPresent() ? measured(sheet, columns, percentages) : columns;
        Optional<LabelPaths> paths = paths(sheet, kept);
        int rows = paths.isPresent() ? rowsAbove(sheet, kept) : attributes.size() - 1;
        int inPath = Math.max(1, attributes.size() - rows);
        if (inPath > 1 && inPath > paths.orElseThrow().attributes()) {
            throw origin.error("across names " + attributes.size() + " attributes, but column \""
                    + lowest(sheet, kept[shortest(paths.orElseThrow(), kept.length)]) + "\" of " + sheet.origin()
                    + " has no level for each. Name fewer: the last takes the rest of a path.");
        }
        Map<Integer, List<String>> labels = new LinkedHashMap<>();
        for (int i = 0; i < kept.length; i++) {
            List<String> headings = sheet.headings(kept[i]);
            int above = attributes.size() - inPath;
            if (headings.size() <= above) {
                throw origin.error("across names " + attributes.size() + " attributes, but column \""
                        + sheet.names().get(kept[i]) + "\" of " + sheet.origin() + " has " + headings.size()
                        + " header rows.");
            }
            List<String> own = new ArrayList<>(headings.subList(headings.size() - 1 - above, headings.size() - 1));
            own.addAll(
                    inPath == 1
                            ? List.of(lowest(sheet, kept[i]))
                            : inOrder(paths.orElseThrow(), i, attributes.subList(above, attributes.size())));
            labels.put(kept[i], own);
        }
        return labels;
    }

    /** Attributes that are named as the axes are may come in any order. */
    private static List<String> inOrder(LabelPaths paths, int label, List<String> attributes) {
        List<String> keys = paths.keys().stream().map(Labels::key).toList();
        List<String> wanted = attributes.stream().map(Labels::key).toList();
        if (!keys.containsAll(wanted) || keys.size() != wanted.size()) {
            return paths.split(label, attributes.size());
        }
        return wanted.stream()
                .map(keys::indexOf)
                .map(paths.split(label, keys.size())::get)
                .toList();
    }

    private static int shortest(LabelPaths paths, int count) {
        return IntStream.range(0, count)
                .filter(label -> paths.isLeaf(label) && paths.steps(label).size() <= paths.attributes())
                .findFirst()
                .orElse(0);
    }

    /** The header rows above the paths, without one that only gives each column a key. */
    private static int rowsAbove(Sheet sheet, int[] columns) {
        List<List<String>> headings =
                IntStream.of(columns).mapToObj(sheet::headings).toList();
        return (int) IntStream.range(0, headings.get(0).size() - 1)
                .filter(row ->
                        headings.stream().map(own -> own.get(row)).distinct().count() < columns.length)
                .count();
    }

    private static int[] measured(Sheet sheet, int[] columns, boolean percentages) {
        int[] figures = IntStream.of(columns)
                .filter(column -> IntStream.range(0, sheet.size())
                                .anyMatch(row -> !sheet.text(row, column).isEmpty())
                        || !lowest(sheet, column).isEmpty())
                .filter(column -> !Units.hasStep(lowest(sheet, column), Units::isError))
                .toArray();
        int[] wanted = IntStream.of(figures)
                .filter(column -> Units.hasStep(lowest(sheet, column), Units::isPercent) == percentages)
                .toArray();
        return wanted.length > 1 ? wanted : figures.length > 0 ? figures : columns;
    }

    private static Optional<LabelPaths> paths(Sheet sheet, int[] columns) {
        return LabelPaths.of(
                IntStream.of(columns).mapToObj(column -> lowest(sheet, column)).toList());
    }

    private static String lowest(Sheet sheet, int column) {
        List<String> headings = sheet.headings(column);
        return headings.get(headings.size() - 1);
    }
}
