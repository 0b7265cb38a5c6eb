package townsfolk.households.mending;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Column;
import townsfolk.core.population.Formula;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;

/**
 * Meets all tables together, by exchanges that keep what is met. Who lives in which zone and household, and in which
 * role, stays as it is; the values of the free columns move between them. Each exchange starts from a row in a cell
 * that has too many. Loops are bounded by attempts, never by time.
 *
 * @param free the names of the columns that may change
 * @param formulas the columns that follow from others, in the order of their steps; those of later steps count too,
 *     as soon as the population has what they follow from
 */
public record Mending(Map<Unit, List<String>> free, List<Formula> formulas, Plausibility bounds) implements Mender {
    /** Shares become counts through the population, so the goals are set again after it has changed. */
    private static final int ROUNDS = 3;
    /** Fewer exchanges than this part of the persons change too little for that. */
    private static final double FEW = 0.002;

    @Override
    public Population apply(Population given, Function<Population, List<Goal>> goals, StepContext context) {
        return apply(given, goals, List.of(), context);
    }

    /**
     * With any {@code tiers}, two rows that agree in one's dimensions swap all their free values or none. Each tier gets
     * only what the one before has left of a goal.
     */
    Population apply(
            Population given,
            Function<Population, List<Goal>> goals,
            List<List<Dimension>> tiers,
            StepContext context) {
        UniformRandomProvider random = context.random().generator();
        return change(given, people -> {
            List<Levels> columns = Stream.of(Unit.values())
                    .flatMap(unit -> free.getOrDefault(unit, List.of()).stream().map(people.frame(unit)::levels))
                    .toList();
            boolean changed = people.persons().size() > 1;
            for (int round = 0; round < ROUNDS && changed; round++) {
                Books books = new Books(people, formulas, goals.apply(completed(people)), bounds, context);
                int moves = 0;
                for (Ledger aim : books.ledgers()) {
                    if (Collections.disjoint(aim.sources, columns)) {
                        continue;
                    }
                    if (tiers.isEmpty()) {
                        moves += new Pursuit(books, aim, random).run(() -> Tactic.draw(books, aim, columns, random));
                    }
                    for (List<Dimension> alike : tiers) {
                        moves += new Pursuit(books, aim, random)
                                .run(() -> Tactic.ofWholeRows(aim, columns, alike, random));
                    }
                }
                changed = moves > FEW * people.persons().size();
            }
        });
    }

    /** Has copies of the free columns changed in place, and then brings the formulas' columns up to date. */
    public Population change(Population given, Consumer<Population> work) {
        Population people = stored(given);
        for (Unit unit : Unit.values()) {
            for (String name : free.getOrDefault(unit, List.of())) {
                people = people.with(unit, people.frame(unit).levels(name).copy());
            }
        }
        work.accept(people);
        Population whole = completed(people);
        Population mended = given;
        for (Unit unit : Unit.values()) {
            for (String name : given.frame(unit).names()) {
                Optional<Column> column = whole.frame(unit).find(name);
                mended = column.isPresent() ? mended.with(unit, column.get()) : mended;
            }
        }
        return mended;
    }

    /** Without the formulas' columns, which go stale with the first exchange. */
    public Population stored(Population given) {
        Population people = given;
        for (Formula formula : formulas) {
            people = people.without(formula.unit(), formula.attribute().name());
        }
        return people;
    }

    /** With the formulas' columns that can be worked out by now. */
    public Population completed(Population stored) {
        Population people = stored;
        // A structure may follow from a column that is added after it, so a second pass takes what the first could not.
        for (int pass = 0; pass < 2; pass++) {
            for (Formula formula : formulas) {
                boolean done = people.frame(formula.unit())
                        .names()
                        .contains(formula.attribute().name());
                people = !done && formula.suits(people) ? formula.addTo(people) : people;
            }
        }
        return people;
    }
}
