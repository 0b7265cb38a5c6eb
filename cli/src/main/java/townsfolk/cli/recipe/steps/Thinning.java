package townsfolk.cli.recipe.steps;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.cli.files.PlaceList;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.RandomStreams;
import townsfolk.places.geo.Lists;

/**
 * Keeps a part of a population, in whole households where it has any. The sample is systematic over the zones and random
 * within them, so all have the same chance, and each zone keeps its share of households to within one.
 */
final class Thinning {
    private static final String CAPACITY = "capacity";

    private Thinning() {}

    static Population of(Population all, double part, RandomStreams random) {
        Unit unit = all.isHoused() ? Unit.HOUSEHOLD : Unit.PERSON;
        int[] kept = choose(all.frame(unit).levels(all.zone()), part, random.generator());
        Population people = all.isHoused()
                ? inHouseholds(all, kept)
                : new Population(
                        all.zone(),
                        all.traits(),
                        all.persons().select(kept),
                        all.households(),
                        all.householdOf(),
                        all.lists());
        for (PlaceList kind : PlaceList.values()) {
            Frame list = all.lists().get(kind.label());
            if (list != null) {
                people = people.withList(kind.label(), recounted(scaled(list, part), kind, people));
            }
        }
        return people;
    }

    private static int[] choose(Levels zones, double part, UniformRandomProvider random) {
        int[] shuffled =
                ArraySampler.shuffle(random, IntStream.range(0, zones.size()).toArray());
        Buckets byZone = new Buckets(shuffled.length, zones.attribute().size(), i -> zones.code(shuffled[i]));
        int[] ordered = IntStream.range(0, byZone.count())
                .flatMap(zone -> IntStream.range(0, byZone.size(zone)).map(place -> shuffled[byZone.row(zone, place)]))
                .toArray();
        int count = (int) Math.min(ordered.length, Math.max(1, Math.round(part * ordered.length)));
        double start = random.nextDouble();
        return IntStream.range(0, count)
                .map(i -> ordered[(int) ((i + start) * ordered.length / count)])
                .sorted()
                .toArray();
    }

    private static Population inHouseholds(Population all, int[] kept) {
        int[] rows = new int[all.households().size()];
        Arrays.fill(rows, -1);
        IntStream.range(0, kept.length).forEach(row -> rows[kept[row]] = row);
        int[] homes = all.householdOf();
        int[] persons = IntStream.range(0, homes.length)
                .filter(person -> rows[homes[person]] >= 0)
                .toArray();
        return new Population(
                all.zone(),
                all.traits(),
                all.persons().select(persons),
                all.households().select(kept),
                IntStream.of(persons).map(person -> rows[homes[person]]).toArray(),
                all.lists());
    }

    /** Schools shrink with the population, as they do in a run of a fraction. */
    private static Frame scaled(Frame list, double part) {
        return list.find(CAPACITY)
                .map(places -> Lists.values(places).map(all -> Math.ceil(all * part)))
                .map(places -> list.with(Numbers.of(CAPACITY, 0, places.toArray())))
                .orElse(list);
    }

    private static Frame recounted(Frame list, PlaceList kind, Population people) {
        String id = list.find(kind.mergedId()).isPresent() ? kind.mergedId() : kind.id();
        Optional<Column> ids = list.find(id);
        Optional<Column> links = people.frame(kind.users()).find(id);
        if (ids.isEmpty() || links.isEmpty()) {
            return list;
        }
        Map<String, Integer> users = new HashMap<>();
        IntStream.range(0, links.get().size())
                .forEach(row -> users.merge(links.get().text(row), 1, Integer::sum));
        return list.with(new Numbers(
                kind.tally(),
                list.size(),
                0,
                row -> users.getOrDefault(ids.get().text(row), 0)));
    }
}
