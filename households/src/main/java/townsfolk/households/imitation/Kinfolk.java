package townsfolk.households.imitation;

import java.util.Arrays;
import java.util.stream.IntStream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;

/**
 * Who is who in a parcel whose values move between rows of one sex, in arrays that are quick to read. Each row keeps its
 * household and role, so most relatives are found once. An unknown value and a missing relative are -1.
 */
final class Kinfolk {
    /** No family or a lone parent, and a couple; each with or without children. */
    static final int SHAPES = 4;

    /** Households count as of this size at most. */
    static final int SIZES = 5;

    /** Anybody older counts as of this age. */
    static final int OLDEST = 120;

    static final int ROLES = Role.ATTRIBUTE.size();
    static final int CHILD = Role.CHILD.ordinal();
    private static final int OTHER = Role.OTHER.ordinal();

    final Population people;
    final int[] starts;
    final int[] homes;
    final int[] ages;
    final int[] females;
    final int[] roles;
    final int[] fathers;
    final int[] shapes;

    /** The most members of any household. */
    final int largest;

    /** Each row's class in each of the shared columns. */
    final int[][] values;

    /** Each household's partners or lone parent. */
    private final int[] first;

    private final int[] second;

    /** For a child, its mother or else its father; for a man or the later of two partners, the other. */
    private final int[] models;

    /** Without roles, everybody counts as another member. All are alike in an age or sex that is not common. */
    Kinfolk(Parcel parcel, Common common) {
        people = parcel.people();
        starts = parcel.starts();
        Frame persons = people.persons();
        Traits traits = people.traits();
        homes = people.isHoused()
                ? people.householdOf()
                : IntStream.range(0, persons.size()).toArray();
        ages = new int[homes.length];
        if (common.ages()) {
            Levels column = persons.levels(traits.age());
            int[] years = years(column.attribute());
            Arrays.setAll(ages, row -> column.code(row) < 0 ? -1 : years[column.code(row)]);
        }
        females = new int[homes.length];
        if (common.sexes()) {
            Levels column = persons.levels(traits.sex());
            int female = column.attribute().code(traits.female());
            Arrays.setAll(females, row -> column.code(row) < 0 ? -1 : column.code(row) == female ? 1 : 0);
        }
        values = common.columns().stream().map(column -> column.classes(people)).toArray(int[][]::new);
        shapes = new int[starts.length - 1];
        largest = IntStream.range(0, shapes.length)
                .map(home -> starts[home + 1] - starts[home])
                .max()
                .orElse(0);
        first = filled(shapes.length, -1);
        second = filled(shapes.length, -1);
        models = filled(homes.length, -1);
        fathers = filled(homes.length, -1);
        roles = filled(homes.length, OTHER);
        if (common.roles()) {
            findFamilies(new Relatives(people), persons.levels(Role.ATTRIBUTE.name()));
        }
    }

    /** Each level of age in years. */
    static int[] years(Attribute ages) {
        return IntStream.of(Relatives.years(ages))
                .map(age -> Math.min(OLDEST, age))
                .toArray();
    }

    private static int[] filled(int rows, int value) {
        int[] all = new int[rows];
        Arrays.fill(all, value);
        return all;
    }

    private void findFamilies(Relatives kin, Levels given) {
        for (int person = 0; person < roles.length; person++) {
            roles[person] = given.code(person) < 0 ? OTHER : given.code(person);
            int mother = kin.parent(person, true);
            fathers[person] = kin.parent(person, false);
            models[person] = mother >= 0 ? mother : fathers[person];
            shapes[homes[person]] |= roles[person] == CHILD ? 1 : 0;
        }
        for (int home = 0; home < first.length; home++) {
            int head = kin.head(home);
            int partner = kin.partner(home);
            first[home] = head < 0 || roles[head] == OTHER ? -1 : head;
            second[home] = partner;
            if (partner >= 0) {
                boolean follows = females[head] == females[partner] ? partner > head : females[head] == 1;
                models[follows ? partner : head] = follows ? head : partner;
                shapes[home] |= 2;
            }
        }
    }

    /** From 0 for one member. */
    int size(int home) {
        return Math.min(SIZES, starts[home + 1] - starts[home]) - 1;
    }

    int head(int home) {
        int head = first[home];
        if (head >= 0) {
            return second[home] >= 0 && ages[second[home]] > ages[head] ? second[home] : head;
        }
        head = starts[home];
        for (int person = head + 1; person < starts[home + 1]; person++) {
            head = ages[person] > ages[head] ? person : head;
        }
        return head;
    }

    /** Whom somebody is compared with: a parent, a partner, or for another member the head. */
    int model(int person, int head) {
        return roles[person] == OTHER && person != head ? head : models[person];
    }

    /** The years to the next older sibling, or for another member to the next older of those. */
    int siblingGap(int person, int home) {
        int role = roles[person];
        int least = -1;
        for (int other = starts[home]; (role == CHILD || role == OTHER) && other < starts[home + 1]; other++) {
            if (roles[other] == role && models[other] == models[person]) {
                int gap = ages[other] - ages[person];
                if (ages[other] < 0) {
                    return -1;
                }
                least = (gap > 0 || (gap == 0 && other < person)) && (least < 0 || gap < least) ? gap : least;
            }
        }
        return least;
    }
}
