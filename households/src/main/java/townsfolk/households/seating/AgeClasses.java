package townsfolk.households.seating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Derived.Whose;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.read.Band;
import townsfolk.core.table.Dimension;

/**
 * Splits make-ups by the age of the head, the partner, the oldest or the youngest, in the classes that tables name. One
 * berth, the witness, gets the class, and the others the ages that leave it the oldest or the youngest.
 *
 * @param classes in rising order, and together all ages
 */
record AgeClasses(Whose whose, List<Band> classes) {
    /** How often the woman is the older of a couple whose ages lie on either side of a bound. */
    private static final double OLDER_WOMAN = 0.05;

    /** A class this likely is kept even for a rare make-up, so that no size is lost. */
    private static final double COMMON = 0.1;

    /** The classes that these dimensions of one column tell apart. */
    static AgeClasses of(List<Dimension> sides) {
        Dimension finest = Dimension.finest(sides);
        List<Band> classes = new ArrayList<>();
        int low = 0;
        for (int level = 1; level < finest.attribute().size(); level++) {
            if (finest.category(level) != finest.category(level - 1)) {
                classes.add(new Band(low, finest.attribute().number(level) - 1));
                low = finest.attribute().number(level);
            }
        }
        classes.add(new Band(low, Band.OPEN));
        return new AgeClasses(Whose.of(finest.name()), classes);
    }

    Stream<Makeup> split(Makeup makeup) {
        List<Seat> witnesses = witnesses(makeup);
        if (witnesses.isEmpty()) {
            return Stream.of(makeup);
        }
        return classes.stream()
                .flatMap(ages -> IntStream.range(0, witnesses.size())
                        .mapToObj(rank -> narrowed(makeup, ages, witnesses.subList(0, rank + 1))))
                .filter(part -> part.usualShare() > Math.min(HouseholdKind.RAREST, COMMON * makeup.usualShare()));
    }

    private boolean isFromBelow() {
        return whose == Whose.YOUNGEST || whose == Whose.PARTNER;
    }

    /** The seats that the member can have, the usual one first. */
    private List<Seat> witnesses(Makeup makeup) {
        List<Seat> leaders = new ArrayList<>(makeup.families().get(0).leaders());
        if (!isFromBelow()) {
            Collections.reverse(leaders);
        }
        boolean shared = makeup.type() == HouseholdType.OTHER;
        List<Seat> seats = new ArrayList<>();
        switch (whose) {
            case YOUNGEST -> {
                seats.addAll(List.of(Seat.CHILD, Seat.GROWN_CHILD, Seat.OTHER));
                seats.addAll(shared || makeup.children() > 0 ? List.of() : leaders);
            }
            case OLDEST -> {
                seats.addAll(leaders);
                seats.addAll(shared ? List.of() : List.of(Seat.OTHER));
            }
            case PARTNER -> seats.addAll(leaders.size() == 2 ? leaders : List.of());
            default -> seats.addAll(leaders);
        }
        return seats.stream().filter(seat -> makeup.seats(seat) > 0).distinct().toList();
    }

    /** The last of the seats has the witness; those before it are beyond the class, so that no two parts overlap. */
    private Makeup narrowed(Makeup makeup, Band ages, List<Seat> seats) {
        boolean everyone = whose == Whose.YOUNGEST || whose == Whose.OLDEST || makeup.type() == HouseholdType.OTHER;
        int members =
                everyone ? makeup.size() : makeup.families().get(0).leaders().size();
        List<Berth> berths = new ArrayList<>(makeup.berths());
        List<Seat> taken = berths.subList(0, members).stream().map(Berth::seat).toList();
        Seat seat = seats.get(seats.size() - 1);
        int witness = isFromBelow() ? taken.indexOf(seat) : taken.lastIndexOf(seat);
        double share = makeup.usualShare();
        for (int slot = 0; slot < members; slot++) {
            Berth before = berths.get(slot);
            boolean beyond = before.seat() != seat && seats.contains(before.seat());
            Berth after = slot == witness
                    ? before.within(ages.low(), ages.high())
                    : isFromBelow()
                            ? before.within(beyond ? ages.high() + 1 : ages.low(), Band.OPEN)
                            : before.within(0, beyond ? ages.low() - 1 : ages.high());
            // A parent's age goes with the partner's and the children's, so it adds no chance of its own.
            boolean follows = slot != witness && before.seat().isParent();
            share *= after.ages().low() > after.ages().high()
                    ? 0
                    : follows ? (beyond && seat.isParent() ? OLDER_WOMAN : 1) : after.reach() / before.reach();
            boolean parent = follows && seat == Seat.CHILD && makeup.families().size() == 1;
            berths.set(slot, parent ? after.parentOf(ages) : after);
        }
        Map<Whose, Integer> known = new EnumMap<>(Whose.class);
        known.putAll(makeup.ages());
        known.put(whose, ages.low());
        return new Makeup(makeup.families(), berths, known, share);
    }
}
