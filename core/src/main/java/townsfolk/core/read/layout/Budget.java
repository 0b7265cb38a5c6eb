package townsfolk.core.read.layout;

import townsfolk.core.input.InputException;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;

/** Counts what a table takes as it is read, so that it is refused before it fills the heap. */
public final class Budget {
    private final long heap = Runtime.getRuntime().maxMemory() / 2;
    private final Origin origin;
    private long cells;
    private long bytes;

    public Budget(Origin origin) {
        this.origin = origin;
    }

    public Origin origin() {
        return origin;
    }

    /** A cell takes four bytes, and three times that while its array doubles. */
    public void cells(long count) {
        cells += count;
        Limits.check((double) cells, Limits.CELLS, "cells", origin);
        bytes(12 * count);
    }

    public void bytes(long count) {
        bytes += count;
        if (bytes > heap) {
            throw exceeded();
        }
    }

    public InputException exceeded() {
        return origin.error("the table is over the limit of half the heap, which is " + (heap >> 20)
                + " MB. Download a smaller selection, or give Java more with -Xmx.");
    }
}
