package townsfolk.core.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.measure.Allowance;
import townsfolk.core.measure.Basis;
import townsfolk.core.measure.Measures;
import townsfolk.core.measure.Recount;
import townsfolk.core.table.Table;

/**
 * Judges a pattern: shares, or the counts of another area. Its margins give way to what other tables say of this area,
 * and it is raked to those, which keeps its odds ratios. Whatever the population then still misses is ours.
 */
final class Raking {
    private static final int PASSES = 100;
    private static final double SETTLED = 1e-3;
    /** Stands for a zero, so that it can give way to a margin that needs people there. */
    private static final double NEARLY_NOBODY = 1e-9;

    /**
     * Another table, and the attributes of which it says anything.
     *
     * @param subjects empty for a table of counts, which speaks of all its attributes
     */
    record Witness(Statement table, Set<String> subjects) {}

    /** Sums of cells and what they should come to; NaN leaves one free. */
    private record Aim(int[] blockOfCell, double[] targets) {}

    private record Shift(SharedMargin margin, double[] from, Aim aim, double size) {}

    private final Recount recount;
    private final Statement table;
    private final boolean foreign;
    private final double[] reconciled;
    private final List<Reason> reasons = new ArrayList<>();

    private Raking(Recount recount) {
        this.recount = recount;
        table = Statement.of(recount);
        foreign = isForeign(recount);
        reconciled = recount.published().clone();
    }

    /** Whether a pattern is known to be of other people, so that it is expected to differ from ours. */
    static boolean isForeign(Recount recount) {
        return recount.claim().pattern() || recount.basis() == Basis.SCALED;
    }

    static Judgement judge(Recount recount, List<Witness> others, List<Ban> bans) {
        Raking raking = new Raking(recount);
        bans.forEach(ban ->
                ban.clear(raking.table, raking.reconciled, raking.foreign).ifPresent(raking.reasons::add));
        List<Shift> shifts = others.stream()
                .filter(other -> other.table.unit() == raking.table.unit())
                .flatMap(other -> raking.shift(other).stream())
                .sorted(Comparator.comparingDouble(Shift::size))
                .toList();
        if (!raking.reasons.isEmpty() || shifts.stream().anyMatch(shift -> shift.size >= Reason.NOBODY)) {
            raking.rake(shifts);
        }
        Set<List<String>> told = new HashSet<>();
        for (int k = shifts.size() - 1; k >= 0; k--) {
            if (shifts.get(k).size >= Reason.NOBODY
                    && told.add(shifts.get(k).margin.names())) {
                raking.reasons.add(raking.reason(shifts.get(k)));
            }
        }
        // A population that is nearer to the pattern as published has not given way.
        boolean nearer = Measures.of(raking.reconciled, recount.result()).tae()
                <= Measures.of(recount.published(), recount.result()).tae();
        double[] aim = nearer ? raking.reconciled : recount.published();
        return new Judgement(
                recount.claim(),
                recount.fit(aim),
                aim,
                raking.reasons.stream()
                        .filter(reason -> nearer || reason.contradiction())
                        .toList());
    }

    private boolean isSubject(String name) {
        return recount.subjects().isEmpty() || recount.subjects().contains(name);
    }

