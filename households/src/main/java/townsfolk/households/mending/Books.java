package townsfolk.households.mending;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.measure.HouseholdCheck;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Formula;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;

/**
 * A population whose columns are being changed in place, and the running counts that follow it.
 *
 * @param check null if it has no households
 */
record Books(Population people, Derived derived, List<Ledger> ledgers, @Nullable HouseholdCheck check) {
    /** What it costs to move the shapes that matching gave, where no table speaks of them. */
    private static final double HABIT = 1;

    static Books of(Population people, List<Formula> formulas, List<Goal> goals, Plausibility bounds) {
        Derived derived = new Derived(people, formulas);
        List<Ledger> ledgers = new ArrayList<>();
        goals.forEach(goal -> ledgers.add(new Ledger(goal, people, derived, false)));
        habits(people, derived).forEach(goal -> ledgers.add(new Ledger(goal, people, derived, true)));
        return new Books(
                people, derived, ledgers, people.isHoused() ? new HouseholdCheck(people, derived, bounds) : null);
    }

    private static List<Goal> habits(Population people, Derived derived) {
        if (!derived.has(Unit.HOUSEHOLD, Derived.AGE_GAP.name())
                || !(people.persons().find(people.traits().age()).orElse(null) instanceof Levels ages)) {
            return List.of();
        }
        return List.of(
                habit(Unit.HOUSEHOLD, Derived.COUPLE),
                habit(Unit.HOUSEHOLD, Derived.AGE_GAP),
                habit(Unit.PERSON, Derived.MOTHER_GAP),
                habit(Unit.PERSON, Derived.FATHER_GAP),
                habit(Unit.PERSON, Derived.SIBLING_GAP),
                habit(Unit.PERSON, Role.ATTRIBUTE, ages.attribute()));
    }

    private static Goal habit(Unit unit, Attribute... attributes) {
        int cells = Stream.of(attributes).mapToInt(Attribute::size).reduce(1, (a, b) -> a * b);
        return new Goal(unit, Stream.of(attributes).map(Dimension::of).toList(), new double[cells], HABIT, 0);
    }
}
