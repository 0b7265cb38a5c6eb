package townsfolk.households;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import townsfolk.core.input.Labels;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;

/**
 * Turns slots into the population's households. Whatever swaps could not mend gives way here, and is counted: a child who
 * cannot be its parents' stays as another member, an impossible family becomes a shared home, and a home without anyone
 * old enough joins an institution.
 */
final class Settlement {
    private static final int CHILD = 0;
    private static final int PARENT = 1;
    private static final int GRANDPARENT = 2;

    private final Housing housing;
    private final Homes homes;
    private final Population people;
    private final Family family;
    private final Faults faults;
    private final Levels roles;
    private final Levels generations;

    Settlement(Housing housing, Homes homes, Population people) {
        this.housing = housing;
        this.homes = homes;
        this.people = people;
        family = new Family(homes, people);
        faults = new Faults(housing, homes, family, people);
        roles = new Levels(Role.ATTRIBUTE, homes.personCount());
        generations = new Levels(Generations.ATTRIBUTE, homes.personCount());
    }

    Population finish(Findings findings) {
        HouseholdType[] types = new HouseholdType[homes.count()];
        Map<String, Integer> changed = new LinkedHashMap<>();
        Levels zones = people.persons().levels(people.zone());
        for (int home = 0; home < types.length; home++) {
            if (faults.count(home) > 0) {
                changed.merge(zones.text(homes.person(homes.firstSlot(home))), 1, Integer::sum);
            }
            types[home] = settle(home);
        }
        if (!changed.isEmpty()) {
            findings.warn("%d households had no plausible members left in their zone, so their kind gave way: in %s."
                    .formatted(
                            changed.values().stream().mapToInt(count -> count).sum(), Labels.list(changed.keySet())));
        }
        int[] householdOf = IntStream.range(0, homes.personCount())
                .map(person -> homes.home(homes.slot(person)))
                .toArray();
        Population housed = people.housed(
                householdOf, roles, Levels.of(HouseholdType.ATTRIBUTE, types.length, home -> types[home].ordinal()));
        if (!housing.structures().isEmpty()) {
            housed = housed.with(
                    Unit.HOUSEHOLD,
                    homes.kinds()
                            .columns()
                            .levels(Housing.STRUCTURE)
                            .select(IntStream.range(0, types.length)
                                    .map(home -> types[home] == HouseholdType.INSTITUTIONAL ? -1 : homes.kind(home))
                                    .toArray()));
        }
        return housing.settings().generations() == null ? housed : housed.with(Unit.PERSON, generations);
    }

    /** Gives the members of the household in view their roles, and returns its type. */
    private HouseholdType settle(int home) {
        int first = homes.firstSlot(home);
        int end = homes.firstSlot(home + 1);
        boolean isFamily = homes.seat(first).isParent();
        int children = 0;
        int oldest = 0;
        for (int slot = first; slot < end; slot++) {
            isFamily = isFamily && !(slot < family.firstChild() && faults.isAtFault(slot));
            children += isFamily && isChild(slot) ? 1 : 0;
            oldest = Math.max(oldest, homes.ageAt(slot));
        }
        boolean couple = isFamily && family.partner() >= 0;
        isFamily = couple || (isFamily && children > 0);
        boolean livesAlone = homes.kind(home) >= 0
                && oldest >= housing.bounds().minAgeAlone()
                && (end - first > 1 || homes.allowsAt(first, Seat.SINGLE));
        for (int slot = first; slot < end; slot++) {
            Role role = !isFamily
                    ? livesAlone && end - first == 1 ? Role.SINGLE : Role.OTHER
                    : slot < family.firstChild() ? homes.seat(slot).role() : isChild(slot) ? Role.CHILD : Role.OTHER;
            roles.set(homes.person(slot), role.ordinal());
            generations.set(homes.person(slot), generation(slot, role, isFamily));
        }
        if (!isFamily) {
            return !livesAlone
                    ? HouseholdType.INSTITUTIONAL
                    : end - first == 1 ? HouseholdType.SINGLE : HouseholdType.OTHER;
        }
        return !couple
                ? HouseholdType.LONE_PARENT
                : children > 0 ? HouseholdType.COUPLE_WITH_CHILDREN : HouseholdType.COUPLE;
    }

    /** With three generations, an adult who is a generation below the parents is their grown child. */
    private boolean isChild(int slot) {
        if (homes.seat(slot) == Seat.OTHER && housing.settings().generations() != null) {
            return faults.couldBeChild(slot);
        }
        return homes.seat(slot) == Seat.CHILD && !faults.isAtFault(slot);
    }

    private int generation(int slot, Role role, boolean isFamily) {
        Generations bounds = housing.settings().generations();
        if (role == Role.CHILD || (bounds != null && homes.ageAt(slot) < bounds.adultAge())) {
            return CHILD;
        }
        return isFamily && role == Role.OTHER && faults.isGrandparent(slot) ? GRANDPARENT : PARENT;
    }
}
