package townsfolk.households.imputation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.step.EvenSplit;
import townsfolk.ipf.Partition;

/** One draw for one kind of member in one try. */
final class Choice {
    /** So many groups in a row spread their rounding evenly. */
    private static final int STRATA = 16;

    private static final Origin ORIGIN = new Origin("impute", 0);

    private final Candidates candidates;
    private final IntFunction<Chances> chances;
    private final FillProgress progress;
    private final long[] tally;
    private final Map<List<Integer>, Chances> known = new HashMap<>();

    Choice(Draw draw, Candidates candidates, boolean rulesAlone, FillProgress progress) {
        tally = progress.tally(draw);
        this.candidates = candidates;
        chances = Chances.of(draw, candidates, rulesAlone);
        this.progress = progress;
    }

    /** The places in {@code people} of those who are alike for all these choices, with similar groups side by side. */
    static Buckets groups(int[] people, List<Choice> choices) {
        Partition groups = new Partition(people.length);
        for (Choice choice : choices) {
            for (Candidates.Key key : choice.candidates.keys()) {
                groups.refine(key.size() + 1, place -> key.ofPerson().applyAsInt(people[place]) + 1, ORIGIN);
            }
        }
        return new Buckets(people.length, groups.count(), groups::of);
    }

    Candidates candidates() {
        return candidates;
    }

    /** The chances of someone without a level, worked out once for all who are alike. */
    Chances chances(int person) {
        List<Integer> codes = new ArrayList<>(candidates.keys().size());
        for (Candidates.Key key : candidates.keys()) {
            codes.add(key.ofPerson().applyAsInt(person));
        }
        return known.computeIfAbsent(codes, key -> chances.apply(person));
    }

    /**
     * Gives each group its levels in proportion, and splits them evenly within it. Small groups round up or down, so
     * their offsets are stratified: what one gains, a similar group loses.
     */
    void deal(int[] everyone, EvenSplit split, UniformRandomProvider random) {
        int[] people = IntStream.of(everyone)
                .filter(person -> !progress.isStuck(person) && candidates.get(person) < 0)
                .toArray();
        Buckets groups = groups(people, List.of(this));
        int[] strata = IntStream.range(0, STRATA).toArray();
        for (int group = 0; group < groups.count(); group++) {
            if (group % STRATA == 0) {
                ArraySampler.shuffle(random, strata);
            }
            int[] rows = groups.rows(group);
            Arrays.setAll(rows, i -> people[rows[i]]);
            Chances found = chances.apply(rows[0]);
            int[] quotas = found.quotas(rows.length, (strata[group % STRATA] + random.nextFloat()) / (double) STRATA);
            split.deal(rows, quotas, random);
            int next = 0;
            for (int level = 0; level < quotas.length; level++) {
                for (int end = next + quotas[level]; next < end; next++) {
                    settle(rows[next], level, found.basis());
                }
            }
            for (; next < rows.length; next++) {
                settle(rows[next], Levels.NONE, found.basis());
            }
        }
    }

    /** Gives someone their level. Without one, their household is given up for this try. */
    void settle(int person, int level, Chances.Basis basis) {
        candidates.set(person, level);
        if (level < 0) {
            progress.giveUp(person, () -> candidates.explain(person));
        } else {
            tally[basis.ordinal()]++;
        }
    }
}
