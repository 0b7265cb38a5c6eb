package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.seating.HouseholdKind;
import townsfolk.ipf.LargestRemainder;

/**
 * Creates the people who live in each zone's published households, and in its institutions.
 *
 * @param homes households by zone and size, in that order
 * @param inInstitutions persons by zone, if any are counted
 * @param housed whether to house them at once, with no regard to who they are, as no later step will
 */
public record Occupants(Table homes, Optional<Table> inInstitutions, Traits traits, boolean housed) implements Step {
    /** Within a class of sizes, each next size is assumed to be this much rarer. */
    private static final double TAPER = 0.35;

    private static final int WIDEST_CLASS = 6;

    /** The people by zone, for the whole population. */
    public Table residents() {
        Dimension zones = homes.dimensions().get(0);
        Limits.check(
                homes.total() + inInstitutions.map(Table::total).orElse(0.0),
                Limits.PERSONS,
                "persons",
                homes.origin());
        double[] people = new double[zones.size()];
        Arrays.setAll(
                people,
                zone -> Double.isNaN(homes.values()[zone * homes.stride(0)])
                        ? Double.NaN
                        : sizes(zone, 1).asDoubleStream().sum() + outside(zone, 1));
        Limits.check(Arrays.stream(people).filter(Double::isFinite).sum(), Limits.PERSONS, "persons", homes.origin());
        return new Table("the people in " + homes.name(), homes.origin(), List.of(zones), people, false);
    }

    /** The size of each household in a category of zone. */
    private IntStream sizes(int zone, double fraction) {
        Dimension sizes = homes.dimensions().get(1);
        int[] wanted = new int[sizes.attribute().size()];
        for (int category = 0; category < sizes.size(); category++) {
            int own = category;
            int[] levels = IntStream.range(0, wanted.length)
                    .filter(level -> sizes.category(level) == own)
                    .limit(WIDEST_CLASS)
                    .toArray();

            double count = homes.values()[zone * sizes.size() + category] * fraction;
            int[] parts = LargestRemainder.split(
                    (int) Math.round(count),
                    IntStream.range(0, levels.length)
                            .mapToDouble(rank -> StrictMath.pow(TAPER, rank))
                            .toArray());
            IntStream.range(0, levels.length).forEach(rank -> wanted[levels[rank]] = parts[rank]);
        }
        return IntStream.range(0, wanted.length).flatMap(level -> IntStream.range(0, wanted[level])
                .map(home -> sizes.attribute().number(level)));
    }

    private int outside(int zone, double fraction) {
        int level = ArrayUtils.indexOf(homes.dimensions().get(0).categoryOfLevel(), zone);
        return inInstitutions
                .filter(table -> table.dimensions().get(0).category(level) >= 0)
                .map(table -> (int)
                        Math.round(table.values()[table.dimensions().get(0).category(level)] * fraction))
                .orElse(0);
    }

    @Override
    public Population apply(Population nobody, StepContext context) {
        Dimension zones = homes.dimensions().get(0);
        IntStream.Builder zoneOf = IntStream.builder();
        IntStream.Builder homeOf = IntStream.builder();
        List<HouseholdType> types = new ArrayList<>();
        for (int level = 0; level < zones.attribute().size(); level++) {
            int zone = zones.category(level);
            int[] sizes = zone < 0
                    ? new int[0]
                    : IntStream.concat(sizes(zone, context.fraction()), IntStream.of(outside(zone, context.fraction())))
                            .toArray();
            for (int home = 0; home < sizes.length && sizes[home] > 0; home++) {
                for (int member = 0; member < sizes[home]; member++) {
                    zoneOf.add(level);
                    homeOf.add(types.size());
                }
                types.add(
                        home == sizes.length - 1
                                ? HouseholdType.INSTITUTIONAL
                                : HouseholdKind.type(sizes[home], 0, false));
            }
        }
        int[] codes = zoneOf.build().toArray();
        Population people = Population.of(
                zones.name(), traits, Frame.of(Levels.of(zones.attribute(), codes.length, person -> codes[person])));
        if (!housed) {
            return people;
        }
        int[] rows = homeOf.build().toArray();
        return people.housed(
                rows,
                Levels.of(Role.ATTRIBUTE, rows.length, person -> (types.get(rows[person]) == HouseholdType.SINGLE
                                ? Role.SINGLE
                                : Role.OTHER)
                        .ordinal()),
                Levels.of(HouseholdType.ATTRIBUTE, types.size(), home -> types.get(home)
                        .ordinal()));
    }
}
