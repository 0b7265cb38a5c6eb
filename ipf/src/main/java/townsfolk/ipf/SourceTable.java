package townsfolk.ipf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import townsfolk.core.population.Frame;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** One table of a step, as shares of the new attribute within each occupied combination of its other dimensions. */
final class SourceTable {
    /** What a row of shares weighs if none of our people are in it. */
    private static final double UNOCCUPIED = 1e-6;

    private final Table table;
    private final Dimension subject;
    private final int width;
    private final List<Dimension> conditions;
    private final String zone;
    private final double fraction;
    private final Groups groups;
    private final Partition rows;
    private final Frame rowExamples;
    private final double[] people;
    /** Each row's shares, or the coarser shares that stand in for them; NaN where the table has nothing at all. */
    private final double[] shares;
    /** The category that stands for each cell: the unknown cells of a row are one. */
    private final int[] merged;

    private final BitSet published = new BitSet();
    private final BitSet outside = new BitSet();

    /** The table has the subject as its last dimension. */
    SourceTable(Table table, Groups groups, String zone, double fraction) {
        this.table = table;
        this.groups = groups;
        this.zone = zone;
        this.fraction = fraction;
        conditions = table.dimensions().subList(0, table.dimensions().size() - 1);
        subject = table.dimensions().get(conditions.size());
        width = subject.size();
        rows = new Partition(groups.count());
        rows.refine(groups.examples(), conditions, table.origin());
        rowExamples = groups.examples().select(rows.examples());
        people = new double[rows.count()];
        for (int group = 0; group < groups.count(); group++) {
            people[rows.of(group)] += groups.weights()[group];
        }
        shares = new double[rows.count() * width()];
        merged = IntStream.range(0, shares.length).toArray();
        IntUnaryOperator tableRows = rowsIn(table);
        double scale = scale(tableRows);
        for (int row = 0; row < rows.count(); row++) {
            published.set(row, read(table, tableRows.applyAsInt(row), row, table.shares() ? 1 : people[row] / scale));
            for (Dimension side : conditions) {
                if (side.restricts()
                        && side.category(rowExamples.levels(side.name()).code(row)) < 0) {
                    outside.set(row);
                }
            }
        }
        fillFromCoarser();
    }

    private IntUnaryOperator rowsIn(Table some) {
        List<Dimension> sides = some.dimensions().subList(0, some.dimensions().size() - 1);
        return Table.cellsOf(sides, rowExamples);
    }

    /** How many of our people one counted person stands for. A table without zones may be of a wider area. */
    private double scale(IntUnaryOperator tableRows) {
        double ours = 0;
        double theirs = 0;
        for (int row = 0; row < rows.count() && table.dimension(zone).isEmpty(); row++) {
            int start = tableRows.applyAsInt(row) * width();
            double sum = start < 0
                    ? 0
                    : Arrays.stream(table.values(), start, start + width()).sum();
            if (sum > 0) {
                ours += people[row];
                theirs += sum;
            }
        }
        return theirs > 0 ? ours / theirs : fraction;
    }

    /** Takes a row's shares from a table. Unknown cells get what the known ones leave of the whole. */
    private boolean read(Table from, int fromRow, int row, double whole) {
        if (fromRow < 0) {
            return false;
        }
        double[] values = Arrays.copyOfRange(from.values(), fromRow * width, (fromRow + 1) * width);
        double known = 0;
        int unknown = 0;
        for (double value : values) {
            known += Double.isNaN(value) ? 0 : value;
            unknown += Double.isNaN(value) ? 1 : 0;
        }
        if (unknown == width || (unknown == 0 && known == 0)) {
            return false;
        }
        double total = unknown == 0 ? known : Math.max(known, whole);
        int rest = -1;
        for (int cell = row * width, k = 0; k < width; cell++, k++) {
            if (Double.isNaN(values[k])) {
                rest = rest < 0 ? cell : rest;
                merged[cell] = rest;
                shares[cell] = cell == rest ? 1 - known / total : 0;
            } else {
                shares[cell] = values[k] / total;
            }
        }
        return true;
    }

    /** Rows without figures take those of the table summed over as few dimensions as will do, the last ones first. */
    private void fillFromCoarser() {
        BitSet done = (BitSet) published.clone();
        List<Integer> subsets = IntStream.range(0, (1 << conditions.size()) - 1)
                .boxed()
                .sorted(Comparator.comparingInt(subset -> -Integer.bitCount(subset)))
                .toList();
        for (int subset : subsets) {
            if (done.cardinality() == rows.count()) {
                return;
            }
            List<String> names = IntStream.rangeClosed(0, conditions.size())
                    .filter(d -> d == conditions.size() || (subset >> d & 1) == 1)
                    .mapToObj(d -> table.names().get(d))
                    .toList();
            Table coarser = table.with(publishedCounts()).margin(names);
            IntUnaryOperator coarserRows = rowsIn(coarser);
            for (int row = done.nextClearBit(0); row < rows.count(); row = done.nextClearBit(row + 1)) {
                done.set(row, read(coarser, coarserRows.applyAsInt(row), row, 0));
            }
        }
        for (int row = done.nextClearBit(0); row < rows.count(); row = done.nextClearBit(row + 1)) {
            Arrays.fill(shares, row * width(), (row + 1) * width(), Double.NaN);
        }
    }

