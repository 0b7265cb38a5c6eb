package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Role;
import townsfolk.households.seating.Berth;
import townsfolk.households.seating.Catalogue;
import townsfolk.households.seating.Seat;

/**
 * A set of berths for which a zone may have too few people, or too many who can take no other.
 *
 * @param uses how many of them each kind has
 * @param least for each zone, the people who can take no other berth
 * @param most for each zone, the people who may take one
 */
record Shortage(int[] uses, int[] least, int[] most) {
    /** The sets that no household may overdraw, each within the next or apart from it. */
    private static final List<Set<Seat>> SCARCE = List.of(
            EnumSet.of(Seat.FEMALE_PARTNER, Seat.LONE_MOTHER),
            EnumSet.of(Seat.MALE_PARTNER, Seat.LONE_FATHER),
            EnumSet.range(Seat.SINGLE, Seat.HOST),
            EnumSet.of(Seat.CHILD),
            EnumSet.complementOf(EnumSet.of(Seat.CHILD, Seat.INSTITUTION)),
            EnumSet.allOf(Seat.class));

    static final int STRICT = SCARCE.size();

    /** First the {@link #STRICT} ones; then each role's, which rules can make scarce, and those of some ages. */
    static List<Shortage> all(RoleUnknowns roles, boolean ofAges) {
        Catalogue catalogue = roles.catalogue();
        List<Predicate<Berth>> sets = new ArrayList<>();
        SCARCE.forEach(seats -> sets.add(berth -> seats.contains(berth.seat())));
        Stream.of(Role.values()).forEach(role -> sets.add(berth -> berth.seat().role() == role));
        Stream.of(Seat.FEMALE_PARTNER, Seat.MALE_PARTNER).forEach(seat -> sets.add(berth -> berth.seat() == seat));
        IntStream.range(0, catalogue.berths())
                .mapToObj(berth -> catalogue.berth(berth).ages())
                .filter(ages -> ofAges && !ages.equals(Berth.ANY_AGE))
                .distinct()
                .forEach(ages -> {
                    Predicate<Berth> inside = berth -> ages.contains(berth.ages());
                    sets.add(inside);
                    sets.add(inside.and(berth -> !berth.seat().admits(false)));
                    sets.add(inside.and(berth -> !berth.seat().admits(true)));
                });
        return sets.stream().map(set -> of(roles, set)).toList();
    }

    private static Shortage of(RoleUnknowns roles, Predicate<Berth> set) {
        Catalogue catalogue = roles.catalogue();
        BitSet berths = new BitSet();
        IntStream.range(0, catalogue.berths()).forEach(berth -> berths.set(berth, set.test(catalogue.berth(berth))));
        int[] uses = new int[catalogue.kinds().size()];
        Arrays.setAll(uses, kind ->
                (int) IntStream.of(catalogue.berthsOf(kind)).filter(berths::get).count());
        // Whoever may live in an institution needs no berth of a kind.
        int[] least = roles.available(berth -> !berths.get(berth) || berth == catalogue.institution());
        Arrays.setAll(least, zone -> roles.residents(zone) - least[zone]);
        return new Shortage(uses, least, roles.available(berths::get));
    }
}
