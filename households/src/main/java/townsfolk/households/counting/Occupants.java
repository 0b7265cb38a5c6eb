package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Buckets;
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
        int[][] sizes = sizes(1);
        for (int level = 0; level < sizes.length; level++) {
            int zone = zones.category(level);
            if (zone >= 0) {
                people[zone] = Double.isNaN(homes.values()[zone * homes.stride(0)])
                        ? Double.NaN
                        : IntStream.of(sizes[level]).asDoubleStream().sum();
            }
        }
        Limits.check(Arrays.stream(people).filter(Double::isFinite).sum(), Limits.PERSONS, "persons", homes.origin());
        return new Table("the people in " + homes.name(), homes.origin(), List.of(zones), people, false);
    }

    /**
     * For each zone, the size of each household, and last the people in institutions. What rounding leaves of a count goes
     * to the next zone, so that a fraction of small zones keeps its rare sizes.
     */
    private int[][] sizes(double fraction) {
        Dimension zones = homes.dimensions().get(0);
        Dimension classes = homes.dimensions().get(1);
        Buckets levels = new Buckets(
                classes.attribute().size(),
                classes.size(),
                level -> classes.attribute().number(level) > 0 ? classes.category(level) : -1);
        double[] owed = new double[classes.size() + 1];
        int[][] sizes = new int[zones.attribute().size()][0];
        for (int level = 0; level < sizes.length; level++) {
            int zone = zones.category(level);
            if (zone < 0) {
                continue;
            }
            IntStream.Builder own = IntStream.builder();
            for (int category = 0; category < classes.size(); category++) {
                int count = whole(homes.values()[zone * classes.size() + category] * fraction, owed, category);
                double[] shares = IntStream.range(0, Math.min(WIDEST_CLASS, levels.size(category)))
                        .mapToDouble(rank -> StrictMath.pow(TAPER, rank))
                        .toArray();
                int[] parts = shares.length == 0 ? new int[0] : LargestRemainder.split(count, shares);
                for (int rank = 0; rank < parts.length; rank++) {
                    Collections.nCopies(parts[rank], classes.attribute().number(levels.row(category, rank)))
                            .forEach(own::add);
                }
            }
            sizes[level] = own.add(whole(outside(level) * fraction, owed, classes.size()))
                    .build()
                    .toArray();
        }
        return sizes;
    }

    /** Each zone's people as one crowd. The later step rounds a fraction of the households itself, and to suit them. */
    private int[][] unhoused(double fraction) {
        double[] owed = new double[1];
        int[][] crowds = sizes(1);
        Arrays.setAll(
                crowds, zone -> new int[] {whole(IntStream.of(crowds[zone]).sum() * fraction, owed, 0)});
        return crowds;
    }

    private static int whole(double count, double[] owed, int account) {
        if (!(count > 0)) {
            return 0;
        }
        int whole = (int) Math.round(count + owed[account]);
        owed[account] += count - whole;
        return whole;
    }

    private double outside(int level) {
        return inInstitutions
                .filter(table -> table.dimensions().get(0).category(level) >= 0)
                .map(table -> table.values()[table.dimensions().get(0).category(level)])
                .orElse(0.0);
    }

    @Override
    public Population apply(Population nobody, StepContext context) {
        Dimension zones = homes.dimensions().get(0);
        IntStream.Builder zoneOf = IntStream.builder();
        IntStream.Builder homeOf = IntStream.builder();
        List<HouseholdType> types = new ArrayList<>();
        int[][] all = housed ? sizes(context.fraction()) : unhoused(context.fraction());
        for (int level = 0; level < all.length; level++) {
            int[] sizes = all[level];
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
