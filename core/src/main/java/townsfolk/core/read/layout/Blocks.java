package townsfolk.core.read.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import townsfolk.core.input.Limits;
import townsfolk.core.read.labels.BandLabel;
import townsfolk.core.read.labels.CellKind;

/** Finds the tables in a grid, top to bottom: for each its titles, header, body and footnotes. */
public final class Blocks {
    private static final int SENTENCE = 60;

    private final Grid grid;
    private final LayoutHints hints;
    private final RowShapes shapes;
    private final int to;

    private Blocks(Grid grid, LayoutHints hints, int from, int to) {
        this.grid = grid;
        this.hints = hints;
        this.shapes = new RowShapes(grid, from, to);
        this.to = to;
    }

    public static List<Block> find(Grid grid, LayoutHints hints) {
        int first = Objects.requireNonNullElse(hints.firstLine(), 0);
        int last = Objects.requireNonNullElse(hints.lastLine(), Integer.MAX_VALUE);
        int from = (int) IntStream.range(0, grid.size())
                .takeWhile(row -> grid.line(row) < first)
                .count();
        int to = (int) IntStream.range(0, grid.size())
                .filter(row -> grid.line(row) <= last)
                .count();
        Blocks finder = new Blocks(grid, hints, from, to);
        List<Block> blocks = new ArrayList<>();
        for (int above = from; above < to; ) {
            Block block = finder.header(above, blocks.isEmpty() && hints.firstLine() != null);
            int next = finder.nextHeader(block);
            int end = next == to && hints.lastLine() != null ? to : finder.end(block, next);
            blocks.add(new Block(above, block.top(), block.depth(), block.start(), end));
            Limits.check(blocks.size(), Limits.STACKED_TABLES, "stacked tables", grid.origin());
            above = next == to ? to : end;
        }
        return blocks;
    }

    private Block header(int above, boolean startsHere) {
        int top = -1;
        int data = above;
        for (; data < to; data++) {
            if (startsHere && top < 0) {
                top = data;
            } else if (shapes.isTitle(data) || isSentence(data)) {
                top = top >= 0 && !startsHere && shapes.hasNumbers() && isMetadata(top) && grid.gapBefore(data)
                        ? -1
                        : top;
            } else if (top >= 0 && isData(data, top)) {
                break;
            } else if (top < 0 || (!startsHere && replaces(data, top))) {
                top = data;
            }
        }
        top = Math.max(top, above);
        int start = top + 1;
        if (hints.headerRows() != null) {
            start = top + Math.max(0, Math.min(to - top, hints.headerRows()));
        } else if (isHeaderless(top)) {
            start = top;
        } else {
            while (start < data && continues(start, top, data)) {
                start++;
            }
        }
        int first = top;
        int numbering = IntStream.rangeClosed(top + 1, Math.min(start, to - 2))
                .filter(row ->
                        hints.headerRows() == null && shapes.numbersColumns(row, first > above || row > first + 1))
                .filter(row -> shapes.tellApart(first, row))
                .findFirst()
                .orElse(-1);
        return numbering < 0
                ? new Block(above, top, start, to)
                : new Block(above, top, numbering - top, numbering + 1, to);
    }

    /** A title that its own commas have cut into cells. */
    private boolean isSentence(int row) {
        return grid.spaced(row)
                && !grid.spaced(Math.min(row + 2, to - 1))
                && row + 1 < to
                && (grid.width(row) != shapes.width() || shapes.count(row + 1, CellKind.NUMBER) == 0);
    }

    private boolean isMetadata(int row) {
        return grid.filled(row) <= 2 && grid.width(row) < shapes.width();
    }

    /** Whether a row is the real start of the header, and the earlier one only a line above the table. */
    private boolean replaces(int row, int top) {
        if (!shapes.hasNumbers()) {
            return grid.filled(row) > grid.filled(top);
        }
        return grid.gapBefore(row)
                && (shapes.width() == 2
                        || (!shapes.isComplete(top) && grid.filled(top) <= Math.max(2, grid.filled(row))));
    }

    /** Numbers can be headings too: years, or ages that count up. */
    private boolean isData(int row, int top) {
        if (!shapes.hasNumbers()) {
            return grid.width(top) >= shapes.width();
        }
        int numbers = shapes.count(row, CellKind.NUMBER);
        if (numbers == 0) {
            return shapes.count(row, CellKind.MARK) > shapes.count(row, CellKind.TEXT);
        }
        if (row + 1 == to) {
            return true;
        }
        boolean years = shapes.isYears(row);
        boolean afterMetadata =
                top > 0 && grid.gapBefore(row) && (isMetadata(top) || (shapes.width() == 2 && years && row > top + 1));
        if (afterMetadata || (isMetadata(top) && isMetadata(row))) {
            return false;
        }
        boolean headings = years || shapes.isSequence(row);
        boolean wordsBelow = shapes.count(row + 1, CellKind.TEXT) > 0 && shapes.count(row + 1, CellKind.NUMBER) == 0;
        boolean stubless = !shapes.hasStub(row) && grid.first(row) >= grid.first(top) && !shapes.isTitle(row - 1);
        if (shapes.tellApart(top, row)) {
            return !(headings && ((wordsBelow && top > 0) || (stubless && numbers > 1)));
        }
        return !stubless && !(years || (headings && numbers > 2));
    }

