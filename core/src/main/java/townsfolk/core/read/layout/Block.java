package townsfolk.core.read.layout;

import java.util.stream.IntStream;

/** One table in a grid, as rows: titles start at {@code above}, the header at {@code top}, the body at {@code start}. A row that numbers the columns may lie between the last two. */
public record Block(int above, int top, int depth, int start, int end) {
    Block(int above, int top, int start, int end) {
        this(above, top, start - top, start, end);
    }

    IntStream header() {
        return IntStream.range(top, top + depth);
    }

    /** One header row with nothing above it. Such a table is rearranged only on strong evidence. */
    boolean isPlain() {
        return above == top && depth() <= 1;
    }
}
