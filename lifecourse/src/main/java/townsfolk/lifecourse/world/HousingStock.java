package townsfolk.lifecourse.world;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/** The towns and their houses. A search for a vacant house widens until it finds one, and builds one if there is none. */
public final class HousingStock {
    /** How far from a town a search begins. */
    public enum Reach {
        TOWN,
        NEIGHBOURS,
        ANYWHERE
    }

    /** An inhabited cell of the map. */
    public record Cell(String name, int row, int column, double density) {}

    /** The map and how many houses it starts with. Its span is its width plus its height. */
    public record Country(List<Cell> towns, int span, double houses) {}

    final List<Cell> towns;
    private final int[] vacant;
    /** The towns within each reach of each town. */
    private final int[][][] within;

    private final DiscreteSampler byDensity;
    private final int span;
    private final Census census;
    private final UniformRandomProvider random;

    HousingStock(Country map, Census census, UniformRandomProvider random) {
        towns = map.towns();
        span = map.span();
        this.census = census;
        this.random = random;
        byDensity = GuideTableDiscreteSampler.of(
                random, towns.stream().mapToDouble(Cell::density).toArray());
        double total = towns.stream().mapToDouble(Cell::density).sum();
        vacant = towns.stream()
                .mapToInt(town -> (int) (map.houses * town.density() / total + random.nextDouble()))
                .toArray();
        int[] all = IntStream.range(0, towns.size()).toArray();
        within = new int[all.length][][];
        for (int town : all) {
            int[] neighbours =
                    IntStream.of(all).filter(other -> touch(town, other)).toArray();
            within[town] = new int[][] {{town}, neighbours, all};
        }
    }

    private boolean touch(int one, int other) {
        return Math.abs(towns.get(one).row() - towns.get(other).row()) <= 1
                && Math.abs(towns.get(one).column() - towns.get(other).column()) <= 1;
    }

    /** The Manhattan distance between two houses' towns, over the map's width plus height. */
    public double distance(House one, House other) {
        Cell from = towns.get(one.town);
        Cell to = towns.get(other.town);
        return (Math.abs(from.row() - to.row()) + Math.abs(from.column() - to.column())) / (double) span;
    }

    /** Takes a vacant house anywhere, or builds one in a town drawn by density. */
    public House findAnywhere() {
        return find(byDensity.sample(), Reach.ANYWHERE);
    }

    /** Takes a vacant house, each one within reach being equally likely. */
    public House find(int town, Reach reach) {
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
    public void moveAway(Person person) {
        move(person, find(person.home().town, random.nextBoolean() ? Reach.NEIGHBOURS : Reach.ANYWHERE));
    }

    /** Moves someone and their wards into a house. */
    public void move(Person person, House house) {
        if (!house.equals(person.house)) {
            person.wardsAtHome().forEach(ward -> move(ward, house));
            leave(person);
            house.members.add(person);
            person.house = house;
        }
    }

    public void leave(Person person) {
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
