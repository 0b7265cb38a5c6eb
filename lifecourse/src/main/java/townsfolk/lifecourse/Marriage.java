package townsfolk.lifecourse;

import java.util.List;
import townsfolk.lifecourse.rates.Bias;
import townsfolk.lifecourse.rates.Chance;
import townsfolk.lifecourse.world.Census;
import townsfolk.lifecourse.world.Group;
import townsfolk.lifecourse.world.History;
import townsfolk.lifecourse.world.House;
import townsfolk.lifecourse.world.HousingStock;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.Status;
import townsfolk.lifecourse.world.World;

/** Single men marry, by age, work and children, and the couple sets up home. */
record Marriage(World world, Parameters given, BrideChoice brides) {
    void happen() {
        Census census = world.census;
        Bias[] byChildren = new Bias[Person.OLDEST / 10 + 1];
        for (int decade = 0; decade < byChildren.length; decade++) {
            int fathers = census.of(Group.MEN_WITH_CHILDREN).count(10 * decade, 10 * decade + 9);
            int men = census.of(Group.MEN).count(10 * decade, 10 * decade + 9);
            byChildren[decade] = new Bias(given.manWithChildrenBias(), new int[] {men - fathers, fathers});
        }
        double most = Math.max(1, given.notWorkingMarriageBias());
        List<Person> grooms = census.of(Group.SINGLE_MEN)
                .draw(
                        age -> Chance.aboveProbability(base(age) * most * byChildren[age / 10].highest()),
                        man -> Chance.ofProbability(
                                base(man.age) * work(man) * byChildren[man.age / 10].at(Math.min(1, man.wards))),
                        world.random);
        for (Person man : grooms) {
            brides.choose(man).ifPresent(woman -> wed(man, woman));
        }
    }

    private double base(int age) {
        return age < world.youngestPartner(false)
                ? 0
                : given.basicMaleMarriageProb() * Chance.atDecade(given.maleMarriageModifierByDecade(), age);
    }

    private double work(Person man) {
        if (man.careNeed == Person.CARE_LEVELS - 1) {
            return 0;
        }
        return man.status == Status.WORKER && man.careNeed <= 1 ? 1 : given.notWorkingMarriageBias();
    }

    void wed(Person man, Person woman) {
        man.partner = woman;
        woman.partner = man;
        boolean minor = man.dependent || woman.dependent;
        // A minor who marries leaves their guardian's care, and so their home.
        House house = minor || world.happens(given.probApartWillMoveTogether()) ? home(man, woman) : null;
        man.release();
        woman.release();
        for (Person spouse : List.of(man, woman)) {
            spouse.wardsAtHome().forEach(ward -> ward.entrustTo(spouse));
            world.census.changed(spouse);
            if (house != null) {
                world.housing.move(spouse, house);
            }
        }
        world.history.weddings.add(new History.Wedding(Math.round((woman.born - man.born) / 12f), man.age, woman.age));
    }

    private House home(Person man, Person woman) {
        if (world.happens(given.couplesMoveToExistingHousehold())) {
            return man.home().members.size() <= woman.home().members.size() ? man.home() : woman.home();
        }
        int town = (world.random.nextBoolean() ? man : woman).home().town;
        return world.housing.find(
                town, world.random.nextBoolean() ? HousingStock.Reach.TOWN : HousingStock.Reach.NEIGHBOURS);
    }
}
