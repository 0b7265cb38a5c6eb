package townsfolk.households.seating;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Derived.Whose;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;

/**
 * A private household as counting tells it apart: one family or several, with a berth for each member.
 *
 * @param families the first has the other members, and gives the household its type
 * @param berths family after family, each in the order of {@link Seat#ALL}
 * @param ages for the members whose age a table names, an age in their class
 * @param usualShare an assumed number of such households for each person
 */
public record Makeup(List<HouseholdKind> families, List<Berth> berths, Map<Whose, Integer> ages, double usualShare) {
    /** A family is this much rarer as a further one in a home than on its own. */
    private static final double LODGING = 0.1;

    static Makeup of(HouseholdKind kind) {
        List<Berth> berths = Seat.ALL.stream()
                .flatMap(seat -> Collections.nCopies(kind.seats(seat), Berth.of(seat)).stream())
                .toList();
        return new Makeup(List.of(kind), berths, Map.of(), kind.usualShare());
    }

    Makeup with(HouseholdKind family) {
        return new Makeup(
                Stream.concat(families.stream(), Stream.of(family)).toList(),
                Stream.concat(berths.stream(), of(family).berths.stream()).toList(),
                ages,
                usualShare * family.usualShare() * LODGING);
    }

    Makeup with(UnaryOperator<Berth> change) {
        return new Makeup(families, berths.stream().map(change).toList(), ages, usualShare);
    }

    /** What counting starts from, for each person. */
    public double seed() {
        return usualShare * families.get(0).parenthood();
    }

    public int size() {
        return berths.size();
    }

    public int seats(Seat seat) {
        return (int) berths.stream().filter(berth -> berth.seat() == seat).count();
    }

    public int children() {
        return seats(Seat.CHILD);
    }

    public HouseholdType type() {
        return families.get(0).type();
    }

    /** The columns that every make-up settles. */
    static List<Attribute> attributes() {
        return List.of(
                HouseholdType.ATTRIBUTE,
                Population.SIZE,
                Derived.CHILDREN,
                Derived.ADULTS,
                Derived.OTHERS,
                Derived.FAMILY_SIZE,
                Derived.COUPLE,
                Relatives.FAMILIES);
    }

    /** Its code in each of {@link #attributes}. */
    int[] codes() {
        int others = seats(Seat.OTHER) + seats(Seat.HOST);
        int inFamilies = size() - others - seats(Seat.SINGLE);
        return new int[] {
            type().ordinal(),
            size() - 1,
            children(),
            size() - children(),
            others,
            inFamilies,
            families.get(0).couple(),
            inFamilies == 0 ? 0 : families.size()
        };
    }
}
