package townsfolk.lifecourse.world;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who is related to whom. */
public final class Kin {
    private Kin() {}

    /**
     * Whether two people are too close to marry: at most three births lie between them. That covers parents,
     * grandparents, siblings, half-siblings, aunts and uncles, but not cousins.
     */
    public static boolean areClose(Person one, Person other) {
        return meet(one, other, 3) || one.equals(other.guardian) || other.equals(one.guardian);
    }

    private static boolean meet(@Nullable Person one, @Nullable Person other, int steps) {
        if (one == null || other == null || steps < 0) {
            return false;
        }
        // Ids follow the order of birth, so only the younger can have the other as an ancestor.
        Person younger = one.id > other.id ? one : other;
        Person older = one.id > other.id ? other : one;
        return one.id == other.id || meet(younger.mother, older, steps - 1) || meet(younger.father, older, steps - 1);
    }

    public static Stream<Person> parents(Person person) {
        return Stream.of(person.mother, person.father).filter(Objects::nonNull);
    }

    /** A person's parents, then everyone born to them. */
    public static Stream<Person> parentsAndSiblings(Person person) {
        return Stream.concat(parents(person), parents(person).flatMap(parent -> parent.children.stream()));
    }
}
