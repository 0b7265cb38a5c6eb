package townsfolk.households.imitation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;

/**
 * Who is who in a population whose values move between rows of one sex. Each row keeps its household and role, so most
 * relatives are found once.
 */
final class Kinfolk {
    final Population people;
    final Buckets members;
    private final Levels ages;
    private final int[] years;
    /** Each household's partners or lone parent, or -1. */
    private final int[] first;

    private final int[] second;
    /** For a child, its mother or else its father; for a man or the later of two partners, the other. */
    private final int[] models;

    private final int[] fathers;
    private final byte[] roles;
    private final BitSet female = new BitSet();

    /** Without {@code knowsRoles}, everybody counts as another member. All are alike in an age or sex that is not {@code known}. */
    Kinfolk(Population people, boolean knowsRoles, Predicate<String> known) {
        this.people = people;
        Frame persons = people.persons();
        members = people.members();
        ages = known.test(people.traits().age())
                        && persons.find(people.traits().age()).orElse(null) instanceof Levels column
                ? column
                : Levels.of(Attribute.range(people.traits().age(), 0, 0), persons.size(), row -> 0);
        years = Relatives.years(ages.attribute());
        first = nobody(members.count());
        second = nobody(members.count());
        models = nobody(persons.size());
        fathers = nobody(persons.size());
        roles = new byte[persons.size()];
        Arrays.fill(roles, (byte) Role.OTHER.ordinal());
        if (known.test(people.traits().sex())
                && persons.find(people.traits().sex()).orElse(null) instanceof Levels sexes) {
            int code = sexes.attribute().code(people.traits().female());
            IntStream.range(0, roles.length).forEach(row -> female.set(row, sexes.code(row) == code));
        }
        if (knowsRoles) {
            findFamilies(new Relatives(people), persons.levels(Role.ATTRIBUTE.name()));
        }
    }

    private static int[] nobody(int rows) {
        int[] none = new int[rows];
        Arrays.fill(none, -1);
        return none;
    }

    private void findFamilies(Relatives kin, Levels given) {
        for (int person = 0; person < roles.length; person++) {
            roles[person] = (byte) (given.code(person) < 0 ? Role.OTHER.ordinal() : given.code(person));
            int mother = kin.parent(person, true);
            fathers[person] = kin.parent(person, false);
            models[person] = mother >= 0 ? mother : fathers[person];
        }
        for (int home = 0; home < first.length; home++) {
            int head = kin.head(home);
            int partner = kin.partner(home);
            first[home] = head < 0 || kin.has(head, Role.OTHER) ? -1 : head;
            second[home] = partner;
            if (partner >= 0) {
                boolean follows = female.get(head) == female.get(partner) ? partner > head : female.get(head);
                models[follows ? partner : head] = follows ? head : partner;
            }
        }
    }

    /** Years, or -1 where unknown. */
    int age(int person) {
        int code = ages.code(person);
        return code < 0 ? -1 : years[code];
    }

    boolean isFemale(int person) {
        return female.get(person);
    }

    int role(int person) {
        return roles[person];
    }

    int home(int person) {
        return people.householdOf()[person];
    }

    int head(int home) {
        int head = first[home];
        if (head >= 0) {
            return second[home] >= 0 && age(second[home]) > age(head) ? second[home] : head;
        }
        for (int i = 0; i < members.size(home); i++) {
            head = head < 0 || age(members.row(home, i)) > age(head) ? members.row(home, i) : head;
        }
        return head;
    }

    /** Whom somebody is compared with: a parent, a partner, or for another member the head; -1 for nobody. */
    int model(int person) {
        int head = roles[person] == Role.OTHER.ordinal() ? head(home(person)) : -1;
        return head >= 0 && head != person ? head : models[person];
    }

    int father(int child) {
        return fathers[child];
    }

    /** The years from a child to its next older sibling, or -1. */
    int siblingGap(int child) {
        int least = -1;
        int home = home(child);
        for (int i = 0; i < members.size(home) && roles[child] == Role.CHILD.ordinal(); i++) {
            int other = members.row(home, i);
            if (roles[other] == roles[child] && age(other) < 0) {
                return -1;
            }
            int gap = age(other) - age(child);
            if (roles[other] == roles[child]
                    && models[other] == models[child]
                    && (gap > 0 || (gap == 0 && other < child))) {
                least = least < 0 ? gap : Math.min(least, gap);
            }
        }
        return least;
    }

    /** No family, a lone parent or a couple; and for those, whether with children. */
    int shape(int home) {
        int children = 0;
        for (int i = 0; i < members.size(home); i++) {
            children |= roles[members.row(home, i)] == Role.CHILD.ordinal() ? 1 : 0;
        }
        return (second[home] >= 0 ? 2 : 0) + children;
    }
}
