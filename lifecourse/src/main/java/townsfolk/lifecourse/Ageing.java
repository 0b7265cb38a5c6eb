package townsfolk.lifecourse;

import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.Status;
import townsfolk.lifecourse.world.World;

/** Birthdays, and the stages of life that begin on them. */
record Ageing(World world, Parameters given, WorkingLife work) {
    void happen() {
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
        if (person.dependent && world.isOfAge(person)) {
            person.release();
        }
        if (person.status == Status.CHILD && person.age >= Math.min(given.ageTeenagers(), given.ageOfAdulthood())) {
            person.status = Status.TEENAGER;
        }
        if (person.status == Status.TEENAGER && person.age >= given.ageOfAdulthood()) {
            work.enrol(person);
        }
        if (person.status == Status.STUDENT && person.age >= given.workingAge().get(person.ownClass)) {
            work.choose(person);
        }
        if (person.status == Status.WORKER && person.age >= given.ageOfRetirement()) {
            work.retire(person, world.now);
        }
    }
}
