package townsfolk.households.imitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Unit;

/** The habits of one shared column: by age and role, among kin, and with each column before it. */
final class ValueHabits extends Habits {
    /** Members are counted by class only in a column of so few. */
    private static final int FEW_CLASSES = 8;

    /** The weight of the one habit that sees a household whole, against all that see a member or a class of it. */
    private static final double MIXES = 50;

    /** A table of two columns of one unit. */
    private record Pair(int[] contexts, Habit habit) {}

    /** A household's column by its head's value, and by how many members are in each class. */
    private record Link(int[] members, int[] homes, Habit byHead, Habit[] byCount) {}

    private final int[] values;
    private final boolean ofPersons;
    private final boolean housed;
    private final Habit byAge;
    private final Habit byKin;
    private final Habit[] counts;
    private final @Nullable Habit mixes;
    private final Pair[] pairs;
    private final Link[] links;

    ValueHabits(Kinfolk kin, Common common, int column) {
        super(kin);
        Unit unit = common.columns().get(column).unit();
        int width = common.columns().get(column).side().size();
        values = kin.values[column];
        ofPersons = unit == Unit.PERSON;
        housed = common.housed();
        byAge = add(unit, BANDS.size * (ofPersons ? Kinfolk.ROLES * 2 : 1), width);
        byKin = add(unit, ofPersons ? width * Kinfolk.ROLES : Kinfolk.SHAPES * Kinfolk.SIZES, width, FULL);
        counts = eachClass(ofPersons && housed ? width : 0, COUNTS, COUNTS);
        mixes = counts.length > 0 ? add(Unit.HOUSEHOLD, 1, 1 << width, MIXES) : null;
        List<Pair> ofUnit = new ArrayList<>();
        List<Link> across = new ArrayList<>();
        for (int earlier = 0; earlier < column; earlier++) {
            int size = common.columns().get(earlier).side().size();
            int[] others = kin.values[earlier];
            if (common.columns().get(earlier).unit() == unit) {
                ofUnit.add(new Pair(others, add(unit, size * (ofPersons ? STAGES.size : 1), width)));
            } else {
                across.add(ofPersons ? link(values, width, others, size) : link(others, size, values, width));
            }
        }
        pairs = ofUnit.toArray(Pair[]::new);
        links = across.toArray(Link[]::new);
    }

    private Link link(int[] members, int classes, int[] homes, int width) {
        return new Link(members, homes, add(Unit.HOUSEHOLD, classes, width), eachClass(classes, FEW, width));
    }

    private Habit[] eachClass(int classes, int contexts, int width) {
        Habit[] habits = new Habit[classes <= FEW_CLASSES ? classes : 0];
        Arrays.setAll(habits, level -> add(Unit.HOUSEHOLD, contexts, width));
        return habits;
    }

    @Override
    int write(int home, int[] cells) {
        int head = kin.head(home);
        int at = ofPersons ? writeMembers(home, head, cells) : writeHome(home, head, cells);
        for (Link link : links) {
            int value = link.homes[home];
            int members = link.byCount.length == 0 ? -1 : members(home, link.members);
            cells[at++] = link.byHead.cell(link.members[head], value);
            for (int level = 0; level < link.byCount.length; level++) {
                cells[at++] = link.byCount[level].cell(few(members, level), value);
            }
        }
        return at;
    }

    private int writeHome(int home, int head, int[] cells) {
        int at = 0;
        cells[at++] = byAge.cell(BANDS.of(kin.ages[head]), values[home]);
        cells[at++] = byKin.cell(kin.shapes[home] * Kinfolk.SIZES + kin.size(home), values[home]);
        for (Pair pair : pairs) {
            cells[at++] = pair.habit.cell(pair.contexts[home], values[home]);
        }
        return at;
    }

    private int writeMembers(int home, int head, int[] cells) {
        int at = 0;
        for (int person = kin.starts[home]; person < kin.starts[home + 1]; person++) {
            int value = values[person];
            int role = kin.roles[person];
            int age = kin.ages[person];
            int model = housed ? kin.model(person, head) : -1;
            cells[at++] = byAge.cell(
                    Habit.both(BANDS.of(age), Habit.both(role, kin.females[person], 2), Kinfolk.ROLES * 2), value);
            cells[at++] = byKin.cell(model < 0 ? -1 : Habit.both(values[model], role, Kinfolk.ROLES), value);
            for (Pair pair : pairs) {
                cells[at++] = pair.habit.cell(Habit.both(pair.contexts[person], STAGES.of(age), STAGES.size), value);
            }
        }
        if (mixes != null) {
            int members = members(home, values);
            int size = members < 0 ? -1 : Math.min(COUNTS, kin.starts[home + 1] - kin.starts[home]) - 1;
            int mix = 0;
            for (int level = 0; level < counts.length; level++) {
                int count = count(members, level);
                cells[at++] = counts[level].cell(size, count);
                mix |= count > 0 ? 1 << level : 0;
            }
            cells[at++] = mixes.cell(size > 0 ? 0 : -1, mix);
        }
        return at;
    }

    /** How many members are in each class. */
    private int members(int home, int[] classes) {
        int members = 0;
        for (int person = kin.starts[home]; person < kin.starts[home + 1]; person++) {
            members = counted(members, classes[person]);
        }
        return members;
    }
}
