package townsfolk.households.imitation;

import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.StepContext;
import townsfolk.households.mending.Mending;
import townsfolk.households.sample.Sample;

/**
 * Makes a population like a sample in what its tables leave open. It lowers the relative entropy of many small tables
 * to the sample's, by swaps that change no table of the recipe: first of people's places, then of each column's values.
 * It works parcel by parcel, and offers each person fewer swaps the more there are.
 *
 * @param mending what is free to change
 * @param moves which people may still change places
 */
public record Imitation(Sample sample, Mending mending, Moves moves) {
    private static final int MOST_SWEEPS = 200;
    private static final int FEWEST_SWEEPS = 4;

    /** Between those, the rows that one search offers in all. */
    private static final int WORK = 2_000_000;

    /** Who may take another's place in a household. */
    public enum Moves {
        NOBODY,
        /** For people whose roles were given before they were housed. */
        WITHIN_ROLES,
        ANYBODY
    }

    /** A parcel as imitation has left it, with the row that each of its persons has in the whole. */
    private record Result(Parcel parcel, int[] origins) {}

    public Population apply(Population given, List<Kept> tables, StepContext context) {
        Derived known = new Derived(mending.completed(given));
        // Without the columns that later steps add.
        List<Kept> kept = tables.stream()
                .map(table -> table.only(side -> known.has(table.unit(), side.name())))
                .toList();
        Population people = mending.stored(given);
        int persons = people.persons().size();
        Buckets members = Parcel.members(people);
        Buckets byZone = Parcel.byZone(people, members);
        Common common = Common.of(sample, people, mending.free());
        Lessons lessons = new Lessons(sample, common, Reweighting.survey(people, members, byZone), kept);
        boolean rehouses = moves != Moves.NOBODY && sample.knowsMembers();
        int sweeps = Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, WORK / Math.max(1, persons)));
        Buckets parcels = Parcel.cut(byZone, members, persons);
        List<Result> results = context.inParallel(parcels.count(), index -> {
            Parcel parcel = Parcel.of(people, mending.formulas(), members, parcels.rows(index));
            Bench bench = new Bench(
                    new Kinfolk(parcel, common),
                    parcel.derived(),
                    lessons,
                    kept,
                    sweeps,
                    context.random().child(index).generator());
            int[] origins = parcel.persons().clone();
            if (rehouses) {
                Rehousing.run(this, bench, origins);
            }
            IntStream.range(0, common.columns().size())
                    .filter(column -> common.columns().get(column).free())
                    .forEach(column -> Redealing.run(bench, column));
            return new Result(parcel, origins);
        });
        return mending.change(
                rehouses ? given.reseated(origins(results, persons), Rehousing.places(given)) : given,
                whole -> common.columns().stream()
                        .filter(Common.Shared::free)
                        .forEach(column -> results.forEach(result -> copy(result, column, whole))));
    }

    private static int[] origins(List<Result> results, int persons) {
        int[] origins = IntStream.range(0, persons).toArray();
        for (Result result : results) {
            int[] rows = result.parcel.persons();
            for (int row = 0; row < rows.length; row++) {
                origins[rows[row]] = result.origins[row];
            }
        }
        return origins;
    }

    private static void copy(Result result, Common.Shared column, Population whole) {
        Parcel parcel = result.parcel;
        Levels from = column.in(parcel.people());
        Levels to = column.in(whole);
        for (int row = 0; row < from.size(); row++) {
            to.set(column.unit() == Unit.PERSON ? result.origins[row] : parcel.homes()[row], from.code(row));
        }
    }
}
