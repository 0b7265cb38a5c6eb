package townsfolk.households.matching;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import townsfolk.core.input.Labels;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.households.seating.GenerationBounds;
import townsfolk.households.seating.HouseholdKind;
import townsfolk.households.seating.Seat;

/**
 * Turns slots into the population's households. Whatever swaps could not mend gives way here, and is counted: a child who
 * cannot be its parents' stays as another member, an impossible family becomes a shared home, and a home without anyone
 * old enough joins an institution.
 */
record Settlement(HomeSlots homes, Faults faults) {
    private static final int CHILD = 0;
    private static final int PARENT = 1;
    private static final int GRANDPARENT = 2;

    Population finish(Population people, Findings findings) {
        Levels roles = new Levels(Role.ATTRIBUTE, people.persons().size());
        Levels generations = new Levels(GenerationBounds.ATTRIBUTE, roles.size());
        HouseholdType[] types = new HouseholdType[homes.count()];
        Map<String, Integer> changed = new LinkedHashMap<>();
        Levels zones = people.persons().levels(people.zone());
        FamilySlots family = new FamilySlots(homes);
        for (int home = 0; home < types.length; home++) {
            family.turnTo(home);
            if (faults.count(family, home) > 0) {
                changed.merge(zones.text(homes.person(homes.firstSlot(home))), 1, Integer::sum);
            }
            types[home] = settle(family, roles, generations);
        }
        if (!changed.isEmpty()) {
            int total = changed.values().stream().mapToInt(count -> count).sum();
            findings.warn(total + " households had no plausible members left in their zone, so their kind gave way: in "
                    + Labels.list(changed.keySet()) + ".");
        }
        int[] householdOf = new int[roles.size()];
        Arrays.setAll(householdOf, person -> homes.home(homes.slot(person)));
        Population housed = people.housed(
                householdOf, roles, Levels.of(HouseholdType.ATTRIBUTE, types.length, home -> types[home].ordinal()));
        Levels structures = homes.seating().kindColumns().levels(HouseholdKind.STRUCTURE);
        if (structures.attribute().size() > 0) {
            int[] kinds = new int[types.length];
            Arrays.setAll(kinds, home -> types[home] == HouseholdType.INSTITUTIONAL ? -1 : homes.kind(home));
            housed = housed.with(Unit.HOUSEHOLD, structures.select(kinds));
        }
        return faults.generations() == null ? housed : housed.with(Unit.PERSON, generations);
    }

    /** Gives the members of a household their roles and generations, and returns its type. */
    private HouseholdType settle(FamilySlots family, Levels roles, Levels generations) {
        int first = homes.firstSlot(family.home);
        int end = homes.firstSlot(family.home + 1);
        boolean isFamily = homes.seat(first).isParent();
        int children = 0;
        int oldest = 0;
        for (int slot = first; slot < end; slot++) {
            isFamily = isFamily && !(slot < family.firstChild && faults.isAtFault(family, slot));
            children += isFamily && isChild(family, slot) ? 1 : 0;
            oldest = Math.max(oldest, homes.ageAt(slot));
        }
        boolean couple = isFamily && family.partner >= 0;
        isFamily = couple || (isFamily && children > 0);
        boolean livesAlone = homes.kind(family.home) >= 0
                && oldest >= faults.bounds().minAgeAlone()
                && (end - first > 1 || homes.allowsAt(first, Seat.SINGLE));
        for (int slot = first; slot < end; slot++) {
            Role role = !isFamily
                    ? livesAlone && end - first == 1 ? Role.SINGLE : Role.OTHER
                    : slot < family.firstChild
                            ? homes.seat(slot).role()
                            : isChild(family, slot) ? Role.CHILD : Role.OTHER;
            roles.set(homes.person(slot), role.ordinal());
            generations.set(homes.person(slot), generation(family, slot, role, isFamily));
        }
        int leaders = isFamily ? family.firstChild - first : 0;
        return isFamily || livesAlone
                ? HouseholdKind.type(end - first, leaders, children > 0)
                : HouseholdType.INSTITUTIONAL;
    }

    /** With three generations, an adult who is a generation below the parents is their grown child. */
    private boolean isChild(FamilySlots family, int slot) {
        if (homes.seat(slot) == Seat.OTHER && faults.generations() != null) {
            return faults.couldBeChild(family, slot);
        }
        return homes.seat(slot) == Seat.CHILD && !faults.isAtFault(family, slot);
    }

    private int generation(FamilySlots family, int slot, Role role, boolean isFamily) {
        GenerationBounds bounds = faults.generations();
        if (role == Role.CHILD || (bounds != null && homes.ageAt(slot) < bounds.adultAge())) {
            return CHILD;
        }
        return isFamily && role == Role.OTHER && faults.isGrandparent(family, slot) ? GRANDPARENT : PARENT;
    }
}
