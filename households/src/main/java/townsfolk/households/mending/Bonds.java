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

    /** Takes whom each person takes after, as {@link Relatives#model} has it. */
    Bonds(Relatives kin, int[] householdOf, int[] models, UniformRandomProvider random) {
        this.kin = kin;
        this.householdOf = householdOf;
        this.models = models;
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
    int[] groups(List<Likeness> tables, StepContext context) {
        Likeness[] all = tables.toArray(Likeness[]::new);
        return context.each(models.length, person -> group(person, all));
    }

    /** It ends, as a child takes after a parent, and a partner after one in an earlier row. */
    private int group(int person, Likeness[] tables) {
        int home = householdOf[person];
        int model = models[person];
        for (Likeness table : tables) {
            double rate = table.rate(table.unit == Unit.PERSON ? person : home);
            if (draws[home] < rate) {
                return table.unit == Unit.PERSON
                        ? group(model, tables)
                        : kin.members().row(home, 0);
            }
            if (rate > 0 && model >= 0 && kin.has(person, Role.CHILD)) {
                // They take after the other parent: the one at home if unlike, or else one who is not there.
                int others = mates[model] < 0 ? -1 : group(mates[model], tables);
                return others >= 0 && others != group(model, tables) ? others : models.length + model;
            }
            if (!Double.isNaN(rate)) {
                return person;
            }
        }
        return person;
    }
}
