package townsfolk.households.mending;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Formula;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.ipf.Partition;

/**
 * Meets goals by who lives with whom alone. It mends as if two people of a zone swapped all their values, and then has
 * them swap their places instead, so that everybody keeps their own.
 *
 * @param places the columns that go with a place in a household, and not with the person in it
 * @param same those in which two who change places agree, besides the zone
 */
public record Regrouping(List<String> places, List<String> same, List<Formula> formulas, Plausibility bounds)
        implements Mender {
    /** Of two members of one age the earlier row is the head, so a change of places can leave a little to do again. */
    private static final int ROUNDS = 4;

    /** The width of the bands of age within which people are peers. */
    private static final int YEARS = 3;

    @Override
    public Population apply(Population given, Function<Population, List<Goal>> goals, StepContext context) {
        List<String> alike = new ArrayList<>(same);
        alike.add(given.zone());
        Frame stored = new Mending(Map.of(), formulas, bounds).stored(given).persons();
        List<String> own = stored.names().stream()
                .filter(name -> !places.contains(name) && !alike.contains(name))
                .filter(name -> stored.find(name).orElseThrow() instanceof Levels)
                .toList();
        Mending mending = new Mending(Map.of(Unit.PERSON, own), formulas, bounds);
        Population people = given;
        for (int round = 0; round < ROUNDS; round++) {
            Population swapped = mending.apply(people, goals, tiers(stored, given.traits(), alike), context);
            int[] takers = takers(people.persons(), swapped.persons(), own, alike);
            if (IntStream.range(0, takers.length).allMatch(row -> takers[row] == row)) {
                break;
            }
            people = mending.change(people.reseated(takers, places), unchanged -> {});
        }
        return people;
    }

    /** Who may change places: first those who leave each family as matching made it, and anybody only at last. */
    private static List<List<Dimension>> tiers(Frame persons, Traits traits, List<String> alike) {
        List<Dimension> anybody = sides(persons, alike.stream());
        if (alike.contains(traits.age())) {
            return List.of(anybody);
        }
        List<Dimension> peers = sides(persons, Stream.concat(alike.stream(), Stream.of(traits.sex())));
        peers.add(banded(persons.levels(traits.age()).attribute()));
        List<Dimension> ofOneRole =
                sides(persons, Stream.concat(alike.stream(), Stream.of(traits.sex(), Role.ATTRIBUTE.name())));
        return List.of(peers, ofOneRole, anybody);
    }

    private static List<Dimension> sides(Frame persons, Stream<String> names) {
        return names.map(name -> Dimension.of(persons.levels(name).attribute()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Dimension banded(Attribute ages) {
        int[] bands = IntStream.range(0, ages.size()).map(code -> code / YEARS).toArray();
        List<String> names =
                IntStream.of(bands).distinct().mapToObj(Integer::toString).toList();
        return new Dimension(ages.name(), ages, names, bands, false);
    }

    /** For each row, somebody who had the values that it has now; itself if they are the same. */
    private static int[] takers(Frame before, Frame after, List<String> own, List<String> alike) {
        int size = before.size();
        Partition values = new Partition(2 * size);
        for (List<String> names : List.of(alike, own)) {
            for (String name : names) {
                Levels old = before.levels(name);
                Levels now = after.levels(name);
                values.refine(
                        old.attribute().size() + 1,
                        row -> 1 + (row < size ? old.code(row) : now.code(row - size)),
                        new Origin(name, 0));
            }
        }
        Buckets movers =
                new Buckets(size, values.count(), row -> values.of(row) == values.of(size + row) ? -1 : values.of(row));
        int[] taken = new int[values.count()];
        return IntStream.range(0, size)
                .map(row -> {
                    int wanted = values.of(size + row);
                    return wanted == values.of(row) ? row : movers.row(wanted, taken[wanted]++);
                })
                .toArray();
    }
}
