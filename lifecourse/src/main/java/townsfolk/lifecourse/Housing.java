package townsfolk.lifecourse;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/** The towns and their houses. A search for a vacant house widens until it finds one, and builds one if there is none. */
final class Housing {
    /** How far from a town a search begins. */
    enum Reach {
        TOWN,
        NEIGHBOURS,
        ANYWHERE
    }

    private final List<Town> towns;
    private final int[] vacant;
    /** The towns within each reach of each town. */
    private final int[][][] within;

    private final DiscreteSampler byDensity;
    private final int span;
    private final Census census;
    private final UniformRandomProvider random;

    Housing(TownMap map, double houses, Census census, UniformRandomProvider random) {
        towns = map.towns();
        span = map.rows() + map.columns();
        this.census = census;
        this.random = random;
        byDensity = GuideTableDiscreteSampler.of(
                random, towns.stream().mapToDouble(Town::density).toArray());
        double total = towns.stream().mapToDouble(Town::density).sum();
        vacant = towns.stream()
                .mapToInt(town -> (int) (houses * town.density() / total + random.nextDouble()))
                .toArray();
        int[] all = IntStream.range(0, towns.size()).toArray();
        within = IntStream.of(all)
                .mapToObj(town -> new int[][] {
                    {town},
                    IntStream.of(all).filter(other -> touch(town, other)).toArray(),
                    all
                })
                .toArray(int[][][]::new);
    }

    private boolean touch(int one, int other) {
        return Math.abs(towns.get(one).row() - towns.get(other).row()) <= 1
                && Math.abs(towns.get(one).column() - towns.get(other).column()) <= 1;
    }

    /** The Manhattan distance between two houses' towns, over the map's width plus height. */
    double distance(House one, House other) {
        Town from = towns.get(one.town);
        Town to = towns.get(other.town);
        return (Math.abs(from.row() - to.row()) + Math.abs(from.column() - to.column())) / (double) span;
    }

    /** Takes a vacant house anywhere, or builds one in a town drawn by density. */
    House findAnywhere() {
        return find(byDensity.sample(), Reach.ANYWHERE);
    }

    /** Takes a vacant house, each one within reach being equally likely. */
    House find(int town, Reach reach) {
        for (int wider = reach.ordinal(); wider < within[town].length; wider++) {
            int[] candidates = within[town][wider];
            long total = 0;
            for (int candidate : candidates) {
                total += vacant[candidate];
            }
            long ticket = total == 0 ? Long.MAX_VALUE : random.nextLong(total);
            for (int candidate : candidates) {
                ticket -= vacant[candidate];
                if (ticket < 0) {
                    vacant[candidate]--;
                    return new House(candidate);
                }
            }
        }
        return new House(town);
    }

    /** Moves someone and their wards to a house of their own, nearby or anywhere with equal chance. */
    void moveAway(Person person) {
        move(person, find(person.home().town, random.nextBoolean() ? Reach.NEIGHBOURS : Reach.ANYWHERE));
    }

    /** Moves someone and their wards into a house. */
    void move(Person person, House house) {
        if (!house.equals(person.house)) {
            person.wardsAtHome().forEach(ward -> move(ward, house));
            leave(person);
            house.members.add(person);
            person.house = house;
        }
    }

    void leave(Person person) {
        House old = person.house;
        if (old != null) {
            old.members.remove(person);
            if (old.members.isEmpty()) {
                vacant[old.town]++;
            } else {
                census.changed(old.members.get(0));
            }
            person.house = null;
        }
        census.changed(person);
    }
}
