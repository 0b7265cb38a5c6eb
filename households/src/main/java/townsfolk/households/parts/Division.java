package townsfolk.households.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.table.Dimension;

/**
 * Divides a region's zones into parts that are housed apart, so that time and memory grow with the zones and every core
 * has work. Zones that a table counts together stay together. Where tables span the region, each part is a large and even
 * sample of it, and answers for its share of them. The parts never depend on the number of threads.
 */
public final class Division {
    /** Enough people for a part to meet tables of single years, and to have its rare kinds of household. */
    private static final int FEWEST_PERSONS = 100_000;

    /** Enough areas for a part to be like the whole. */
    private static final int FEWEST_AREAS = 250;

    /** An area of more zones is cut, unless a hard table counts it. In a sample of the region, one of more than the next. */
    private static final int MOST_ZONES = 1000;

    private static final int MOST_SAMPLED_ZONES = 16;

    private final Population people;
    private final Attribute zones;
    private final List<Dimension> firm = new ArrayList<>();
    private final List<Dimension> loose = new ArrayList<>();

    public Division(Population people) {
        this.people = people;
        zones = people.persons().levels(people.zone()).attribute();
    }

    /**
     * Keeps together the zones that these dimensions do not tell apart.
     *
     * @param always whether to do so however many they are
     */
    public void link(List<Dimension> sides, boolean always) {
        Dimension region = new Dimension(zones.name(), zones, List.of(""), new int[zones.size()], false);
        List<Dimension> areas =
                sides.stream().filter(side -> side.name().equals(people.zone())).toList();
        (always ? firm : loose)
                .add(areas.isEmpty() ? region : areas.size() == 1 ? areas.get(0) : Dimension.finest(areas));
    }

    /** The zones of each part, in rising order. */
    public Buckets parts() {
        int most = people.persons().size() / FEWEST_PERSONS;
        if (most < 2
                || Stream.of(
                                people.zone(),
                                people.traits().age(),
                                people.traits().sex())
                        .map(people.persons()::levels)
                        .anyMatch(Levels::hasGaps)) {
            // People without a value are refused later, and should be counted all at once.
            return whole();
        }
        Dimension whole = joined(side -> true);
        if (whole.size() > 1 && largest(whole) <= MOST_ZONES) {
            return deal(whole, Math.min(most, whole.size()));
        }
        Dimension small = joined(side -> zones.size() <= (long) MOST_SAMPLED_ZONES * side.size() && side.size() > 1);
        return deal(small, Math.max(1, Math.min(most, small.size() / FEWEST_AREAS)));
    }

    private Buckets whole() {
        return new Buckets(zones.size(), 1, zone -> 0);
    }

    private static int largest(Dimension areas) {
        Buckets members = new Buckets(areas.categoryOfLevel().length, areas.size(), areas::category);
        return IntStream.range(0, areas.size()).map(members::size).max().orElse(0);
    }

    /** The smallest areas that cut no firm link, nor the chosen ones. */
    private Dimension joined(Predicate<Dimension> chosen) {
        Dimension areas = Dimension.of(zones);
        for (Dimension link :
                Stream.concat(firm.stream(), loose.stream().filter(chosen)).toList()) {
            int[] roots = Dimension.joined(areas, link);
            int[] codes = IntStream.of(areas.categoryOfLevel())
                    .map(area -> roots[area])
                    .toArray();
            areas = Dimension.finest(List.of(new Dimension(zones.name(), zones, List.of(), codes, false)));
        }
        return areas;
    }

    /** From the youngest area to the oldest, each goes to the part that has the fewest people so far. */
    private Buckets deal(Dimension areas, int parts) {
        if (parts == 1) {
            return whole();
        }
        Levels zoneOf = people.persons().levels(people.zone());
        Levels ages = people.persons().levels(people.traits().age());
        int[] sizes = new int[areas.size()];
        double[] years = new double[areas.size()];
        for (int person = 0; person < ages.size(); person++) {
            sizes[areas.category(zoneOf.code(person))]++;
            years[areas.category(zoneOf.code(person))] += ages.code(person);
        }
        int[] loads = new int
                [Math.min(parts, (int)
                        IntStream.of(sizes).filter(size -> size > 0).count())];
        PriorityQueue<Integer> lightest = new PriorityQueue<>(
                Comparator.<Integer>comparingInt(part -> loads[part]).thenComparingInt(part -> part));
        IntStream.range(0, loads.length).forEach(lightest::add);
        int[] partOf = new int[areas.size()];
        IntStream.range(0, partOf.length)
                .boxed()
                .sorted(Comparator.comparingDouble(area -> years[area] / Math.max(1, sizes[area])))
                .forEachOrdered(area -> {
                    partOf[area] = lightest.remove();
                    loads[partOf[area]] += sizes[area];
                    lightest.add(partOf[area]);
                });
        return new Buckets(zones.size(), loads.length, zone -> partOf[areas.category(zone)]);
    }
}
