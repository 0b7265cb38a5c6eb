package townsfolk.households.imputation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.core.input.Labels;
import townsfolk.core.step.Findings;

/** Which households are stuck in this try and why, and what the draws so far have rested on. */
final class FillProgress {
    private static final int MOST_REASONS = 3;

    private final Roster roster;
    private final BitSet stuck = new BitSet();
    private final Map<Integer, Set<String>> reasons = new HashMap<>();
    private final Map<Draw, long[]> counts = new HashMap<>();
    private boolean explains;

    FillProgress(Roster roster) {
        this.roster = roster;
    }

    /** Starts a try. Reasons cost time, and are only of use for those who are about to fail for good. */
    void restart(boolean withReasons) {
        stuck.clear();
        explains = withReasons;
    }

    boolean isStuck(int person) {
        return stuck.get(roster.household(person));
    }

    /** Those of these people whose household is not stuck. */
    int[] unstuck(int[] people) {
        return IntStream.of(people).filter(person -> !isStuck(person)).toArray();
    }

    void giveUp(int person, Supplier<String> reason) {
        if (explains && !isStuck(person)) {
            reasons.computeIfAbsent(roster.household(person), household -> new TreeSet<>())
                    .add(reason.get().intern());
        }
        stuck.set(roster.household(person));
    }

    String reasons(int person) {
        return reasons.getOrDefault(roster.household(person), Set.of()).stream()
                .limit(MOST_REASONS)
                .collect(Collectors.joining("; "));
    }

    /** How many of a draw's levels have rested on each {@link Chances.Basis}. */
    long[] tally(Draw draw) {
        return counts.computeIfAbsent(draw, key -> new long[Chances.Basis.values().length]);
    }

    void report(List<Draw> draws, Findings findings) {
        for (Draw draw : draws) {
            long[] tally = tally(draw);
            List<String> members = draw.members().stream().map(Member::toString).toList();
            String among = " of " + Arrays.stream(tally).sum() + " draws of " + draw.title()
                    + (members.isEmpty() ? "" : " for " + Labels.list(members));
            long fewer = tally[Chances.Basis.FEWER_CONDITIONS.ordinal()];
            long blind = tally[Chances.Basis.RULES_ALONE.ordinal()];
            if (fewer > 0) {
                findings.note("impute: " + fewer + among + " backed off to fewer conditions.");
            }
            if (blind > 0) {
                findings.warn("impute: " + blind + among
                        + " took any allowed level, as the conditionals gave no valid household.");
            }
        }
    }
}
