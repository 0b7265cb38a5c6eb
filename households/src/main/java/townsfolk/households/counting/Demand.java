package townsfolk.households.counting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.population.Frame;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.seating.MemberColumns;
import townsfolk.households.seating.WeightedTable;
import townsfolk.ipf.EntropyFit;
import townsfolk.ipf.Margin;

/**
 * What one table asks of the unknowns of counting.
 *
 * @param table the table with its cells in the order of the margin's
 * @param borrowed whether the table is known to be of other people
 */
record Demand(WeightedTable evidence, Table table, Margin margin, boolean borrowed) {
    /** Roles are counts of our own people when they cover this share of them, and exceed them by less than the next. */
    private static final double LEAST_COVERED = 0.8;

    private static final double MOST_EXCESS = 0.01;

    static List<Demand> of(RoleUnknowns roles, double fraction) {
        return roles.tables().stream()
                .map(table -> ofRoles(table, roles, fraction))
                .toList();
    }

    static List<Demand> of(KindUnknowns kinds, String zone, double fraction) {
        return kinds.tables().stream()
                .map(table -> ofKinds(table, kinds, zone, fraction))
                .toList();
    }

    /**
     * Roles are shares within each combination of the other dimensions. Where some role is left out or unknown they are
     * counts, if they can be counts of these people.
     */
    private static Demand ofRoles(WeightedTable evidence, RoleUnknowns roles, double fraction) {
        String subject = MemberColumns.subjectOfRoles(evidence.table());
        boolean typed = evidence.table().dimensions().stream().anyMatch(MemberColumns::tellsPrivateTypes);
        Table table =
                (typed ? evidence.table().withLast(MemberColumns.HOUSEHOLD_TYPE) : evidence.table()).withLast(subject);
        // Where a table has both, people are divided over roles and private types at once.
        int last = table.dimensions().size() - (typed && !subject.equals(MemberColumns.HOUSEHOLD_TYPE) ? 2 : 1);
        List<Dimension> subjects =
                table.dimensions().subList(last, table.dimensions().size());
        int width = Table.cellCount(subjects, table.origin());
        List<Dimension> conditions = table.dimensions().subList(0, last).stream()
                .filter(side -> !side.name().equals(MemberColumns.HOUSEHOLD_TYPE))
                .toList();
        double[] people = new Table("", table.origin(), conditions, new double[table.values().length / width], false)
                .count(roles.people().persons());
        double[] known = rowSums(table.values(), width);
        boolean complete = subjects.stream()
                        .flatMapToInt(side -> IntStream.of(side.categoryOfLevel()))
                        .allMatch(category -> category >= 0)
                && Arrays.stream(table.values()).noneMatch(Double::isNaN);
        int[] cells = cells(table, roles.rows());
        if (complete || conditions.size() < last) {
            return shares(evidence, table, cells, width);
        }
        double total = Arrays.stream(people).sum();
        double excess = IntStream.range(0, known.length)
                .mapToDouble(row -> Math.max(0, known[row] * fraction - people[row] - 1))
                .sum();
        boolean ours = table.total() * fraction >= LEAST_COVERED * total && excess <= MOST_EXCESS * total;
        long published = Arrays.stream(table.values(), 0, width)
                .filter(value -> !Double.isNaN(value))
                .count();
        boolean zoned = table.dimension(roles.people().zone()).isPresent();
        if (!table.shares() && !ours && published > 1 && !zoned) {
            return new Demand(evidence, table, shares(evidence, table, cells, width).margin, true);
        }
        double[] amounts = new double[table.values().length];
        Arrays.setAll(amounts, cell -> table.values()[cell] * (table.shares() ? people[cell / width] : fraction));
        return new Demand(evidence, table, Margin.of(cells, amounts), false);
    }

    /** Households by zone are counts. Without zones a table may be of another area, so it gives shares. */
    private static Demand ofKinds(WeightedTable evidence, KindUnknowns kinds, String zone, double fraction) {
        Table given = evidence.table();
        List<String> others =
                given.names().stream().filter(name -> !name.equals(zone)).toList();
        Table table = others.isEmpty() ? given : given.withLast(others.get(others.size() - 1));
        int[] cells = cells(table, kinds.rows());
        if (table.shares()) {
            int width = table.dimensions().get(table.dimensions().size() - 1).size();
            boolean joint = table.total() < 1.5;
            return shares(evidence, table, cells, joint ? table.values().length : width);
        }
        if (table.dimension(zone).isEmpty() && table.values().length > 1) {
            return shares(evidence, table, cells, table.values().length);
        }
        double[] counts =
                Arrays.stream(table.values()).map(count -> count * fraction).toArray();
        return new Demand(evidence, table, Margin.of(cells, counts), false);
    }

    private static Demand shares(WeightedTable evidence, Table table, int[] cells, int width) {
        double[] sums = rowSums(table.values(), width);
        double[] shares = new double[table.values().length];
        Arrays.setAll(shares, cell -> table.values()[cell] / sums[cell / width]);
        return new Demand(evidence, table, new Margin(cells, shares, width), false);
    }

    /** Each row's cell in the table, or -1 where it has none or the cell is unknown. */
    private static int[] cells(Table table, Frame rows) {
        return IntStream.range(0, rows.size())
                .map(table.cellsOf(rows))
                .map(cell -> cell < 0 || Double.isNaN(table.values()[cell]) ? -1 : cell)
                .toArray();
    }

    /** Whether it asks for amounts in each single zone. */
    boolean isCountsBy(String zone) {
        return margin.width() == 0 && evidence.isBy(zone);
    }

    /** The same demand on unknowns that come after so many others. */
    Demand after(int others) {
        return new Demand(evidence, table, margin.after(others), borrowed);
    }

    private static double[] rowSums(double[] values, int width) {
        double[] sums = new double[values.length / width];
        for (int cell = 0; cell < values.length; cell++) {
            sums[cell / width] += Double.isNaN(values[cell]) ? 0 : values[cell];
        }
        return sums;
    }

    /** A fit that has been asked all these. */
    static EntropyFit fitOf(List<Demand> demands) {
        EntropyFit fit = new EntropyFit();
        for (Demand demand : demands) {
            if (demand.evidence.hard()) {
                fit.addHard(demand.margin);
            } else {
                fit.addWeighted(demand.margin, demand.evidence.weight());
            }
        }
        return fit;
    }

    /** Records the fit, and returns the share by which the table gave way. */
    double record(double[] unknowns, Findings findings) {
        double[] got = margin.sums(unknowns);
        double[] wanted = margin.amounts(got);
        findings.fitted(new Table(table.name(), table.origin(), table.dimensions(), got, false));
        int[] cells = IntStream.range(0, got.length)
                .filter(cell -> !Double.isNaN(wanted[cell]))
                .toArray();
        return IntStream.of(cells)
                        .mapToDouble(cell -> Math.abs(got[cell] - wanted[cell]))
                        .sum()
                / Math.max(
                        1, IntStream.of(cells).mapToDouble(cell -> wanted[cell]).sum());
    }
}
