package townsfolk.households.imitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.Evidence;
import townsfolk.households.sample.Sample;
import townsfolk.households.seating.Seat;

/** What a sample says of households' make-up, as tables that give way to any published one. */
public final class SampleShares {
    /** Enough to scale a cell of the built-in assumptions by twenty. */
    private static final double WEIGHT = 0.4;

    /** The rows' worth that each cell has besides its own, so that what the sample lacks can still be built. */
    private static final double UNSEEN = 0.02;

    private SampleShares() {}

    /** Those that the given tables do not make needless. */
    public static List<Evidence> of(Sample sample, List<Evidence> given) {
        if (!sample.hasHouseholds()) {
            return List.of();
        }
        Population people = sample.people();
        Dimension size = bands(Population.SIZE, List.of(1, 2, 3, 4, 5, 6, 7));
        Dimension types = Dimension.of(HouseholdType.ATTRIBUTE);
        List<List<Dimension>> wanted = new ArrayList<>();
        Predicate<Attribute> isGiven = attribute ->
                given.stream().anyMatch(evidence -> evidence.table().names().contains(attribute.name()));
        if (!isGiven.test(Population.SIZE)) {
            wanted.add(List.of(size));
        }
        if (sample.hasRoles()) {
            wanted.add(List.of(size, types));
            wanted.add(List.of(size, types, bands(Derived.OTHERS, List.of(0, 1, 2, 3))));
            if (sample.knows(people.traits().sex())) {
                wanted.add(List.of(types, Dimension.of(Derived.COUPLE)));
            }
            if (!isGiven.test(Role.ATTRIBUTE)
                    && people.persons().find(people.traits().age()).orElse(null) instanceof Levels ages
                    && people.persons().find(people.traits().sex()).orElse(null) instanceof Levels sexes) {
                wanted.add(List.of(
                        Dimension.of(sexes.attribute()),
                        bands(ages.attribute(), Seat.AGES),
                        Dimension.of(Role.ATTRIBUTE)));
            }
        }
        Derived derived = new Derived(people);
        return wanted.stream()
                .map(sides -> new Evidence(shares(sample, derived, sides), false, WEIGHT))
                .toList();
    }

    private static Dimension bands(Attribute numbers, List<Integer> starts) {
        return Common.grouped(numbers, level -> (int)
                starts.stream().filter(start -> start <= numbers.number(level)).count());
    }

    /** The shares of the last side within the others; unknown where the sample has nobody. */
    private static Table shares(Sample sample, Derived derived, List<Dimension> sides) {
        Population people = sample.people();
        Dimension subject = sides.get(sides.size() - 1);
        Unit unit = subject.name().equals(Role.ATTRIBUTE.name()) ? Unit.PERSON : Unit.HOUSEHOLD;
        double[] counts = new double[Table.cellCount(sides, Kept.ORIGIN)];
        IntUnaryOperator cells = new Kept(unit, sides).cellsInSample(people, derived);
        double mean = Arrays.stream(sample.weights()).average().orElse(1);
        for (int row = 0; row < people.frame(unit).size(); row++) {
            int cell = cells.applyAsInt(row);
            if (cell >= 0) {
                counts[cell] += sample.weights()[unit == Unit.PERSON ? people.householdOf()[row] : row] / mean;
            }
        }
        for (int first = 0; first < counts.length; first += subject.size()) {
            double sum = Arrays.stream(counts, first, first + subject.size()).sum();
            for (int cell = first; cell < first + subject.size(); cell++) {
                counts[cell] = sum == 0 ? Double.NaN : (counts[cell] + UNSEEN) / (sum + UNSEEN * subject.size());
            }
        }
        return new Table(
                "the sample's " + sides.stream().map(Dimension::name).collect(Collectors.joining(" by ")),
                Kept.ORIGIN,
                sides,
                counts,
                true);
    }
}
