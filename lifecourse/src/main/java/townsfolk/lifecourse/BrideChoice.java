package townsfolk.lifecourse;

import java.util.Arrays;
import java.util.Optional;
import townsfolk.lifecourse.world.Group;
import townsfolk.lifecourse.world.Kin;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.Roll;
import townsfolk.lifecourse.world.Status;
import townsfolk.lifecourse.world.World;

/**
 * Draws a bride in proportion to the product of five weights, by rejection: an age is drawn by the most weight that its
 * women can have, then a woman of that age, who is kept in proportion to her actual weight. The cost does not depend on
 * the number of women. If {@link #TRIES} are turned down, one of those is taken, in proportion to weight.
 */
final class BrideChoice {
    private static final int TRIES = 400;

    private final World world;
    private final Parameters given;
    /** The highest age weight by the difference in whole years, offset by {@link Person#OLDEST}. */
    private final double[] ceilings = new double[2 * Person.OLDEST + 1];

    private final double[] cumulative = new double[Person.OLDEST + 1];

    BrideChoice(World world, Parameters given) {
        this.world = world;
        this.given = given;
        Arrays.setAll(ceilings, place -> {
            int years = place - Person.OLDEST;
            return ageWeight(Math.max(years - 1, Math.min(years + 1, given.modeAgeDiff())));
        });
    }

    Optional<Person> choose(Person man) {
        Roll women = world.census.of(Group.SINGLE_WOMEN);
        int youngest = world.youngestPartner(true);
        double total = 0;
        for (int age = 0; age < cumulative.length; age++) {
            total += age < youngest ? 0 : women.count(age) * ceiling(man, age);
            cumulative[age] = total;
        }
        Person fallback = null;
        double seen = 0;
        for (int attempt = 0; attempt < TRIES && total > Double.MIN_NORMAL; attempt++) {
            int age = ageAt(world.random.nextDouble() * total);
            Person woman = women.get(age, world.random.nextInt(women.count(age)));
            double chance = isEligible(man, woman) ? weight(man, woman) / ceiling(man, age) : 0;
            boolean accepted = world.happens(chance);
            boolean kept = accepted || (chance > 0 && world.happens(chance / (seen + chance)));
            if (kept && Kin.areClose(man, woman)) {
                continue;
            }
            if (accepted) {
                return Optional.of(woman);
            }
            seen += chance;
            fallback = kept ? woman : fallback;
        }
        return Optional.ofNullable(fallback);
    }

    /** The first age whose running total is above the ticket. */
    private int ageAt(double ticket) {
        int low = 0;
        int high = Person.OLDEST;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] > ticket) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private double ceiling(Person man, int age) {
        return ceilings[man.age - age + Person.OLDEST];
    }

    private static boolean isEligible(Person man, Person woman) {
        return woman.isAlive() && woman.partner == null && !woman.home().equals(man.home());
    }

    double weight(Person man, Person woman) {
        int above = man.socialClass() - woman.socialClass();
        double geography = given.betaGeoExp() * world.housing.distance(man.home(), woman.home());
        double rank =
                given.betaSocExp() * (above < 0 ? 1 : given.rankGenderBias()) * Math.abs(above) / (Person.CLASSES - 1);
        double children = given.bridesChildrenExp() * woman.wards;
        return Math.exp(-geography - rank - children)
                * ageWeight((woman.born - man.born) / 12.0)
                * (woman.status == Status.STUDENT ? given.studentFactorParam() : 1);
    }

    private double ageWeight(double gap) {
        double excess = gap - given.modeAgeDiff();
        return Math.exp(-excess * excess * (excess > 0 ? given.maleOlderFactor() : given.maleYoungerFactor()));
    }
}
