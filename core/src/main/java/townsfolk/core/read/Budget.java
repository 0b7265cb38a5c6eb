package townsfolk.core.read;

import townsfolk.core.input.InputException;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;

/** Counts what a table takes as it is read, so that it is refused before it fills the heap. */
final class Budget {
    private final long heap = Runtime.getRuntime().maxMemory() / 2;
    private final Origin origin;
    private long cells;
    private long bytes;

    Budget(Origin origin) {
        this.origin = origin;
    }

    Origin origin() {
        return origin;
    }

    /** A cell takes four bytes, and three times that while its array doubles. */
    void cells(long count) {
        cells += count;
        Limits.check((double) cells, Limits.CELLS, "cells", origin);
        bytes(12 * count);
    }

    void bytes(long count) {
        bytes += count;
        if (bytes > heap) {
            throw exceeded();
        }
    }

    InputException exceeded() {
        return origin.error("the table is over the limit of half the heap, which is " + (heap >> 20)
                + " MB. Download a smaller selection, or give Java more with -Xmx.");
    }
}
