package townsfolk.cli.recipe.context;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Formula;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.households.imitation.Imitation.Moves;
import townsfolk.households.mending.Mender;
import townsfolk.households.mending.Mending;

/** What a recipe's steps leave to mending, which meets all its tables together if the recipe asks for that. */
public final class Together {
    private final boolean on;
    private boolean provisional;
    private Moves moves = Moves.NOBODY;
    private final Map<Unit, List<String>> free = new EnumMap<>(Unit.class);
    private final List<Formula> formulas = new ArrayList<>();
    private final List<Runnable> deferred = new ArrayList<>();
    private int deferredBefore;
    private Set<String> ahead = Set.of();
    private final Map<String, InputException> awaited = new HashMap<>();
    private final Set<String> wanted = new HashSet<>();
    private final List<Summed> summed = new ArrayList<>();
    private @Nullable Function<List<Formula>, Mender> alone;

    /** A table that a step took without some columns, and how to list the whole of it. */
    private record Summed(List<String> columns, Runnable whole) {}

    Together(boolean on) {
        this.on = on;
    }

    public boolean isOn() {
        return on;
    }

    /** Says that a column is drawn to fit tables, so that its values may move between rows, unless households rest on it. */
    public void free(Unit unit, String column) {
        if (!column.equals((unit == Unit.PERSON ? Role.ATTRIBUTE : HouseholdType.ATTRIBUTE).name())) {
            free.computeIfAbsent(unit, key -> new ArrayList<>()).add(column);
        }
    }

    /** The columns so far that follow from others, in the order of their steps. */
    public List<Formula> formulas() {
        return List.copyOf(formulas);
    }

    /** The mending of the columns that are free by now, which stay so. */
    public Mending soFar(Plausibility bounds) {
        List<String> persons = on ? List.copyOf(free.getOrDefault(Unit.PERSON, List.of())) : List.of();
        return new Mending(Map.of(Unit.PERSON, persons), Collections.unmodifiableList(formulas), bounds);
    }

    /** Whether a column of persons may still move between rows, with no other that was worked out from it. */
    public boolean isLoose(String column) {
        return on
                && free.getOrDefault(Unit.PERSON, List.of()).contains(column)
                && formulas.stream().noneMatch(formula -> formula.reads().contains(column));
    }

    /** Has mending work out a column that a step could only write as far as it knew the columns behind it. */
    public void keepTrue(Formula formula) {
        formulas.add(formula);
        provisional = true;
    }

    /** Gives the step that writes a column, which mending then keeps up to date. */
    public Step follow(Formula formula) {
        formulas.add(formula);
        return (people, context) -> formula.addTo(people);
    }

    /**
     * Has a step take a table or rule. One that it cannot take waits for the end of the recipe, where it either binds
     * the finished population or fails for good. Without the key, only one that names a column {@link #ahead} waits.
     */
    public void nowOrAtEnd(Runnable now, Runnable atEnd, Supplier<Collection<String>> columns) {
        try {
            now.run();
        } catch (InputException refusal) {
            if (!on && (ahead.isEmpty() || !await(columns.get(), refusal))) {
                throw refusal;
            }
            atEnd(atEnd);
        }
    }

    private boolean await(Collection<String> columns, InputException refusal) {
        List<String> named = columns.stream()
                .map(Derived::attributeIn)
                .filter(ahead::contains)
                .toList();
        named.forEach(column -> awaited.putIfAbsent(column, refusal));
        return !named.isEmpty();
    }

    /** Begins a step, below which others work these columns out from households' members. */
    public void ahead(Collection<String> columns) {
        ahead = Set.copyOf(columns);
        deferredBefore = deferred.size();
        awaited.clear();
        wanted.clear();
        alone = null;
    }

    /** Those of them that the step's tables and rules wait for, each with the refusal that stands if it cannot be had. */
    public Map<String, InputException> awaited() {
        return Map.copyOf(awaited);
    }

    /** Says that the step summed a table over these columns. If they are all {@link #ahead}, no other step would list it. */
    public void summedOver(List<String> columns, Runnable whole) {
        if (ahead.containsAll(columns)) {
            wanted.addAll(columns);
            summed.add(new Summed(columns, whole));
        }
    }

    /** Whether the step did so over this column, which it would rather have but can do without. */
    public boolean wants(String column) {
        return wanted.contains(column);
    }

    /** Lists the whole of each such table whose columns are there by now. */
    public void listWhole(Predicate<String> isThere) {
        List<Summed> ready = summed.stream()
                .filter(table -> table.columns.stream().allMatch(isThere))
                .toList();
        summed.removeAll(ready);
        ready.forEach(table -> table.whole.run());
    }

    /** Says how the step can meet those by changing only what it chose itself, given the formulas. */
    public void alone(Function<List<Formula>, Mender> mender) {
        alone = mender;
    }

    public Mender alone() {
        return requireNonNull(alone).apply(formulas());
    }

    /** Runs a check once the population has all its columns. */
    public void atEnd(Runnable check) {
        deferred.add(check);
    }

    public void end(Problems problems) {
        deferred.forEach(problems::check);
    }

    /** Runs this step's checks ahead of the end. Those of earlier steps may need columns that are still to come. */
    public void endStep() {
        List<Runnable> own = deferred.subList(deferredBefore, deferred.size());
        Problems problems = new Problems();
        own.forEach(problems::check);
        own.clear();
        problems.throwIfAny();
    }

    /** The mending of the columns that were drawn since the last, which are fixed from then on. */
    public Optional<Mending> take(Plausibility bounds) {
        // A view, as a table may count by a formula that a step further down adds.
        Mending mending = new Mending(Map.copyOf(free), Collections.unmodifiableList(formulas), bounds);
        free.clear();
        return on && (provisional || moves != Moves.NOBODY || !mending.free().isEmpty())
                ? Optional.of(mending)
                : Optional.empty();
    }

    /** Says that the recipe made the households, so that people may change places until the next mending. */
    public void house(boolean rolesGiven) {
        moves = rolesGiven ? Moves.WITHIN_ROLES : Moves.ANYBODY;
    }

    /** Who may now, which is the last time. */
    public Moves takeMoves() {
        Moves may = moves;
        moves = Moves.NOBODY;
        return may;
    }

    /** Fixes a column that something outside the tables has been worked out from. */
    public void fix(Unit unit, String column) {
        free.getOrDefault(unit, new ArrayList<>()).remove(column);
    }
}
