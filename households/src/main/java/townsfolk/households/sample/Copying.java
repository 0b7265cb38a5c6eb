package townsfolk.households.sample;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;

/**
 * Expands a sample to tables by copying its households whole: weigh, round, exchange.
 *
 * @param written the columns of the sample that the copies have, beside zone, role, type, size and the sample's id
 */
public record Copying(Expansion expansion, Map<Unit, List<String>> written) implements Step {
    /** Exchanges mend what the fit leaves, so a large one makes fewer passes and need not settle. */
    private static final int FEWEST_PASSES = 40;

    private static final int MOST_PASSES = 500;
    private static final long WORK = 25_000_000;

    private static final double TOLERANCE = 0.05;

    @Override
    public Population apply(Population nobody, StepContext context) {
        Weighting weights = new Weighting(expansion, Weighting.Method.ENTROPY, context.fraction(), true);
        weights.fit(
                (int) Math.max(FEWEST_PASSES, Math.min(MOST_PASSES, WORK / Math.max(1, weights.size()))), TOLERANCE);
        UniformRandomProvider random = context.random().generator();
        Copies copies = Copies.round(weights, random);
        Profiles profiles = weights.profiles();
        int[] caps = IntStream.range(0, profiles.size())
                .map(profile -> (int) Math.min(
                        Integer.MAX_VALUE,
                        IntStream.of(caps(weights, profile)).asLongStream().sum()))
                .toArray();
        new CopyExchange(weights, copies, caps, random).run();
        return populate(copies.zones(), deal(weights, copies, random));
    }

    private int[] caps(Weighting weights, int profile) {
        return IntStream.of(weights.profiles().households(profile))
                .map(household ->
                        (int) Math.ceil(weights.most(profile, expansion.sample().weights()[household]) - 1e-9))
                .toArray();
    }

    /** Each copy's household. Those of a profile take turns by their weights, so that a zone repeats few. */
    private int[] deal(Weighting weights, Copies copies, UniformRandomProvider random) {
        int[] dealt = copies.profiles().clone();
        Buckets byProfile = new Buckets(dealt.length, weights.profiles().size(), copy -> copies.profiles()[copy]);
        for (int profile = 0; profile < byProfile.count(); profile++) {
            int[] households = weights.profiles().households(profile);
            int[] room = caps(weights, profile);
            double[] own = IntStream.of(households)
                    .mapToDouble(row -> expansion.sample().weights()[row])
                    .toArray();
            double[] turns = DoubleStream.of(own)
                    .map(weight -> random.nextDouble() / weight)
                    .toArray();
            PriorityQueue<Integer> queue = new PriorityQueue<>(
                    Comparator.<Integer, Boolean>comparing(i -> room[i] <= 0).thenComparingDouble(i -> turns[i]));
            IntStream.range(0, households.length).forEach(queue::add);
            for (int copy : byProfile.rows(profile)) {
                int next = queue.remove();
                dealt[copy] = households[next];
                turns[next] += 1 / own[next];
                room[next]--;
                queue.add(next);
            }
        }
        return dealt;
    }

    private Population populate(int[] zones, int[] dealt) {
        Population sample = expansion.sample().people();
        Buckets members = sample.members();
        int[] places = IntStream.range(0, dealt.length)
                .filter(copy -> dealt[copy] != Copies.VACANT)
                .toArray();
        int[] households = IntStream.of(places).map(copy -> dealt[copy]).toArray();
        long size = IntStream.of(households).mapToLong(members::size).sum();
        Limits.check(
                (double) size,
                Limits.PERSONS,
                "persons",
                expansion.totals().table().origin());
        int[] persons = new int[(int) size];
        int[] homes = new int[persons.length];
        for (int home = 0, person = 0; home < households.length; home++) {
            for (int i = 0; i < members.size(households[home]); i++, person++) {
                persons[person] = members.row(households[home], i);
                homes[person] = home;
            }
        }
        Levels zone = Levels.of(expansion.zones(), homes.length, person -> zones[places[homes[person]]]);
        Population people = Population.of(sample.zone(), sample.traits(), Frame.of(zone));
        for (String name : written.getOrDefault(Unit.PERSON, List.of())) {
            people = people.with(Unit.PERSON, sample.persons().levels(name).select(persons));
        }
        people = people.housed(
                homes,
                sample.persons().levels(Role.ATTRIBUTE.name()).select(persons),
                sample.households().levels(HouseholdType.ATTRIBUTE.name()).select(households));
        for (String name : written.getOrDefault(Unit.HOUSEHOLD, List.of())) {
            people =
                    people.with(Unit.HOUSEHOLD, sample.households().levels(name).select(households));
        }
        return people.with(Unit.HOUSEHOLD, expansion.sample().ids().select(households));
    }
}
