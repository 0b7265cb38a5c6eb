package townsfolk.core.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.read.labels.CellKind;

/** Names the columns of a block from its header rows. */
final class Header {
    private static final Pattern FOOTNOTES = Pattern.compile("(?<=\\p{L}{3})( \\d{1,2})+$");

    private final Grid grid;
    private final Block block;
    private final List<Field.Role> roles;
    private final int labels;
    private final List<List<String>> headings = new ArrayList<>();
    private final int[] varying;

    Header(Grid grid, Block block, List<Field.Role> roles, int labels) {
        this.grid = grid;
        this.block = block;
        this.roles = roles;
        this.labels = labels;
        for (int column = 0; column < roles.size(); column++) {
            List<String> path = new ArrayList<>();
            // A heading spans the blank cells to its right, as far as the heading above it does.
            boolean spans = block.depth() > 1 && column > labels;
            for (int row = block.top(); row < block.top() + block.depth(); row++) {
                String left = spans ? headings.get(column - 1).get(path.size()) : "";
                path.add(grid.has(row, column) ? grid.text(row, column) : left);
                spans &= path.get(path.size() - 1).equals(left) || isSparse(row + 1);
            }
            headings.add(path);
        }
        varying = IntStream.range(0, block.depth())
                .filter(level -> level(level).distinct().count() > 1)
                .toArray();
    }

    List<String> headings(int column) {
        return roles.get(column) == Field.Role.VALUE && block.depth() > 1
                ? List.copyOf(headings.get(column))
                : List.of(name(column));
    }

    /** Headings that all value columns share are left out of their names. */
    String name(int column) {
        List<String> path = new ArrayList<>(headings.get(column));
        IntStream.range(0, block.depth())
                .filter(level -> column == labels - 1 && namesAxis(block.top() + level))
                .forEach(level -> path.set(level, ""));

        Stream<String> parts = roles.get(column) != Field.Role.LABEL && varying.length > 0
                ? Arrays.stream(varying).mapToObj(path::get)
                : path.stream();
        List<String> filled = parts.filter(part -> !part.isEmpty()).toList();
        if (filled.isEmpty()) {
            return "column " + (column + 1);
        }
        if (roles.get(column) != Field.Role.LABEL || block.depth() == 1) {
            return String.join(" / ", filled);
        }
        boolean shared = IntStream.range(0, labels)
                .filter(other -> other != column)
                .mapToObj(other ->
                        headings.get(other).stream().reduce("", (above, below) -> below.isEmpty() ? above : below))
                .anyMatch(filled.get(filled.size() - 1)::equals);
        return hasKeys()
                ? filled.get(0)
                : shared ? String.join(" ", filled) : withoutFootnotes(filled.get(filled.size() - 1));
    }

    /** What each header row is about: its own stub says so, or else a row above that is the same for all columns. */
    List<String> axes() {
        List<String> axes = new ArrayList<>();
        for (int level = 0; level < block.depth(); level++) {
            int row = block.top() + level;
            String axis = namesAxis(row) ? withoutFootnotes(grid.text(row, labels - 1)) : "";
            if (axis.isEmpty()
                    && varies(level)
                    && level > 0
                    && !varies(level - 1)
                    && grid.first(row - 1) >= labels
                    && grid.kind(row - 1, grid.first(row - 1)) == CellKind.TEXT) {
                axis = level(level - 1).findFirst().orElse("");
            }
            axes.add(axis);
        }
        return axes;
    }

    /** The stub of a header row is about that row when a lower one names the stubs themselves. */
    private boolean namesAxis(int row) {
        return labels > 0
                && !hasKeys()
                && IntStream.range(row + 1, block.top() + block.depth())
                        .anyMatch(below -> grid.has(below, labels - 1)
                                ? grid.code(below, labels - 1) != grid.code(row, labels - 1)
                                : grid.first(below) < labels && !grid.has(row, grid.first(below)));
    }

    /** A first row of keys above a row of descriptions, as opposed to headings that group the columns. */
    private boolean hasKeys() {
        int width = grid.width(block.top());
        return width > labels + 1
                && grid.filled(block.top()) == width
                && IntStream.range(0, width)
                        .noneMatch(column -> grid.text(block.top(), column).contains(" "))
                && level(0).distinct().count() == level(0).count();
    }

    private String withoutFootnotes(String name) {
        boolean numbered = IntStream.range(block.end(), grid.size())
                .anyMatch(row -> grid.text(row, 0).equals("1") && grid.kind(row, 1) == CellKind.TEXT);
        return numbered ? FOOTNOTES.matcher(name).replaceFirst("") : name;
    }

    /** A row filled in its first value column alone holds for all of them. */
    private boolean isSparse(int row) {
        return row < block.top() + block.depth() && grid.width(row) == labels + 1;
    }

    private boolean varies(int level) {
        return Arrays.binarySearch(varying, level) >= 0;
    }

    private Stream<String> level(int level) {
        return IntStream.range(0, roles.size())
                .filter(column -> roles.get(column) == Field.Role.VALUE)
                .mapToObj(column -> headings.get(column).get(level));
    }
}
