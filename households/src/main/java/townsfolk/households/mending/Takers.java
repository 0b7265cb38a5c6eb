package townsfolk.households.mending;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Buckets;
import townsfolk.core.table.Dimension;
import townsfolk.ipf.Partition;

/** The rows that may be exchanged with, by zone. Thousands of tactics use them, so none may cost a pass over the zones. */
final class Takers {
    /** Zones that a tactic does not tell apart are one area, which lists those that have candidates. */
    record Areas(Partition ofZone, Buckets zones) {}

    final Buckets byZone;
    /** Keyed by the dimensions' arrays, which compare by identity. */
    private final Map<List<int[]>, Areas> known = new HashMap<>();

    Takers(Buckets byZone) {
        this.byZone = byZone;
    }

    /** The areas within which these dimensions of zones agree. */
    Areas areas(List<Dimension> sides) {
        return known.computeIfAbsent(
                sides.stream().map(Dimension::categoryOfLevel).toList(), key -> {
                    Partition areaOf = new Partition(byZone.count());
                    for (Dimension side : sides) {
                        areaOf.refine(side.size() + 1, zone -> side.category(zone) + 1, new Origin(side.name(), 0));
                    }
                    return new Areas(
                            areaOf,
                            new Buckets(
                                    byZone.count(),
                                    areaOf.count(),
                                    zone -> byZone.size(zone) > 0 ? areaOf.of(zone) : -1));
                });
    }
}
