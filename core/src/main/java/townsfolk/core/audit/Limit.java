package townsfolk.core.audit;

import java.util.Arrays;

/**
 * The most, or the least, that another table allows some blocks of a table's cells to hold.
 *
 * @param sign 1 for the least, and -1 for the most
 * @param bounds for each block; NaN where unknown cells leave it open
 */
record Limit(SharedMargin margin, int sign, int[] blockOfCell, double[] bounds) {
    /** Sums of fractions are not exact. */
    private static final double SLACK = 1e-6;

    /** Our cells that lie inside theirs hold no more than theirs do. */
    static Limit most(SharedMargin margin) {
        Statement other = margin.theirs.table();
        double[] bounds = other.sums(other.counts().values(), margin.theirs.touching(), margin.blocks);
        return new Limit(margin, -1, margin.ours.inside(), opened(bounds, margin.theirs));
    }

    /** Our cells hold at least what those of theirs do that lie inside them. */
    static Limit least(SharedMargin margin) {
        Statement other = margin.theirs.table();
        double[] bounds = other.sums(other.counts().values(), margin.theirs.inside(), margin.blocks);
        return new Limit(margin, 1, margin.ours.touching(), opened(bounds, margin.ours));
    }

    private static double[] opened(double[] bounds, SharedMargin.Half outer) {
        for (int cell = 0; cell < outer.touching().length; cell++) {
            if (outer.touching()[cell] >= 0 && !outer.table().isKnown(cell)) {
                bounds[outer.touching()[cell]] = Double.NaN;
            }
        }
        return bounds;
    }

    double[] sums(double[] figures) {
        return margin.ours.table().sums(figures, blockOfCell, bounds.length);
    }

    /** By how much each block of these figures is beyond its bound. */
    double[] gaps(double[] figures) {
        double[] sums = sums(figures);
        Arrays.setAll(
                sums, block -> sign * (bounds[block] - sums[block]) > SLACK ? sign * (bounds[block] - sums[block]) : 0);
        return sums;
    }

    /** The same for the table as published. */
    double[] gaps() {
        return gaps(margin.ours.table().counts().values());
    }

    /**
     * Moves the reconciled counts towards the population's: in each block by no more than is allowed, than the bound
     * still asks, and than the population went that way. Gives how far each block moved.
     */
    double[] concede(double[] reconciled, double[] allowed) {
        Statement table = margin.ours.table();
        double[] net = new double[reconciled.length];
        Arrays.setAll(net, cell -> sign * (table.result()[cell] - reconciled[cell]));
        double[] went = sums(net);
        double[] room = sums(Arrays.stream(net).map(way -> Math.max(0, way)).toArray());
        double[] moved = gaps(reconciled);
        Arrays.setAll(moved, block -> Math.max(0, Math.min(went[block], Math.min(moved[block], allowed[block]))));
        for (int cell = 0; cell < net.length; cell++) {
            int block = blockOfCell[cell];
            if (block >= 0 && table.isKnown(cell) && net[cell] > 0) {
                reconciled[cell] += sign * net[cell] * moved[block] / room[block];
            }
        }
        return moved;
    }
}
