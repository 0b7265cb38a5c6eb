package townsfolk.households.imitation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;

/**
 * Lists what is imitated. The same list is made for the sample and for the population, over the columns that both have.
 *
 * @param shared each such column but age and sex, with its levels in classes
 * @param housed whether both say who lives with whom
 */
record Habits(Kinfolk kin, Map<Unit, List<Dimension>> shared, boolean housed) {
    private static final int[] BANDS = {0, 6, 12, 18, 25, 30, 35, 45, 55, 65, 75, 85};
    private static final int[] STAGES = {0, 18, 35, 65};
    private static final int WIDEST_GAP = 60;
    private static final int WIDEST_SIBLING_GAP = 15;
    private static final int LARGEST = 5;
    private static final int MOST_COUNTED = 3;

    /** Members are counted by level only in a column of so few. */
    private static final int FEW_LEVELS = 8;

    /** Those of ages alone, which only a change of who lives with whom can serve. */
    List<Habit> ofAges() {
        Aspect band = age(BANDS);
        Aspect makeup = shape().and(size());
        Aspect stages = IntStream.range(0, STAGES.length)
                .mapToObj(stage -> count(age(STAGES), stage))
                .reduce(Aspect.NOTHING, Aspect::and);
        return List.of(
                new Habit(Unit.PERSON, true, sex().and(band), role()),
                new Habit(Unit.PERSON, false, role().and(sex().of(kin::model, ages())), gap(kin::model)),
                new Habit(Unit.PERSON, false, Aspect.NOTHING, gap(kin::father)),
                new Habit(Unit.PERSON, false, Aspect.NOTHING, siblingGap()),
                new Habit(
                        Unit.PERSON,
                        false,
                        role().and(shape().of(kin::home, Set.of())).and(band.of(kin::model, ages())),
                        band),
                new Habit(
                        Unit.PERSON,
                        false,
                        role().and(shape().of(kin::home, Set.of()))
                                .and(age(STAGES).of(kin::model, ages())),
                        age(STAGES)),
                new Habit(Unit.HOUSEHOLD, false, makeup, band.of(kin::head, ages())),
                new Habit(Unit.HOUSEHOLD, false, size(), stages));
    }

    /** Those of the other columns. */
    List<Habit> ofValues() {
        List<Habit> habits = new ArrayList<>();
        List<Aspect> ofHomes =
                new ArrayList<>(housed ? List.of(shape().and(size()), age(BANDS).of(kin::head, Set.of())) : List.of());
        List<Aspect> earlier = new ArrayList<>();
        for (Dimension side : shared.getOrDefault(Unit.PERSON, List.of())) {
            Aspect value = column(Unit.PERSON, side);
            habits.add(new Habit(Unit.PERSON, true, role().and(sex()).and(age(BANDS)), value));
            earlier.forEach(
                    other -> habits.add(new Habit(Unit.PERSON, true, age(STAGES).and(other), value)));
            earlier.add(value);
            if (housed) {
                habits.add(new Habit(Unit.PERSON, false, role().and(value.of(kin::model, Set.of())), value));
                ofHomes.add(value.of(kin::head, Set.of()));
                if (value.size() <= FEW_LEVELS) {
                    habits.add(new Habit(Unit.HOUSEHOLD, false, Aspect.NOTHING, mix(value)));
                }
                for (int level = 0; level < value.size() && value.size() <= FEW_LEVELS; level++) {
                    habits.add(new Habit(Unit.HOUSEHOLD, false, size(), count(value, level)));
                    ofHomes.add(count(value, level));
                }
            }
        }
        for (Dimension side : shared.getOrDefault(Unit.HOUSEHOLD, List.of())) {
            Aspect value = column(Unit.HOUSEHOLD, side);
            ofHomes.forEach(context -> habits.add(new Habit(Unit.HOUSEHOLD, false, context, value)));
            ofHomes.add(value);
        }
        return habits;
    }

    /** What tables have settled in the population: each column's levels, and by age for those that {@code byAge} names. */
    List<Habit> margins(Predicate<String> byAge) {
        List<Habit> margins = new ArrayList<>(List.of(new Habit(Unit.PERSON, true, Aspect.NOTHING, age(BANDS))));
        if (housed) {
            margins.add(new Habit(Unit.HOUSEHOLD, true, shape(), size()));
        }
        shared.forEach((unit, sides) -> sides.forEach(side -> margins.add(new Habit(
                unit,
                true,
                unit == Unit.PERSON && byAge.test(side.name()) ? age(STAGES) : Aspect.NOTHING,
                column(unit, side)))));
        return margins;
    }

    private Aspect column(Unit unit, Dimension side) {
        Levels values = kin.people.frame(unit).levels(side.name());
        return new Aspect(side.size(), Set.of(side.name()), row -> side.category(values.code(row)));
    }

    private Set<String> ages() {
        return Set.of(kin.people.traits().age());
    }

    private Aspect age(int[] starts) {
        int[] bandOf = IntStream.rangeClosed(-1, starts[starts.length - 1])
                .map(age ->
                        (int) IntStream.of(starts).filter(start -> start <= age).count() - 1)
                .toArray();
        return new Aspect(starts.length, ages(), person -> bandOf[Math.min(kin.age(person) + 1, bandOf.length - 1)]);
    }

    private Aspect gap(IntUnaryOperator relative) {
        return new Aspect(2 * WIDEST_GAP + 1, ages(), person -> {
            int other = relative.applyAsInt(person);
            return other < 0 || kin.age(other) < 0 || kin.age(person) < 0
                    ? -1
                    : WIDEST_GAP + Math.max(-WIDEST_GAP, Math.min(WIDEST_GAP, kin.age(other) - kin.age(person)));
        });
    }

    private Aspect siblingGap() {
        return new Aspect(WIDEST_SIBLING_GAP + 1, ages(), child -> Math.min(WIDEST_SIBLING_GAP, kin.siblingGap(child)));
    }

    private Aspect sex() {
        return new Aspect(2, Set.of(), person -> kin.isFemale(person) ? 1 : 0);
    }

    private Aspect role() {
        return new Aspect(Role.ATTRIBUTE.size(), Set.of(), kin::role);
    }

    private Aspect shape() {
        int[] shapes = IntStream.range(0, kin.members.count()).map(kin::shape).toArray();
        return new Aspect(4, Set.of(), home -> shapes[home]);
    }

    private Aspect size() {
        return new Aspect(LARGEST, Set.of(), home -> Math.min(LARGEST, kin.members.size(home)) - 1);
    }

    /** The set of classes that a household's members are in, unless it has only one member. */
    private Aspect mix(Aspect ofMembers) {
        IntUnaryOperator codes = ofMembers.code();
        return new Aspect(1 << ofMembers.size(), ofMembers.reads(), home -> {
            int set = 0;
            for (int i = 0; i < kin.members.size(home); i++) {
                int code = codes.applyAsInt(kin.members.row(home, i));
                set |= code < 0 ? -1 : 1 << code;
            }
            return kin.members.size(home) > 1 ? set : 0;
        });
    }

    /** How many members are in one class; unknown if any member's class is. */
    private Aspect count(Aspect ofMembers, int level) {
        IntUnaryOperator codes = ofMembers.code();
        return new Aspect(MOST_COUNTED + 1, ofMembers.reads(), home -> {
            int count = 0;
            for (int i = 0; i < kin.members.size(home); i++) {
                int code = codes.applyAsInt(kin.members.row(home, i));
                if (code < 0) {
                    return -1;
                }
                count += code == level ? 1 : 0;
            }
            return Math.min(count, MOST_COUNTED);
        });
    }
}
