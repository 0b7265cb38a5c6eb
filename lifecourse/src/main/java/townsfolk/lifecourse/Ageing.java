package townsfolk.lifecourse;

/** Birthdays, and the stages of life that begin on them. */
final class Ageing implements Event {
    private final World world;
    private final Study study;

    Ageing(World world) {
        this.world = world;
        study = new Study(world);
    }

    @Override
    public void happen() {
        for (Person person : world.birthdays()) {
            if (person.age == Person.OLDEST) {
                Deaths.die(person, world);
            } else {
                Status status = person.status;
                boolean dependent = person.dependent;
                person.age++;
                advance(person);
                boolean mayBeMother = person.female
                        && person.partner != null
                        && (world.isFertile(person.age) || world.isFertile(person.age - 1));
                if (status != person.status || dependent != person.dependent || mayBeMother) {
                    world.census.changed(person);
                }
                if (person.age == 1 && person.mother != null) {
                    world.census.changed(person.mother);
                }
            }
        }
    }

    private void advance(Person person) {
        Parameters given = world.parameters;
        if (person.dependent && world.isOfAge(person)) {
            person.release();
        }
        if (person.status == Status.CHILD && person.age >= Math.min(given.ageTeenagers(), given.ageOfAdulthood())) {
            person.status = Status.TEENAGER;
        }
        if (person.status == Status.TEENAGER && person.age >= given.ageOfAdulthood()) {
            study.enrol(person);
        }
        if (person.status == Status.STUDENT && person.age >= given.workingAge().get(person.ownClass)) {
            study.choose(person);
        }
        if (person.status == Status.WORKER && person.age >= given.ageOfRetirement()) {
            Career.retire(person, world.now, world);
        }
    }
}
