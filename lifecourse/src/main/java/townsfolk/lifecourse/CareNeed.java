package townsfolk.lifecourse;

import java.util.List;
import townsfolk.lifecourse.rates.Bias;
import townsfolk.lifecourse.rates.Chance;
import townsfolk.lifecourse.world.Group;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.Roll;
import townsfolk.lifecourse.world.World;

/** Care need, which rises by one level or more and never falls. */
final class CareNeed {
    private final World world;
    private final Parameters given;
    private final double[] femaleCurve;
    private final double[] maleCurve;

    CareNeed(World world, Parameters given) {
        this.world = world;
        this.given = given;
        femaleCurve = Chance.byAge(given.baseCareProb(), given.personCareProb(), given.femaleAgeCareScaling());
        maleCurve = Chance.byAge(given.baseCareProb(), given.personCareProb(), given.maleAgeCareScaling());
    }

    void happen() {
        Bias bias = new Bias(given.careBias(), world.census.byClass);
        raise(world.census.of(Group.WOMEN), femaleCurve, bias);
        raise(world.census.of(Group.MEN), maleCurve, bias);
    }

    private void raise(Roll people, double[] curve, Bias bias) {
        List<Person> worse = people.draw(
                age -> Chance.aboveProbability(curve[age] * bias.highest()),
                person -> Chance.ofProbability(curve[person.age] * bias.at(person.socialClass())),
                world.random);
        for (Person person : worse) {
            double further = given.careTransitionRate() * bias.at(person.socialClass());
            do {
                person.careNeed = Math.min(person.careNeed + 1, Person.CARE_LEVELS - 1);
            } while (person.careNeed < Person.CARE_LEVELS - 1 && world.happens(further));
        }
    }
}
