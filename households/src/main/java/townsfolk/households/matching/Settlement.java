package townsfolk.households.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.households.seating.GenerationBounds;
import townsfolk.households.seating.HouseholdKind;
import townsfolk.households.seating.Seat;
import townsfolk.households.seating.Structures;

/**
 * Turns slots into the population's households. Whatever swaps could not mend gives way here, and is counted: a child who
 * cannot be its parents' stays as another member, an impossible family becomes a shared home, and a home without anyone
 * old enough joins an institution.
 */
record Settlement(HomeSlots homes, Faults faults, Trials trials, boolean severalFamilies) {
    private static final int CHILD = 0;
    private static final int PARENT = 1;
    private static final int GRANDPARENT = 2;

    private record Columns(Levels roles, Levels families, Levels generations) {}

    Matching.Settled finish(Population people) {
        int size = people.persons().size();
        Columns given = new Columns(
                new Levels(Role.ATTRIBUTE, size),
                new Levels(Relatives.FAMILY, size),
                new Levels(GenerationBounds.ATTRIBUTE, size));
        int[] hosts = IntStream.range(0, homes.count())
                .filter(home -> !homes.lodges(home))
                .toArray();
        Levels types = new Levels(HouseholdType.ATTRIBUTE, hosts.length);
        Levels families = new Levels(Relatives.FAMILIES, hosts.length);
        int[] householdOf = new int[size];
        Map<String, Integer> changed = new LinkedHashMap<>();
        BitSet unbuilt = new BitSet();
        Levels zones = people.persons().levels(people.zone());
        FamilySlots family = new FamilySlots(homes);
        for (int row = 0; row < hosts.length; row++) {
            int end = row + 1 < hosts.length ? hosts[row + 1] : homes.count();
            boolean faulty = false;
            HouseholdType type = null;
            int count = 0;
            for (int home = hosts[row]; home < end; home++) {
                family.turnTo(home);
                faulty |= trials.isGravelyFaulty(home);
                HouseholdType own = settle(family, count, given);
                type = type == null ? own : type;
                count += own == null ? 0 : 1;
            }
            int first = homes.firstSlot(hosts[row]);
            types.set(row, (type == null ? withoutFamily(first, homes.firstSlot(end), given) : type).ordinal());
            families.set(row, count);
            for (int slot = first; slot < homes.firstSlot(end); slot++) {
                householdOf[homes.person(slot)] = row;
                if (faulty && lostRole(slot, given)) {
                    unbuilt.set(row);
                }
            }
            if (faulty) {
                changed.merge(zones.text(homes.person(first)), 1, Integer::sum);
            }
        }
        Population housed = people.housed(householdOf, given.roles, types);
        Levels structures = homes.seating().catalogue().columns().levels(Structures.COLUMN);
        if (structures.attribute().size() > 0) {
            IntPredicate institution = housed.institutions();
            int[] kinds = new int[hosts.length];
            Arrays.setAll(kinds, row -> institution.test(row) || unbuilt.get(row) ? -1 : homes.kind(hosts[row]));
            housed = housed.with(Unit.HOUSEHOLD, structures.select(kinds));
        }
        if (severalFamilies) {
            housed = housed.with(Unit.PERSON, given.families).with(Unit.HOUSEHOLD, families);
        }
        return new Matching.Settled(
                faults.generations() == null ? housed : housed.with(Unit.PERSON, given.generations), changed);
    }

    /** Whether a parent or child became another member, so that the household is not of its counted structure. */
    private boolean lostRole(int slot, Columns given) {
        return homes.seat(slot).role() != Role.OTHER && given.roles.code(homes.person(slot)) == Role.OTHER.ordinal();
    }

    /** Gives the members of a home their columns, and returns the type of its family if it has one. */
    private @Nullable HouseholdType settle(FamilySlots family, int earlierFamilies, Columns given) {
        int first = homes.firstSlot(family.home);
        int end = homes.firstSlot(family.home + 1);
        boolean isFamily = homes.seat(first).isParent();
        int children = 0;
        for (int slot = first; slot < end; slot++) {
            isFamily = isFamily && !(slot < family.firstChild && isAtFault(family, slot));
            children += isFamily && isChild(family, slot) ? 1 : 0;
        }
        isFamily = isFamily && (family.partner >= 0 || children > 0);
        for (int slot = first; slot < end; slot++) {
            Role role = isFamily && (slot < family.firstChild || isChild(family, slot))
                    ? slot < family.firstChild ? homes.seat(slot).role() : Role.CHILD
                    : Role.OTHER;
            given.roles.set(homes.person(slot), role.ordinal());
            given.families.set(homes.person(slot), role == Role.OTHER ? Levels.NONE : earlierFamilies);
            given.generations.set(homes.person(slot), generation(family, slot, role, isFamily));
        }
        return isFamily ? HouseholdKind.type(end - first, family.firstChild - first, children > 0) : null;
    }

    /** The type of a household in these slots that has no family. Whoever may live alone and does is single. */
    private HouseholdType withoutFamily(int first, int end, Columns given) {
        int oldest = 0;
        for (int slot = first; slot < end; slot++) {
            oldest = Math.max(oldest, homes.ageAt(slot));
        }
        if (homes.kind(homes.home(first)) < 0
                || oldest < faults.bounds().minAgeAlone()
                || (end - first == 1 && !homes.allowsAlone(first))) {
            return HouseholdType.INSTITUTIONAL;
        }
        if (end - first > 1) {
            return HouseholdType.OTHER;
        }
        given.roles.set(homes.person(first), Role.SINGLE.ordinal());
        return HouseholdType.SINGLE;
    }

    /** With three generations, an adult who is a generation below the parents is their grown child. */
    private boolean isChild(FamilySlots family, int slot) {
        if (homes.seat(slot) == Seat.OTHER && faults.generations() != null) {
            return faults.couldBeChild(family, slot);
        }
        return homes.seat(slot).role() == Role.CHILD && !isAtFault(family, slot);
    }

    private boolean isAtFault(FamilySlots family, int slot) {
        return trials.isGravelyFaulty(family.home) && faults.isAtFault(family, slot);
    }

    private int generation(FamilySlots family, int slot, Role role, boolean isFamily) {
        GenerationBounds bounds = faults.generations();
        if (role == Role.CHILD || (bounds != null && homes.ageAt(slot) < bounds.adultAge())) {
            return CHILD;
        }
        return isFamily && role == Role.OTHER && faults.isGrandparent(family, slot) ? GRANDPARENT : PARENT;
    }
}
