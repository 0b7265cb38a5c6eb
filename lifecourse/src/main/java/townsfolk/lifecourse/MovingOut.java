package townsfolk.lifecourse;

import townsfolk.lifecourse.world.Group;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.World;

/** Single workers leave a home that they share with anyone but their own dependents. */
record MovingOut(World world, Parameters given) {
    void happen() {
        double chance = given.moveOutProb();
        for (Person person : world.census.of(Group.SHARERS).draw(age -> chance, person -> chance, world.random)) {
            // Whoever they shared with may just have left.
            if (person.sharesHome()) {
                world.housing.moveAway(person);
            }
        }
    }
}
