package townsfolk.households.imitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Unit;
import townsfolk.households.sample.Sample;
import townsfolk.ipf.Margin;

/**
 * Rakes the sample's weights to the population's margins, by generalised iterative scaling (Darroch and Ratcliff, 1972).
 * A sample of another year has other levels, and each habit would otherwise pull them towards the people whom it sees.
 */
final class Reweighting {
    private static final int PASSES = 40;

    /** Added to both sides of a cell's ratio, so that a thin cell moves its few households little. */
    private static final double THIN = 5;

    /** Above the number of members who usually share a cell, so that no step overshoots. */
    private static final double DAMPING = 5;

    private Reweighting() {}

    /** The households' weights, with a mean of 1 among those that have any. Institutions get none. */
    static double[] of(Sample sample, List<Habit> theirs, List<Habit> ours, Lessons lessons) {
        IntPredicate outside = sample.people().institutions();
        double[] weights = sample.weights().clone();
        Arrays.setAll(weights, home -> outside.test(home) ? 0 : weights[home]);
        List<Margin> margins = new ArrayList<>();
        for (int i = 0; i < ours.size(); i++) {
            Unit unit = ours.get(i).unit();
            double[] counts = new double[ours.get(i).cell().size()];
            IntStream.range(0, lessons.kin.people.frame(unit).size())
                    .filter(lessons.isPrivate(unit))
                    .map(ours.get(i).cell().code())
                    .filter(cell -> cell >= 0)
                    .forEach(cell -> counts[cell]++);
            margins.add(Margin.of(
                    IntStream.range(0, sample.people().frame(unit).size())
                            .map(theirs.get(i).cell().code())
                            .toArray(),
                    counts));
        }
        Buckets members = sample.people().members();
        for (int pass = 0; pass < PASSES; pass++) {
            normalise(weights);
            for (int i = 0; i < margins.size(); i++) {
                scale(weights, margins.get(i), ours.get(i).unit() == Unit.PERSON ? members : null);
            }
        }
        normalise(weights);
        return weights;
    }

    private static void normalise(double[] weights) {
        double mean =
                Arrays.stream(weights).filter(weight -> weight > 0).average().orElse(1);
        Arrays.setAll(weights, home -> weights[home] / mean);
    }

    /** Scales each household by its cell's ratio, or by a root of the product of its members' ratios. */
    private static void scale(double[] weights, Margin margin, @Nullable Buckets members) {
        double[] logs = new double[margin.targets().length];
        ObjIntConsumer<IntConsumer> cellsOf = (action, home) -> {
            for (int i = 0; i < (members == null ? 1 : members.size(home)); i++) {
                int cell = margin.cellOf()[members == null ? home : members.row(home, i)];
                if (cell >= 0) {
                    action.accept(cell);
                }
            }
        };
        IntStream.range(0, weights.length).forEach(home -> cellsOf.accept(cell -> logs[cell] += weights[home], home));
        double scale = Arrays.stream(logs).sum()
                / Math.max(1, Arrays.stream(margin.targets()).sum());
        Arrays.setAll(logs, cell -> StrictMath.log((margin.targets()[cell] * scale + THIN) / (logs[cell] + THIN)));
        double[] powers = new double[weights.length];
        IntStream.range(0, weights.length).forEach(home -> cellsOf.accept(cell -> powers[home] += logs[cell], home));
        Arrays.setAll(weights, home -> weights[home] * StrictMath.exp(powers[home] / (members == null ? 1 : DAMPING)));
    }
}
