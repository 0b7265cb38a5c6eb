package townsfolk.ipf;

import java.util.List;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.table.Dimension;

/**
 * The rows of a frame that agree on zone and on everything that some dimensions mention, and so are interchangeable.
 * Only occupied groups exist.
 *
 * @param examples one row for each group
 * @param byZone the groups of each zone
 * @param profiles numbers the groups so that those which differ only in zone are equal
 */
record Groups(Buckets members, Frame examples, Buckets byZone, Partition profiles) {
    static Groups of(Frame frame, String zone, List<Dimension> dimensions, Origin origin) {
        Levels zones = frame.levels(zone);
        List<Dimension> others =
                dimensions.stream().filter(side -> !side.name().equals(zone)).toList();
        Partition groups = new Partition(frame.size());
        groups.refine(zones.attribute().size(), zones::code, origin);
        groups.refine(frame, others, origin);
        Frame examples = frame.select(groups.examples());
        Partition profiles = new Partition(examples.size());
        profiles.refine(examples, others, origin);
        return new Groups(
                new Buckets(frame.size(), groups.count(), groups::of),
                examples,
                Buckets.of(examples.levels(zone)),
                profiles);
    }

    int count() {
        return examples.size();
    }

    int size(int group) {
        return members.size(group);
    }
}
