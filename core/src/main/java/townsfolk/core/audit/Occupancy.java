package townsfolk.core.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.measure.Allowance;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Finds where a table's households need more people than a table of persons has. */
final class Occupancy {
    /** The fewest members of a household of each type. */
    private static final int[] MEMBERS = {1, 2, 3, 2, 2, 1};
    /** The columns that count members. */
    private static final List<String> COUNTS = Stream.of(
                    Population.SIZE, Derived.FAMILY_SIZE, Derived.ADULTS, Derived.OTHERS, Derived.CHILDREN)
            .map(Attribute::name)
            .toList();

    private Occupancy() {}

    /** Moves the reconciled counts towards the population's until they need no more people than there are. */
    static Optional<Reason> concede(Statement homes, Statement people, String zone, double[] reconciled) {
        if (homes.unit() != Unit.HOUSEHOLD || people.unit() != Unit.PERSON) {
            return Optional.empty();
        }
        Limit room = Limit.most(new SharedMargin(homes, people, zone::equals));
        double[] fewest = fewestMembers(homes.counts());
        double[] needed = times(reconciled, fewest);
        double[] excess = room.gaps(needed);
        double[] before = room.sums(needed);
        double[] after = room.sums(times(homes.result(), fewest));
        double[] distance = room.sums(IntStream.range(0, fewest.length)
                .mapToDouble(cell -> Math.abs(homes.result()[cell] - reconciled[cell]))
                .toArray());
        double[] part = new double[excess.length];
        double amount = 0;
        int worst = 0;
        for (int block = 0; block < part.length; block++) {
            if (excess[block] > 0 && after[block] < before[block]) {
                // To spare one person, at most one household has to leave its cell for another.
                part[block] = Math.min(
                        1,
                        Math.min(excess[block] / (before[block] - after[block]), 2 * excess[block] / distance[block]));
                amount += part[block] * distance[block];
                worst = excess[block] > excess[worst] ? block : worst;
            }
        }
        for (int cell = 0; cell < reconciled.length; cell++) {
            int block = room.blockOfCell()[cell];
            reconciled[cell] += block < 0 ? 0 : part[block] * (homes.result()[cell] - reconciled[cell]);
        }
        if (amount < Reason.NOBODY) {
            return Optional.empty();
        }
        List<String> places = IntStream.range(0, part.length)
                .filter(block -> part[block] > 0)
                .limit(4)
                .mapToObj(room.margin()::at)
                .toList();
        String sentence =
                homes.name() + " gave way by " + Reason.count(amount) + ", as its households need more people than "
                        + people.name() + " has" + String.join(";", places) + ". At worst they need "
                        + Reason.count(before[worst]) + ", and there are " + Reason.count(room.bounds()[worst]) + ".";
        boolean real = room.bounds()[worst] == 0 || Allowance.exceedsRounding(excess[worst], room.bounds()[worst]);
        return Optional.of(new Reason(sentence, amount, real));
    }

    private static double[] times(double[] counts, double[] factors) {
        return IntStream.range(0, counts.length)
                .mapToDouble(cell -> counts[cell] * factors[cell])
                .toArray();
    }

    private static double[] fewestMembers(Table table) {
        double[] fewest = new double[table.values().length];
        Arrays.fill(fewest, 1);
        for (int d = 0; d < table.dimensions().size(); d++) {
            Dimension side = table.dimensions().get(d);
            int[] least = new int[side.size()];
            Arrays.fill(least, Integer.MAX_VALUE);
            for (int level = 0; level < side.categoryOfLevel().length; level++) {
                if (side.category(level) >= 0) {
                    least[side.category(level)] = Math.min(least[side.category(level)], members(side, level));
                }
            }
            for (int cell = 0; cell < fewest.length; cell++) {
                fewest[cell] = Math.max(fewest[cell], least[table.category(cell, d)]);
            }
        }
        return fewest;
    }

    private static int members(Dimension side, int level) {
        if (side.name().equals(HouseholdType.ATTRIBUTE.name()) && side.categoryOfLevel().length == MEMBERS.length) {
            return MEMBERS[level];
        }
        return COUNTS.contains(side.name()) && side.attribute().isNumeric()
                ? side.attribute().number(level)
                : 1;
    }
}
