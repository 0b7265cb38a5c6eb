package townsfolk.households.seating;

import townsfolk.core.population.HouseholdType;
import townsfolk.core.read.Band;

/**
 * A seat, told apart as finely as a recipe's tables need.
 *
 * @param type that of the household; {@code OTHER} stands for any private one unless a table of persons names them
 * @param ages those that the kind of household asks of this member
 * @param youngestChild for a parent, the ages of the family's youngest child, which make some ages likelier
 */
public record Berth(Seat seat, HouseholdType type, Band ages, Band youngestChild) {
    public static final Band ANY_AGE = new Band(0, Band.OPEN);

    /** Ages are weighed up to here, as if nobody were older. */
    private static final int LIFESPAN = 88;

    private static final double PARENT_GAP = 33;
    private static final double GAP_SPREAD = 3.5;

    static Berth of(Seat seat) {
        return new Berth(
                seat, seat == Seat.INSTITUTION ? HouseholdType.INSTITUTIONAL : HouseholdType.OTHER, ANY_AGE, ANY_AGE);
    }

    /** The berths of one pool differ in ages alone, so matching may move people between them. */
    Berth pool() {
        return new Berth(seat, type, ANY_AGE, ANY_AGE);
    }

    Berth in(HouseholdType household) {
        return new Berth(seat, household, ages, youngestChild);
    }

    /** The same for fewer ages, which may be none. */
    Berth within(int low, int high) {
        return new Berth(seat, type, new Band(Math.max(low, ages.low()), Math.min(high, ages.high())), youngestChild);
    }

    Berth parentOf(Band child) {
        return new Berth(seat, type, ages, child);
    }

    public boolean admits(int age) {
        return ages.low() <= age && age <= ages.high();
    }

    /** The seat's {@link Seat#usualShare}, for the ages that suit. */
    double usualShare(int age) {
        double older = youngestChild.low() == 0 ? 1 : hasChildOf(age, youngestChild.low());
        return admits(age)
                ? seat.usualShare(age) * Math.max(1e-6, older - hasChildOf(age, youngestChild.high() + 1.0))
                : 0;
    }

    /** An assumed chance that a parent's youngest child is at least so old. */
    private static double hasChildOf(int age, double years) {
        return 1 / (1 + StrictMath.exp((years + PARENT_GAP - age) / GAP_SPREAD));
    }

    /** The part of the seat's usual people whom this berth suits. */
    double reach() {
        double own = 0;
        double all = 0;
        for (int age = 0; age <= Math.max(LIFESPAN, ages.low()); age++) {
            own += usualShare(age);
            all += seat.usualShare(age);
        }
        return own / all;
    }
}
