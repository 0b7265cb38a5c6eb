package townsfolk.households.matching;

import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Role;
import townsfolk.households.seating.GenerationBounds;
import townsfolk.households.seating.Seat;

/** Finds where a household breaks a plausibility bound or a rule. */
record Faults(HomeSlots homes, FamilyCells[] rules, Plausibility bounds, @Nullable GenerationBounds generations) {

    /** What a member at fault counts, beside one who only has another age than the household's kind asks for. */
    static final int GRAVE = 4;

    /** How much is at fault. The view is turned to the household, unless that is an institution. */
    int count(FamilySlots family, int home) {
        int faults = 0;
        if (homes.kind(home) >= 0) {
            family.turnTo(home);
            for (int slot = homes.firstSlot(home); slot < homes.firstSlot(home + 1); slot++) {
                faults += isAtFault(family, slot) ? GRAVE : homes.admits(slot, slot) ? 0 : 1;
            }
        }
        return faults;
    }

    /** Whether the member of the family cannot have this slot. */
    boolean isAtFault(FamilySlots family, int slot) {
        Seat seat = homes.seat(slot);
        if (!homes.allowsAt(slot, homes.pool(slot)) || (seat.role() == Role.CHILD && !couldBeChild(family, slot))) {
            return true;
        }
        for (FamilyCells rule : rules) {
            if (slot >= rule.from(family) && slot < rule.to(family) && rule.cell(family, slot) >= 0) {
                return true;
            }
        }
        if (generations == null || !homes.seat(family.head).isParent()) {
            return false;
        }
        if (seat == Seat.OTHER) {
            return !couldBeChild(family, slot) && !isGrandparent(family, slot);
        }
        return seat.isParent()
                && family.mother >= 0
                && family.father >= 0
                && !generations.allowsCouple(homes.ageAt(family.father), homes.ageAt(family.mother));
    }

    boolean couldBeChild(FamilySlots family, int slot) {
        return couldBeParent(family.head, slot) && (family.partner < 0 || couldBeParent(family.partner, slot));
    }

    private boolean couldBeParent(int parent, int child) {
        return bounds.allowsParent(homes.ageAt(parent), homes.isFemaleAt(parent), homes.ageAt(child));
    }

    /** A generation above one of the parents, and a possible partner of any grandparent in an earlier slot. */
    boolean isGrandparent(FamilySlots family, int slot) {
        if (generations == null || !isAboveParent(family, slot, generations)) {
            return false;
        }
        for (int other = family.firstOther; other < slot; other++) {
            int man = homes.isFemaleAt(slot) ? other : slot;
            if (isAboveParent(family, other, generations)
                    && (homes.isFemaleAt(other) == homes.isFemaleAt(slot)
                            || !generations.allowsCouple(homes.ageAt(man), homes.ageAt(slot + other - man)))) {
                return false;
            }
        }
        return true;
    }

    private boolean isAboveParent(FamilySlots family, int slot, GenerationBounds gaps) {
        return gaps.areNext(homes.ageAt(slot), homes.ageAt(family.head))
                || (family.partner >= 0 && gaps.areNext(homes.ageAt(slot), homes.ageAt(family.partner)));
    }
}
