package townsfolk.households.seating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;

/**
 * One family with the other members of its home, or a home without a family.
 *
 * @param leaders the single, the partners, the lone parent or the host
 * @param others the members besides leaders and children
 */
public record HouseholdKind(List<Seat> leaders, int children, int others) {

    private static final List<List<Seat>> COUPLES = List.of(
            List.of(Seat.FEMALE_PARTNER, Seat.MALE_PARTNER),
            List.of(Seat.MALE_PARTNER, Seat.MALE_PARTNER),
            List.of(Seat.FEMALE_PARTNER, Seat.FEMALE_PARTNER));

    /** Each further child beyond the third, and each further other member, is this much rarer in the seed. */
    private static final double DECAY = 0.3;
    /** How often each kind of couple has children at home, beside a mixed one. */
    private static final double[] PARENTHOOD = {1, .1, .4};
    /** Kinds that are rarer than this by the seed are left out, unless they are plain families or shared homes. */
    static final double RAREST = 3e-6;

    static List<HouseholdKind> all(int mostChildren, int largest) {
        List<HouseholdKind> kinds = new ArrayList<>(List.of(new HouseholdKind(List.of(Seat.SINGLE), 0, 0)));
        for (int others = 0; others < largest; others++) {
            for (int children = 0; children <= mostChildren; children++) {
                for (List<Seat> couple : COUPLES) {
                    kinds.add(new HouseholdKind(couple, children, others));
                }
                if (children > 0) {
                    kinds.add(new HouseholdKind(List.of(Seat.LONE_MOTHER), children, others));
                    kinds.add(new HouseholdKind(List.of(Seat.LONE_FATHER), children, others));
                }
            }
            if (others > 0) {
                kinds.add(new HouseholdKind(List.of(Seat.HOST), 0, others));
            }
        }
        return kinds.stream()
                .filter(kind -> kind.size() <= largest)
                .filter(kind -> kind.usualShare() > RAREST
                        || kind.type() == HouseholdType.OTHER
                        || (kind.others == 0 && kind.couple() <= 0))
                .toList();
    }

    public int size() {
        return leaders.size() + children + others;
    }

    int seats(Seat seat) {
        return seat == Seat.CHILD ? children : seat == Seat.OTHER ? others : Collections.frequency(leaders, seat);
    }

    public HouseholdType type() {
        return type(size(), leaders.size(), children > 0);
    }

    /** The type of any private household. */
    public static HouseholdType type(int size, int leaders, boolean children) {
        if (size == 1) {
            return HouseholdType.SINGLE;
        }
        if (leaders == 2) {
            return children ? HouseholdType.COUPLE_WITH_CHILDREN : HouseholdType.COUPLE;
        }
        return leaders == 1 && children ? HouseholdType.LONE_PARENT : HouseholdType.OTHER;
    }

    /** The code in {@link Derived#COUPLE}, or -1. */
    int couple() {
        return COUPLES.indexOf(leaders);
    }

    /** A further factor of the seed. It is kept out of the share, so that it makes no kind too rare to be built. */
    double parenthood() {
        return children > 0 && couple() > 0 ? PARENTHOOD[couple()] : 1;
    }

    /** An assumed number of such households for each person. It is only the fit's seed. */
    double usualShare() {
        double many = StrictMath.pow(DECAY, Math.max(0, children - 3));
        double share =
                switch (type()) {
                    case SINGLE -> .16;
                    case COUPLE -> .12;
                    case COUPLE_WITH_CHILDREN -> children > 2 ? .014 * many : .04;
                    case LONE_PARENT ->
                        (children > 2 ? .0025 * many : .017 / children) * (leaders.contains(Seat.LONE_FATHER) ? .2 : 1);
                    case OTHER, INSTITUTIONAL -> .1;
                };
        return share * (couple() > 0 ? .01 : 1) * (others > 0 ? .03 * StrictMath.pow(DECAY, others - 1) : 1);
    }
}
