package townsfolk.lifecourse;

import java.util.List;

/** The choice between work and more study, which raises a student's class by one. */
final class Study {
    private final World world;

    Study(World world) {
        this.world = world;
    }

    void enrol(Person person) {
        person.status = Status.STUDENT;
        person.ownClass = 0;
        person.outOfTown = world.happens(world.parameters.probOutOfTownStudent());
    }

    void choose(Person student) {
        if (student.ownClass < Person.CLASSES - 1 && world.happens(chance(student))) {
            student.ownClass++;
        } else {
            Career.begin(student, world);
        }
    }

    double chance(Person student) {
        boolean provided = student.partner != null || (student.guardian != null && student.guardian.isAlive());
        List<Person> members = student.home().members;
        double income = 0;
        for (Person member : members) {
            income += Career.income(member, world);
        }
        if (student.mother == null || !provided || income == 0) {
            return 0;
        }
        Parameters given = world.parameters;
        double forgone = given.incomeInitialLevels().get(student.ownClass)
                * given.weeklyHours().get(student.careNeed);
        double cost = forgone / (income / members.size());
        double incomeEffect = (given.constantIncomeParam() + 1)
                / (Math.exp(given.eduWageSensitivity() * cost) + given.constantIncomeParam());
        double pull = Math.exp(-given.eduRankSensitivity() * (student.parentalClass - student.ownClass));
        return incomeEffect / (1 + given.constantEduParam() * pull);
    }
}
