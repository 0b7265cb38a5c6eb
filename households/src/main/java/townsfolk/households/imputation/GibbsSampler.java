package townsfolk.households.imputation;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;

/**
 * Draws people from conditionals that may depend on each other (Farooq and others, 2013). A sweep redraws each attribute
 * given all the rest, so every state keeps the rules. A chain starts from one pass in which open values are left out.
 */
record GibbsSampler(Gibbs sweeps, List<Choice> choices) {
    /** Rules can cut the states in two, as between infants and pensioners. Many short chains reach both parts. */
    private static final int MEMBERS_PER_CHAIN = 20;

    /** Fills the rows, which are empty. People whose households agree on every condition share chains. */
    void fill(int[] people, UniformRandomProvider random) {
        Buckets groups = Choice.groups(people, choices);
        for (int group = 0; group < groups.count(); group++) {
            int[] places = groups.rows(group);
            ArraySampler.shuffle(random, places);
            int previous = -1;
            for (int i = 0; i < places.length; i++) {
                int person = people[places[i]];
                boolean fresh = previous < 0 || i % MEMBERS_PER_CHAIN == 0;
                for (Choice choice : choices) {
                    Candidates candidates = choice.candidates();
                    candidates.set(person, fresh ? Levels.NONE : candidates.get(previous));
                }
                previous = run(person, fresh ? 1 + sweeps.burnIn() : sweeps.thinning(), random) ? person : -1;
            }
        }
    }

    private boolean run(int person, int count, UniformRandomProvider random) {
        for (int sweep = 1; sweep <= count; sweep++) {
            for (Choice choice : choices) {
                int old = choice.candidates().get(person);
                choice.candidates().set(person, Levels.NONE);
                Chances chances = choice.chances(person);
                int drawn = chances.pick(random);
                int level = drawn < 0 ? old : drawn;
                if (level < 0 || sweep == count) {
                    choice.settle(person, level, chances.basis());
                } else {
                    choice.candidates().set(person, level);
                }
                if (level < 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
