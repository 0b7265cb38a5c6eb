package townsfolk.cli.inspect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the levels that are sums of others, by their figures alone.
 *
 * @param levels those to look among, in the file's order, none of them empty
 */
record Nesting(LevelFigures profiles, int[] levels) {
    /** Evidence that is one chance in fifty. */
    static final double SURE = 4;

    /** Among more levels than this there are too many sets to try. */
    private static final int FEW = 16;

    /** So many parts are looked through for each sum, and for the largest level all. */
    private static final int MOST_PARTS = 5000;

    /**
     * @param sums the levels that others add up to
     * @param tops the levels that are no part of any
     * @param likely how many sums were found, of two parts or more
     */
    record Tree(BitSet sums, BitSet tops, double evidence, int likely) {
        /** Among a hundred lists of unrelated areas, one has an area that is the sum of its neighbours. */
        boolean mayBeChance(int levels) {
            return likely > 0 && !isWhole() && evidence < 2.5 * SURE + likely * Math.log(levels);
        }

        boolean isWhole() {
            return likely > 0 && tops.stream().allMatch(sums::get);
        }
    }

    /** The sums that are beyond chance: each by itself, or because together they account for every level. */
    Tree sums() {
        for (double slack : new double[] {0, 0.005}) {
            for (int fewest = 1; fewest <= 3; fewest++) {
                for (boolean before : new boolean[] {true, false}) {
                    Tree tree = stacked(before, fewest, slack, 1);
                    if (tree.isWhole() && tree.evidence >= SURE + (slack > 0 ? 1 : 0) + 0.5 * (tree.likely - 1)) {
                        return tree;
                    }
                }
            }
        }
        double sure = SURE + Math.log(levels.length) + 1;
        return List.of(stacked(true, 1, 1, sure), stacked(false, 1, 1, sure), unordered(SURE, 0.002)).stream()
                .filter(tree -> tree.likely > 0)
                .max(Comparator.comparingInt(tree -> tree.likely))
                .orElse(new Tree(new BitSet(), set(levels), 0, 0));
    }

    /** Levels that are exactly the sum of others, far more often than chance would have it. */
    Optional<BitSet> suspects() {
        double middle = IntStream.of(levels)
                .mapToDouble(profiles::size)
                .sorted()
                .skip(levels.length / 2)
                .findFirst()
                .orElse(1);
        double expected = levels.length * profiles.step() / middle;
        return List.of(stacked(true, 2, 0, 1), stacked(false, 2, 0, 1)).stream()
                .filter(tree -> tree.likely >= 2 + 3 * expected)
                .findFirst()
                .or(() -> Optional.of(unordered(0, 0)).filter(tree -> tree.likely > 1))
                .map(Tree::sums);
    }

    /** A sum stands before its parts, or after them. Working from the other end, its parts are the latest tops. */
    private Tree stacked(boolean before, int fewest, double slack, double least) {
        List<Integer> tops = new ArrayList<>();
        BitSet sums = new BitSet();
        double evidence = 0;
        int likely = 0;
        for (int i = 0; i < levels.length; i++) {
            int level = levels[before ? levels.length - 1 - i : i];
            double size = profiles.size(level);
            int count = closest(tops, size, i + 1 < levels.length ? MOST_PARTS : levels.length);
            List<Integer> latest = tops.subList(tops.size() - count, tops.size());
            int[] parts = latest.stream().mapToInt(part -> part).toArray();
            double miss = Math.abs(size - profiles.size(parts));
            double own =
                    count < fewest || miss > (slack + 1e-9) * size ? 0 : profiles.evidence(new int[] {level}, parts);
            if (own >= least) {
                latest.clear();
                sums.set(level);
                evidence += count > 1 ? own : 0;
                likely += count > 1 ? 1 : 0;
            }
            tops.add(level);
        }
        return new Tree(sums, set(tops.stream().mapToInt(top -> top).toArray()), evidence, likely);
    }

    /** How many of the latest tops come closest to a size. */
    private int closest(List<Integer> tops, double size, int most) {
        double sum = 0;
        int count = 0;
        while (count < Math.min(most, tops.size())) {
            double next = sum + profiles.size(tops.get(tops.size() - 1 - count));
            if (Math.abs(next - size) >= Math.abs(sum - size)) {
                break;
            }
            sum = next;
            count++;
        }
        return count;
    }

    /** Sums of any two or more smaller levels, wherever they stand. */
    private Tree unordered(double sure, double slack) {
        BitSet sums = new BitSet();
        BitSet tops = set(levels);
        double evidence = 0;
        double[] sizes = new double[levels.length > FEW ? 1 : 1 << levels.length];
        for (int some = 1; some < sizes.length; some++) {
            sizes[some] = sizes[some & (some - 1)] + profiles.size(levels[Integer.numberOfTrailingZeros(some)]);
        }
        for (int i = 0; i < levels.length && levels.length <= FEW; i++) {
            int[] sum = {levels[i]};
            double size = profiles.size(sum);
            for (int some = 3; some < sizes.length; some++) {
                int chosen = some;
                if ((some >> i & 1) == 0
                        && Integer.bitCount(some) > 1
                        && Math.abs(sizes[some] - size) <= slack * size) {
                    int[] parts = IntStream.range(0, levels.length)
                            .filter(at -> (chosen >> at & 1) == 1)
                            .map(at -> levels[at])
                            .toArray();
                    double own = profiles.evidence(sum, parts) - Math.log(sizes.length);
                    if (own >= sure + Math.log(levels.length)) {
                        evidence += sums.get(levels[i]) ? 0 : own;
                        sums.set(levels[i]);
                        tops.andNot(set(parts));
                    }
                }
            }
        }
        return new Tree(sums, tops, evidence, sums.cardinality());
    }

    /** The runs of neighbouring levels that add up to a whole. */
    List<int[]> runs(int[] whole) {
        List<int[]> runs = new ArrayList<>();
        double size = profiles.size(whole);
        double sum = 0;
        int to = 0;
        for (int from = 0; from < levels.length; from++) {
            while (to < levels.length
                    && (to == from || Math.abs(sum + profiles.size(levels[to]) - size) < Math.abs(sum - size))) {
                sum += profiles.size(levels[to++]);
            }
            // A run at either end is one of few that could have been tried.
            double tries = from == 0 || to == levels.length ? 1 : levels.length;
            if (Math.abs(sum - size) <= 0.005 * size) {
                int[] run = IntStream.range(from, to).map(at -> levels[at]).toArray();
                if (profiles.evidence(whole, run) >= SURE + Math.log(tries * run.length)) {
                    runs.add(run);
                }
            }
            sum -= profiles.size(levels[from]);
        }
        return runs;
    }

    static BitSet set(int[] levels) {
        BitSet set = new BitSet();
        IntStream.of(levels).forEach(set::set);
        return set;
    }
}
