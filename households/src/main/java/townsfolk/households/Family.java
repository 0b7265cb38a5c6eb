package townsfolk.households;

import java.util.List;
import java.util.function.IntUnaryOperator;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;

/** A view of one household at a time, with its members as {@link Relatives} would find them. Nobody is -1. */
final class Family {
    /** Reads one column's code for the household in view, or for the child in one of its slots. */
    @FunctionalInterface
    interface Probe {
        int code(int slot);
    }

    private static final List<Attribute> CHILD_GAPS =
            List.of(Derived.MOTHER_GAP, Derived.FATHER_GAP, Derived.SIBLING_GAP);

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
                || CHILD_GAPS.stream().anyMatch(gap -> gap.name().equals(column));
    }

    /** Turns to a private household. */
    void view(int household) {
        home = household;
        Kind kind = homes.kinds().kind(homes.kind(home));
        int first = homes.firstSlot(home);
        firstChild = first + kind.leaders().size();
        firstOther = firstChild + kind.children();
        head = homes.person(first);
        partner = kind.leaders().size() == 2 ? homes.person(first + 1) : -1;
        if (partner >= 0
                && (homes.age(partner) > homes.age(head)
                        || (homes.age(partner) == homes.age(head) && partner < head))) {
            partner = head;
            head = homes.person(first + 1);
        }
        for (int slot = firstOther; homes.seat(first) == Seat.HOST && slot < homes.firstSlot(home + 1); slot++) {
            head = homes.age(homes.person(slot)) > homes.age(head) ? homes.person(slot) : head;
        }
        boolean mixed = partner >= 0 && homes.isFemale(partner) != homes.isFemale(head);
        mother = homes.isFemale(head) ? head : mixed ? partner : -1;
        father = !homes.isFemale(head) ? head : mixed ? partner : -1;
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

    Probe probe(String column) {
        if (column.equals(Derived.AGE_GAP.name())) {
            return slot -> partner < 0 ? Levels.NONE : gap(father, mother);
        }
        if (column.equals(Derived.MOTHER_GAP.name())) {
            return slot -> gap(mother, homes.person(slot));
        }
        if (column.equals(Derived.FATHER_GAP.name())) {
            return slot -> gap(father, homes.person(slot));
        }
        if (column.equals(Derived.SIBLING_GAP.name())) {
            return this::siblingGap;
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
                    default -> homes::person;
                };
        return slot -> who.applyAsInt(slot) < 0 ? Levels.NONE : values.code(who.applyAsInt(slot));
    }

    private int gap(int older, int younger) {
        return older < 0 || younger < 0 ? Levels.NONE : homes.age(older) - homes.age(younger) + Gaps.OLDEST;
    }

    private int siblingGap(int slot) {
        int age = homes.age(homes.person(slot));
        int least = Levels.NONE;
        for (int other = firstChild; other < firstOther; other++) {
            int gap = homes.age(homes.person(other)) - age;
            if ((gap > 0 || (gap == 0 && other < slot)) && (least == Levels.NONE || gap < least)) {
                least = gap;
            }
        }
        return least;
    }
}
