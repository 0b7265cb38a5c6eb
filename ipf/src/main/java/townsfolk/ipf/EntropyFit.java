package townsfolk.ipf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import townsfolk.core.Internal;

/**
 * Entropy maximisation with tables that may disagree (after Barthelemy and Toint, 2013, section 3.3). It minimises the
 * relative entropy to the seed plus each table's absolute error times its price. The dual of that problem bounds how far a
 * table may scale a cell, so coordinate ascent on it is IPF with clamped factors. An optimum always exists, and tables that
 * agree are met exactly.
 */
public final class EntropyFit {
    /** The price of one unit of error in a table of weight 1: it may scale a cell by e to this power. */
    private static final double PRICE = 8;

    private static final double HARD_PRICE = 600;
    /** Above a weighted table's price, and for all members of a large household together still below a hard one's. */
    private static final double CEILING_PRICE = 30;

    private static final int MOST_PASSES = 400;

    /** Late passes gain less than rounding loses in small zones, so the work goes with the people and not the unknowns. */
    private static final int WORK_A_PERSON = 40;

    private static final int LEAST_WORK = 6_000_000;
    private static final int FEWEST_PASSES = 32;

    /** The first and last passes have no momentum: at first the moves are wild, and at last the margins must hold. */
    private static final int PLAIN_PASSES = 4;
    /** Tables at odds pull for ever, so a large fit also ends once a pass moves less than this part of everybody. */
    private static final double STILL = 3e-6;

    /** A fit is large from this many unknowns times passes. It makes a quarter of its passes first. */
    private static final int LARGE = 2_000_000;

    /** In persons, or whatever the margins count. */
    private static final double TOLERANCE = 2e-3;

    /** A sum of unknowns times whole coefficients, of which the negative ones are -1, that must come to zero. */
    public record Balance(int[] unknowns, int[] coefficients) {}

    /** The {@link Margin.Runs} of a margin, or {@link Contributions}. */
    private interface Scalable {
        double apply(double[] unknowns, Margin.Restraint restraint);
    }

    /** A margin, the bounds on how far it may scale a cell, and how far it has. */
    private record Pull(Scalable margin, double least, double most, double[] scales) {
        double apply(double[] unknowns) {
            return margin.apply(unknowns, (cell, factor) -> {
                double before = scales[cell];
                scales[cell] = Math.max(least, Math.min(most, before * factor));
                return scales[cell] / before;
            });
        }
    }

    private final List<Pull> weighted = new ArrayList<>();
    private final List<Pull> hard = new ArrayList<>();
    private final List<Balance> balances = new ArrayList<>();
    private final List<Scalable> exact = new ArrayList<>();

    /** A table that gives way, the more readily the lower its weight. */
    public void addWeighted(Margin margin, double weight) {
        addWeighted(Margin.Runs.of(margin)::apply, margin.targets().length, weight);
    }

    /** The same where unknowns count several times. */
    @Internal
    public void addWeighted(Contributions margin, double weight) {
        addWeighted(margin::apply, margin.targets().length, weight);
    }

    private void addWeighted(Scalable margin, int cells, double weight) {
        double price = Math.min(PRICE * weight, HARD_PRICE / 2);
        weighted.add(pull(margin, cells, -price, price));
        weighted.sort(Comparator.comparingDouble(Pull::most));
    }

    /** A table that gives way only where nothing can meet it. */
    public void addHard(Margin margin) {
        hard.add(0, pull(margin, -HARD_PRICE, HARD_PRICE));
    }

    /** Upper bounds, which outweigh weighted tables but not hard ones. */
    public void addCeiling(Margin margin) {
        hard.add(0, pull(margin, -CEILING_PRICE, 0));
    }

    public void addBalance(Balance balance) {
        balances.add(balance);
    }

    /** A margin that holds whatever else gives way. */
    public void addExact(Margin margin) {
        exact.add(Margin.Runs.of(margin)::apply);
    }

    @Internal
    public void addExact(Contributions margin) {
        exact.add(margin::apply);
    }

    private static Pull pull(Margin margin, double least, double most) {
        return pull(Margin.Runs.of(margin)::apply, margin.targets().length, least, most);
    }

    private static Pull pull(Scalable margin, int cells, double least, double most) {
        double[] scales = new double[cells];
        Arrays.fill(scales, 1);
        return new Pull(margin, StrictMath.exp(least), StrictMath.exp(most), scales);
    }

