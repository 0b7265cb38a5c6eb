package townsfolk.households.imitation;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import townsfolk.core.population.Unit;

/**
 * Tells whether a change to two households leaves every count of some tables as it was. A household's fingerprint is the
 * sum of a random number for each cell that it is in (Zobrist hashing), so the cells are the same if the sum of the two
 * is. A change passes unseen once in 2⁶⁴ times.
 */
final class Guard {
    private final int[] starts;
    private final IntUnaryOperator[] cells;
    private final boolean[] ofPersons;

    /** By table and household. */
    private final long[][] prints;

    /** Those of the two households in hand. */
    private final long[][] fresh;

    private final IntPredicate forbidden;

    /** No change may leave a household {@code forbidden}. */
    Guard(Bench bench, List<Kept> tables, IntPredicate forbidden) {
        this.forbidden = forbidden;
        starts = bench.kin().starts;
        cells = tables.stream().map(table -> table.cells(bench.derived())).toArray(IntUnaryOperator[]::new);
        ofPersons = new boolean[cells.length];
        prints = new long[cells.length][starts.length - 1];
        fresh = new long[cells.length][2];
        for (int table = 0; table < cells.length; table++) {
            ofPersons[table] = tables.get(table).unit() == Unit.PERSON;
            for (int home = 0; home < starts.length - 1; home++) {
                prints[table][home] = print(table, home);
            }
        }
    }

    /** If it allows the change, that is taken as made. The two households may be the same. */
    boolean allows(int home, int other) {
        for (int table = 0; table < cells.length; table++) {
            fresh[table][0] = print(table, home);
            fresh[table][1] = print(table, other);
            if (fresh[table][0] + fresh[table][1] != prints[table][home] + prints[table][other]) {
                return false;
            }
        }
        if (forbidden.test(home) || forbidden.test(other)) {
            return false;
        }
        for (int table = 0; table < cells.length; table++) {
            prints[table][home] = fresh[table][0];
            prints[table][other] = fresh[table][1];
        }
        return true;
    }

    private long print(int table, int home) {
        if (!ofPersons[table]) {
            return hash(cells[table].applyAsInt(home));
        }
        long sum = 0;
        for (int person = starts[home]; person < starts[home + 1]; person++) {
            sum += hash(cells[table].applyAsInt(person));
        }
        return sum;
    }

    /** The mixing function of SplitMix64. */
    private static long hash(int cell) {
        long bits = cell * 0x9e3779b97f4a7c15L;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
