package townsfolk.ipf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;

/**
 * The rows of a frame that agree on zone and on everything that some dimensions mention, and so are interchangeable.
 * Only occupied groups exist.
 *
 * @param examples one row for each group
 * @param byZone the groups of each zone
 * @param profiles numbers the groups so that those which differ only in zone are equal
 * @param weights how many each group stands for: its size, unless rows have weights
 */
record Groups(Buckets members, Frame examples, Buckets byZone, Partition profiles, double[] weights) {
    /** What a group of rows without any weight counts for, so that it still gets shares. */
    private static final double WEIGHTLESS = 1e-9;

    static Groups of(Population people, Unit unit, List<Dimension> dimensions, Origin origin) {
        String zone = people.zone();
        List<String> names = new ArrayList<>(List.of(zone));
        dimensions.forEach(side -> names.add(side.name()));
        Frame frame = new Derived(people).view(unit, names);
        Levels zones = frame.levels(zone);
        List<Dimension> others =
                dimensions.stream().filter(side -> !side.name().equals(zone)).toList();
        Partition groups = new Partition(zones);
        groups.refine(frame, others, origin);
        Buckets members = new Buckets(groups.classes(), groups.count());
        int[] firsts = new int[groups.count()];
        Arrays.setAll(firsts, group -> members.row(group, 0));
        Frame examples = frame.select(firsts);
        Partition profiles = new Partition(examples.size());
        profiles.refine(examples, others, origin);
        double[] weights = people.frame(unit).find(Frame.WEIGHTS).isPresent()
                ? people.frame(unit).count(groups.classes(), groups.count())
                : IntStream.range(0, firsts.length).mapToDouble(members::size).toArray();
        Arrays.setAll(weights, group -> weights[group] > 0 ? weights[group] : WEIGHTLESS);
        return new Groups(members, examples, Buckets.of(examples.levels(zone)), profiles, weights);
    }

    /** A group's levels in some columns, for a message. */
    String describe(int group, List<String> names) {
        return names.stream()
                .map(name -> examples.levels(name).code(group) < 0
                        ? "no " + name
                        : name + " " + examples.levels(name).text(group))
                .collect(Collectors.joining(", "));
    }

    int count() {
        return examples.size();
    }

    int size(int group) {
        return members.size(group);
    }
}