    /** Fits the unknowns in place, starting from their values as the seed. */
    public void fit(double[] unknowns) {
        double work =
                Math.max(LEAST_WORK, WORK_A_PERSON * Arrays.stream(unknowns).sum());
        int passes = (int) Math.max(FEWEST_PASSES, Math.min(MOST_PASSES, work / Math.max(1, unknowns.length)));
        hurry(unknowns, Stream.concat(weighted.stream(), hard.stream()).toList(), passes);
        hurry(unknowns, hard, passes / 4);
        cycle(unknowns, List.of(), passes / 4);
    }

    /** Stops after so many passes over all the tables, whether or not they have settled. */
    void fit(double[] unknowns, int passes) {
        cycle(unknowns, Stream.concat(weighted.stream(), hard.stream()).toList(), passes);
    }

    /**
     * One pass, for a caller that has more to do between them. It returns the largest change to a sum.
     *
     * @param finishing whether the weighted tables have had their say
     */
    @Internal
    public double pass(double[] unknowns, boolean finishing) {
        return pass(
                unknowns,
                finishing
                        ? hard
                        : Stream.concat(weighted.stream(), hard.stream()).toList());
    }

    private void cycle(double[] unknowns, List<Pull> pulls, int passes) {
        for (int pass = 0; pass < passes; pass++) {
            if (pass(unknowns, pulls) < TOLERANCE) {
                return;
            }
        }
    }

    private double pass(double[] unknowns, List<Pull> pulls) {
        double change = 0;
        for (Pull pull : pulls) {
            change = Math.max(change, pull.apply(unknowns));
        }
        for (Balance balance : balances) {
            change = Math.max(change, apply(balance, unknowns));
        }
        for (Scalable margin : exact) {
            change = Math.max(change, margin.apply(unknowns, (cell, factor) -> factor));
        }
        return change;
    }

    /** One Newton step on the balance's multiplier; each unknown is scaled by its power of the step. */
    private static double apply(Balance balance, double[] unknowns) {
        int[] rows = balance.unknowns;
        int[] coefficients = balance.coefficients;
        double supply = 0;
        double demand = 0;
        double curvature = 0;
        int largest = 0;
        for (int i = 0; i < rows.length; i++) {
            int coefficient = coefficients[i];
            double value = unknowns[rows[i]];
            if (coefficient < 0) {
                supply += value;
            } else {
                demand += coefficient * value;
                curvature += coefficient * coefficient * value;
                largest = coefficient > largest ? coefficient : largest;
            }
        }
        double[] powers = new double[largest + 2];
        if (supply > 0 && demand > 0) {
            double ratio = Math.max(0.1, Math.min(10, supply / demand));
            // Near the balance a straight step is as good, and spares a slow power.
            double step = Math.abs(ratio - 1) < 0.2
                    ? 1 + (supply - demand) / (supply + curvature)
                    : StrictMath.pow(ratio, 1 / (1 + curvature / demand));
            powers[0] = 1 / step;
            for (int power = 1; power < powers.length; power++) {
                powers[power] = powers[power - 1] * step;
            }
        }
        for (int i = 0; i < rows.length; i++) {
            unknowns[rows[i]] *= powers[coefficients[i] + 1];
        }
        return Math.abs(supply - demand);
    }

    /**
     * Passes with momentum (Nesterov, 1983) on the logarithms of the unknowns and of their scales. Where tables pull against
     * each other, plain ones creep the same way for hundreds of passes; these go up to eight times as fast.
     */
    private void hurry(double[] unknowns, List<Pull> pulls, int passes) {
        List<double[]> now = Stream.concat(Stream.of(unknowns), pulls.stream().map(Pull::scales))
                .toList();
        List<double[]> before = List.of();
        int last = passes;
        for (int pass = 1; pass <= last && pass(unknowns, pulls) >= TOLERANCE; pass++) {
            if (pass > PLAIN_PASSES && pass <= last - PLAIN_PASSES) {
                boolean still = (double) passes * unknowns.length >= LARGE
                        && 4 * pass >= passes
                        && isStill(unknowns, before.get(0));
                last = still ? pass + PLAIN_PASSES : last;
                for (int i = 0; i < before.size() && !still; i++) {
                    carryOn(now.get(i), before.get(i));
                }
            }
            before = pass == PLAIN_PASSES ? now.stream().map(double[]::clone).toList() : before;
        }
    }

    private static boolean isStill(double[] values, double[] before) {
        double moved = 0;
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            moved += Math.abs(values[i] - before[i]);
            total += values[i];
        }
        return moved < STILL * total;
    }

    /** Repeats seven eighths of each value's last move, by Padé's approximation of that power. */
    private static void carryOn(double[] values, double[] before) {
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            if (before[i] > Margin.VANISHED) {
                double move = (15 * value + before[i]) / (value + 15 * before[i]);
                values[i] = value * (move < 0.5 ? 0.5 : move > 2 ? 2 : move);
            }
            before[i] = value;
        }
    }
}
