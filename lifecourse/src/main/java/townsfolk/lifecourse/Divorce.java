package townsfolk.lifecourse;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import townsfolk.lifecourse.rates.Bias;
import townsfolk.lifecourse.rates.Chance;
import townsfolk.lifecourse.world.Group;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.Status;
import townsfolk.lifecourse.world.World;

/** Divorce, by the man's age and class. He moves out, with the children who go with him. */
record Divorce(World world, Parameters given, WorkingLife work) {
    void happen() {
        double base = world.year() < given.thePresent() ? given.basicDivorceRate() : given.variableDivorce();
        Bias bias = new Bias(given.divorceBias(), world.census.byClass);
        IntToDoubleFunction yearly = age -> base * Chance.atDecade(given.divorceModifierByDecade(), age);
        world.census
                .of(Group.HUSBANDS)
                .draw(
                        age -> Chance.aboveProbability(yearly.applyAsDouble(age) * bias.highest()),
                        man -> man.partner == null
                                ? 0
                                : Chance.ofProbability(yearly.applyAsDouble(man.age) * bias.at(man.socialClass())),
                        world.random)
                .forEach(this::part);
    }

    void part(Person man) {
        Person woman = requireNonNull(man.partner);
        List<Person> children = Stream.concat(man.wardsAtHome().stream(), woman.wardsAtHome().stream())
                .toList();
        man.partner = null;
        woman.partner = null;
        if (woman.status == Status.STUDENT) {
            work.begin(woman);
        }
        for (Person child : children) {
            boolean his = child.isBornTo(man) == child.isBornTo(woman)
                    ? world.happens(given.probChildrenWithFather())
                    : child.isBornTo(man);
            Person keeper = his ? man : woman;
            // Parting adds no guardian, so the class that was noted stands.
            int parentalClass = child.parentalClass;
            child.entrustTo(keeper);
            child.parentalClass = parentalClass;
            world.housing.move(child, keeper.home());
        }
        if (man.home().equals(woman.home())) {
            world.housing.moveAway(man);
        }
        world.census.changed(man);
        world.census.changed(woman);
        world.history.divorces++;
    }
}
