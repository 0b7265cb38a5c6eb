package townsfolk.lifecourse;

/** Single workers leave a home that they share with anyone but their own dependents. */
final class MovingOut implements Event {
    private final World world;

    MovingOut(World world) {
        this.world = world;
    }

    /** Of a single person. */
    static boolean wouldLeave(Person person) {
        return person.status == Status.WORKER
                && !person.dependent
                && person.house != null
                && person.house.members.size() > 1 + person.wards;
    }

    @Override
    public void happen() {
        double chance = world.parameters.moveOutProb();
        for (Person person : world.census.of(Group.SHARERS).draw(age -> chance, person -> chance, world.random)) {
            // Whoever they shared with may just have left.
            if (wouldLeave(person)) {
                world.housing.moveAway(person);
            }
        }
    }
}
