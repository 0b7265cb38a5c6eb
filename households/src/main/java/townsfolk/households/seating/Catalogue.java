package townsfolk.households.seating;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;

/** The make-ups that may be built, with their columns and their berths, all by number. */
public final class Catalogue {
    /** Keeps a berth that hardly any make-up has open to the fit. */
    private static final double LEAST_WEIGHT = 1e-6;

    private final List<Makeup> kinds;
    private final Frame columns;
    /** First the pools, which are the berths for any age. */
    private final List<Berth> berths;

    private final int pools;
    private final int[] poolOf;
    private final int[][] berthsOf;
    private final int[][] uses;
    private final double[] weights;

    Catalogue(List<Makeup> kinds, Frame columns) {
        this.kinds = kinds;
        this.columns = columns;
        List<Berth> used = kinds.stream()
                .flatMap(kind -> kind.berths().stream())
                .distinct()
                .toList();
        List<Berth> anyAge = Stream.concat(used.stream().map(Berth::pool), Stream.of(Berth.of(Seat.INSTITUTION)))
                .distinct()
                .sorted(Comparator.comparing(Berth::seat))
                .toList();
        pools = anyAge.size();
        berths = Stream.concat(anyAge.stream(), used.stream()).distinct().toList();
        poolOf = berths.stream().map(Berth::pool).mapToInt(berths::indexOf).toArray();
        berthsOf = kinds.stream()
                .map(kind -> kind.berths().stream().mapToInt(berths::indexOf).toArray())
                .toArray(int[][]::new);
        uses = new int[berths.size()][kinds.size()];
        double[] usual = new double[berths.size()];
        double[] bySeat = new double[Seat.ALL.size()];
        for (int kind = 0; kind < berthsOf.length; kind++) {
            for (int berth : berthsOf[kind]) {
                uses[berth][kind]++;
                usual[berth] += kinds.get(kind).usualShare();
                bySeat[berths.get(berth).seat().ordinal()] += kinds.get(kind).usualShare();
            }
        }
        weights = IntStream.range(0, berths.size())
                .mapToDouble(berth -> berth == institution()
                        ? 1
                        : usual[berth]
                                / bySeat[berth(berth).seat().ordinal()]
                                / berth(berth).reach())
                .map(weight -> Math.max(LEAST_WEIGHT, weight))
                .toArray();
    }

    /** The household columns that a make-up settles whatever the recipe. */
    public static List<String> columnNames() {
        return Stream.concat(Makeup.attributes().stream().map(Attribute::name), Stream.of(Structures.COLUMN))
                .toList();
    }

    public List<Makeup> kinds() {
        return kinds;
    }

    /** One row for each kind. */
    public Frame columns() {
        return columns;
    }

    public int berths() {
        return berths.size();
    }

    public Berth berth(int berth) {
        return berths.get(berth);
    }

    public int pools() {
        return pools;
    }

    public int pool(int berth) {
        return poolOf[berth];
    }

    /** The berth, and the pool, of those who live in no private household. */
    public int institution() {
        return pools - 1;
    }

    /** The berth of each member of a kind. */
    public int[] berthsOf(int kind) {
        return berthsOf[kind];
    }

    /** How many of a berth each kind has. */
    public int[] uses(int berth) {
        return uses[berth];
    }

    /** An assumed share of people of this age in a berth. A seat's berths share it as the make-ups usually do. */
    public double usualShare(int berth, int age) {
        return weights[berth] * berths.get(berth).usualShare(age);
    }
}
