package townsfolk.households.mending;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;

/**
 * A kind of exchange, and who is paired for it. A swap leaves a table as it is if the two rows agree in its columns that
 * are swapped, or in all its others. So each table gets one of those two conditions, and only rows that meet them all
 * are paired. Which columns and conditions help is not known beforehand; they are drawn at random, and kept while they do.
 *
 * @param alike the dimensions in which the two rows agree
 */
record Tactic(Unit unit, List<Levels> columns, Move move, List<Dimension> alike, Pairing pairing) {
    enum Move {
        /** Two rows swap their values. A row without one stays so. */
        SWAP,
        /** The first row takes the second's value. */
        COPY,
        /** Two persons change places, so their blanks go with them. */
        PLACES
    }

    enum Pairing {
        /** With any row. */
        ANY,
        /** With another from a surplus cell, which finds rare errors that cancel. */
        MISPLACED,
        /** With any row, and a second member with another, as when a couple needs two new partners. */
        TWO_MEMBERS
    }

    /** How many exchanges a tactic made, and its work in attempts. */
    record Outcome(int moves, int work) {}

    /** A tactic gets this many attempts, and as many again for each that succeeds, but saves up only so many times that. */
    private static final int TRIAL = 100;

    private static final int SAVINGS = 10;

    /** The goal has at least one source among the free columns. */
    static Tactic draw(Books books, Ledger aim, List<Levels> free, UniformRandomProvider random) {
        List<Levels> useful = aim.sources.stream().filter(free::contains).toList();
        // A goal's own attribute comes before the ages and sexes that only tell who is who.
        Levels first = useful.get(random.nextInt(3) == 0 ? 0 : random.nextInt(useful.size()));
        Unit unit = books.people().persons().columns().contains(first) ? Unit.PERSON : Unit.HOUSEHOLD;
        Frame frame = books.people().frame(unit);
        double more = List.of(0.0, 0.0, 0.4, 1.0).get(random.nextInt(4));
        List<Levels> columns = free.stream()
                .filter(column ->
                        column.equals(first) || (frame.columns().contains(column) && random.nextDouble() < more))
                .toList();
        double inside = List.of(0.0, 0.0, 0.5, 1.0).get(random.nextInt(4));
        List<Dimension> alike = new ArrayList<>();
        for (Ledger ledger : books.ledgers()) {
            if (ledger.own
                    && ledger.goal.unit() == unit
                    && !ledger.equals(aim)
                    && !ledger.goal.isRule()
                    && (ledger.isMet() || random.nextBoolean())) {
                List<Dimension> swapped = ledger.goal.dimensions().stream()
                        .filter(side -> columns.contains(frame.levels(side.name())))
                        .toList();
                List<Dimension> others = ledger.goal.dimensions().stream()
                        .filter(side -> !swapped.contains(side))
                        .toList();
                boolean idle =
                        swapped.size() == columns.size() && swapped.stream().allMatch(Dimension::isSingleLevels);
                if (!swapped.isEmpty() && !others.isEmpty() && random.nextInt(10) > 0) {
                    alike.addAll(!idle && random.nextDouble() < inside ? swapped : others);
                }
            }
        }
        boolean ofHomes = unit == Unit.PERSON && !aim.own && books.people().isHoused();
        Pairing pairing = random.nextBoolean()
                ? Pairing.MISPLACED
                : ofHomes && random.nextInt(3) == 0 ? Pairing.TWO_MEMBERS : Pairing.ANY;
        Move move = columns.size() == 1 && random.nextInt(10) == 0 ? Move.COPY : Move.SWAP;
        return new Tactic(unit, columns, move, alike, pairing);
    }

    /** Two persons swap all these columns. The more of them they agree in, the less else that disturbs. */
    static Tactic ofWholeRows(Ledger aim, List<Levels> columns, List<Dimension> same, UniformRandomProvider random) {
        List<Levels> useful = aim.sources.stream().filter(columns::contains).toList();
        Levels first = useful.get(random.nextInt(useful.size()));
        double share = random.nextDouble();
        List<Dimension> alike = new ArrayList<>(same);
        columns.stream()
                .filter(column -> !column.equals(first) && random.nextDouble() < share)
                .forEach(column -> alike.add(Dimension.of(column.attribute())));
        return new Tactic(
                Unit.PERSON, columns, Move.PLACES, alike, Pairing.values()[random.nextInt(Pairing.values().length)]);
    }

    /** Tries rows from surplus cells for as long as that pays. */
    Outcome apply(Books books, Ledger aim, Suspects suspects, UniformRandomProvider random) {
        Population people = books.people();
        Takers candidates = pairing == Pairing.MISPLACED ? suspects.byZone(unit) : books.byZone(unit);
        Partners partners = new Partners(this, people.frame(unit), people.zone(), candidates);
        Exchange exchange = new Exchange(books, unit, columns, move, aim);
        int moves = 0;
        int work = 0;
        for (int credit = TRIAL; credit > 0 && !suspects.isEmpty() && !aim.isMet(); ) {
            int row = suspects.draw(unit, random);
            int other = row < 0 ? -1 : partners.find(row, random);
            int mate = other >= 0 && pairing == Pairing.TWO_MEMBERS
                    ? books.member(people.householdOf()[row], random)
                    : row;
            int fourth = mate == row ? -1 : partners.find(mate, random);
            boolean made = other >= 0
                    && (fourth < 0 ? exchange.attempt(row, other) : exchange.attempt(row, other, mate, fourth));
            int spent = 1 + partners.work();
            work += spent;
            moves += made ? 1 : 0;
            credit = Math.min(SAVINGS * TRIAL, credit - spent + (made ? TRIAL : 0));
        }
        return new Outcome(moves, work);
    }
}
