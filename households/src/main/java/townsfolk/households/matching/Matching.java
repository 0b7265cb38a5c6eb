package townsfolk.households.matching;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.step.Findings;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.households.seating.GenerationBounds;
import townsfolk.households.seating.Seating;
import townsfolk.households.seating.WeightedTable;

/**
 * Decides who lives with whom, among people who have their seats.
 *
 * @param tables those of heads, pairs and age gaps
 * @param rules combinations of members that never occur
 */
public record Matching(
        List<WeightedTable> tables,
        List<Condition> rules,
        Plausibility bounds,
        @Nullable GenerationBounds generations,
        int institutionSize,
        boolean severalFamilies) {

    /** The people in their households, and how many of these are not of their counted kind in each zone that has any. */
    public record Settled(Population people, Map<String, Integer> gaveWay) {
        /** It is a warning if the recipe asked for the kinds, and not only for their sizes. */
        public void report(Findings findings, boolean asked) {
            Consumer<String> report = asked ? findings::warn : findings::note;
            int total = gaveWay.values().stream().mapToInt(count -> count).sum();
            if (total > 0) {
                report.accept(total
                        + (total == 1
                                ? " household had no plausible members left in its zone, so its"
                                : " households had no plausible members left in their zone, so their")
                        + " kind gave way: in " + Labels.list(gaveWay.keySet()) + ".");
            }
        }
    }

    /** Drafts each zone's households by age, improves them by swaps, and lets what is still at fault give way. */
    public Settled house(Population people, Seating seating, StepContext context) {
        HomeSlots homes = new HomeSlots(people, seating, institutionSize);
        Pools pools = new Pools(homes);
        Gaps gaps = new Gaps(tables);
        int[] lanes = FirstDraft.lanes(homes);
        context.inParallel(lanes.length - 1, lane -> {
            FirstDraft draft = new FirstDraft(homes, pools, gaps);
            for (int zone = lanes[lane]; zone < lanes[lane + 1]; zone++) {
                draft.fill(zone, context.random().child(zone).generator());
            }
            return lane;
        });

        FamilyCells[] forbidden = rules.stream()
                .map(rule -> FamilyCells.of(rule.dimensions(), homes, people.persons()))
                .toArray(FamilyCells[]::new);
        Faults faults = new Faults(homes, forbidden, bounds, generations);
        Trials trials = Trials.of(homes, () -> new Tally(homes, gaps, tables, people), faults, context.threads());
        new Swaps(trials, context).improve();

        return new Settlement(homes, faults, trials, severalFamilies).finish(people);
    }
}
