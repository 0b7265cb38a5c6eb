package townsfolk.households.mending;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.StepContext;

/**
 * Who is to share a level with whom. Each household draws one number, and a bond holds if its rate is above that. So
 * siblings go together, and those who are unlike their mother are first of all the children of unlike partners.
 */
final class Bonds {
    private final Relatives kin;
    private final int[] householdOf;
    private final int[] models;
    private final int[] mates;
    private final double[] draws;

    Bonds(Relatives kin, int[] householdOf, UniformRandomProvider random, StepContext context) {
        this.kin = kin;
        this.householdOf = householdOf;
        models = context.each(householdOf.length, kin::model);
        mates = new int[models.length];
        Arrays.fill(mates, -1);
        for (int person = 0; person < models.length; person++) {
            if (models[person] >= 0 && kin.has(person, Role.PARTNER)) {
                mates[person] = models[person];
                mates[models[person]] = person;
            }
        }
        draws = random.doubles(kin.members().count()).toArray();
    }

    /** Each person's group, as a number below twice the number of persons. The first table that has a rate counts. */
    int[] groups(List<Likeness> tables) {
        int[] groups = new int[models.length];
        Arrays.setAll(groups, person -> person);
        // Parents come first, as children join their groups.
        for (boolean children : new boolean[] {false, true}) {
            for (int person = 0; person < groups.length; person++) {
                if (kin.has(person, Role.CHILD) == children) {
                    groups[person] = group(person, groups, tables);
                }
            }
        }
        return groups;
    }

    private int group(int person, int[] groups, List<Likeness> tables) {
        int home = householdOf[person];
        int model = models[person];
        for (Likeness table : tables) {
            double rate = table.rate(table.unit == Unit.PERSON ? person : home);
            if (draws[home] < rate) {
                return table.unit == Unit.PERSON ? groups[model] : kin.members().row(home, 0);
            }
            if (rate > 0 && model >= 0 && kin.has(person, Role.CHILD)) {
                // They take after the other parent: the one at home if unlike, or else one who is not there.
                boolean unlike = mates[model] >= 0 && groups[mates[model]] != groups[model];
                return unlike ? groups[mates[model]] : groups.length + model;
            }
            if (!Double.isNaN(rate)) {
                return person;
            }
        }
        return person;
    }
}
