package townsfolk.core.read.layout;

import java.util.stream.IntStream;

/** One table in a grid, as rows: titles start at {@code above}, the header at {@code top}, the body at {@code start}. */
public record Block(int above, int top, int start, int end) {
    int depth() {
        return start - top;
    }

    IntStream header() {
        return IntStream.range(top, start);
    }

    /** One header row with nothing above it. Such a table is rearranged only on strong evidence. */
    boolean isPlain() {
        return above == top && depth() <= 1;
    }
}
