package townsfolk.lifecourse.world;

import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Role;

/**
 * The couple or lone guardian whom a household's roles follow.
 *
 * @param head that person, or one of that couple
 */
record Nucleus(House house, Person head) {
    /** A couple comes first, then whoever has dependents, then whoever has grown children at home, then the oldest. */
    static Nucleus of(House house) {
        Nucleus best = new Nucleus(house, house.members.get(0));
        for (int i = 1; i < house.members.size(); i++) {
            Nucleus other = new Nucleus(house, house.members.get(i));
            int lead = other.precedence() - best.precedence();
            best = lead > 0 || (lead == 0 && other.head.id < best.head.id) ? other : best;
        }
        return best;
    }

    private int precedence() {
        return (isCouple() ? 4 : 0) + (head.dependents() > 0 ? 2 : 0) + (hasChildren() ? 1 : 0);
    }

    private boolean isCouple() {
        return head.partner != null && house.equals(head.partner.house);
    }

    private boolean hasChildren() {
        return house.members.stream().anyMatch(this::isChild);
    }

    /** Own, step- and adopted children. */
    private boolean isChild(Person member) {
        return isRaisedBy(member, head) || (head.partner != null && isRaisedBy(member, head.partner));
    }

    private static boolean isRaisedBy(Person child, Person parent) {
        return child.isBornTo(parent) || parent.equals(child.guardian);
    }

    HouseholdType type() {
        if (isCouple()) {
            return hasChildren() ? HouseholdType.COUPLE_WITH_CHILDREN : HouseholdType.COUPLE;
        }
        if (house.members.size() == 1) {
            return HouseholdType.SINGLE;
        }
        return hasChildren() ? HouseholdType.LONE_PARENT : HouseholdType.OTHER;
    }

    Role role(Person member) {
        if (!member.equals(head) && !member.equals(head.partner)) {
            return isChild(member) ? Role.CHILD : Role.OTHER;
        }
        return switch (type()) {
            case SINGLE -> Role.SINGLE;
            case COUPLE, COUPLE_WITH_CHILDREN -> Role.PARTNER;
            case LONE_PARENT -> Role.LONE_PARENT;
            default -> Role.OTHER;
        };
    }

    int dependentChildren() {
        return (int) house.members.stream()
                .filter(member -> member.dependent && isChild(member))
                .count();
    }
}
