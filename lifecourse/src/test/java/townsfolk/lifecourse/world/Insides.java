package townsfolk.lifecourse.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Role;

/** What the tests of events need to see of a world, and the events themselves do not. */
public final class Insides {
    private Insides() {}

    public static HouseholdType type(House house) {
        return Nucleus.of(house).type();
    }

    public static Role role(House house, Person member) {
        return Nucleus.of(house).role(member);
    }

    /** The census, which only hears of changes, agrees with a count of everyone. */
    public static void checkCensus(World world) {
        world.census.update(world);
        List<Person> living = world.living();
        assertThat(world.everyone).allMatch(person -> person.counted.equals(Census.entry(person, world)));
        for (Group group : Group.values()) {
            Roll roll = world.census.of(group);
            assertThat(IntStream.range(0, roll.size())
                            .map(index -> roll.get(0, index).id)
                            .sorted()
                            .toArray())
                    .isEqualTo(living.stream()
                            .filter(person -> person.counted.isIn(group))
                            .mapToInt(person -> person.id)
                            .toArray());
            assertThat(roll.count(20, 39))
                    .isEqualTo(living.stream()
                            .filter(person -> person.counted.isIn(group) && person.age / 20 == 1)
                            .count());
        }
    }
}