    /** Each block moves towards the other table, as far as the population did. */
    private Optional<Shift> shift(Witness other) {
        SharedMargin margin = new SharedMargin(
                table,
                other.table,
                name -> other.subjects.isEmpty() || other.subjects.contains(name) == isSubject(name));
        if (margin.names().stream().noneMatch(this::isSubject)) {
            return Optional.empty();
        }
        double[] from = table.sums(recount.published(), margin.ours.touching(), margin.blocks);
        double[] have = table.sums(table.result(), margin.ours.touching(), margin.blocks);
        double[] theirs = other.table.sums(other.table.counts().values(), margin.theirs.touching(), margin.blocks);
        double[] theyHave = other.table.sums(other.table.result(), margin.theirs.touching(), margin.blocks);
        double[] knownCells = other.table.sums(
                DoubleStream.generate(() -> 1)
                        .limit(other.table.result().length)
                        .toArray(),
                margin.theirs.touching(),
                margin.blocks);
        double[] targets = new double[margin.blocks];
        double size = 0;
        boolean same = margin.isOfSamePeople();
        for (int block = 0; block < targets.length; block++) {
            double said = theyHave[block] > 0 ? have[block] * theirs[block] / theyHave[block] : theirs[block];
            double target = Math.max(Math.min(from[block], said), Math.min(Math.max(from[block], said), have[block]));
            double moved = Math.abs(target - from[block]);
            // Most of these people can speak for all against another area, but only the same ones against their own.
            boolean speaks = knownCells[block] > 0
                    && (foreign
                            ? theyHave[block] >= have[block] / 2
                            : same && !Allowance.exceedsRounding(Math.abs(theyHave[block] - have[block]), have[block]));
            // Where the population follows neither table, this one must not undo what a third has shown.
            boolean binds = speaks
                    && (moved >= Reason.NOBODY
                            || !Allowance.exceedsRounding(Math.abs(target - have[block]), have[block]));
            // Going past a table of counts is that table's miss, and must not bend another area's pattern as well.
            boolean past = foreign && other.subjects.isEmpty() && moved >= Reason.NOBODY;
            targets[block] = !binds ? Double.NaN : past ? have[block] : target;
            size += binds ? moved : 0;
        }
        return Optional.of(new Shift(margin, from, new Aim(margin.ours.touching(), targets), size));
    }

    private void rake(List<Shift> shifts) {
        Table rows = table.counts()
                .margin(table.counts().names().stream()
                        .filter(name -> !isSubject(name))
                        .toList());
        int[] rowOfCell = IntStream.range(0, reconciled.length)
                .map(table.counts().cellsIn(rows))
                .toArray();
        List<Aim> aims = Stream.concat(shifts.stream().map(Shift::aim), Stream.of(new Aim(rowOfCell, rows.values())))
                .toList();
        Arrays.setAll(reconciled, cell -> Math.max(reconciled[cell], NEARLY_NOBODY * table.result()[cell]));
        double change = SETTLED;
        for (int pass = 0; pass < PASSES && change >= SETTLED; pass++) {
            change = aims.stream().mapToDouble(this::meet).sum();
        }
        Arrays.setAll(reconciled, cell -> reconciled[cell] < SETTLED ? 0 : reconciled[cell]);
    }

    private double meet(Aim aim) {
        double[] sums = table.sums(reconciled, aim.blockOfCell, aim.targets.length);
        double change = 0;
        for (int cell = 0; cell < reconciled.length; cell++) {
            int block = aim.blockOfCell[cell];
            if (block >= 0 && table.isKnown(cell) && sums[block] > 0 && !Double.isNaN(aim.targets[block])) {
                double scaled = reconciled[cell] * aim.targets[block] / sums[block];
                change += Math.abs(scaled - reconciled[cell]);
                reconciled[cell] = scaled;
            }
        }
        return change;
    }

    private Reason reason(Shift shift) {
        double[] targets = shift.aim.targets;
        int[] blocks = IntStream.range(0, targets.length)
                .filter(block -> !Double.isNaN(targets[block]))
                .toArray();
        OptionalInt empty = IntStream.of(blocks)
                .filter(block -> shift.from[block] == 0 && targets[block] >= 1)
                .findFirst();
        int worst = empty.orElseGet(() -> IntStream.of(blocks)
                .boxed()
                .max(Comparator.comparingDouble(block -> Math.abs(targets[block] - shift.from[block])))
                .orElseThrow());
        boolean large = Allowance.contradicts(shift.size, table.counts().total());
        boolean overruled = shift.margin.blocks >= reconciled.length;
        boolean contradiction = !recount.claim().pattern() && (empty.isPresent() || (large && (!foreign || overruled)));
        String sentence =
                table.name() + " gave way to " + shift.margin.theirs.table().name() + " by " + Reason.count(shift.size)
                        + ". They differ on " + shift.margin.describe() + ": its shares give "
                        + Reason.count(shift.from[worst]) + " against " + Reason.count(targets[worst])
                        + shift.margin.at(worst) + "."
                        + (!contradiction ? "" : (overruled ? " Nothing of it is left." : "") + Reason.OR_PATTERN);
        return new Reason(sentence, shift.size, contradiction);
    }
}
