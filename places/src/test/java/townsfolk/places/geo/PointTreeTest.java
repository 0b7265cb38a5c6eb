package townsfolk.places.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import townsfolk.core.step.RandomStreams;

class PointTreeTest {
    private static List<Coordinate> points(int size, UniformRandomProvider random) {
        // On a coarse grid, so that many coincide.
        return Stream.generate(() -> new Coordinate(24 + random.nextInt(30) / 500.0, 59 + random.nextInt(30) / 1000.0))
                .limit(size)
                .toList();
    }

    @Property(seed = "1", tries = 200)
    void nearestAgreesWithSorting(
            @ForAll @IntRange(max = 300) int size, @ForAll @IntRange(max = 40) int count, @ForAll long seed) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        List<Coordinate> points = points(size, random);
        Coordinate from = points(1, random).get(0);
        PointTree tree = new PointTree(size, points::get);
        IntStream.range(0, size).filter(point -> point % 3 == 1).forEach(tree::remove);
        double[] expected = IntStream.range(0, size)
                .filter(point -> point % 3 != 1)
                .mapToDouble(point -> Earth.metres(from, points.get(point)))
                .sorted()
                .limit(count)
                .toArray();
        int[] found = tree.nearest(from, count, Double.POSITIVE_INFINITY);
        assertThat(found).doesNotHaveDuplicates();
        assertThat(IntStream.of(found)
                        .mapToDouble(point -> Earth.metres(from, points.get(point)))
                        .toArray())
                .containsExactly(expected, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {300, 2000, Double.POSITIVE_INFINITY})
    void drawsFollowTheDecay(double halving) {
        UniformRandomProvider random = new RandomStreams(1).generator();
        List<Coordinate> points = points(60, random);
        Coordinate from = new Coordinate(24.02, 59.01);
        PointTree tree = new PointTree(60, points::get);
        tree.remove(7);
        double[] chances = points.stream()
                .mapToDouble(point -> Math.pow(0.5, Earth.metres(from, point) / halving))
                .toArray();
        chances[7] = 0;
        int[] hits = new int[60];
        IntStream.range(0, 100_000).forEach(i -> hits[tree.draw(from, halving, random)]++);
        for (int point = 0; point < 60; point++) {
            double expected = 100_000 * chances[point] / Arrays.stream(chances).sum();
            assertThat((double) hits[point]).isCloseTo(expected, within(4 * Math.sqrt(expected)));
        }
    }

    @Test
    void whenAllAreFarOutOfReachTheNearestIsDrawn() {
        PointTree tree = new PointTree(3, point -> new Coordinate(30 - point, 0));
        assertThat(tree.draw(new Coordinate(0, 0), 1, new RandomStreams(1).generator()))
                .isEqualTo(2);
    }

    @Test
    void distancesAndAreasAreInMetres() {
        // A degree at 60 degrees north measures 55,800 m along the parallel and 111,412 m along the meridian.
        assertThat(Earth.metres(new Coordinate(10, 60), new Coordinate(10.1, 60)))
                .isCloseTo(5580, within(0.1));
        assertThat(Earth.metres(new Coordinate(10, 59.95), new Coordinate(10, 60.05)))
                .isCloseTo(11_141.2, within(0.1));
        assertThat(Earth.squareMetres(Feature.SHAPES.toGeometry(new Envelope(10, 10.001, 60, 60.001))))
                .isCloseTo(55.8 * 111.412, within(1.0));
    }
}
