package townsfolk.places.homes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Buckets;
import townsfolk.places.geo.Areas;
import townsfolk.places.geo.Feature;
import townsfolk.places.geo.Layer;
import townsfolk.places.geo.MapFile;
import townsfolk.places.geo.Scatter;
import townsfolk.places.geo.ShapeIndex;
import townsfolk.places.geo.Shares;

/** Points, grid squares or other polygons that attract households in proportion to a weight. */
public final class WeightedPoints {
    /** The recipe's keys. */
    public record Settings(
            @Setting(value = "The file of points, squares or polygons.", shorthand = true) MapFile from,
            @Setting("The column or property that weighs each, such as its addresses. Without it, all weigh the same.")
                    @Nullable
                    String weight) {}

    private record Spot(int area, Geometry shape, double weight) {}

    private final List<Spot> spots = new ArrayList<>();
    private final Buckets spotsOfArea;

    public WeightedPoints(Settings settings, Areas areas) {
        Layer layer = settings.from().read();
        String column = settings.weight();
        layer.require(column);
        for (Feature feature : layer.features()) {
            // Grids withhold their smallest counts.
            double weight = column == null ? 1 : Double.isNaN(feature.number(column)) ? 0 : feature.amount(column);
            if (weight > 0) {
                areas.cut(feature, settings.from())
                        .forEach(piece -> spots.add(new Spot(piece.area(), piece.shape(), weight * piece.share())));
            }
        }
        spotsOfArea = new Buckets(spots.size(), areas.level().size(), spot -> spots.get(spot).area);
    }

    /** The weight in each area. */
    public double[] weights() {
        double[] sums = new double[spotsOfArea.count()];
        spots.forEach(spot -> sums[spot.area] += spot.weight);
        return sums;
    }

    boolean cover(int area) {
        return spotsOfArea.size(area) > 0;
    }

    /** Positions for further households of an area. Those that have a home already count towards their square's share. */
    List<Coordinate> draw(int area, int households, List<Coordinate> housed, UniformRandomProvider random) {
        List<Spot> here =
                IntStream.of(spotsOfArea.rows(area)).mapToObj(spots::get).toList();
        double perWeight = (households + housed.size())
                / here.stream().mapToDouble(Spot::weight).sum();
        double[] wanted =
                here.stream().mapToDouble(spot -> spot.weight * perWeight).toArray();
        ShapeIndex<Integer> index =
                new ShapeIndex<>(IntStream.range(0, here.size()).boxed().toList(), spot -> here.get(spot).shape);
        for (Coordinate home : housed) {
            index.touching(Feature.SHAPES.createPoint(home)).stream()
                    .findFirst()
                    .ifPresent(spot -> wanted[spot] = Math.max(0, wanted[spot] - 1));
        }
        int[] counts = Shares.split(households, wanted, random);
        List<Coordinate> positions = new ArrayList<>();
        for (int spot = 0; spot < counts.length; spot++) {
            Scatter scatter = new Scatter(here.get(spot).shape);
            IntStream.range(0, counts[spot]).forEach(i -> positions.add(scatter.draw(random)));
        }
        return positions;
    }
}
