package townsfolk.ipf;

/**
 * Ever finer sums of some cells, each with the value that it should be rounded to. A sum of the same cells as the one
 * above it is not a node of its own, but adds to that one's wish, which keeps the network small.
 */
final class SumTree {
    /** What a sum asks for, given the key that its cells share and its real value. */
    interface Wishes {
        double wish(int key, double flow);

        double weight(int key, double flow);
    }

    private static final int ROOT = 0;
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final double[] expected;
    private final int from;
    private final int[] sumOfCell;
    // By sum. A tree without single children has fewer than twice as many nodes as leaves.
    private final int[] parents;
    private final int[] sizes;
    private final double[] flows;
    private final double[] weights;
    private final double[] weightedWishes;
    private int count = 1;

    /** The cells are those of {@code expected} from one index up to another. */
    SumTree(double[] expected, int from, int to) {
        this.expected = expected;
        this.from = from;
        sumOfCell = new int[to - from];
        parents = new int[2 * sumOfCell.length + 1];
        sizes = new int[parents.length];
        flows = new double[parents.length];
        weights = new double[parents.length];
        weightedWishes = new double[parents.length];
    }

    /** Splits every sum by the keys of its cells, which are -1 or more. */
    void split(int[] keyOfCell, Wishes wishes) {
        int cells = sumOfCell.length;
        // An open hash table from a sum and a key to the first cell that has them, plus one.
        int[] firsts = new int[4 * Integer.highestOneBit(cells)];
        int[] firstOfCell = new int[cells];
        int[] members = new int[cells];
        double[] totals = new double[cells];
        for (int cell = 0; cell < cells; cell++) {
            int key = keyOfCell[from + cell];
            int at = (int) (((sumOfCell[cell] * GOLDEN + key) * GOLDEN) >>> Integer.SIZE) & (firsts.length - 1);
            while (firsts[at] > 0
                    && (sumOfCell[firsts[at] - 1] != sumOfCell[cell] || keyOfCell[from + firsts[at] - 1] != key)) {
                at = (at + 1) & (firsts.length - 1);
            }
            firsts[at] = firsts[at] > 0 ? firsts[at] : cell + 1;
            firstOfCell[cell] = firsts[at] - 1;
            members[firstOfCell[cell]]++;
            totals[firstOfCell[cell]] += expected[from + cell];
        }
        for (int cell = 0; cell < cells; cell++) {
            if (members[cell] > 0) {
                int key = keyOfCell[from + cell];
                descend(cell, members[cell], totals[cell]);
                ask(sumOfCell[cell], wishes.wish(key, totals[cell]), wishes.weight(key, totals[cell]));
            }
            sumOfCell[cell] = sumOfCell[firstOfCell[cell]];
        }
    }

    /** Points a cell at a sum of this size, which is the one that it is in or a new one below it. */
    private void descend(int cell, int size, double flow) {
        if (sizes[sumOfCell[cell]] != size) {
            parents[count] = sumOfCell[cell];
            sizes[count] = size;
            flows[count] = flow;
            sumOfCell[cell] = count++;
        }
    }

    private void ask(int sum, double wish, double weight) {
        weights[sum] += weight;
        weightedWishes[sum] += weight * wish;
    }

    /** Gives a cell its own wish. Every cell gets one, after the last split. */
    void askOfCell(int cell, double wish, double weight) {
        descend(cell - from, 1, expected[cell]);
        ask(sumOfCell[cell - from], wish, weight);
    }

    /**
     * Rounds the cells. People flow from the root to their group, to a cell, and back through ever coarser sums.
     *
     * @param counts takes the whole number of each cell
     */
    void round(Cells cells, Groups groups, int[] counts) {
        RoundingNetwork network = new RoundingNetwork();
        int[] nodes = new int[count];
        nodes[ROOT] = network.addNode();
        for (int sum = 1; sum < count; sum++) {
            if (sizes[sum] > 1) {
                nodes[sum] = network.addNode();
                addArc(network, nodes[sum], sum, nodes);
            }
        }
        int[] arcs = new int[sumOfCell.length];
        int groupNode = nodes[ROOT];
        for (int cell = from; cell < from + arcs.length; cell++) {
            int group = cells.groups()[cell];
            if (cell == cells.starts()[group]) {
                groupNode = network.addNode();
                network.addArc(nodes[ROOT], groupNode, groups.size(group), groups.size(group), 1);
            }
            arcs[cell - from] = addArc(network, groupNode, sumOfCell[cell - from], nodes);
        }
        int[] whole = network.round();
        for (int i = 0; i < arcs.length; i++) {
            counts[from + i] = whole[arcs[i]];
        }
    }

    private int addArc(RoundingNetwork network, int tail, int sum, int[] nodes) {
        double wish = weights[sum] > 0 ? weightedWishes[sum] / weights[sum] : flows[sum];
        return network.addArc(tail, nodes[parents[sum]], flows[sum], wish, weights[sum]);
    }
}
