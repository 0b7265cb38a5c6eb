package townsfolk.lifecourse;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import townsfolk.lifecourse.rates.Bias;
import townsfolk.lifecourse.rates.Chance;
import townsfolk.lifecourse.world.Group;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.Roll;
import townsfolk.lifecourse.world.World;

/** Deaths by the mortality tables, and by a Gompertz-Makeham curve in the years before they begin. */
record Deaths(World world, Parameters given, VitalRates tables) {
    void happen() {
        strike(true, given.femaleMortalityBias());
        strike(false, given.maleMortalityBias());
    }

    private void strike(boolean female, double ratio) {
        Bias bias = new Bias(ratio, world.census.byClass);
        Roll people = world.census.of(Group.of(female));
        IntToDoubleFunction rate = rates(female, people);
        people.draw(
                        age -> Chance.ofRate(rate.applyAsDouble(age) * bias.highest()),
                        person -> Chance.ofRate(rate.applyAsDouble(person.age) * bias.at(person.socialClass())),
                        world.random)
                .forEach(person -> die(person, world));
    }

    /** Deaths per person and year, by age. Where crude rates are known, the curve gives only the shape. */
    private IntToDoubleFunction rates(boolean female, Roll people) {
        RateTable table = female ? tables.femaleMortality() : tables.maleMortality();
        int year = world.year();
        if (year >= table.firstYear()) {
            return age -> table.at(age, year);
        }
        double[] curve = female
                ? Chance.byAge(given.baseDieProb(), given.femaleAgeDieProb(), given.femaleAgeScaling())
                : Chance.byAge(given.baseDieProb(), given.maleAgeDieProb(), given.maleAgeScaling());
        double infants = tables.infantMortality() == null
                ? curve[0]
                : tables.infantMortality().at(0, year);
        double expected = 0;
        for (int age = 1; age < curve.length; age++) {
            expected += curve[age] * people.count(age);
        }
        double level = tables.crudeDeathRate() == null || expected == 0
                ? 1
                : Math.max(0, tables.crudeDeathRate().at(0, year) * people.size() - infants * people.count(0))
                        / expected;
        return age -> age == 0 ? infants : level * curve[age];
    }

    /** Ends a life. Whoever the person raised at home passes to their partner; dependents with none await adoption. */
    static void die(Person person, World world) {
        Person partner = person.partner;
        List<Person> wards = person.wardsAtHome();
        if (partner == null) {
            world.orphans.addAll(wards);
        } else {
            for (Person ward : wards) {
                ward.entrustTo(partner);
                world.housing.move(ward, partner.home());
            }
            partner.home().members.stream()
                    .filter(member -> person.equals(member.guardian))
                    .forEach(member -> member.guardian = partner);
            partner.partner = null;
            person.partner = null;
            world.census.changed(partner);
        }
        if (person.age == 0 && person.mother != null) {
            world.census.changed(person.mother);
        }
        person.release();
        person.died = world.now;
        world.housing.leave(person);
        world.history.deaths++;
    }
}
