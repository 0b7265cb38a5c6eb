package townsfolk.ipf;

import java.util.Arrays;

/**
 * Sends every node's surplus to the deficits at the least cost, by the primal-dual method (Ford and Fulkerson, 1962).
 * Edges come in pairs, 2i and 2i + 1, of which at most one is open. An open edge carries one unit, which opens the other.
 */
final class CheapestPaths {
    /** A queue entry is a distance, with a node in this many lower bits. */
    private static final int NODE_BITS = 30;

    private static final int END = -1;

    private final int[] head;
    private final int[] cost;
    private final boolean[] open;
    private final int[] excess;
    /** Each node's first edge, and for each edge the next from the same node. */
    private final int[] first;

    private final int[] next;
    private final long[] potential;
    private final long[] distance;
    /** The nodes that wait in a search for distances, or the edges of a path. */
    private final int[] stack;

    private final boolean[] onPath;
    /** A binary heap from index 1. The library's queue would box every entry, which takes half the time. */
    private final long[] queue;

    private int queued;

    /** Works in place. No open edge may have a negative cost. */
    CheapestPaths(int[] head, int[] cost, boolean[] open, int edges, int[] excess) {
        this.head = head;
        this.cost = cost;
        this.open = open;
        this.excess = excess;
        first = new int[excess.length];
        next = new int[edges];
        Arrays.fill(first, END);
        for (int edge = edges - 1; edge >= 0; edge--) {
            if (open[edge] || open[edge ^ 1]) {
                next[edge] = first[head[edge ^ 1]];
                first[head[edge ^ 1]] = edge;
            }
        }
        potential = new long[excess.length];
        distance = new long[excess.length];
        stack = new int[excess.length];
        onPath = new boolean[excess.length];
        queue = new long[edges / 2 + 2];
    }

    void balance() {
        while (raisePotentials()) {
            int[] untried = first.clone();
            for (int node = 0; node < excess.length; node++) {
                boolean moved = true;
                while (excess[node] > 0 && moved) {
                    moved = push(node, untried);
                }
            }
        }
    }

    /**
     * Dijkstra from every surplus, after which the cheapest path to each deficit has no reduced cost. Most edges have none
     * already, and the nodes that they lead to skip the queue. It is false if no surplus is left.
     */
    private boolean raisePotentials() {
        int waiting = 0;
        int deficits = 0;
        for (int node = 0; node < excess.length; node++) {
            distance[node] = excess[node] > 0 ? 0 : Long.MAX_VALUE;
            deficits += excess[node] < 0 ? 1 : 0;
            if (excess[node] > 0) {
                stack[waiting++] = node;
            }
        }
        if (waiting == 0) {
            return false;
        }
        queued = 0;
        long furthest = 0;
        int reached = 0;
        while (reached < deficits && (waiting > 0 || queued > 0)) {
            long entry = waiting > 0 ? (furthest << NODE_BITS) | stack[--waiting] : dequeue();
            int node = (int) (entry & ((1 << NODE_BITS) - 1));
            if (entry >> NODE_BITS == distance[node]) {
                furthest = distance[node];
                reached += excess[node] < 0 ? 1 : 0;
                waiting = relax(node, waiting);
            }
        }
        if (reached == 0) {
            throw new IllegalStateException("The real flows do not balance");
        }
        for (int node = 0; node < excess.length; node++) {
            potential[node] += distance[node] < furthest ? distance[node] : furthest;
        }
        return true;
    }

    /** Shortens the distances of a node's neighbours, and gives how many nodes then wait on the stack. */
    private int relax(int node, int before) {
        int waiting = before;
        long own = distance[node];
        long start = own + potential[node];
        for (int edge = first[node]; edge != END; edge = next[edge]) {
            if (open[edge]) {
                int to = head[edge];
                long reach = start + cost[edge] - potential[to];
                if (reach < distance[to]) {
                    distance[to] = reach;
                    if (reach == own) {
                        stack[waiting++] = to;
                    } else {
                        enqueue((reach << NODE_BITS) | to);
                    }
                }
            }
        }
        return waiting;
    }

    private void enqueue(long entry) {
        int at = ++queued;
        for (; at > 1 && queue[at >> 1] > entry; at >>= 1) {
            queue[at] = queue[at >> 1];
        }
        queue[at] = entry;
    }

    private long dequeue() {
        long least = queue[1];
        long last = queue[queued--];
        int at = 1;
        for (int child = 2; child <= queued; child = 2 * at) {
            child += child < queued && queue[child + 1] < queue[child] ? 1 : 0;
            if (last <= queue[child]) {
                break;
            }
            queue[at] = queue[child];
            at = child;
        }
        queue[at] = last;
        return least;
    }

    /** Sends one unit from a surplus to a deficit along edges of no reduced cost, if depth-first search finds a way. */
    private boolean push(int start, int[] untried) {
        int depth = 0;
        int node = start;
        while (excess[node] >= 0) {
            onPath[node] = true;
            int edge = untried[node];
            if (edge != END) {
                untried[node] = next[edge];
                if (open[edge] && !onPath[head[edge]] && cost[edge] + potential[node] == potential[head[edge]]) {
                    stack[depth++] = edge;
                    node = head[edge];
                }
            } else {
                onPath[node] = false;
                if (depth == 0) {
                    return false;
                }
                node = head[stack[--depth] ^ 1];
            }
        }
        excess[start]--;
        excess[node]++;
        for (int i = 0; i < depth; i++) {
            open[stack[i]] = false;
            open[stack[i] ^ 1] = true;
            onPath[head[stack[i] ^ 1]] = false;
        }
        return true;
    }
}
