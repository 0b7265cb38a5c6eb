package townsfolk.places.geo;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Points in space, to half a metre, that are put in order while a {@link PointTree} is built. */
final class PointCloud {
    private final float[][] axes;
    private final int[] points;

    PointCloud(int size, IntFunction<Coordinate> position) {
        axes = new float[3][size];
        points = IntStream.range(0, size).toArray();
        for (int point = 0; point < size; point++) {
            Coordinate at = Earth.inSpace(position.apply(point));
            for (int axis = 0; axis < 3; axis++) {
                axes[axis][point] = (float) at.getOrdinate(axis);
            }
        }
    }

    int point(int place) {
        return points[place];
    }

    /** Writes the centre and radius of a ball around a run of points, and returns the axis along which it is widest. */
    int enclose(int from, int to, float[] balls, int offset) {
        int widest = 0;
        double most = 0;
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            float[] values = axes[axis];
            float low = values[from];
            float high = low;
            for (int i = from + 1; i < to; i++) {
                low = values[i] < low ? values[i] : low;
                high = values[i] > high ? values[i] : high;
            }
            float centre = (low + high) / 2;
            double half = Math.max(high - centre, centre - low);
            balls[offset + axis] = centre;
            squares += half * half;
            if (half > most) {
                most = half;
                widest = axis;
            }
        }
        balls[offset + 3] = (float) Math.sqrt(squares);
        return widest;
    }

    /** Hoare's selection: afterwards no point before {@code middle} lies further along the axis than one from it on. */
    void partition(int from, int middle, int to, int axis) {
        float[] values = axes[axis];
        int low = from;
        int high = to - 1;
        while (low < high) {
            float pivot = values[middle];
            int i = low;
            int j = high;
            while (i <= j) {
                while (values[i] < pivot) {
                    i++;
                }
                while (values[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < middle ? i : low;
            high = middle < i ? j : high;
        }
    }

    private void swap(int i, int j) {
        for (float[] values : axes) {
            float value = values[i];
            values[i] = values[j];
            values[j] = value;
        }
        int point = points[i];
        points[i] = points[j];
        points[j] = point;
    }
}
