package townsfolk.places.geo;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.core.Internal;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.read.TextIndex;

/** Columns for the lists of buildings, schools and workplaces, and for the links to them. */
public final class Lists {
    private Lists() {}

    public static Levels text(String name, List<String> values) {
        TextIndex index = TextIndex.of(values.size(), values::get);
        return Levels.of(Attribute.of(name, List.copyOf(index.texts())), values.size(), row -> index.numberOf()[row]);
    }

    public static <T> Numbers whole(String name, List<T> items, ToDoubleFunction<T> value) {
        return Numbers.of(name, 0, items.stream().mapToDouble(value).toArray());
    }

    /** The ids of the rows that are linked to; -1 is none. */
    public static Numbers ids(String name, int[] links) {
        return new Numbers(name, links.length, 0, row -> links[row] < 0 ? Double.NaN : links[row] + 1);
    }

    /** Which rows have an id in a column, if there is such a column. */
    @Internal
    public static IntPredicate linked(Frame frame, String name) {
        return frame.find(name)
                .<IntPredicate>map(ids -> ids instanceof Numbers numbers
                        ? row -> !Double.isNaN(numbers.value(row))
                        : row -> !ids.text(row).isEmpty())
                .orElse(row -> false);
    }

    /** How many links lead to each row of a list. */
    public static Numbers tally(String name, int size, int[] links) {
        double[] counts = new double[size];
        IntStream.of(links).filter(link -> link >= 0).forEach(link -> counts[link]++);
        return Numbers.of(name, 0, counts);
    }

    /** The metres from each person's home to the site that they are linked to. */
    public static Numbers distances(String name, IntFunction<Coordinate> homeOf, int[] links, Positions sites) {
        float[] metres = new float[links.length];
        for (int person = 0; person < links.length; person++) {
            metres[person] =
                    links[person] < 0 ? Float.NaN : (float) Earth.metres(homeOf.apply(person), sites.at(links[person]));
        }
        return new Numbers(name, links.length, 0, person -> metres[person]);
    }

    /** A column's numbers, also where it was read from a file as text. */
    public static DoubleStream values(Column column) {
        return IntStream.range(0, column.size())
                .mapToDouble(
                        row -> column instanceof Numbers numbers ? numbers.value(row) : Tagged.parse(column.text(row)));
    }

    public static int[] unlinked(int size) {
        int[] links = new int[size];
        Arrays.fill(links, -1);
        return links;
    }
}
