package townsfolk.households.matching;

import townsfolk.core.population.Derived;
import townsfolk.core.population.Derived.Whose;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Role;
import townsfolk.households.seating.Seat;

/**
 * Who is who in one household at a time, by slot, as {@code Relatives} would find them; -1 is nobody. Swaps look at
 * millions of households, so a view is turned to the next and not made anew.
 */
final class FamilySlots {
    private final HomeSlots homes;
    int home;
    int firstChild;
    int firstOther;
    int head;
    int partner;
    int mother;
    int father;

    FamilySlots(HomeSlots homes) {
        this.homes = homes;
    }

    void turnTo(int household) {
        home = household;
        int first = homes.firstSlot(home);
        int end = homes.firstSlot(home + 1);
        firstChild = first + (homes.seat(first).role() == Role.PARTNER ? 2 : 1);
        firstOther = firstChild;
        while (firstOther < end && homes.seat(firstOther).role() == Role.CHILD) {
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

    boolean lodges() {
        return homes.lodges(home);
    }

    int slot(Whose whose, int own) {
        return switch (whose) {
            case HEAD -> head;
            case PARTNER -> partner;
            case MOTHER -> mother;
            case FATHER -> father;
            default -> own;
        };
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
