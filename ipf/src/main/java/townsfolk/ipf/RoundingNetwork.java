package townsfolk.ipf;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import townsfolk.core.population.Buckets;

/**
 * Controlled rounding as a minimum-cost circulation (Cox and Ernst, 1982). Given real flows that balance at every node,
 * it moves each to the whole number just below or above so that they still balance, at the least squared error.
 */
public final class RoundingNetwork {
    /** Costs are whole multiples of a small unit, so that many paths tie and are served in one phase. */
    private static final double UNITS = 256;

    private static final double NEGLIGIBLE = 1e-6;
    private static final int PROHIBITIVE = 1 << 20;
    /** A queue entry is a distance, with a node in this many lower bits. */
    private static final int NODE_BITS = 30;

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
        Buckets leaving = new Buckets(2 * arcs, nodes, edge -> open[edge] || open[edge ^ 1] ? head[edge ^ 1] : -1);
        long[] potential = new long[nodes];
        while (IntStream.of(excess).anyMatch(amount -> amount > 0)) {
            raisePotentials(leaving, excess, potential);
            int[] tried = new int[nodes];
            boolean[] onPath = new boolean[nodes];
            int[] path = new int[nodes];
            for (int node = 0; node < nodes; node++) {
                boolean moved = true;
                while (excess[node] > 0 && moved) {
                    moved = push(node, leaving, excess, potential, tried, onPath, path);
                }
            }
        }
        return IntStream.range(0, arcs).map(this::flow).toArray();
    }

    private int flow(int arc) {
        return floor[arc] + (open[2 * arc + 1] ? 1 : 0);
    }

    /**
     * Dijkstra from every surplus, after which the cheapest path to each deficit has no reduced cost. Most edges have none
     * already, and the nodes that they lead to skip the queue.
     */
    private void raisePotentials(Buckets leaving, int[] excess, long[] potential) {
        long[] distance = new long[nodes];
        int[] nearest = new int[nodes];
        int waiting = 0;
        int deficits = 0;
        for (int node = 0; node < nodes; node++) {
            distance[node] = excess[node] > 0 ? 0 : Long.MAX_VALUE;
            deficits += excess[node] < 0 ? 1 : 0;
            if (excess[node] > 0) {
                nearest[waiting++] = node;
            }
        }
        PriorityQueue<Long> queue = new PriorityQueue<>();
        long furthest = 0;
        int reached = 0;
        while (reached < deficits && (waiting > 0 || !queue.isEmpty())) {
            long entry = waiting > 0 ? furthest << NODE_BITS | nearest[--waiting] : queue.remove();
            int node = (int) (entry & ((1 << NODE_BITS) - 1));
            if (entry >> NODE_BITS > distance[node]) {
                continue;
            }
            furthest = distance[node];
            reached += excess[node] < 0 ? 1 : 0;
            for (int i = 0; i < leaving.size(node); i++) {
                int edge = leaving.row(node, i);
                long reach = furthest + cost[edge] + potential[node] - potential[head[edge]];
                if (open[edge] && reach < distance[head[edge]]) {
                    distance[head[edge]] = reach;
                    if (reach == furthest) {
                        nearest[waiting++] = head[edge];
                    } else {
                        queue.add(reach << NODE_BITS | head[edge]);
                    }
                }
            }
        }
        if (reached == 0) {
            throw new IllegalStateException("The real flows do not balance");
        }
        for (int node = 0; node < nodes; node++) {
            potential[node] += Math.min(distance[node], furthest);
        }
    }

    /** Sends one unit from a surplus to a deficit along edges of no reduced cost, if depth-first search finds a way. */
    private boolean push(
            int start, Buckets leaving, int[] excess, long[] potential, int[] tried, boolean[] onPath, int[] path) {
        int depth = 0;
        int node = start;
        while (excess[node] >= 0) {
            onPath[node] = true;
            if (tried[node] < leaving.size(node)) {
                int edge = leaving.row(node, tried[node]++);
                if (open[edge] && !onPath[head[edge]] && cost[edge] + potential[node] == potential[head[edge]]) {
                    path[depth++] = edge;
                    node = head[edge];
                }
            } else {
                onPath[node] = false;
                if (depth == 0) {
                    return false;
                }
                node = head[path[--depth] ^ 1];
            }
        }
        excess[start]--;
        excess[node]++;
        for (int i = 0; i < depth; i++) {
            open[path[i]] = false;
            open[path[i] ^ 1] = true;
            onPath[head[path[i] ^ 1]] = false;
        }
        return true;
    }
}
