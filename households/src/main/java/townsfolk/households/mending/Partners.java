package townsfolk.households.mending;

import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.table.Dimension;

/** Finds rows to exchange with by looking through one zone, so that no index of everybody has to be built or kept. */
final class Partners {
    private static final int MOST_ROWS = 2000;
    /** So many rows are looked at in the time of one attempt. */
    private static final int ROWS_AN_ATTEMPT = 100;

    private final Buckets candidates;
    private final Levels zones;
    private final Takers.Areas areas;
    private final Dimension[] sides;
    private final Levels[] columns;
    private final int[] categories;
    private final Levels[] moved;
    private long looked;

    Partners(Tactic tactic, Frame frame, String zone, Takers candidates) {
        this.candidates = candidates.byZone;
        zones = frame.levels(zone);
        areas = candidates.areas(
                tactic.alike().stream().filter(side -> side.name().equals(zone)).toList());
        // The finest comes first, as it turns most rows down.
        sides = tactic.alike().stream()
                .filter(side -> !side.name().equals(zone))
                .sorted(Comparator.comparingInt(side -> -side.size()))
                .toArray(Dimension[]::new);
        columns = Stream.of(sides).map(side -> frame.levels(side.name())).toArray(Levels[]::new);
        categories = new int[sides.length];
        moved = tactic.columns().toArray(Levels[]::new);
    }

    /** A row that agrees with this one where the tactic asks, and has other values to give; or -1. */
    int find(int row, UniformRandomProvider random) {
        int area = areas.ofZone().of(zones.code(row));
        int choices = areas.zones().size(area);
        int zone = choices == 0 || random.nextInt(4) == 0
                ? zones.code(row)
                : areas.zones().row(area, random.nextInt(choices));
        int size = candidates.size(zone);
        for (int side = 0; side < sides.length; side++) {
            categories[side] = sides[side].category(columns[side].code(row));
        }
        int at = size == 0 ? 0 : random.nextInt(size);
        for (int left = Math.min(size, MOST_ROWS); left > 0; left--) {
            at = at + 1 == size ? 0 : at + 1;
            int other = candidates.row(zone, at);
            looked++;
            if (agrees(other) && differs(row, other)) {
                return other;
            }
        }
        return -1;
    }

    private boolean agrees(int other) {
        for (int side = 0; side < sides.length; side++) {
            if (sides[side].category(columns[side].code(other)) != categories[side]) {
                return false;
            }
        }
        return true;
    }

    private boolean differs(int row, int other) {
        for (Levels column : moved) {
            if (column.code(row) != column.code(other)) {
                return true;
            }
        }
        return false;
    }

    /** The work since the last call, in attempts. */
    int work() {
        int attempts = (int) (looked / ROWS_AN_ATTEMPT);
        looked %= ROWS_AN_ATTEMPT;
        return attempts;
    }
}
