package townsfolk.lifecourse.world;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import townsfolk.core.population.Plausibility;
import townsfolk.core.step.RandomStreams;

/** The state that the events of one run share. */
public final class World {
    /** The ages that the model's parameters set, and the recipe's bounds on them. */
    public record Ages(
            double minPregnancy, double maxPregnancy, double adulthood, double independence, Plausibility bounds) {}

    public final RandomStreams streams;
    public final UniformRandomProvider random;
    public final HousingStock housing;
    /** The living and the dead, in order of birth. */
    public final List<Person> everyone = new ArrayList<>();

    public final Census census;
    /** Dependents whose guardians have died. */
    public final List<Person> orphans = new ArrayList<>();

    public final History history = new History();
    /** The month under way, or last completed, counted from January of year 0. */
    public int now;

    private final Ages ages;
    private final NormalizedGaussianSampler normal;
    private final List<List<Person>> byBirthMonth =
            Stream.<List<Person>>generate(ArrayList::new).limit(12).toList();

    public World(int start, Ages ages, HousingStock.Country map, RandomStreams streams) {
        this.ages = ages;
        this.streams = streams;
        random = streams.child("events").generator();
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        now = 12 * start - 1;
        census = new Census(everyone, now);
        housing = new HousingStock(map, census, random);
    }

    public int year() {
        return Math.floorDiv(now, 12);
    }

    public boolean happens(double chance) {
        return random.nextDouble() < chance;
    }

    public double normal(double deviation) {
        return deviation * normal.sample();
    }

    /** Adds someone who was born no earlier than anyone before. */
    public Person add(boolean female, int born) {
        Person person = new Person(everyone.size(), female, born);
        person.age = (now - born) / 12;
        everyone.add(person);
        census.changed(person);
        byBirthMonth.get(Math.floorMod(born, 12)).add(person);
        return person;
    }

    /** The living whose birthday is in this month. */
    public List<Person> birthdays() {
        List<Person> people = byBirthMonth.get(Math.floorMod(now, 12));
        people.removeIf(person -> !person.isAlive());
        return people;
    }

    public List<Person> living() {
        return everyone.stream().filter(Person::isAlive).toList();
    }

    /** Whether the recipe's bounds allow this parent a child born in that month, whenever their ages are taken. */
    public boolean mayBeParent(Person parent, int born) {
        int months = born - parent.born;
        return months >= 12 * ages.bounds.minParentGap()
                && months <= 12 * (parent.female ? ages.bounds.maxMotherGap() : ages.bounds.maxFatherGap());
    }

    public boolean isFertile(int age) {
        return age >= ages.minPregnancy && age <= ages.maxPregnancy;
    }

    /** The youngest age of a partner, who also has to be able to live alone. */
    public int youngestPartner(boolean female) {
        double own = female ? ages.minPregnancy : ages.adulthood;
        return Math.max((int) Math.ceil(own), Math.max(ages.bounds.minPartnerAge(), ages.bounds.minAgeAlone()));
    }

    /** Whether someone is old enough to need no guardian, and to be one. */
    public boolean isOfAge(Person person) {
        return person.age >= ages.independence && person.age >= ages.bounds.minAgeAlone();
    }
}
