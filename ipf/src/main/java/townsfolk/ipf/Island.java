package townsfolk.ipf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import townsfolk.core.population.Buckets;
import townsfolk.core.step.Futures;

/**
 * Unknowns that no margin links to any others, such as those of one zone. Fitted alone, an island stops as soon as it has
 * settled, and does not go on for as long as the slowest.
 */
final class Island {
    /** Smaller problems are not worth dividing. */
    private static final int FEWEST_UNKNOWNS = 2000;

    private final List<Margin> margins;
    private final int[] members;
    /** For each margin and row, its number in the island that has it, plus one. Islands share no row, so they share these. */
    private final int[][] numbers;

    private Island(List<Margin> margins, int[] members, int[][] numbers) {
        this.margins = margins;
        this.members = members;
        this.numbers = numbers;
    }

    /** Runs a fit on the unknowns and margins of each island, the margins in the same order. */
    static void fitEach(double[] unknowns, List<Margin> margins, int threads, BiConsumer<double[], List<Margin>> fit) {
        Buckets islands = unknowns.length < FEWEST_UNKNOWNS ? null : find(unknowns.length, margins);
        if (islands == null || islands.count() < 2) {
            fit.accept(unknowns, margins);
            return;
        }
        int[][] numbers = margins.stream().map(margin -> new int[rows(margin)]).toArray(int[][]::new);
        Futures.inParallel(threads, islands.count(), number -> {
            new Island(margins, islands.rows(number), numbers).fit(unknowns, fit);
            return number;
        });
    }

    /** Shares hold within a row of cells, and an amount is a row of its own. */
    private static int width(Margin margin) {
        return Math.max(1, margin.width());
    }

    private static int rows(Margin margin) {
        return margin.targets().length / width(margin);
    }

    /** Joins each unknown to the first of every row that it is in. */
    private static Buckets find(int count, List<Margin> margins) {
        int[] roots = new int[count];
        Arrays.setAll(roots, unknown -> unknown);
        for (Margin margin : margins) {
            int[] firsts = new int[rows(margin)];
            Arrays.fill(firsts, -1);
            int[] cells = margin.cellOf();
            int width = width(margin);
            for (int i = 0; i < cells.length; i++) {
                if (cells[i] >= 0) {
                    int row = cells[i] / width;
                    int own = root(roots, margin.first() + i);
                    int other = firsts[row] < 0 ? own : root(roots, firsts[row]);
                    firsts[row] = Math.min(own, other);
                    roots[Math.max(own, other)] = firsts[row];
                }
            }
        }
        // A root is the lowest of its island, so every unknown points at one that has been numbered already.
        int islands = 0;
        for (int unknown = 0; unknown < count; unknown++) {
            roots[unknown] = roots[unknown] == unknown ? islands++ : roots[roots[unknown]];
        }
        return new Buckets(roots, islands);
    }

    private static int root(int[] roots, int unknown) {
        int top = unknown;
        while (roots[top] != top) {
            roots[top] = roots[roots[top]];
            top = roots[top];
        }
        return top;
    }

    private void fit(double[] unknowns, BiConsumer<double[], List<Margin>> fit) {
        double[] own = new double[members.length];
        Arrays.setAll(own, i -> unknowns[members[i]]);
        List<Margin> narrowed = new ArrayList<>();
        for (int m = 0; m < margins.size(); m++) {
            narrowed.add(narrow(margins.get(m), numbers[m]));
        }
        fit.accept(own, narrowed);
        for (int i = 0; i < own.length; i++) {
            unknowns[members[i]] = own[i];
        }
    }

    private Margin narrow(Margin margin, int[] numberOfRow) {
        int width = width(margin);
        int[] cells = new int[members.length];
        int[] rows = new int[members.length];
        int count = 0;
        for (int i = 0; i < members.length; i++) {
            int at = members[i] - margin.first();
            int cell = at < 0 || at >= margin.cellOf().length ? -1 : margin.cellOf()[at];
            if (cell >= 0 && numberOfRow[cell / width] == 0) {
                rows[count++] = cell / width;
                numberOfRow[cell / width] = count;
            }
            cells[i] = cell < 0 ? -1 : (numberOfRow[cell / width] - 1) * width + cell % width;
        }
        double[] targets = new double[count * width];
        for (int row = 0; row < count; row++) {
            System.arraycopy(margin.targets(), rows[row] * width, targets, row * width, width);
        }
        return new Margin(cells, targets, margin.width());
    }
}
