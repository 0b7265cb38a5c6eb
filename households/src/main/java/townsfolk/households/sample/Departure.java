package townsfolk.households.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;

/**
 * How far a population lies from a sample, counted from the two alone.
 *
 * @param columns those that both have, the furthest apart first
 * @param recurrence how often the sample's households recur, if the population says which it copies
 */
public record Departure(List<Shift> columns, Optional<Recurrence> recurrence) {
    /** A column with more levels than this is a measurement, whose single values say little. */
    private static final int MOST_LEVELS = 130;

    /**
     * One column in the weighted sample and in the population.
     *
     * @param misplaced the part of the population that would need another level for the two to agree
     * @param level the one whose shares differ most, with its {@code before} in the sample and {@code after}
     */
    public record Shift(Unit unit, String column, double misplaced, String level, double before, double after) {}

    /**
     * The copies of each of the sample's households.
     *
     * @param due as many as its weight alone would give it
     */
    public record Recurrence(int[] copies, double[] due, int[] mostInOneZone) {
        /** The part of the copies that would have to be of other households to follow the weights. */
        public double misplaced() {
            return IntStream.range(0, due.length)
                            .mapToDouble(row -> Math.abs(copies[row] - due[row]))
                            .sum()
                    / (2.0 * IntStream.of(copies).sum());
        }

        /** Kish's effective sample size: so many households of equal weight would say as much. */
        public double effectiveSize() {
            double total = IntStream.of(copies).sum();
            return total
                    * total
                    / IntStream.of(copies)
                            .mapToDouble(count -> (double) count * count)
                            .sum();
        }
    }

    public static Departure of(Sample sample, Population people) {
        List<Shift> shifts = new ArrayList<>();
        Population real = sample.people();
        for (Unit unit : Unit.values()) {
            IntToDoubleFunction weight = row -> sample.weights()[unit == Unit.PERSON ? real.householdOf()[row] : row];
            for (Column column : real.frame(unit).columns()) {
                boolean known = !column.name().equals(real.zone())
                        && (sample.hasRoles()
                                || !List.of(Role.ATTRIBUTE.name(), HouseholdType.ATTRIBUTE.name())
                                        .contains(column.name()))
                        && (sample.hasHouseholds() || !column.name().equals(Population.SIZE.name()));
                if (known
                        && column instanceof Levels theirs
                        && people.frame(unit).find(column.name()).orElse(null) instanceof Levels ours) {
                    shift(unit, shares(theirs, weight), shares(ours, row -> 1), column.name())
                            .ifPresent(shifts::add);
                }
            }
        }
        shifts.sort(Comparator.comparingDouble(shift -> -shift.misplaced));
        return new Departure(
                shifts,
                people.households()
                        .find(Sample.ID)
                        .map(ids -> recurrence(sample, people, ids))
                        .filter(found -> IntStream.of(found.copies).sum() > 0));
    }

    /** Among those who have a level. */
    private static Map<String, Double> shares(Levels column, IntToDoubleFunction weight) {
        double[] sums = new double[column.attribute().size()];
        for (int row = 0; row < column.size(); row++) {
            if (column.code(row) >= 0) {
                sums[column.code(row)] += weight.applyAsDouble(row);
            }
        }
        double total = DoubleStream.of(sums).sum();
        Map<String, Double> shares = new LinkedHashMap<>();
        IntStream.range(0, sums.length)
                .filter(code -> sums[code] > 0)
                .forEach(code -> shares.put(column.attribute().levels().get(code), sums[code] / total));
        return shares;
    }

    private static Optional<Shift> shift(
            Unit unit, Map<String, Double> before, Map<String, Double> after, String name) {
        if (before.isEmpty() || after.isEmpty() || before.size() > MOST_LEVELS) {
            return Optional.empty();
        }
        List<String> levels = Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .toList();
        ToDoubleFunction<String> gap =
                level -> Math.abs(before.getOrDefault(level, 0.0) - after.getOrDefault(level, 0.0));
        return levels.stream()
                .max(Comparator.comparingDouble(gap))
                .map(level -> new Shift(
                        unit,
                        name,
                        levels.stream().mapToDouble(gap).sum() / 2,
                        level,
                        before.getOrDefault(level, 0.0),
                        after.getOrDefault(level, 0.0)));
    }

    private static Recurrence recurrence(Sample sample, Population people, Column ids) {
        Map<String, Integer> rows = new HashMap<>();
        IntStream.range(0, sample.size()).forEach(row -> rows.put(sample.ids().text(row), row));
        int[] copies = new int[sample.size()];
        int[] most = new int[sample.size()];
        int[] here = new int[sample.size()];
        Buckets zones = Buckets.of(people.households().levels(people.zone()));
        for (int zone = 0; zone < zones.count(); zone++) {
            int[] copied = IntStream.of(zones.rows(zone))
                    .map(household -> rows.getOrDefault(ids.text(household), -1))
                    .filter(row -> row >= 0)
                    .toArray();
            for (int row : copied) {
                copies[row]++;
                most[row] = Math.max(most[row], ++here[row]);
            }
            IntStream.of(copied).forEach(row -> here[row] = 0);
        }
        Map<Integer, double[]> byArea = new HashMap<>();
        double[][] sums = IntStream.range(0, copies.length)
                .mapToObj(row -> byArea.computeIfAbsent(sample.areaOf(row), area -> new double[2]))
                .toArray(double[][]::new);
        for (int row = 0; row < copies.length; row++) {
            sums[row][0] += copies[row];
            sums[row][1] += sample.weights()[row];
        }
        double[] due = new double[copies.length];
        Arrays.setAll(due, row -> sums[row][1] > 0 ? sample.weights()[row] * sums[row][0] / sums[row][1] : 0);
        return new Recurrence(copies, due, most);
    }
}
