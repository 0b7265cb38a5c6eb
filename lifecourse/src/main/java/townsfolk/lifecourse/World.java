package townsfolk.lifecourse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import townsfolk.core.population.Plausibility;
import townsfolk.core.step.RandomStreams;

/** The state that the events of one run share. */
final class World {
    final Model model;
    final Parameters parameters;
    final RandomStreams streams;
    final UniformRandomProvider random;
    final Housing housing;
    /** The living and the dead, in order of birth. */
    final List<Person> everyone = new ArrayList<>();

    final Census census;
    /** Dependents whose guardians have died. */
    final List<Person> orphans = new ArrayList<>();

    final History history = new History();
    /** The month under way, or last completed, counted from January of year 0. */
    int now;

    private final NormalizedGaussianSampler normal;
    private final List<List<Person>> byBirthMonth =
            Stream.<List<Person>>generate(ArrayList::new).limit(12).toList();

    World(Model model, RandomStreams streams) {
        this.model = model;
        this.parameters = model.parameters();
        this.streams = streams;
        random = streams.child("events").generator();
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        now = 12 * model.start() - 1;
        census = new Census(everyone, now);
        housing = new Housing(model.map(), model.persons() * parameters.housesPerPerson(), census, random);
    }

    int year() {
        return Math.floorDiv(now, 12);
    }

    boolean happens(double chance) {
        return random.nextDouble() < chance;
    }

    double normal(double deviation) {
        return deviation * normal.sample();
    }

    /** Adds someone who was born no earlier than anyone before. */
    Person add(boolean female, int born) {
        Person person = new Person(everyone.size(), female, born);
        person.age = (now - born) / 12;
        everyone.add(person);
        census.changed(person);
        byBirthMonth.get(Math.floorMod(born, 12)).add(person);
        return person;
    }

    /** The living whose birthday is in this month. */
    List<Person> birthdays() {
        List<Person> people = byBirthMonth.get(Math.floorMod(now, 12));
        people.removeIf(person -> !person.isAlive());
        return people;
    }

    List<Person> living() {
        return everyone.stream().filter(Person::isAlive).toList();
    }

    /** Whether the recipe's bounds allow this parent a child born in that month, whenever their ages are taken. */
    boolean mayBeParent(Person parent, int born) {
        Plausibility bounds = model.plausibility();
        int months = born - parent.born;
        return months >= 12 * bounds.minParentGap()
                && months <= 12 * (parent.female ? bounds.maxMotherGap() : bounds.maxFatherGap());
    }

    boolean isFertile(int age) {
        return age >= parameters.minPregnancyAge() && age <= parameters.maxPregnancyAge();
    }

    /** The youngest age of a partner, who also has to be able to live alone. */
    int youngestPartner(boolean female) {
        Plausibility bounds = model.plausibility();
        double own = female ? parameters.minPregnancyAge() : parameters.ageOfAdulthood();
        return Math.max((int) Math.ceil(own), Math.max(bounds.minPartnerAge(), bounds.minAgeAlone()));
    }

    /** Whether someone is old enough to need no guardian, and to be one. */
    boolean isOfAge(Person person) {
        return person.age >= parameters.ageOfIndependence()
                && person.age >= model.plausibility().minAgeAlone();
    }
}