    /** The table's values, with the unknown cells of occupied rows as the shares have them. Shares weigh by our people. */
    private double[] publishedCounts() {
        double[] counts = Arrays.stream(table.values())
                .map(value -> Double.isNaN(value) ? 0 : table.shares() ? UNOCCUPIED * value : value)
                .toArray();
        IntUnaryOperator tableRows = rowsIn(table);
        published.stream().forEach(row -> {
            for (int k = 0; k < width(); k++) {
                int cell = tableRows.applyAsInt(row) * width() + k;
                if (table.shares() || Double.isNaN(table.values()[cell])) {
                    counts[cell] = shares[row * width() + k] * people[row];
                }
            }
        });
        return counts;
    }

    Table table() {
        return table;
    }

    Dimension subject() {
        return subject;
    }

    int width() {
        return width;
    }

    /** Whether the table tells people apart by more than where they live. */
    boolean isDetailed() {
        return conditions.stream().anyMatch(side -> !side.name().equals(zone) && side.size() > 1);
    }

    boolean covers(int group) {
        return published.get(rows.of(group));
    }

    boolean excludes(int group) {
        return outside.get(rows.of(group));
    }

    /** Those of some groups that make up at least half of a published row. */
    BitSet mostlyOf(BitSet some) {
        double[] inside = new double[rows.count()];
        some.stream().forEach(group -> inside[rows.of(group)] += groups.weights()[group]);
        BitSet most = new BitSet();
        some.stream()
                .filter(group -> covers(group) && 2 * inside[rows.of(group)] >= people[rows.of(group)])
                .forEach(most::set);
        return most;
    }

    /** By how many its whole rows differ from our people in them. Shares count nobody. */
    double miscount() {
        IntUnaryOperator tableRows = rowsIn(table);
        return table.shares()
                ? Double.POSITIVE_INFINITY
                : published.stream()
                        .mapToDouble(row -> {
                            int start = tableRows.applyAsInt(row) * width();
                            double counted = Arrays.stream(table.values(), start, start + width())
                                    .sum();
                            return Double.isNaN(counted) ? 0 : Math.abs(counted * fraction - people[row]);
                        })
                        .sum();
    }

    /** How far a fit is from its known counts. */
    double miss(Cells cells, double[] expected) {
        double[] sums = fitted(cells, expected).values();
        return IntStream.range(0, sums.length)
                .mapToDouble(cell -> Math.abs(table.values()[cell] * fraction - sums[cell]))
                .filter(gap -> !Double.isNaN(gap))
                .sum();
    }

    /** The index into {@link #shares} for a group and level, or -1. */
    int cell(int group, int level) {
        int category = subject.category(level);
        return category < 0 ? -1 : merged[rows.of(group) * width() + category];
    }

    double[] shares() {
        return shares;
    }

    /** The expected counts in the table's own cells. */
    Table fitted(Cells cells, double[] expected) {
        double[] sums = Margin.of(tableCells(cells), table.values()).sums(expected);
        return new Table(table.name(), table.origin(), table.dimensions(), sums, false);
    }

    /** The number of areas over which its errors are carried apart. */
    int areas() {
        return table.isBySingle(zone)
                ? 1
                : table.dimension(zone).map(Dimension::size).orElse(1);
    }

    /** The errors of a table by zone are carried in its sum over the zones. */
    ZoneRounding.Ledger ledger(Cells cells) {
        boolean local = table.isBySingle(zone);
        List<String> others =
                table.names().stream().filter(name -> !name.equals(zone)).toList();
        Table carried = local ? table.margin(others) : table;
        IntUnaryOperator key = table.cellsIn(carried);
        int[] keys = tableCells(cells);
        Arrays.setAll(keys, cell -> keys[cell] < 0 ? -1 : key.applyAsInt(keys[cell]));
        return new ZoneRounding.Ledger(keys, new double[carried.values().length], local);
    }

    /** Maps cells of the fit to those of the table, or to -1. */
    int[] tableCells(Cells cells) {
        int[] tableRows = IntStream.range(0, rows.count()).map(rowsIn(table)).toArray();
        return IntStream.range(0, cells.count())
                .map(cell -> {
                    int row = tableRows[rows.of(cells.groups()[cell])];
                    int category = subject.category(cells.levels()[cell]);
                    return row < 0 || category < 0 ? -1 : row * width() + category;
                })
                .toArray();
    }

    /** The group's levels in this table's terms, for a message. */
    String describe(int group) {
        return groups.describe(group, table.names().subList(0, conditions.size()));
    }
}
