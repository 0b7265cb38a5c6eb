package townsfolk.households.imitation;

import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Buckets;
import townsfolk.households.sample.Sample;

/** What a sample teaches a population: its habits, counted once under weights that suit the population. */
final class Lessons {
    final Common common;
    private final Habits.Taught ages;
    private final List<Habits.Taught> values;

    /** {@code survey} is enough of the population to show its margins. */
    Lessons(Sample sample, Common common, Parcel survey, List<Kept> tables) {
        this.common = common;
        Buckets members = Parcel.members(sample.people());
        int[] homes = IntStream.range(0, sample.size())
                .filter(home -> members.size(home) > 0 && sample.weights()[home] > 0)
                .toArray();
        Parcel theirs = Parcel.of(sample.people(), List.of(), members, homes);
        double[] given =
                IntStream.of(homes).mapToDouble(home -> sample.weights()[home]).toArray();
        double[] weights = new Reweighting(theirs, survey, common, tables).apply(given);
        Kinfolk kin = new Kinfolk(theirs, common);
        ages = new AgeHabits(kin).teach(weights);
        values = IntStream.range(0, common.columns().size())
                .mapToObj(column -> new ValueHabits(kin, common, column).teach(weights))
                .toList();
    }

    Counter ofAges(Kinfolk kin) {
        return new Counter(new AgeHabits(kin), ages);
    }

    /** Those of one of the common columns. */
    Counter ofValues(Kinfolk kin, int column) {
        return new Counter(new ValueHabits(kin, common, column), values.get(column));
    }
}
