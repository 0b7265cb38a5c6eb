package townsfolk.core.audit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import townsfolk.core.input.Labels;
import townsfolk.core.measure.Allowance;
import townsfolk.core.measure.Basis;
import townsfolk.core.measure.Claim;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.Counts;
import townsfolk.core.measure.Measures;
import townsfolk.core.measure.TableFit;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Table;

/** One table's fit, with the reasons for its forced error and whether the rest is too much. */
public final class Judgement {

    private static final int CELLS_NAMED = 3;
    /** Rounding at random hardly ever moves a sum by so many standard deviations. */
    private static final int CHANCE = 4;

    private final Claim claim;
    private final TableFit fit;
    private final List<Reason> reasons;
    private final Optional<String> miss;

    /** The error that whole numbers force follows from {@code real}, the counts that the table asks for. */
    Judgement(Claim claim, TableFit fit, double[] real, List<Reason> reasons) {
        this.claim = claim;
        this.fit = fit;
        this.reasons = reasons.stream()
                .filter(reason -> reason.amount() >= Reason.NOBODY)
                .toList();
        miss = overall(real)
                .or(() -> inOneZone(real))
                .or(() -> inOneCategory(real))
                .or(this::ofHardCells);
    }

    private Judgement(Judgement other, List<Reason> reasons) {
        claim = other.claim;
        fit = other.fit;
        miss = other.miss;
        this.reasons = reasons;
    }

    /** The same, where the inputs are known to agree. */
    Judgement byChance() {
        return new Judgement(
                this,
                reasons.stream()
                        .map(reason -> reason.contradiction()
                                ? new Reason(
                                        reason.sentence() + " That comes of whom the fraction kept.",
                                        reason.amount(),
                                        false)
                                : reason)
                        .toList());
    }

    public TableFit fit() {
        return fit;
    }

    /** Whether only its shares count, and not its totals. */
    public boolean isPattern() {
        return fit.basis() != Basis.COUNTS;
    }

    /** Whether it is off by more than the inputs and whole numbers account for, or is hard and off at all. */
    public boolean isMissed() {
        return miss.isPresent();
    }

    public boolean isContradicted() {
        return reasons.stream().anyMatch(Reason::contradiction);
    }

    public List<Reason> reasons() {
        return reasons;
    }

    /** Says so if the table's counts were scaled to the population's by more than rounding. */
    public Optional<String> rescaling() {
        double from = fit.table().total();
        double to = fit.get(Comparison.TOTAL).expected();
        return fit.basis() == Basis.SCALED && Allowance.exceedsRounding(Math.abs(from - to), to)
                ? Optional.of(fit.name() + " serves as a pattern: it was rescaled from " + Reason.count(from) + " to "
                        + Reason.count(to) + ".")
                : Optional.empty();
    }

    void tell(Findings findings) {
        rescaling().ifPresent(findings::note);
        for (Reason reason : reasons) {
            if (reason.contradiction()) {
                findings.warn(reason.sentence());
            } else {
                findings.note(reason.sentence());
            }
        }
        miss.ifPresent(findings::warn);
    }

    private Optional<String> overall(double[] real) {
        Measures ours = fit.get(Comparison.ADDED);
        if (ours.sae() <= Allowance.MET || ours.tae() <= rounding(real, 0, real.length)) {
            return Optional.empty();
        }
        Measures whole = fit.get(Comparison.TOTAL);
        String totals = Allowance.exceedsRounding(Math.abs(ours.expected() - ours.observed()), ours.expected())
                ? " It counts " + Reason.count(whole.expected()) + ", and the population has "
                        + Reason.count(whole.observed()) + "."
                : "";
        return Optional.of(fit.name() + (isHard() ? " is a hard table, and" : "") + " is missed by "
                + Reason.percent(ours.sae()) + " that nothing in the input accounts for"
                + worst(IntStream.range(0, real.length), fit.counts().reconciled()) + totals + advice());
    }

