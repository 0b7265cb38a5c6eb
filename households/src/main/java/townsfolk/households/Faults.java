package townsfolk.households;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;

/** Finds where a household breaks a plausibility bound or a rule. */
final class Faults {
    private final Homes homes;
    private final Family family;
    private final Plausibility bounds;
    private final @Nullable Generations generations;
    private final Term[] rules;

    Faults(Housing housing, Homes homes, Family family, Population people) {
        this.homes = homes;
        this.family = family;
        bounds = housing.bounds();
        generations = housing.settings().generations();
        rules = Stream.of(Evidence.Use.HEADS, Evidence.Use.CHILDREN)
                .flatMap(use -> housing.rules(use, people).stream())
                .map(rule -> Term.of(rule.dimensions(), family))
                .toArray(Term[]::new);
    }

    /** The number of members at fault. It leaves the family viewing this household. */
    int count(int home) {
        int faults = 0;
        if (homes.kind(home) >= 0) {
            family.view(home);
            for (int slot = homes.firstSlot(home); slot < homes.firstSlot(home + 1); slot++) {
                faults += isAtFault(slot) ? 1 : 0;
            }
        }
        return faults;
    }

    /** Whether the member of the family in view cannot have this slot. */
    boolean isAtFault(int slot) {

        Seat seat = homes.seat(slot);
        if (!homes.allowsAt(slot, seat) || (seat == Seat.CHILD && !couldBeChild(slot))) {
            return true;
        }
        for (Term rule : rules) {
            if (slot >= rule.from(family) && slot < rule.to(family) && rule.cell(slot) >= 0) {
                return true;
            }
        }
        if (generations == null
                || !homes.seat(homes.firstSlot(homes.home(slot))).isParent()) {
            return false;
        }
        if (seat == Seat.OTHER) {
            return !couldBeChild(slot) && !isGrandparent(slot);
        }
        return seat.isParent()
                && family.mother() >= 0
                && family.father() >= 0
                && !generations.allowsCouple(homes.ageAt(family.father()), homes.ageAt(family.mother()));
    }

    boolean couldBeChild(int slot) {
        return couldBeParent(family.head(), slot) && (family.partner() < 0 || couldBeParent(family.partner(), slot));
    }

    private boolean couldBeParent(int parent, int child) {
        return bounds.allowsParent(homes.ageAt(parent), homes.isFemaleAt(parent), homes.ageAt(child));
    }

    /** A generation above one of the parents, and a possible partner of any grandparent in an earlier slot. */
    boolean isGrandparent(int slot) {

        if (generations == null || !isAboveParent(slot, generations)) {
            return false;
        }
        for (int other = family.firstOther(); other < slot; other++) {
            int man = homes.isFemaleAt(slot) ? other : slot;
            if (isAboveParent(other, generations)
                    && (homes.isFemaleAt(other) == homes.isFemaleAt(slot)
                            || !generations.allowsCouple(homes.ageAt(man), homes.ageAt(slot + other - man)))) {
                return false;
            }
        }
        return true;
    }

    private boolean isAboveParent(int slot, Generations gaps) {
        return gaps.areNext(homes.ageAt(slot), homes.ageAt(family.head()))
                || (family.partner() >= 0 && gaps.areNext(homes.ageAt(slot), homes.ageAt(family.partner())));
    }
}
