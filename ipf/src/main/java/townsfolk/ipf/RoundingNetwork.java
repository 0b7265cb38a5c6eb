package townsfolk.ipf;

import java.util.Arrays;

/**
 * Controlled rounding as a minimum-cost circulation (Cox and Ernst, 1982). Given real flows that balance at every node,
 * it moves each to the whole number just below or above so that they still balance, at the least squared error.
 */
public final class RoundingNetwork {
    /** Costs are whole multiples of a small unit, so that many paths tie and are served in one phase. */
    private static final double UNITS = 256;

    private static final double NEGLIGIBLE = 1e-6;
    private static final int PROHIBITIVE = 1 << 20;

    private int nodes;
    private int arcs;
    // Arc i is edge 2i, which rounds up, and edge 2i + 1, which rounds back down. One of the two is open at a time.
    private int[] head = new int[64];
    private int[] cost = new int[64];
    private boolean[] open = new boolean[64];
    private int[] floor = new int[32];

    public int addNode() {
        return nodes++;
    }

    /**
     * Adds a flow and returns its index.
     *
     * @param wish the value whose squared distance is the cost: the flow itself, less any error carried from elsewhere
     */
    public int addArc(int from, int to, double flow, double wish, double weight) {
        if (arcs == floor.length) {
            floor = Arrays.copyOf(floor, 2 * arcs);
            head = Arrays.copyOf(head, 4 * arcs);
            cost = Arrays.copyOf(cost, 4 * arcs);
            open = Arrays.copyOf(open, 4 * arcs);
        }
        floor[arcs] = (int) flow;
        double part = flow - floor[arcs];
        double price = UNITS * weight * (1 - 2 * (wish - floor[arcs]));
        int up = part < NEGLIGIBLE
                ? PROHIBITIVE
                : part > 1 - NEGLIGIBLE
                        ? -PROHIBITIVE
                        : (int) Math.round(Math.max(-PROHIBITIVE / 8.0, Math.min(PROHIBITIVE / 8.0, price)));
        head[2 * arcs] = to;
        head[2 * arcs + 1] = from;
        cost[2 * arcs] = up;
        cost[2 * arcs + 1] = -up;
        open[2 * arcs] = up >= 0 && part > 0;
        open[2 * arcs + 1] = up < 0;
        return arcs++;
    }

    /** The whole flow of every arc. */
    public int[] round() {
        int[] excess = new int[nodes];
        for (int arc = 0; arc < arcs; arc++) {
            excess[head[2 * arc]] += flow(arc);
            excess[head[2 * arc + 1]] -= flow(arc);
        }
        new CheapestPaths(head, cost, open, 2 * arcs, excess).balance();
        int[] flows = new int[arcs];
        Arrays.setAll(flows, this::flow);
        return flows;
    }

    private int flow(int arc) {
        return floor[arc] + (open[2 * arc + 1] ? 1 : 0);
    }
}
