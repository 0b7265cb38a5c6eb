package townsfolk.households.imputation;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Role;

/** What the size of a household and {@link Plausibility} leave open. Values that are still to come break nothing. */
record MemberBounds(Roster roster, Plausibility limits) {
    private static final String GAP = "too near or far in age for parent and child (plausibility)";

    /** Whether the household's type, its number of others and its respondent's role go with its size and each other. */
    boolean fitsSize(int person) {
        HouseholdType type = roster.type(person);
        if (type == null) {
            return true;
        }
        int seats = roster.size(person) - roster.leaders(person);
        if (type == HouseholdType.INSTITUTIONAL || (type == HouseholdType.SINGLE) != (roster.size(person) == 1)) {
            return false;
        }
        Role role = roster.role(roster.respondent(person));
        if (role == Role.CHILD ? !roster.hasChildren(person) : role != roster.leadingRole(person)) {
            return false;
        }
        if (roster.others(person) < 0) {
            return seats > 0 || !roster.hasChildren(person);
        }
        return roster.hasChildren(person) ? roster.children(person) > 0 : roster.children(person) == 0;
    }

    /** Whether a child or a second parent is no older than the one before. */
    boolean isInOrder(int person) {
        return (roster.birthOrder(person) < 2 && roster.member(person) != Member.SECOND_PARENT)
                || roster.age(person) <= roster.age(person - 1);
    }

    /** Why someone cannot have their age in their place, if so. */
    @Nullable
    String fault(int person) {
        int age = roster.age(person);
        if (age < 0 || !roster.hasRole(person)) {
            return null;
        }
        if (roster.asksChild(person) && !fitsGrownChild(person)) {
            return GAP;
        }
        return switch (roster.role(person)) {
            case SINGLE -> age < limits.minAgeAlone() ? "too young to live alone (min_age_alone)" : null;
            case PARTNER, LONE_PARENT ->
                age < limits.minPartnerAge() ? "too young for a partner or parent (min_partner_age)" : null;
            case CHILD -> person == roster.respondent(person) || hasParentsOfAge(person) ? null : GAP;
            case OTHER -> null;
        };
    }

    boolean hasAdult(int respondent) {
        return roster.age(respondent) >= limits.minAgeAlone()
                || IntStream.of(roster.members(respondent))
                        .anyMatch(member -> roster.age(member) >= limits.minAgeAlone());
    }

    /** The least age of a child of these parents, which may be negative. */
    int youngestChild(int child) {
        int first = roster.firstLeader(child);
        return Math.max(afterLastBirth(first), afterLastBirth(first + roster.leaders(child) - 1));
    }

    /** The greatest age of a child of these parents and after these siblings. */
    int oldestChild(int child) {
        int first = roster.firstLeader(child);
        int bound = Math.min(roster.age(first), roster.age(first + roster.leaders(child) - 1)) - limits.minParentGap();
        return roster.birthOrder(child) > 1 ? Math.min(bound, roster.age(child - 1)) : bound;
    }

    private int afterLastBirth(int parent) {
        return roster.age(parent) - (roster.isFemale(parent) ? limits.maxMotherGap() : limits.maxFatherGap());
    }

    private boolean fitsGrownChild(int person) {
        Member member = roster.member(person);
        return (member != Member.PARENT && member != Member.SECOND_PARENT)
                || limits.allowsParent(
                        roster.age(person), roster.isFemale(person), roster.age(roster.respondent(person)));
    }

    private boolean hasParentsOfAge(int child) {
        int first = roster.firstLeader(child);
        for (int parent = first; parent < first + roster.leaders(child); parent++) {
            if (!limits.allowsParent(roster.age(parent), roster.isFemale(parent), roster.age(child))) {
                return false;
            }
        }
        return true;
    }
}