    /** Under a complete header one word is more likely a mistyped value, which must not vanish. */
    private boolean continues(int row, int top, int data) {
        int filled = shapes.count(row, CellKind.TEXT) + shapes.count(row, CellKind.NUMBER);
        if (filled == 0) {
            return namesStubs(row, top);
        }
        if (shapes.isLone(row)) {
            return shapes.isLone(row - 1) || shapes.width() == grid.first(row) + 1;
        }
        if (data == to
                || (shapes.hasStub(row) && shapes.agree(row, top, false))
                || !shapes.isComplete(top)
                || !shapes.hasStub(row)
                || shapes.count(row, CellKind.NUMBER) > 0) {
            return true;
        }
        long words = IntStream.range(0, grid.width(row))
                .filter(column -> grid.kind(row, column) == CellKind.TEXT
                        && grid.text(row, column).length() > 3)
                .filter(column -> grid.kind(data, column) == CellKind.NUMBER
                        || (grid.kind(data, column) == CellKind.MARK
                                && grid.text(data, column).length() > 1))
                .count();
        return words > 1 || (top > 0 && (row + 1 < data || shapes.isYears(data)));
    }

    /** The stubs may be named on a row of their own. Unlike a section, it comes once and below a filled corner. */
    private boolean namesStubs(int row, int top) {
        if (top == 0) {
            return false;
        }
        if (!shapes.isLone(row)) {
            return grid.first(top) > grid.first(row);
        }
        return !grid.gapBefore(row)
                && shapes.hasStub(top)
                && IntStream.range(row + 1, lastData(new Block(top, top, row, to), to))
                        .takeWhile(below -> !grid.gapBefore(below))
                        .noneMatch(shapes::isLone);
    }

    private boolean isHeaderless(int top) {
        return shapes.count(top, CellKind.TEXT) == 0
                && shapes.numbers(top).anyMatch(number -> number.matches("\\d*[.,]\\d+"))
                && IntStream.range(0, grid.width(top)).allMatch(column -> grid.kind(top, column) == CellKind.NUMBER);
    }

    /** The first row of a further table's header: like the first header, or under a title of its own. */
    private int nextHeader(Block block) {
        int top = block.top();
        int last = grid.width(top) - 1;
        int lastData = lastData(block, to);
        for (int row = block.start() + 1; row < lastData && shapes.hasNumbers() && block.start() > top; row++) {
            boolean titled = shapes.isLone(row - 1);
            if (!titled && !grid.gapBefore(row) && grid.code(row, last) != grid.code(top, last)) {
                continue;
            }
            boolean sameStubs = shapes.agree(row, top, false);
            boolean sameHeadings = shapes.agree(row, top, true);
            boolean words = shapes.count(row, CellKind.NUMBER) == 0 && shapes.count(row, CellKind.TEXT) > 0;
            boolean apart =
                    (titled || grid.gapBefore(row)) && !shapes.isLone(row) && !isMetadata(row) && !shapes.isKeyed(row);
            if ((sameStubs && sameHeadings)
                    || (apart && words && (sameStubs || sameHeadings || (titled && shapes.width() > 2)))
                    || (apart && sameStubs && shapes.isYears(row))) {
                return row;
            }
        }
        return to;
    }

    private int end(Block block, int limit) {
        int end = lastData(block, limit) + 1;
        while (end < limit && !isFootnote(end, block, limit)) {
            end++;
        }
        return end;
    }

    private int lastData(Block block, int limit) {
        Set<Integer> keys = new HashSet<>();
        IntStream.range(block.above(), block.top()).forEach(row -> keys.add(grid.code(row, 0)));
        for (int row = limit - 1; row >= block.start(); row--) {
            boolean filled =
                    shapes.hasNumbers() ? shapes.count(row, CellKind.NUMBER) > 0 : grid.filled(row) >= shapes.width();
            boolean metadata = shapes.isPair(row)
                    && (shapes.isKeyed(row)
                            || keys.contains(grid.code(row, 0))
                            || (shapes.isNote(row) && !isFull(row)));
            if (filled && !metadata && !(isSentence(row) || (grid.spaced(row) && shapes.isNote(row)))) {
                return row;
            }
        }
        return block.start() - 1;
    }

    private boolean isFull(int row) {
        return grid.width(row) >= shapes.width();
    }

    /** Tells a note below the last number from a row whose values are unknown. */
    private boolean isFootnote(int row, Block block, int limit) {
        String text = grid.text(row, grid.first(row));
        boolean apart = grid.gapBefore(row) || grid.length(row) < shapes.width();
        if (shapes.count(row, CellKind.MARK) > 0 && shapes.count(row, CellKind.TEXT) == 0 && isFull(row)) {
            return false;
        }
        if (shapes.isLone(row)) {
            return limit < to
                    || shapes.isNote(row)
                    || text.length() > SENTENCE
                    || text.contains(": ")
                    || ((apart || !block.isPlain() || text.endsWith("."))
                            && text.contains(" ")
                            && BandLabel.parse(text).isEmpty());
        }
        return shapes.isKeyed(row)
                || (grid.gapBefore(row) && !block.isPlain() && grid.length(row) < shapes.width())
                || (grid.spaced(row) && text.contains(" ") && shapes.count(row, CellKind.TEXT) > 0)
                || (shapes.isNote(row) && (apart || !isFull(row) || grid.spaced(row)))
                || (apart
                        && (grid.spaced(row)
                                || (!block.isPlain() && shapes.count(row, CellKind.TEXT) > 0)
                                || limit < to));
    }
}
