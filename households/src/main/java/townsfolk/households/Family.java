package townsfolk.households;

import java.util.List;
import java.util.function.IntUnaryOperator;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;

/** A view of one household at a time, with the slots of its members as {@link Relatives} would find them; -1 is nobody. */
final class Family {
    /** Reads one column's code for the household in view, or for the child in one of its slots. */
    @FunctionalInterface
    interface Probe {
        int code(int slot);
    }

    private final Homes homes;
    private final Population people;
    private int home;
    private int firstChild;
    private int firstOther;
    private int head;
    private int partner;
    private int mother;
    private int father;

    Family(Homes homes, Population people) {
        this.homes = homes;
        this.people = people;
    }

    static boolean isOfHead(String column) {
        return column.startsWith(Derived.HEAD)
                || column.startsWith(Derived.PARTNER)
                || column.equals(Derived.AGE_GAP.name());
    }

    static boolean isOfChild(String column) {
        return column.startsWith("mother.")
                || column.startsWith("father.")
                || Gaps.ALL.stream().skip(1).anyMatch(gap -> gap.name().equals(column));
    }

    /** Turns to a private household. */
    void view(int household) {
        home = household;
        int first = homes.firstSlot(home);
        int end = homes.firstSlot(home + 1);
        firstChild = first + (homes.seat(first).role() == Role.PARTNER ? 2 : 1);
        firstOther = firstChild;
        while (firstOther < end && homes.seat(firstOther) == Seat.CHILD) {
            firstOther++;
        }
        head = first;
        for (int slot = first + 1; slot < (homes.seat(first) == Seat.HOST ? end : firstChild); slot++) {
            int older = homes.ageAt(slot) - homes.ageAt(head);
            head = older > 0 || (older == 0 && homes.person(slot) < homes.person(head)) ? slot : head;
        }
        partner = firstChild - first == 2 ? 2 * first + 1 - head : -1;
        boolean mixed = partner >= 0 && homes.isFemaleAt(partner) != homes.isFemaleAt(head);
        mother = homes.isFemaleAt(head) ? head : mixed ? partner : -1;
        father = !homes.isFemaleAt(head) ? head : mixed ? partner : -1;
    }

    int firstChild() {
        return firstChild;
    }

    int firstOther() {
        return firstOther;
    }

    int head() {
        return head;
    }

    int partner() {
        return partner;
    }

    int mother() {
        return mother;
    }

    int father() {
        return father;
    }

    /** The code in {@link Derived#AGE_GAP}. */
    int ageGap() {
        return partner < 0 ? Levels.NONE : gap(father, mother);
    }

    int motherGap(int child) {
        return gap(mother, child);
    }

    int fatherGap(int child) {
        return gap(father, child);
    }

    Probe probe(String column) {
        int gap = Gaps.ALL.stream().map(Attribute::name).toList().indexOf(column);
        if (gap >= 0) {
            return List.<Probe>of(slot -> ageGap(), this::motherGap, this::fatherGap, this::siblingGap)
                    .get(gap);
        }
        if (Housing.kindColumns().contains(column)) {
            Levels ofKinds = homes.kinds().columns().levels(column);
            return slot -> ofKinds.code(homes.kind(home));
        }
        Levels values = people.persons().levels(Derived.attributeIn(column));
        IntUnaryOperator who =
                switch (column.substring(0, column.length() - values.name().length())) {
                    case Derived.HEAD -> slot -> head;
                    case Derived.PARTNER -> slot -> partner;
                    case "mother." -> slot -> mother;
                    case "father." -> slot -> father;
                    default -> slot -> slot;
                };
        return slot -> who.applyAsInt(slot) < 0 ? Levels.NONE : values.code(homes.person(who.applyAsInt(slot)));
    }

    private int gap(int older, int younger) {
        return older < 0 || younger < 0 ? Levels.NONE : homes.ageAt(older) - homes.ageAt(younger) + Gaps.OLDEST;
    }

    int siblingGap(int slot) {
        int age = homes.ageAt(slot);
        int least = Levels.NONE;
        for (int other = firstChild; other < firstOther; other++) {
            int gap = homes.ageAt(other) - age;
            if ((gap > 0 || (gap == 0 && other < slot)) && (least == Levels.NONE || gap < least)) {
                least = gap;
            }
        }
        return least;
    }
}
