package townsfolk.places.work;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.places.geo.PointTree;
import townsfolk.places.geo.Shares;

/**
 * Hires the workers of one area, after section 3.2 of the Estonian handout. The seats that {@link Headcounts} gives
 * the enterprises, in random order, each draw a worker. Any other workers each draw an enterprise of unknown size.
 *
 * @param halving the metres over which the chance of a draw halves
 */
record Staffing(List<Enterprise> enterprises, IntFunction<Coordinate> homeOf, double halving) {

    /** Writes the workplace of each worker who gets one. {@code sites} are the area's indices in {@code enterprises}. */
    void hire(int[] sites, int[] workers, int[] workplaceOf, UniformRandomProvider random) {
        List<Enterprise> here = IntStream.of(sites).mapToObj(enterprises::get).toList();
        int[] staff = Headcounts.of(here.stream().map(Enterprise::size).toList(), workers.length, random);
        PointTree unplaced = new PointTree(workers.length, worker -> placed(homeOf.apply(workers[worker])));
        PointTree open =
                new PointTree(sites.length, site -> placed(here.get(site).point()));
        for (int site : ArraySampler.shuffle(random, Shares.repeat(staff))) {
            int worker = unplaced.draw(placed(here.get(site).point()), halving, random);
            workplaceOf[workers[worker]] = sites[site];
            unplaced.remove(worker);
        }
        IntStream.range(0, sites.length)
                .filter(site -> !Headcounts.isUnsized(here.get(site).size()))
                .forEach(open::remove);
        int[] rest =
                IntStream.range(0, workers.length).filter(unplaced::contains).toArray();
        ArraySampler.shuffle(random, rest);

        for (int i = 0; i < rest.length && !open.isEmpty(); i++) {
            int worker = rest[i];
            int site = open.draw(placed(homeOf.apply(workers[worker])), halving, random);
            workplaceOf[workers[worker]] = sites[site];
        }
    }

    /** Positions may be unknown where distance does not count. */
    private static Coordinate placed(Coordinate point) {
        return Double.isNaN(point.x) ? new Coordinate(0, 0) : point;
    }
}