    private Optional<String> inOneZone(double[] real) {
        int stride = fit.zoned() ? fit.table().stride(0) : 0;
        int[] zones = IntStream.range(0, fit.zoned() ? fit.zones().size() : 0)
                .filter(zone -> {
                    Measures ours = fit.zones().get(zone).get(Comparison.ADDED);
                    return isGross(ours.tae() - rounding(real, zone * stride, (zone + 1) * stride), ours.expected());
                })
                .toArray();
        IntStream cells = IntStream.of(zones).flatMap(zone -> IntStream.range(zone * stride, (zone + 1) * stride));
        return zones.length == 0
                ? Optional.empty()
                : Optional.of(fit.name() + " is missed by more than a tenth in "
                        + Labels.list(IntStream.of(zones)
                                .mapToObj(zone -> fit.zones().get(zone).zone())
                                .toList()) + worst(cells, fit.counts().reconciled()) + advice());
    }

    /** Finds a rare category that is wrong, and small cells that were all rounded the same way. */
    private Optional<String> inOneCategory(double[] real) {
        Table table = fit.table();
        Table variances = table.with(Arrays.stream(real)
                .map(count -> Double.isNaN(count) ? 0 : count % 1 * (1 - count % 1))
                .toArray());
        for (String name : table.names()) {
            Table side = variances.margin(List.of(name));
            Counts sums = fit.counts().sum(side.values().length, table.cellsIn(side));
            for (int category = 0; category < side.values().length; category++) {
                double wanted = sums.reconciled()[category];
                double got = sums.result()[category];
                if (isGross(Math.abs(got - wanted) - CHANCE * Math.sqrt(side.values()[category]), wanted)) {
                    return Optional.of(fit.name() + " is missed by more than a tenth at " + side.describe(category)
                            + " (" + Reason.count(got) + " for " + Reason.count(wanted) + ")." + advice());
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isGross(double error, double size) {
        return error > Allowance.GROSS * size + 2 * Allowance.ROUNDING_UNITS;
    }

    private Optional<String> ofHardCells() {
        double[] wanted = isPattern() ? fit.counts().reconciled() : fit.counts().published();
        int[] cells = IntStream.range(0, isHard() ? wanted.length : 0)
                .filter(cell ->
                        off(cell, wanted) >= Math.max(1, Reason.NOBODY + Allowance.ROUNDING_SHARE * wanted[cell]))
                .toArray();
        return cells.length == 0
                ? Optional.empty()
                : Optional.of(fit.name() + " is a hard table, and is missed by "
                        + Reason.count(fit.get(Comparison.TOTAL).tae()) + worst(IntStream.of(cells), wanted)
                        + advice());
    }

    /** Small counts cannot come within a share in whole numbers, so twice the least possible error will do too. */
    private static double rounding(double[] real, int from, int to) {
        return 2
                * Arrays.stream(real, from, to)
                        .filter(count -> !Double.isNaN(count))
                        .map(count -> Math.abs(count - Math.rint(count)))
                        .sum();
    }

    private boolean isHard() {
        return claim.standing() == Claim.Standing.HARD;
    }

    private double off(int cell, double[] wanted) {
        return Math.abs(fit.counts().result()[cell] - wanted[cell]);
    }

    private String worst(IntStream cells, double[] wanted) {
        return cells.filter(cell -> off(cell, wanted) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -off(cell, wanted)))
                .limit(fit.table().dimensions().isEmpty() ? 0 : CELLS_NAMED)
                .map(cell -> fit.table().describe(cell) + " ("
                        + Reason.count(fit.counts().result()[cell]) + " for " + Reason.count(wanted[cell]) + ")")
                .reduce((first, next) -> first + "; " + next)
                .map(list -> ", most at " + list + ".")
                .orElse(".");
    }

    private String advice() {
        boolean undeclared = isPattern() ? fit.basis() == Basis.SHARES && !claim.pattern() : !fit.zoned();
        return fit.get(Comparison.ADDED).tae() < Reason.NOBODY
                ? ""
                : (" " + claim.advice()).stripTrailing() + (undeclared ? Reason.OR_PATTERN : "");
    }
}
