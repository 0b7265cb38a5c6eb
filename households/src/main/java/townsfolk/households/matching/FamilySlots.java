package townsfolk.households.matching;

import townsfolk.core.population.Derived;
import townsfolk.core.population.Derived.Whose;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Role;
import townsfolk.households.seating.Seat;

/** Who is who in a private household as it stands, by slot, as {@code Relatives} would find them; -1 is nobody. */
record FamilySlots(
        HomeSlots homes, int home, int firstChild, int firstOther, int head, int partner, int mother, int father) {

    static FamilySlots of(HomeSlots homes, int home) {
        int first = homes.firstSlot(home);
        int end = homes.firstSlot(home + 1);
        int firstChild = first + (homes.seat(first).role() == Role.PARTNER ? 2 : 1);
        int firstOther = firstChild;
        while (firstOther < end && homes.seat(firstOther) == Seat.CHILD) {
            firstOther++;
        }
        int head = first;
        for (int slot = first + 1; slot < (homes.seat(first) == Seat.HOST ? end : firstChild); slot++) {
            int older = homes.ageAt(slot) - homes.ageAt(head);
            head = older > 0 || (older == 0 && homes.person(slot) < homes.person(head)) ? slot : head;
        }
        int partner = firstChild - first == 2 ? 2 * first + 1 - head : -1;
        boolean mixed = partner >= 0 && homes.isFemaleAt(partner) != homes.isFemaleAt(head);
        int mother = homes.isFemaleAt(head) ? head : mixed ? partner : -1;
        int father = !homes.isFemaleAt(head) ? head : mixed ? partner : -1;
        return new FamilySlots(homes, home, firstChild, firstOther, head, partner, mother, father);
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
