package townsfolk.households.mending;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import townsfolk.core.measure.HouseholdCheck;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;

/**
 * One kind of move: two rows swap their values of some columns, or the first takes the second's. If
 * these are all their columns, two people change places, within a zone or between two. A move is kept only if it helps
 * the goal that it aims at, makes no household implausible, and costs the other goals less than it gains, or
 * costs nothing and spreads its error.
 */
final class Exchange {
    private static final double TIE = 1e-9;

    private final Population people;
    private final Buckets members;
    private final @Nullable HouseholdCheck check;
    private final Unit unit;
    private final Levels[] columns;
    private final Tactic.Move move;
    private final Ledger aim;
    /** The goals that it can change: those that only need the two rows, and those that need their households. */
    private final Ledger[] near;

    private final Ledger[] far;

    /** The move in hand: pairs of rows, their households without repeats, and their codes before it. */
    private int[] rows = new int[0];

    private final int[] homes = new int[4];
    private int homeCount;
    private final int[][] old;
    private final List<Entry> journal = new ArrayList<>();
    private double cost;
    private double unevenness;

    private record Entry(Ledger ledger, int cell, int sign) {}

    Exchange(Books books, Unit unit, List<Levels> columns, Tactic.Move move, Ledger aim) {
        people = books.people();
        members = books.derived().members();
        this.unit = unit;
        this.columns = columns.toArray(Levels[]::new);
        this.move = move;
        this.aim = aim;
        boolean traits = unit == Unit.PERSON
                && columns.stream()
                        .map(Levels::name)
                        .anyMatch(Set.copyOf(
                                List.of(people.traits().age(), people.traits().sex()))::contains);
        check = traits ? books.watchFamilies() : null;
        Map<Boolean, List<Ledger>> touched = books.ledgers().stream()
                .filter(ledger -> !Collections.disjoint(ledger.sources, columns))
                .collect(Collectors.partitioningBy(ledger -> ledger.own));
        near = requireNonNull(touched.get(true)).toArray(Ledger[]::new);
        far = requireNonNull(touched.get(false)).toArray(Ledger[]::new);
        old = new int[columns.size()][4];
    }

    /** Makes the move for one pair of rows, or two at once, if it is worth it; and says whether it was. */
    boolean attempt(int... pairs) {
        if (!takeUp(pairs)) {
            return false;
        }
        // The goal aimed at turns most moves down, so it is asked first.
        book(aim, -1);
        set(true);
        book(aim, 1);

        boolean good = pays() && suits(near) && suits(far) && isPlausible();
        if (!good) {
            set(false);
            journal.forEach(entry -> entry.ledger.add(entry.cell, -entry.sign));
        }
        return good;
    }

    /** False if the move would change nothing, has a row twice, or has one that is to stay without a value. */
    private boolean takeUp(int[] pairs) {
        rows = pairs;
        homeCount = 0;
        cost = 0;
        unevenness = 0;
        journal.clear();
        boolean differ = false;
        for (int i = 0; i < rows.length; i++) {
            for (int c = 0; c < columns.length; c++) {
                old[c][i] = columns[c].code(rows[i]);
                differ |= i % 2 == 1 && old[c][i] != old[c][i - 1];
                if ((old[c][i] == Levels.NONE && move != Tactic.Move.PLACES) || ArrayUtils.indexOf(rows, rows[i]) < i) {
                    return false;
                }
            }
            homes[homeCount] = unit == Unit.PERSON && people.isHoused() ? people.householdOf()[rows[i]] : rows[i];
            homeCount += ArrayUtils.indexOf(homes, homes[homeCount]) == homeCount ? 1 : 0;
        }
        return differ;
    }

    /** Books the move, which has been made, in more goals, and says whether it still pays. */
    private boolean suits(Ledger[] ledgers) {
        for (int sign = -1; sign <= 1; sign += 2) {
            set(sign > 0);
            for (Ledger ledger : ledgers) {
                if (!ledger.equals(aim)) {
                    book(ledger, sign);
                }
            }
        }
        return pays();
    }

    /**
     * A move that costs nothing is made if it spreads the error. Where homes of three workers are to have five, the first
     * step only passes the surplus on to those of four.
     */
    private boolean pays() {
        return cost < -TIE || (cost < TIE && unevenness < -TIE);
    }

    private boolean isPlausible() {
        int after = faults();
        set(false);
        boolean noWorse = after == 0 || after <= faults();
        set(true);
        return noWorse;
    }

    private int faults() {
        return check == null
                ? 0
                : (int) Arrays.stream(homes, 0, homeCount)
                        .filter(check::isImplausible)
                        .count();
    }

    private void set(boolean moved) {
        for (int c = 0; c < columns.length; c++) {
            for (int i = 0; i < rows.length; i++) {
                columns[c].set(rows[i], old[c][moved && !(move == Tactic.Move.COPY && i % 2 == 1) ? i ^ 1 : i]);
            }
        }
    }

    private void book(Ledger ledger, int sign) {
        if (ledger.own || !people.isHoused()) {
            for (int row : rows) {
                bookRow(ledger, row, sign);
            }
        } else {
            for (int i = 0; i < homeCount; i++) {
                bookHome(ledger, homes[i], sign);
            }
        }
    }

    private void bookHome(Ledger ledger, int home, int sign) {
        if (ledger.goal.unit() == Unit.HOUSEHOLD) {
            bookRow(ledger, home, sign);
        } else {
            for (int i = 0; i < members.size(home); i++) {
                bookRow(ledger, members.row(home, i), sign);
            }
        }
    }

    private void bookRow(Ledger ledger, int row, int sign) {
        int cell = ledger.cell(row);
        if (cell >= 0) {
            unevenness += ledger.equals(aim) ? aim.unevenness(cell, sign) : 0;
            cost += ledger.add(cell, sign);
            journal.add(new Entry(ledger, cell, sign));
        }
    }
}
