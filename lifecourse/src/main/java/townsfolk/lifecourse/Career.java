package townsfolk.lifecourse;

import static java.util.Objects.requireNonNull;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Work, wages and pensions. A wage follows from the months worked and that month's noise, so it is worked out when
 * asked for, and asking changes nothing.
 */
final class Career {
    private final double firstWage;
    private final double finalWage;
    /** The month in which work began, put later by each leave. */
    private int began;

    private int leaveEnds = Integer.MIN_VALUE;
    private double experienceLost;
    private double pension;

    private Career(Person person, double firstWage, double finalWage, int began) {
        this.firstWage = firstWage;
        this.finalWage = finalWage;
        this.began = began;
        person.status = Status.WORKER;
        person.outOfTown = false;
    }

    /** Puts a student to work. */
    static void begin(Person person, World world) {
        Parameters given = world.parameters;
        int rank = person.ownClass;
        double first = given.incomeInitialLevels().get(rank) * Math.exp(world.normal(given.wageVar()));
        double last = Math.exp(given.finalWageLogMean().get(rank)
                + world.normal(given.finalWageLogSd().get(rank)));
        person.career = new Career(person, first, last, world.now);
    }

    /** Gives one of the starting population the career that they have had so far. */
    static void assume(Person person, World world) {
        Parameters given = world.parameters;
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
            retire(person, until, world);
        }
    }

    static void retire(Person person, int month, World world) {
        Career career = requireNonNull(person.career);
        double earned = Math.min(1, career.monthsWorked(month) / world.parameters.minContributionPeriods());
        career.pension = career.pay(person, month, world) * earned * Math.exp(world.normal(world.parameters.wageVar()));
        person.status = Status.RETIRED;
    }

    /** A person's weekly income in the month under way. */
    static double income(Person person, World world) {
        Career career = person.career;
        if (career == null) {
            return 0;
        }
        return person.status == Status.RETIRED ? career.pension : career.pay(person, world.now, world);
    }

    void takeLeave(int month, int months) {
        began += month + months - Math.max(month, leaveEnds);
        leaveEnds = month + months;
    }

    int monthsWorked(int month) {
        return Math.max(0, Math.max(month, leaveEnds) - began);
    }

    private double pay(Person person, int month, World world) {
        Parameters given = world.parameters;
        double experience = monthsWorked(month) - experienceLost;
        double toGo = Math.exp(-given.incomeGrowthRate().get(person.ownClass) * experience);
        double noise = ZigguratSampler.NormalizedGaussian.of(
                        world.streams.child(person.id).child(month).generator())
                .sample();
        return finalWage
                * Math.pow(firstWage / finalWage, toGo)
                * Math.exp(given.wageVar() * noise)
                * given.weeklyHours().get(person.careNeed);
    }
}
