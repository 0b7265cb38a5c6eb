package townsfolk.households.sample;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.measure.Scaling;
import townsfolk.core.measure.Scorer;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * A table that the weighted sample should meet. Its cells go area by area, and each area has the same slots.
 *
 * @param table with the zone as its first dimension, if it has one
 * @param zones that dimension
 * @param width 0 for counts; otherwise the table's values are shares within consecutive rows of this many cells
 * @param importance how much one unit of its error counts beside those of other tables
 */
public record Control(Unit unit, Table table, @Nullable Dimension zones, int width, double importance) {
    /** Two counts of the same people differ by less than this factor, even where one is the sample's estimate. */
    private static final double FAR = 2;

    /** Of shares, or of a {@code pattern} from elsewhere, only the proportions within each row count. */
    public static Control of(Unit unit, Table given, String zone, boolean pattern, double importance) {
        Table table = given.margin(
                Stream.concat(Stream.of(zone), given.names().stream()).toList());
        Dimension zones = table.dimension(zone).orElse(null);
        if (!table.shares() && !pattern) {
            return new Control(unit, table, zones, 0, importance);
        }
        String subject = table.shares() ? Scaling.subjectOf(table) : null;
        Table ordered = subject == null || subject.equals(zone) ? table : table.withLast(subject);
        int width = subject == null || subject.equals(zone)
                ? table.values().length / (zones == null ? 1 : zones.size())
                : table.dimension(subject).orElseThrow().size();
        double[] shares = ordered.values().clone();
        for (int row = 0; row < shares.length; row += width) {
            double[] known = Arrays.stream(shares, row, row + width)
                    .filter(share -> !Double.isNaN(share))
                    .toArray();
            // Beside an unknown share, the others are of the whole row as they stand.
            double sum = table.shares() && known.length < width
                    ? 1
                    : DoubleStream.of(known).sum();
            for (int cell = row; cell < row + width; cell++) {
                shares[cell] /= sum;
            }
        }
        return new Control(unit, ordered.with(shares), zones, width, importance);
    }

    /** Whether counts without areas add up to far more than there are, or to far fewer though they take in everybody. */
    public boolean isOfAnotherArea(Sample sample, Control totals) {
        if (zones != null || width > 0 || slots() < 2) {
            return false;
        }
        Derived derived = new Derived(sample.people());
        IntFunction<int[]> own = slotsIn(sample.people(), derived);
        double counted = 0;
        double all = 0;
        double base = 0;
        for (int household = 0; household < sample.size(); household++) {
            double weight = sample.weights()[household];
            int size = derived.members().size(household);
            counted += weight * own.apply(household).length;
            all += weight * (unit == Unit.PERSON ? size : 1);
            base += weight * (totals.unit == Unit.PERSON ? size : 1);
        }
        double room = totals.table.total() * all / base;
        boolean known = DoubleStream.of(table.values()).noneMatch(Double::isNaN);
        return table.total() > FAR * room || (known && counted == all && FAR * table.total() < room);
    }

    /** The area that a zone is in, or -1. */
    int areaOf(int zone) {
        return zones == null ? 0 : zones.category(zone);
    }

    int areas() {
        return zones == null ? 1 : zones.size();
    }

    int slots() {
        return table.values().length / areas();
    }

    /** The dimensions within an area. */
    List<Dimension> sides() {
        return table.dimensions()
                .subList(zones == null ? 0 : 1, table.dimensions().size());
    }

    /** The figures for a part of the population. */
    double[] targets(double fraction) {
        return Arrays.stream(table.values())
                .map(value -> width == 0 ? value * fraction : value)
                .toArray();
    }

    /** Gives the slots that a household adds one to, in order and with repeats. */
    IntFunction<int[]> slotsIn(Population people, Derived derived) {
        // Zone totals take in everybody, institutions too.
        IntUnaryOperator slot =
                sides().isEmpty() ? row -> 0 : Scorer.cells(people, unit, sides(), name -> derived.reader(unit, name));
        Buckets members = derived.members();
        return household -> {
            int[] slots = unit == Unit.PERSON ? members.rows(household) : new int[] {household};
            int count = 0;
            for (int row : slots) {
                slots[count] = slot.applyAsInt(row);
                count += slots[count] >= 0 ? 1 : 0;
            }
            Arrays.sort(slots, 0, count);
            return Arrays.copyOf(slots, count);
        };
    }
}
