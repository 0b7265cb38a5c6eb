package townsfolk.lifecourse.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The groups and shares of the month under way. Only those who have changed are looked at again, so a month makes no
 * pass over everyone.
 */
public final class Census {
    /** Children already born count up to this many. */
    public static final int MOST_CHILDREN = 4;

    private static final Group[] GROUPS = Group.values();

    public final int[] byClass = new int[Person.CLASSES];
    /** Potential mothers by age, then by {@link #kindOfMother}. */
    public final int[][] mothers = new int[Person.OLDEST + 1][Person.CLASSES * (MOST_CHILDREN + 1)];

    private final Roll[] rolls = new Roll[GROUPS.length];
    private final List<Person> changed = new ArrayList<>();
    private int updates;

    /** How one person is counted. */
    record Entry(int groups, int socialClass, int motherAge, int kindOfMother) {
        static final Entry NONE = new Entry(0, 0, 0, 0);

        boolean isIn(Group group) {
            return (groups & group.bit()) != 0;
        }
    }

    Census(List<Person> everyone, int now) {
        Arrays.setAll(rolls, group -> new Roll(everyone, now));
    }

    public Roll of(Group group) {
        return rolls[group.ordinal()];
    }

    public int size() {
        return of(Group.WOMEN).size() + of(Group.MEN).size();
    }

    /** Has this person counted afresh next month, with those they then live with and everyone's partners. */
    public void changed(Person person) {
        changed.add(person);
    }

    /** Takes in the changes. */
    public void update(World world) {
        updates++;
        for (Person person : changed) {
            House house = person.house;
            if (house == null) {
                recount(person, world);
            } else if (house.countedIn != updates) {
                house.countedIn = updates;
                recount(house, world);
            }
        }
        changed.clear();
    }

    private void recount(House house, World world) {
        for (Person member : house.members) {
            recount(member, world);
            if (member.partner != null && !house.equals(member.partner.house)) {
                recount(member.partner, world);
            }
        }
    }

    /** Takes in the changes and goes on to the next month. */
    public void advance(World world) {
        update(world);
        for (Roll roll : rolls) {
            roll.advance();
        }
    }

    static Entry entry(Person person, World world) {
        if (!person.isAlive()) {
            return Entry.NONE;
        }
        int groups = Group.allOf(person, world);
        return (groups & Group.POTENTIAL_MOTHERS.bit()) == 0
                ? new Entry(groups, person.socialClass(), 0, 0)
                : new Entry(groups, person.socialClass(), person.age, kindOfMother(person));
    }

    /** A woman's class and number of children, as one number. */
    public static int kindOfMother(Person woman) {
        return woman.socialClass() * (MOST_CHILDREN + 1) + Math.min(woman.children.size(), MOST_CHILDREN);
    }

    private void recount(Person person, World world) {
        Entry old = person.counted;
        Entry entry = entry(person, world);
        if (entry.equals(old)) {
            return;
        }
        for (int differing = old.groups ^ entry.groups; differing != 0; differing &= differing - 1) {
            Group group = GROUPS[Integer.numberOfTrailingZeros(differing)];
            if (entry.isIn(group)) {
                of(group).add(person);
            } else {
                of(group).remove(person);
            }
        }
        tally(old, -1);
        tally(entry, 1);
        person.counted = entry;
    }

    private void tally(Entry entry, int sign) {
        byClass[entry.socialClass] += entry.groups == 0 ? 0 : sign;
        mothers[entry.motherAge][entry.kindOfMother] += entry.isIn(Group.POTENTIAL_MOTHERS) ? sign : 0;
    }
}
