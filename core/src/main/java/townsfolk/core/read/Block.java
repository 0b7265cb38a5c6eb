package townsfolk.core.read;

/** One table in a grid, as rows: titles start at {@code above}, the header at {@code top}, the body at {@code start}. */
record Block(int above, int top, int start, int end) {
    /** One header row with nothing above it. Such a table is rearranged only on strong evidence. */
    boolean isPlain() {
        return above == top && start - top <= 1;
    }
}
