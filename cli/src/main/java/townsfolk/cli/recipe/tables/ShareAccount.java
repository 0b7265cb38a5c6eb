package townsfolk.cli.recipe.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import townsfolk.core.input.Labels;
import townsfolk.core.read.labels.Units;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Tells shares from counts where an entry gives no unit, and checks that shares add up. */
record ShareAccount(TableEntry entry, Findings findings) {
    /** How far from the whole some shares may be, besides half a percent for each that was rounded. */
    private static final double SLACK = 0.02;

    private static final double ROUNDING = 0.005;

    /** The table as shares of the subject, if its heading or its figures show that it holds them. */
    Table inferred(Table table, String subject) {
        if (!isUnstated()) {
            return table;
        }
        int width = table.dimension(subject).orElseThrow().size();
        double[] sums = sums(table, subject);
        double largest =
                Arrays.stream(table.values()).filter(Double::isFinite).max().orElse(0);
        // One level alone is a part of each row, however the rows add up.
        boolean partial = width == 1 || !entry.spec().rest().isEmpty();
        boolean joint = !partial
                && sums.length > 1
                && (isWhole(table.total(), sums.length * width) || isWhole(table.total() / 100, sums.length * width));
        boolean fractions = largest <= 1
                && Arrays.stream(table.values()).anyMatch(value -> value > 0 && value < 1)
                && (partial || Arrays.stream(sums).allMatch(sum -> isWhole(sum, width)));
        boolean percentages = largest <= 100
                && (saysPercent()
                        || (!isNamedCount()
                                && !partial
                                && sums.length > 1
                                && Arrays.stream(sums).allMatch(sum -> Math.abs(sum / 100 - 1) <= ROUNDING)));
        if (joint || !(fractions || percentages)) {
            return table;
        }
        if (fractions && partial && saysPercent()) {
            throw entry.selection()
                    .sheet()
                    .origin()
                    .error(
                            "no figure is above 1, so they may be percentages or shares of 1. Say which, with unit: percent or unit: share.");
        }
        findings.note(entry.name() + ": read the figures as " + (fractions ? "shares of 1." : "percentages."));
        double[] shares = Arrays.stream(table.values())
                .map(value -> fractions ? value : value / 100)
                .toArray();
        return new Table(table.name(), table.origin(), table.dimensions(), shares, true);
    }

    /** Checks a finished table whose figures divide each row among the levels of the subject. */
    void report(Table table, String subject) {
        Dimension side = table.dimension(subject).orElseThrow();
        if (side.attribute().size() == 1
                && table.shares()
                && Arrays.stream(table.values()).anyMatch(share -> share < 1 - SLACK)) {
            throw entry.selection()
                    .sheet()
                    .origin()
                    .error("these are the shares of " + subject + " \""
                            + side.categories().get(0)
                            + "\" only, so everyone would get it. Add rows for the others, or name their level, as in rest: {"
                            + subject + ": other}.");
        }
        if (side.attribute().size() == 1 && entry.spec().unit() == null && !table.shares()) {
            findings.warn(
                    entry.selection().sheet().origin() + ": " + subject + " is \""
                            + side.categories().get(0)
                            + "\" in every row, so everyone gets it. Name the level of the others under rest, or confirm with unit: count.");
        }
        if (!claimsShares(table)
                || (table.values().length > side.size()
                        && side.size() > 1
                        && entry.spec().rest().isEmpty()
                        && isWhole(table.total(), table.values().length))) {
            return;
        }
        Table rows = table.margin(others(table, subject));
        for (int row = 0; row < rows.values().length; row++) {
            double sum = rows.values()[row];
            if (sum > 0 && !isWhole(sum, side.size()) && (sum > 1 || side.size() > 1)) {
                warn(subject + (rows.dimensions().isEmpty() ? "" : " for " + rows.describe(row)), sum);
                return;
            }
        }
    }

    /** Checks a table of which no step has said what its rows are. */
    void report(Table table) {
        if (isUnstated() && saysPercent()) {
            findings.warn(entry.selection().sheet().origin() + ": the figures look like percentages, but "
                    + entry.name() + " reads them as counts. Say which they are, with unit: percent or unit: count.");
        }
        boolean whole = isWhole(table.total(), table.values().length)
                || Arrays.stream(table.values()).anyMatch(Double::isNaN)
                || table.dimensions().stream()
                        .anyMatch(side -> (side.size() == 1 && !side.restricts())
                                || Arrays.stream(sums(table, side.name())).allMatch(sum -> isWhole(sum, side.size()))
                                || Arrays.stream(table.margin(List.of(side.name()))
                                                .values())
                                        .allMatch(sum -> isWhole(sum, table.values().length / side.size())));
        if (claimsShares(table) && entry.spec().over() == null && !whole) {
            List<String> varying = table.dimensions().stream()
                    .filter(side -> !side.restricts())
                    .map(Dimension::name)
                    .toList();
            String subject = varying.isEmpty() ? "" : varying.get(varying.size() - 1);
            warn(
                    subject,
                    Arrays.stream(sums(table, subject))
                            .boxed()
                            .max(Comparator.comparingDouble(sum -> Math.abs(sum - 1)))
                            .orElse(0.0));
        }
    }

    private void warn(String what, double sum) {
        findings.warn(String.format(
                Locale.ROOT,
                "%s: in %s the shares of %s add up to %.1f%%, and are scaled to 100%%. Mend the figures, name a level that is missing under rest, or confirm with unit: weight.",
                entry.selection().sheet().origin(),
                entry.name(),
                what,
                100 * sum));
    }

    private boolean claimsShares(Table table) {
        return table.shares() && entry.spec().unit() != TableSpec.Figures.WEIGHT;
    }

    private boolean isUnstated() {
        return entry.spec().unit() == null
                && entry.spec().over() == null
                && entry.spec().scale() == 1;
    }

    private boolean isNamedCount() {
        return entry.layout().figures().stream()
                .anyMatch(figure -> Labels.key(heading(figure)).equals(EntryLayout.VALUE_NAMES.get(0)));
    }

    private boolean saysPercent() {
        Selection selection = entry.selection();
        return entry.layout().figures().stream()
                .allMatch(figure -> Units.isPercent(heading(figure)) || selection.hasPercentSign(figure.column()));
    }

    private String heading(EntryLayout.Figure figure) {
        return entry.selection().sheet().names().get(figure.column());
    }

    /** The sums over the subject that are known and not zero. */
    private static double[] sums(Table table, String subject) {
        return Arrays.stream(table.margin(others(table, subject)).values())
                .filter(sum -> sum > 0)
                .toArray();
    }

    private static List<String> others(Table table, String subject) {
        return table.names().stream().filter(name -> !name.equals(subject)).toList();
    }

    private static boolean isWhole(double sum, int parts) {
        // Errors of rounding mostly cancel, so they grow with the root of their number.
        return Math.abs(sum - 1) <= SLACK + ROUNDING * Math.sqrt(parts);
    }
}
