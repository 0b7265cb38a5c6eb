package townsfolk.households.seating;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Population;

/**
 * The make-up of a private household.
 *
 * @param leaders the single, the partners, the lone parent or the host
 * @param others the members besides leaders and children
 */
public record HouseholdKind(List<Seat> leaders, int children, int others) {
    public static final String STRUCTURE = "structure";

    private static final List<List<Seat>> COUPLES = List.of(
            List.of(Seat.FEMALE_PARTNER, Seat.MALE_PARTNER),
            List.of(Seat.MALE_PARTNER, Seat.MALE_PARTNER),
            List.of(Seat.FEMALE_PARTNER, Seat.FEMALE_PARTNER));

    /** Each further child beyond the third, and each further other member, is this much rarer in the seed. */
    private static final double DECAY = 0.3;
    /** Kinds that are rarer than this by the seed are left out, unless they are plain families or shared homes. */
    private static final double RAREST = 3e-6;

    /** Every kind up to these bounds, so that an open class such as 3+ children is a range to fill. */
    public static List<HouseholdKind> all(int mostChildren, int largest) {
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

    public int seats(Seat seat) {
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
    private int couple() {
        return COUPLES.indexOf(leaders);
    }

    /** An assumed number of such households for each person. It is only the fit's seed. */
    public double usualShare() {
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

    /** The household columns that a kind settles. */
    public static List<String> columns() {
        return Stream.concat(attributes().stream().map(Attribute::name), Stream.of(STRUCTURE))
                .toList();
    }

    /** The column of a recipe's named classes of kinds. */
    public static Attribute structure(Collection<String> names) {
        return Attribute.of(STRUCTURE, List.copyOf(names));
    }

    /** Those of the {@link #columns} that need no recipe. */
    public static List<Attribute> attributes() {
        return List.of(
                HouseholdType.ATTRIBUTE,
                Population.SIZE,
                Derived.CHILDREN,
                Derived.ADULTS,
                Derived.OTHERS,
                Derived.FAMILY_SIZE,
                Derived.COUPLE);
    }

    /** This kind's code in each of {@link #attributes}. */
    public int[] codes() {
        int family = leaders.get(0).isParent() ? leaders.size() + children : 0;
        return new int[] {
            type().ordinal(), size() - 1, children, size() - children, others + seats(Seat.HOST), family, couple()
        };
    }
}
