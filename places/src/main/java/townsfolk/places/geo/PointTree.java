package townsfolk.places.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.locationtech.jts.geom.Coordinate;

/**
 * A ball tree of points that are taken out one by one. Each node counts the points that are left under it, so that
 * searches pass over emptied parts. Building takes n log n, and the rest about log n a point. Not for several threads.
 */
public final class PointTree {
    private static final int ROOT = 1;

    private static final double LOG_2 = StrictMath.log(2);

    private final int size;
    // Node i has the children 2i and 2i + 1, and the nodes from size on are single points.
    private final float[] balls;
    private final int[] left;
    private final int[] pointOfLeaf;
    private final int[] leafOfPoint;

    /** A tree of the points 0 to {@code size - 1}, given in longitude and latitude. */
    public PointTree(int size, IntFunction<Coordinate> position) {
        this.size = size;
        balls = new float[8 * size];
        left = new int[2 * size + 2];
        pointOfLeaf = new int[size];
        leafOfPoint = new int[size];
        for (int node = 2 * size - 1; node >= ROOT; node--) {
            left[node] = node >= size ? 1 : left[2 * node] + left[2 * node + 1];
        }
        if (size > 0) {
            build(new PointCloud(size, position), ROOT, 0);
        }
    }

    private void build(PointCloud cloud, int node, int from) {
        int widest = cloud.enclose(from, from + left[node], balls, 4 * node);
        if (node >= size) {
            pointOfLeaf[node - size] = cloud.point(from);
            leafOfPoint[cloud.point(from)] = node;
        } else {
            int middle = from + left[2 * node];
            cloud.partition(from, middle, from + left[node], widest);
            build(cloud, 2 * node, from);
            build(cloud, 2 * node + 1, middle);
        }
    }

    public boolean isEmpty() {
        return left[ROOT] == 0;
    }

    public boolean contains(int point) {
        return left[leafOfPoint[point]] > 0;
    }

    public void remove(int point) {
        if (contains(point)) {
            for (int node = leafOfPoint[point]; node >= ROOT; node /= 2) {
                left[node]--;
            }
        }
    }

    /** Up to {@code count} points within reach, nearest first. */
    public int[] nearest(Coordinate position, int count, double reach) {
        Coordinate from = Earth.inSpace(position);
        IntStream.Builder found = IntStream.builder();
        // The bits of a positive float sort as it does; among equals, the deepest node comes first.
        PriorityQueue<Long> open = new PriorityQueue<>(List.of((long) Integer.MAX_VALUE - ROOT));
        int missing = Math.min(count, left[ROOT]);
        while (missing > 0 && !open.isEmpty()) {
            int node = Integer.MAX_VALUE - open.remove().intValue();
            if (node < size) {
                for (int child = 2 * node; child <= 2 * node + 1; child++) {
                    if (left[child] > 0 && gap(child, from) <= reach) {
                        open.add((long) Float.floatToIntBits((float) gap(child, from)) << 32
                                | (Integer.MAX_VALUE - child));
                    }
                }
            } else if (gap(node, from) <= reach) {
                found.add(pointOfLeaf[node - size]);
                missing--;
            }
        }
        return found.build().toArray();
    }

    /**
     * Draws a point with a chance that halves with every {@code halving} metres, which may be infinite. The draw is
     * exact, by adaptive rejection: a node's nearest edge bounds the chances under it, and a node is opened when it is hit.
     */
    public int draw(Coordinate position, double halving, UniformRandomProvider random) {
        if (Double.isInfinite(halving)) {
            return pointOfLeaf[anyLeaf(ROOT, random) - size];
        }
        Coordinate from = Earth.inSpace(position);

        List<Bound> bounds = new ArrayList<>(List.of(bound(ROOT, 1, from, halving)));
        while (true) {
            double total = 0;
            for (Bound bound : bounds) {
                total += bound.mass;
            }
            if (total < Double.MIN_NORMAL) {
                return nearest(position, 1, Double.POSITIVE_INFINITY)[0];
            }
            double dart = random.nextDouble() * total;
            int hit = 0;
            while (hit < bounds.size() - 1 && dart >= bounds.get(hit).mass) {
                dart -= bounds.get(hit++).mass;
            }
            Bound bound = bounds.get(hit);
            while (dart < bound.mass && radius(bound.node) > halving) {
                Bound first = bound(2 * bound.node, bound.chance, from, halving);
                bounds.set(hit, first);
                bounds.add(bound(2 * bound.node + 1, bound.chance, from, halving));
                if (dart >= first.mass) {
                    dart -= first.mass;
                    hit = bounds.size() - 1;
                }
                bound = bounds.get(hit);
            }
            if (dart < bound.mass) {
                int leaf = anyLeaf(bound.node, random);
                if (dart < left[bound.node] * StrictMath.exp(-LOG_2 * gap(leaf, from) / halving)) {
                    return pointOfLeaf[leaf - size];
                }
            }
        }
    }

    /** No point under the node has more than {@code chance}, nor all of them together more than {@code mass}. */
    private record Bound(int node, double chance, double mass) {}

    private Bound bound(int node, double most, Coordinate from, double halving) {
        // The chord between whole halvings lies just above the curve, and is much cheaper.
        double halvings = Math.min(1023, gap(node, from) / halving);
        int whole = (int) halvings;
        double chance = Math.min(most, Double.longBitsToDouble((1023L - whole) << 52) * (1 - (halvings - whole) / 2));
        return new Bound(node, chance, chance * left[node]);
    }

    private int anyLeaf(int top, UniformRandomProvider random) {
        int node = top;
        int rank = random.nextInt(left[node]);
        while (node < size) {
            node *= 2;
            if (rank >= left[node]) {
                rank -= left[node++];
            }
        }
        return node;
    }

    private double radius(int node) {
        return balls[4 * node + 3];
    }

    /** The metres to the nearest edge of a node's ball. */
    private double gap(int node, Coordinate from) {
        double x = balls[4 * node] - from.x;
        double y = balls[4 * node + 1] - from.y;
        double z = balls[4 * node + 2] - from.z;
        return Math.max(0, Math.sqrt(x * x + y * y + z * z) - radius(node));
    }
}
