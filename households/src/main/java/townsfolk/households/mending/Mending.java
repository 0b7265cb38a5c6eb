package townsfolk.households.mending;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Column;
import townsfolk.core.population.Formula;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;

/**
 * Meets all tables together, by exchanges that keep what is met. Who lives in which zone and household, and in which
 * role, stays as it is; the values of the free columns move between them. Each exchange starts from a row in a cell
 * that has too many. Loops are bounded by attempts, never by time.
 *
 * @param free the names of the columns that may change
 * @param formulas the columns that follow from others, in the order of their steps; those of later steps count too,
 *     as soon as the population has what they follow from
 */
public record Mending(Map<Unit, List<String>> free, List<Formula> formulas, Plausibility bounds) {
    /** Shares become counts through the population, so the goals are set again after it has changed. */
    private static final int ROUNDS = 3;
    /** A goal is given up after so many tactics in a row that gain little; more where each is cheap. */
    private static final int PATIENCE = 30;

    private static final int MOST_PATIENCE = 300;

    private static final double LITTLE = 0.01;
    private static final int MOST_TACTICS = 2000;

    public Population apply(Population given, Function<Population, List<Goal>> goals, UniformRandomProvider random) {
        // What was written goes stale with the first exchange, so nothing may read it.
        Population people = given;
        for (Formula formula : formulas) {
            people = people.without(formula.unit(), formula.attribute().name());
        }
        List<Levels> columns = new ArrayList<>();
        for (Unit unit : Unit.values()) {
            for (String name : free.getOrDefault(unit, List.of())) {
                Levels old = people.frame(unit).levels(name);
                columns.add(Levels.of(old.attribute(), old.size(), old::code));
                people = people.with(unit, columns.get(columns.size() - 1));
            }
        }
        boolean gained = people.persons().size() > 1;
        for (int round = 0; round < ROUNDS && gained; round++) {
            Books books = Books.of(people, formulas, goals.apply(completed(people, given)), bounds);
            gained = false;
            for (Ledger aim : books.ledgers()) {
                gained |= !Collections.disjoint(aim.sources, columns) && pursue(aim, books, columns, random);
            }
        }
        Population whole = completed(people, given);
        Population mended = given;
        for (Unit unit : Unit.values()) {
            for (String name : given.frame(unit).names()) {
                Optional<Column> column = whole.frame(unit).find(name);
                mended = column.isPresent() ? mended.with(unit, column.get()) : mended;
            }
        }
        return mended;
    }

    /** With the formulas' columns: those that were there, and those that can be worked out by now. */
    private Population completed(Population stored, Population given) {
        Population people = stored;
        for (Formula formula : formulas) {
            boolean written = given.frame(formula.unit())
                    .names()
                    .contains(formula.attribute().name());
            people = written || formula.suits(people) ? formula.addTo(people) : people;
        }
        return people;
    }

    /** Works on one goal until it is met or stuck, and says whether it gained much. */
    private static boolean pursue(Ledger aim, Books books, List<Levels> columns, UniformRandomProvider random) {
        int windows = 1 + books.people().persons().size() / Tactic.WINDOW;
        int patience = Math.max(
                PATIENCE,
                Math.min(
                        MOST_PATIENCE,
                        PATIENCE * Tactic.WINDOW / books.people().persons().size() / 2));
        books.ledgers().forEach(Ledger::reprice);
        double start = aim.error();
        Tactic tactic = null;
        for (int tries = 0, idle = 0; tries < MOST_TACTICS * windows && idle < patience && !aim.isMet(); tries++) {
            double before = aim.error();
            tactic = tactic == null ? Tactic.draw(books, aim, columns, random) : tactic;
            tactic.apply(books, aim, random);
            boolean helped = before - aim.error() > LITTLE * before / windows;
            idle = helped ? 0 : idle + 1;
            tactic = helped ? tactic : null;
        }
        return aim.error() < (1 - 10 * LITTLE) * start;
    }
}
