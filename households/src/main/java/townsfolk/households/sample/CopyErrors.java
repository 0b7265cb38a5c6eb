package townsfolk.households.sample;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import townsfolk.core.population.Unit;

/** How far some copies are from each cell of the controls, and what one more would change. It looks at one zone at a time. */
final class CopyErrors {
    /** One person too many or too few in a zone, beside one unit of error in the most important control. */
    private static final double TOTAL = 1e3;

    /** So many in one slot of a control. */
    private record Term(int control, int slot, int count) {}

    private final List<Control> controls;
    private final double[] prices;

    /** By control and cell, the copies' count less the target; NaN where it is free. */
    private final double[][] errors;

    private final Term[] terms;
    private final int[][] termsOf;

    /** What each term would add to the errors, as of the last {@link #quote}. */
    private final double[] quotes;

    /** Where the zone in hand has its cells of each control, or -1. */
    private final int[] firstCells;

    /** Starts with no copies. */
    CopyErrors(Weighting weights) {
        controls = weights.controls();
        Map<Term, Integer> found = new LinkedHashMap<>();
        termsOf = new int[weights.profiles().size()][];
        for (int profile = 0; profile < termsOf.length; profile++) {
            IntStream.Builder own = IntStream.builder();
            for (int control = firstControl(); control < controls.size(); control++) {
                int[] slots = weights.profiles().slots(profile, control);
                int from = 0;
                for (int to = 1; to <= slots.length; to++) {
                    if (to == slots.length || slots[to] != slots[from]) {
                        own.add(found.computeIfAbsent(new Term(control, slots[from], to - from), term -> found.size()));
                        from = to;
                    }
                }
            }
            termsOf[profile] = own.build().toArray();
        }
        terms = found.keySet().toArray(Term[]::new);
        quotes = new double[terms.length];
        DoubleSummaryStatistics importance = controls.stream()
                .skip(controls.size() > 1 ? 1 : 0)
                .mapToDouble(Control::importance)
                .summaryStatistics();
        prices = controls.stream()
                .mapToDouble(control -> control.importance() / importance.getMin())
                .toArray();
        prices[0] = TOTAL * importance.getMax() / importance.getMin();
        errors = IntStream.range(0, controls.size())
                .mapToObj(control -> DoubleStream.of(weights.amounts(control))
                        .map(amount -> -amount)
                        .toArray())
                .toArray(double[][]::new);
        firstCells = new int[controls.size()];
    }

    /** No exchange changes a total of households, so only one of persons is tracked. */
    int firstControl() {
        return controls.get(0).unit() == Unit.PERSON ? 0 : 1;
    }

    double in(int control, int cell) {
        return errors[control][cell];
    }

    /** The sum of errors times importance. */
    double total() {
        return IntStream.range(firstControl(), errors.length)
                .mapToDouble(control -> prices[control]
                        * DoubleStream.of(errors[control])
                                .map(Math::abs)
                                .filter(error -> error > 0)
                                .sum())
                .sum();
    }

    void enter(int zone) {
        for (int control = 0; control < firstCells.length; control++) {
            int area = controls.get(control).areaOf(zone);
            firstCells[control] = area < 0 ? -1 : area * controls.get(control).slots();
        }
    }

    void count(int profile, int change) {
        for (int index : termsOf[profile]) {
            Term term = terms[index];
            if (firstCells[term.control] >= 0) {
                errors[term.control][firstCells[term.control] + term.slot] += change * term.count;
            }
        }
    }

    /** What one copy more or fewer adds to the errors, in units of the least important control. */
    double cost(int profile, int change) {
        double cost = 0;
        for (int index : termsOf[profile]) {
            cost += cost(terms[index], change);
        }
        return cost;
    }

    private double cost(Term term, int change) {
        int first = firstCells[term.control];
        double error = first < 0 ? Double.NaN : errors[term.control][first + term.slot];
        return Double.isNaN(error)
                ? 0
                : prices[term.control] * (Math.abs(error + change * term.count) - Math.abs(error));
    }

    /** Prices every term once, for comparing many profiles. */
    void quote() {
        for (int index = 0; index < terms.length; index++) {
            quotes[index] = cost(terms[index], 1);
        }
    }

    /** The {@link #cost} of one more copy, as of the last quote. */
    double quoted(int profile) {
        double cost = 0;
        for (int index : termsOf[profile]) {
            cost += quotes[index];
        }
        return cost;
    }
}
