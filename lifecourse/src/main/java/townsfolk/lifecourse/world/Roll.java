package townsfolk.lifecourse.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;

/** A group of living people by age. They are kept by month of birth, so that a birthday moves nobody. */
public final class Roll {
    private static final int MONTHS = 12 * (Person.OLDEST + 1);

    private final List<Person> everyone;
    /** The members' ids by month of birth, in a ring. */
    private final int[][] cohorts = new int[MONTHS][0];

    private final int[] sizes = new int[MONTHS];
    private final int[] byAge = new int[Person.OLDEST + 1];
    /** By id, a member's place in their cohort. */
    private int[] places = new int[0];

    private int size;
    private int now;

    Roll(List<Person> everyone, int now) {
        this.everyone = everyone;
        this.now = now;
    }

    void add(Person person) {
        int cohort = Math.floorMod(person.born, MONTHS);
        if (sizes[cohort] == cohorts[cohort].length) {
            cohorts[cohort] = Arrays.copyOf(cohorts[cohort], 2 * sizes[cohort] + 8);
        }
        if (person.id >= places.length) {
            places = Arrays.copyOf(places, everyone.size() + everyone.size() / 2);
        }
        places[person.id] = sizes[cohort];
        cohorts[cohort][sizes[cohort]++] = person.id;
        byAge[(now - person.born) / 12]++;
        size++;
    }

    void remove(Person person) {
        int cohort = Math.floorMod(person.born, MONTHS);
        int last = cohorts[cohort][--sizes[cohort]];
        cohorts[cohort][places[person.id]] = last;
        places[last] = places[person.id];
        byAge[(now - person.born) / 12]--;
        size--;
    }

    /** Goes on to the next month. */
    void advance() {
        now++;
        for (int age = 1; age <= Person.OLDEST; age++) {
            int birthdays = sizes[Math.floorMod(now - 12 * age, MONTHS)];
            byAge[age - 1] -= birthdays;
            byAge[age] += birthdays;
        }
    }

    public int size() {
        return size;
    }

    public int count(int age) {
        return byAge[age];
    }

    /** How many are of these ages, both included. */
    public int count(int youngest, int oldest) {
        int count = 0;
        for (int age = Math.max(0, youngest); age <= Math.min(oldest, Person.OLDEST); age++) {
            count += byAge[age];
        }
        return count;
    }

    /** The member at an index, counting from the youngest of this age on into the older ones. */
    public Person get(int age, int index) {
        int cohort = Math.floorMod(now - 12 * age, MONTHS);
        int place = index;
        while (place >= sizes[cohort]) {
            place -= sizes[cohort];
            cohort = (cohort == 0 ? MONTHS : cohort) - 1;
        }
        return everyone.get(cohorts[cohort][place]);
    }

    /**
     * Picks each living member with their own chance, and returns the picked in random order. It jumps from one
     * candidate to the next at the rate of the ceiling and keeps each in proportion to their chance (thinning), so the
     * cost follows the number of events, not of people.
     *
     * @param ceiling by age, a chance that no member of that age exceeds
     */
    public List<Person> draw(
            IntToDoubleFunction ceiling, ToDoubleFunction<Person> chance, UniformRandomProvider random) {
        List<Person> picked = new ArrayList<>();
        double wait = -Math.log(1 - random.nextDouble());
        for (int age = 0; age <= Person.OLDEST; age++) {
            int count = byAge[age];
            double most = count == 0 ? 0 : Math.min(ceiling.applyAsDouble(age), 1 - 1e-12);
            double hazard = most / (1 - most);
            int next = 0;
            while (wait < hazard * (count - next)) {
                next = Math.min(next + (int) (wait / hazard), count - 1);
                Person candidate = get(age, next++);
                if (candidate.isAlive()
                        && random.nextDouble() * (1 - Math.exp(-hazard)) < chance.applyAsDouble(candidate)) {
                    picked.add(candidate);
                }
                wait = -Math.log(1 - random.nextDouble());
            }
            wait -= hazard * (count - next);
        }
        ListSampler.shuffle(random, picked);
        return picked;
    }
}
