package townsfolk.lifecourse;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import townsfolk.lifecourse.world.Kin;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.Status;
import townsfolk.lifecourse.world.World;

/** Finds orphans a guardian: a relative, else a couple with a worker, else any adult. */
record Adoption(World world) {
    private static final int TRIES = 500;

    void happen() {
        world.orphans.removeIf(orphan -> !orphan.dependent || place(orphan));
    }

    private boolean place(Person orphan) {
        Optional<Person> guardian = relatives(orphan)
                .filter(this::isAdult)
                .findFirst()
                .or(() -> anyone(this::isInWorkingCouple))
                .or(() -> anyone(this::isAdult));
        guardian.ifPresent(adult -> {
            orphan.entrustTo(adult);
            world.housing.move(orphan, adult.home());
            world.census.changed(orphan);
        });
        return guardian.isPresent();
    }

    /** In the paper's order. A guardian's partner has taken over already, when the guardian died. */
    private static Stream<Person> relatives(Person orphan) {
        Stream<Person> elders = Stream.concat(Kin.parents(orphan), Stream.ofNullable(orphan.guardian));
        return Stream.concat(Kin.parents(orphan), elders.flatMap(Kin::parentsAndSiblings));
    }

    private boolean isAdult(Person person) {
        return person.isAlive() && !person.dependent && world.isOfAge(person);
    }

    private boolean isInWorkingCouple(Person person) {
        return isAdult(person) && person.status == Status.WORKER && person.partner != null && isAdult(person.partner);
    }

    /** Someone at random who passes the test. Only where next to nobody does is everyone looked at. */
    private Optional<Person> anyone(Predicate<Person> test) {
        Stream<Person> sampled = Stream.generate(() -> world.everyone.get(world.random.nextInt(world.everyone.size())));
        return sampled.limit(TRIES).filter(test).findFirst().or(() -> world.everyone.stream()
                .filter(test)
                .findFirst());
    }
}
