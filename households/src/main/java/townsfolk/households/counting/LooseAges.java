package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.ipf.AttributeFit;
import townsfolk.ipf.Margin;
import townsfolk.ipf.Partition;
import townsfolk.ipf.SeedFit;

/**
 * Lets counting decide in which zones the old and the young live, where no table does. People who agree in all that
 * tables cross with age are a pool, and exchanging ages within a pool changes no table.
 */
final class LooseAges {
    private final Population people;
    private final Table classes;
    /** What people keep: the zone's area, the band of age that zone tables count, and other attributes. */
    private final List<Dimension> ties;

    private final Levels pools;
    private final Levels bands;
    /** People by pool and band of age. */
    private final Table byPool;

    /** Takes the dimensions in which two people must agree to exchange their ages. */
    LooseAges(Population people, Table classes, List<Dimension> ties) {
        this.people = people;
        this.classes = classes;
        this.ties = ties;
        Frame persons = people.persons();
        Origin origin = classes.origin();
        Partition alike = new Partition(persons.size());
        alike.refine(
                persons,
                Stream.concat(ties.stream(), classes.dimensions().stream().skip(2))
                        .toList(),
                origin);
        pools = Levels.of(
                Attribute.range("pool of ages", 0, Math.max(0, alike.count() - 1)), persons.size(), alike::of);
        Dimension age = classes.dimensions().get(1);
        Levels ages = persons.levels(age.name());
        bands = Levels.of(
                Attribute.range("band of age", 0, age.size() - 1), persons.size(), row -> age.category(ages.code(row)));
        List<Dimension> sides = List.of(Dimension.of(pools.attribute()), Dimension.of(bands.attribute()));
        Table empty = new Table("pools", origin, sides, new double[Table.cellCount(sides, origin)], false);
        byPool = empty.with(empty.count(Frame.of(pools, bands)));
    }

    /** Whether any two zones could exchange two different bands of age. */
    boolean hasRoom() {
        int width = bands.attribute().size();
        Levels zones = people.persons().levels(people.zone());
        Buckets members = Buckets.of(pools);
        return IntStream.range(0, members.count())
                .anyMatch(pool -> Arrays.stream(byPool.values(), pool * width, (pool + 1) * width)
                                        .filter(count -> count > 0)
                                        .count()
                                > 1
                        && IntStream.of(members.rows(pool))
                                .anyMatch(person -> zones.code(person) != zones.code(members.row(pool, 0))));
    }

    /** The classes if every pool's ages were spread evenly over its zones. */
    Table even() {
        int width = bands.attribute().size();
        int stride = classes.stride(1);
        double[] sizes = byPool.margin(List.of(pools.name())).values();
        double[] expected = new double[classes.values().length];
        int[] cells = Table.allCells(classes.dimensions(), people.persons());
        // People of one pool and zone differ in nothing but age.
        Partition alike = new Partition(people.persons().levels(people.zone()));
        alike.refine(pools.attribute().size(), pools::code, classes.origin());
        Buckets groups = new Buckets(alike.classes(), alike.count());
        for (int group = 0; group < groups.count(); group++) {
            int person = groups.row(group, 0);
            int pool = pools.code(person);
            int youngest = cells[person] - bands.code(person) * stride;
            for (int band = 0; band < width; band++) {
                expected[youngest + band * stride] +=
                        groups.size(group) * byPool.values()[pool * width + band] / sizes[pool];
            }
        }
        return classes.with(expected);
    }

    /** What stays as it is: each zone's people but for their ages, and each area's ages. */
    List<Margin> margins(RoleUnknowns roles) {
        return List.of(margin(roles, 0), margin(roles, 1));
    }

    /** The classes summed over one dimension, as far as the ties allow. */
    private Margin margin(RoleUnknowns roles, int loose) {
        Frame labels = SeedFit.labels(classes);
        String name = classes.names().get(loose);
        Partition sums = new Partition(labels.size());
        Stream.concat(
                        classes.dimensions().stream()
                                .filter(side -> !side.name().equals(name)),
                        ties.stream().filter(side -> side.name().equals(name)))
                .forEach(side -> {
                    Levels column = labels.levels(side.name());
                    sums.refine(side.size() + 1, cell -> side.category(column.code(cell)) + 1, classes.origin());
                });
        double[] amounts = new double[sums.count()];
        IntStream.range(0, labels.size()).forEach(cell -> amounts[sums.of(cell)] += classes.values()[cell]);
        return Margin.of(
                IntStream.range(0, roles.rows().size())
                        .map(row -> sums.of(roles.classOf(row)))
                        .toArray(),
                amounts);
    }

    /** Deals each pool's ages out again, so that the zones' classes come as near as they can to the counted ones. */
    Population deal(RealCounts counts, StepContext context) {
        List<Dimension> sides = new ArrayList<>(classes.dimensions());
        sides.set(1, Dimension.of(bands.attribute()));
        Table wanted = new Table(
                "classes",
                classes.origin(),
                sides,
                counts.people().margin(classes.names()).values(),
                false);
        // With pools for zones, their own table leads and holds exactly.
        Population pooled =
                Population.of(pools.name(), people.traits(), people.persons().with(pools));
        StepContext quiet = new StepContext(context.random().child("ages"), new Findings(), 1, context.threads());
        Levels dealt = new AttributeFit(Unit.PERSON, bands.attribute(), List.of(byPool, wanted), List.of())
                .apply(pooled, quiet)
                .persons()
                .levels(bands.name());
        int width = bands.attribute().size();
        Buckets givers =
                new Buckets(pools.size(), byPool.values().length, row -> pools.code(row) * width + bands.code(row));
        Buckets takers =
                new Buckets(pools.size(), byPool.values().length, row -> pools.code(row) * width + dealt.code(row));
        UniformRandomProvider random = quiet.random().child("years").generator();
        int[] giverOf = new int[pools.size()];
        for (int cell = 0; cell < givers.count(); cell++) {
            int[] rows = ArraySampler.shuffle(random, givers.rows(cell));

            for (int i = 0; i < rows.length; i++) {
                giverOf[takers.row(cell, i)] = rows[i];
            }
        }
        return people.with(
                Unit.PERSON, people.persons().levels(people.traits().age()).select(giverOf));
    }
}
