package townsfolk.ipf;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.step.EvenSplit;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;

/** Splits every group evenly over its cells. The groups are sorted first, which can be done before the counts are known. */
final class GroupSplit {
    private final Groups groups;
    private final Cells cells;
    private final int size;
    private final EvenSplit split;
    private final int[][] rows;
    /** Each zone's generator, which goes on from sorting to dealing. */
    private final UniformRandomProvider[] generators;

    /** The members of a group agree in the zone and in the {@code conditions}, so these need no sorting. */
    GroupSplit(Groups groups, Cells cells, Frame frame, String zone, List<Dimension> conditions) {
        this.groups = groups;
        this.cells = cells;
        size = frame.size();
        Frame varying = frame.without(zone);
        for (Dimension side : conditions) {
            boolean everyLevel =
                    side.isSingleLevels() && side.size() == side.attribute().size();
            varying = everyLevel ? varying.without(side.name()) : varying;
        }
        split = new EvenSplit(varying);
        rows = new int[groups.count()][];
        generators = new UniformRandomProvider[groups.byZone().count()];
    }

    /** Sorts the groups of one zone. Zones may be sorted at the same time. */
    void arrange(int zone, UniformRandomProvider random) {
        generators[zone] = random;
        for (int group : groups.byZone().rows(zone)) {
            rows[group] = groups.members().rows(group);
            if (cells.countOf(group) > 1) {
                split.arrange(rows[group], random);
            }
        }
    }

    /** Deals out the whole count of each cell, once all zones are sorted. */
    Levels deal(Attribute target, int[] counts, StepContext context) {
        Levels column = new Levels(target, size);
        context.inParallel(generators.length, zone -> {
            for (int group : groups.byZone().rows(zone)) {
                int first = cells.starts()[group];
                int[] quotas = Arrays.copyOfRange(counts, first, cells.starts()[group + 1]);
                int[] members = rows[group];
                EvenSplit.cut(members, quotas, generators[zone]);
                for (int k = 0, next = 0; k < quotas.length; k++) {
                    int level = cells.levels()[first + k];
                    for (int end = next + quotas[k]; next < end; next++) {
                        column.set(members[next], level);
                    }
                }
            }
            return zone;
        });
        return column;
    }
}
