package townsfolk.households.mending;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;

/**
 * A kind of exchange, and who is paired for it. A swap leaves a table as it is if the two rows agree in its columns that
 * are swapped, or in all its others. So each table gets one of those two conditions, and only rows that meet them all
 * are paired. Which columns and conditions help is not known beforehand; they are drawn at random, and kept while they do.
 *
 * @param alike the dimensions in which the two rows agree
 */
record Tactic(Unit unit, List<Levels> columns, boolean copies, List<Dimension> alike, Pairing pairing) {
    enum Pairing {
        /** With any row. */
        ANY,
        /** With another from a surplus cell, which finds rare errors that cancel. */
        MISPLACED,
        /** With any row, and a second member with another, as when a couple needs two new partners. */
        TWO_MEMBERS
    }

    /** One attempt looks at no more rows than this, so that its cost follows the error and not the population. */
    static final int WINDOW = 1 << 15;

    private static final int PARTNERS = 8;
    private static final int PATIENCE = 2000;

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
        return new Tactic(unit, columns, columns.size() == 1 && random.nextInt(10) == 0, alike, pairing);
    }

    /** Tries the rows in surplus cells, among the neighbours of one of them. */
    void apply(Books books, Ledger aim, UniformRandomProvider random) {
        Frame frame = books.people().frame(unit);
        IntPredicate misplaced = misplaced(books, aim);
        int start = random.nextInt(frame.size());
        int centre = IntStream.range(0, frame.size())
                .map(i -> (start + i) % frame.size())
                .filter(misplaced)
                .findFirst()
                .orElse(start);
        int size = Math.min(frame.size(), WINDOW);
        int from = Math.max(0, Math.min(frame.size() - size, centre - size / 2));
        IntStream window = IntStream.range(from, from + size);
        int[] rows = (pairing == Pairing.MISPLACED ? window.filter(misplaced) : window).toArray();
        int[] keys = keys(frame, rows);
        Buckets pools = new Buckets(rows.length, 2 * rows.length, i -> keys[i]);
        Exchange exchange = new Exchange(books, unit, columns, copies, aim);
        int failures = 0;
        for (int i :
                ArraySampler.shuffle(random, IntStream.range(0, rows.length).toArray())) {
            int pool = pools.size(keys[i]);
            boolean waiting = pool > 1 && failures < PATIENCE && misplaced.test(rows[i]);
            for (int tries = Math.min(pool, PARTNERS); waiting && tries > 0; tries--) {
                int other = rows[pools.row(keys[i], pool > PARTNERS ? random.nextInt(pool) : tries - 1)];
                int mate = pairing == Pairing.TWO_MEMBERS ? housemate(books, rows[i], random) - from : -1;
                waiting = (mate < 0 || mate >= size)
                        ? !exchange.attempt(rows[i], other)
                        : !exchange.attempt(
                                rows[i],
                                other,
                                rows[mate],
                                rows[pools.row(keys[mate], random.nextInt(pools.size(keys[mate])))]);
                failures = waiting ? failures + 1 : 0;
            }
        }
    }

    private static int housemate(Books books, int person, UniformRandomProvider random) {
        Buckets members = books.derived().members();
        int home = books.people().householdOf()[person];
        return members.row(home, random.nextInt(members.size(home)));
    }

    /** A hash of each row's categories. Rows that share one by chance only cost an attempt. */
    private int[] keys(Frame frame, int[] rows) {
        int[] keys = new int[rows.length];
        for (Dimension side : alike) {
            Levels column = frame.levels(side.name());
            for (int i = 0; i < rows.length; i++) {
                keys[i] = Integer.rotateLeft((keys[i] + side.category(column.code(rows[i]))) * 0x9E3779B1, 15);
            }
        }
        Arrays.setAll(keys, i -> Math.floorMod(keys[i], 2 * rows.length));
        return keys;
    }

    /** Whether a row, or the household that it is or lives in, counts where the goal has too many. */
    private IntPredicate misplaced(Books books, Ledger aim) {
        boolean lacking = aim.lacksRows();
        IntPredicate counted = row -> {
            int cell = aim.cell(row);
            return aim.isFree(cell) ? lacking : aim.hasSurplus(cell);
        };
        if (aim.own || !books.people().isHoused()) {
            return counted;
        }
        Buckets members = books.derived().members();
        return row -> {
            int home = unit == Unit.PERSON ? books.people().householdOf()[row] : row;
            if (aim.goal.unit() == Unit.HOUSEHOLD) {
                return counted.test(home);
            }
            for (int i = 0; i < members.size(home); i++) {
                if (counted.test(members.row(home, i))) {
                    return true;
                }
            }
            return false;
        };
    }
}
