package townsfolk.households.matching;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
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

    /** Drafts each zone's households by age, improves them by swaps, and lets what is still at fault give way. */
    public Population house(Population people, Seating seating, StepContext context) {
        HomeSlots homes = new HomeSlots(people, seating, institutionSize);
        Pools pools = new Pools(homes);
        Gaps gaps = new Gaps(tables);
        context.inParallel(seating.households().length, zone -> {
            UniformRandomProvider random = context.random().child(zone).generator();
            return new FirstDraft(homes, pools, gaps, zone, random).fill();
        });

        FamilyCells[] forbidden = rules.stream()
                .map(rule -> FamilyCells.of(rule.dimensions(), homes, people.persons()))
                .toArray(FamilyCells[]::new);
        Faults faults = new Faults(homes, forbidden, bounds, generations);
        Tally tally = new Tally(homes, gaps, tables, people);
        new Swaps(homes, pools, tally, faults, context.random().child("swaps").generator()).improve();

        return new Settlement(homes, faults, severalFamilies).finish(people, context.findings());
    }
}
