package townsfolk.lifecourse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.ListSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import townsfolk.lifecourse.world.Group;
import townsfolk.lifecourse.world.Kin;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.Roll;
import townsfolk.lifecourse.world.Status;
import townsfolk.lifecourse.world.World;

/** The starting population: ages and classes, then couples, parents and homes. */
record Founders(World world, Parameters given) {
    private static final int WIFE_MOST_YOUNGER = 5;
    private static final int WIFE_MOST_OLDER = 2;
    private static final int MOTHER_LEAST_OLDER = 18;
    private static final int MOTHER_MOST_OLDER = 40;
    /** The most births per woman and year, over those ages, that the adult founders can have come from. */
    private static final double HIGHEST_FERTILITY = 0.15;

    private static final int MOST_CHILDREN = 12;
    private static final int TRIES = 100;

    void settle(int persons, StartingAges ages) {
        create(persons, ages);
        world.census.update(world);
        List<Person> men = new ArrayList<>(world.everyone);
        men.removeIf(person -> person.female);
        ListSampler.shuffle(world.random, men);
        men.forEach(this::findWife);
        world.everyone.forEach(this::findParents);
        world.everyone.forEach(this::house);
        new Adoption(world).happen();
        world.orphans.forEach(this::houseAlone);
    }

    private void create(int persons, StartingAges ages) {
        DiscreteSampler women = GuideTableDiscreteSampler.of(world.random, ages.female());
        DiscreteSampler men = GuideTableDiscreteSampler.of(world.random, ages.male());
        double shareMale = ages.shareMale().orElse(given.initialShareMale());
        int[][] byMonths = new int[12 * (Person.OLDEST + 1)][2];
        for (int i = 0; i < persons; i++) {
            boolean male = world.happens(shareMale);
            byMonths[12 * (male ? men : women).sample() + world.random.nextInt(12)][male ? 0 : 1]++;
        }
        DiscreteSampler classes = GuideTableDiscreteSampler.of(
                world.random,
                given.initialClassShares().stream().mapToDouble(share -> share).toArray());
        for (int months = byMonths.length - 1; months >= 0; months--) {
            for (int i = 0; i < byMonths[months][0] + byMonths[months][1]; i++) {
                Person person = world.add(i >= byMonths[months][0], world.now - months);
                person.ownClass = classes.sample();
                person.parentalClass = person.ownClass;
                person.staysChildless = person.female && world.happens(given.childlessShare());
                occupy(person);
            }
        }
    }

    private void occupy(Person person) {
        if (person.age < given.ageOfAdulthood()) {
            person.status = person.age < given.ageTeenagers() ? Status.CHILD : Status.TEENAGER;
        } else if (person.age < given.workingAge().get(person.ownClass)) {
            person.status = Status.STUDENT;
            person.outOfTown = world.happens(given.probOutOfTownStudent());
        } else {
            new WorkingLife(world, given).assume(person);
        }
    }

    private void findWife(Person man) {
        if (mayMarry(man) && world.happens(given.startProbMarried())) {
            Predicate<Person> free = woman -> mayMarry(woman) && woman.partner == null;
            woman(man.age - WIFE_MOST_YOUNGER, man.age + WIFE_MOST_OLDER, free).ifPresent(woman -> {
                man.partner = woman;
                woman.partner = man;
            });
        }
    }

    private boolean mayMarry(Person person) {
        return world.isOfAge(person) && person.age >= world.youngestPartner(person.female);
    }

    /** The oldest go first, so that kinship with a partner is known by the time it is checked. */
    private void findParents(Person person) {
        if (world.isOfAge(person) && !world.happens(chanceOfMother(person.age))) {
            return;
        }
        woman(person.age + MOTHER_LEAST_OLDER, person.age + MOTHER_MOST_OLDER, woman -> fits(woman, person))
                .ifPresent(mother -> person.setParents(mother, mother.partner));
    }

    /** The few very old women cannot be the mothers of all who are a generation younger. */
    private double chanceOfMother(int age) {
        Roll women = world.census.of(Group.WOMEN);
        int mothers = women.count(age + MOTHER_LEAST_OLDER, age + MOTHER_MOST_OLDER);
        int peers = women.count(age) + world.census.of(Group.MEN).count(age);
        return Math.min(1 - given.startProbOrphan() * age, HIGHEST_FERTILITY * mothers / peers);
    }

    private boolean fits(Person mother, Person child) {
        if (mother.staysChildless
                || mother.children.size() >= MOST_CHILDREN
                || mother.children.stream().anyMatch(sibling -> child.born - sibling.born < 12)) {
            return false;
        }
        return Stream.concat(Stream.of(mother), Stream.ofNullable(mother.partner))
                .allMatch(parent -> world.isOfAge(parent)
                        && world.mayBeParent(parent, child.born)
                        && (child.partner == null || !Kin.areClose(parent, child.partner)));
    }

    /** A random woman within these ages who passes the test, if a few tries find one. */
    private Optional<Person> woman(int youngest, int oldest, Predicate<Person> test) {
        Roll women = world.census.of(Group.WOMEN);
        int count = women.count(youngest, oldest);
        for (int attempt = 0; attempt < TRIES && count > 0; attempt++) {
            Person woman = women.get(Math.max(0, youngest), world.random.nextInt(count));
            if (test.test(woman)) {
                return Optional.of(woman);
            }
        }
        return Optional.empty();
    }

    private void house(Person person) {
        if (world.isOfAge(person)) {
            houseAlone(person);
            if (person.partner != null) {
                world.housing.move(person.partner, person.home());
            }
            person.guardian = person.mother;
        } else if (person.mother == null) {
            person.dependent = true;
            world.orphans.add(person);
        } else {
            person.entrustTo(person.mother);
            world.housing.move(person, person.mother.home());
        }
    }

    private void houseAlone(Person person) {
        if (person.house == null) {
            world.housing.move(person, world.housing.findAnywhere());
        }
    }
}
