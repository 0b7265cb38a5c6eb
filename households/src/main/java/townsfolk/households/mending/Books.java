package townsfolk.households.mending;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import townsfolk.core.measure.HouseholdCheck;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Formula;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;

/** A population whose columns are being changed in place, and the running counts that follow it. */
final class Books {
    /** What it costs to move the shapes that matching gave, where no table speaks of them. */
    private static final double HABIT = 1;

    private final Population people;
    private final Derived derived;
    private final Plausibility bounds;
    private final StepContext context;
    private final List<Ledger> ledgers = new ArrayList<>();
    private final Map<Unit, Takers> byZone = new EnumMap<>(Unit.class);
    private @Nullable HouseholdCheck check;

    Books(Population people, List<Formula> formulas, List<Goal> goals, Plausibility bounds, StepContext context) {
        this.context = context;
        this.people = people;
        this.bounds = bounds;
        derived = new Derived(people, formulas);
        goals.forEach(goal -> ledgers.add(new Ledger(goal, people, derived, false)));
    }

    Population people() {
        return people;
    }

    Derived derived() {
        return derived;
    }

    /** What a function gives for each row of a unit. */
    int[] each(Unit unit, IntUnaryOperator function) {
        return context.each(people.frame(unit).size(), function);
    }

    List<Ledger> ledgers() {
        return List.copyOf(ledgers);
    }

    void reprice() {
        ledgers.forEach(Ledger::reprice);
    }

    /**
     * Starts to watch what ages and sexes can spoil, before the first of them moves.
     *
     * @return null if there are no households
     */
    @Nullable
    HouseholdCheck watchFamilies() {
        if (check == null && people.isHoused()) {
            List<Goal> habits = habits(people, derived);
            ledgers.addAll(context.inParallel(habits.size(), i -> new Ledger(habits.get(i), people, derived, true)));
            check = new HouseholdCheck(people, derived, bounds);
        }
        return check;
    }

    Takers byZone(Unit unit) {
        return byZone.computeIfAbsent(
                unit, key -> new Takers(Buckets.of(people.frame(unit).levels(people.zone()))));
    }

    /** Anyone of a household; -1 if it is empty. */
    int member(int home, UniformRandomProvider random) {
        int size = derived.members().size(home);
        return size == 0 ? -1 : derived.members().row(home, random.nextInt(size));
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
        return new Goal(
                unit, Stream.of(attributes).map(Dimension::of).toList(), new double[cells], new double[0], HABIT, 0);
    }
}
