package townsfolk.lifecourse;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import townsfolk.lifecourse.world.Career;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.Status;
import townsfolk.lifecourse.world.World;

/**
 * Study, work, wages and pensions. A wage follows from the months worked and that month's noise, so it is worked out
 * when asked for, and asking changes nothing.
 */
record WorkingLife(World world, Parameters given) {
    void enrol(Person person) {
        person.status = Status.STUDENT;
        person.ownClass = 0;
        person.outOfTown = world.happens(given.probOutOfTownStudent());
    }

    /** The choice between work and more study, which raises a student's class by one. */
    void choose(Person student) {
        if (student.ownClass < Person.CLASSES - 1 && world.happens(chanceOfStudy(student))) {
            student.ownClass++;
        } else {
            begin(student);
        }
    }

    double chanceOfStudy(Person student) {
        boolean provided = student.partner != null || (student.guardian != null && student.guardian.isAlive());
        List<Person> members = student.home().members;
        double income = 0;
        for (Person member : members) {
            income += income(member);
        }
        if (student.mother == null || !provided || income == 0) {
            return 0;
        }
        double forgone = given.incomeInitialLevels().get(student.ownClass)
                * given.weeklyHours().get(student.careNeed);
        double cost = forgone / (income / members.size());
        double incomeEffect = (given.constantIncomeParam() + 1)
                / (Math.exp(given.eduWageSensitivity() * cost) + given.constantIncomeParam());
        double pull = Math.exp(-given.eduRankSensitivity() * (student.parentalClass - student.ownClass));
        return incomeEffect / (1 + given.constantEduParam() * pull);
    }

    /** Puts a student to work. */
    void begin(Person person) {
        int rank = person.ownClass;
        double first = given.incomeInitialLevels().get(rank) * Math.exp(world.normal(given.wageVar()));
        double last = Math.exp(given.finalWageLogMean().get(rank)
                + world.normal(given.finalWageLogSd().get(rank)));
        person.career = new Career(person, first, last, world.now);
    }

    /** Gives one of the starting population the career that they have had so far. */
    void assume(Person person) {
        int rank = person.ownClass;
        double luck = world.normal(given.wageVar());
        Career career = new Career(
                person,
                given.incomeInitialLevels().get(rank) * Math.exp(luck),
                given.incomeFinalLevels().get(rank) * Math.exp(luck + world.normal(given.wageVar())),
                person.born + (int) (12 * given.workingAge().get(rank)));
        person.career = career;
        int until = Math.min(world.now, person.born + (int) (12 * given.ageOfRetirement()));
        for (int yearsAgo = 0; yearsAgo < career.monthsWorked(until) / 12; yearsAgo++) {
            career.experienceLost += 12 * (1 - Math.pow(given.workDiscountingTime(), yearsAgo));
        }
        if (person.age >= given.ageOfRetirement()) {
            retire(person, until);
        }
    }

    /** A pension follows the full-time wage, so that care need at the end of a career does not undo it. */
    void retire(Person person, int month) {
        Career career = requireNonNull(person.career);
        double earned = given.pensionShare() * Math.min(1, career.monthsWorked(month) / given.minContributionPeriods());
        career.pension = wage(career, person, month)
                * given.weeklyHours().get(0)
                * earned
                * Math.exp(world.normal(given.wageVar()));
        person.status = Status.RETIRED;
    }

    /** A person's weekly income in the month under way. */
    double income(Person person) {
        Career career = person.career;
        if (career == null) {
            return 0;
        }
        return person.status == Status.RETIRED
                ? career.pension
                : wage(career, person, world.now) * given.weeklyHours().get(person.careNeed);
    }

    private double wage(Career career, Person person, int month) {
        double experience = career.monthsWorked(month) - career.experienceLost;
        double toGo = Math.exp(-given.incomeGrowthRate().get(person.ownClass) * experience);
        double noise = ZigguratSampler.NormalizedGaussian.of(
                        world.streams.child(person.id).child(month).generator())
                .sample();
        return career.finalWage
                * Math.pow(career.firstWage / career.finalWage, toGo)
                * Math.exp(given.wageVar() * noise);
    }
}
