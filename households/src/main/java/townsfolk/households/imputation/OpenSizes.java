package townsfolk.households.imputation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.EvenSplit;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;

/**
 * Draws a size for each respondent who gave only a range, such as 5+. It comes before all else, as seats are laid out by
 * size. The draw's own sources come first, and where they have nothing in the range, each size is less likely than the
 * one before.
 */
record OpenSizes(Imputation plan, Respondents respondents) {
    private static final Origin ORIGIN = new Origin("impute", 0);

    /** The respondents, each with one size. */
    Respondents settle(UniformRandomProvider random, Findings findings) {
        int[] sizes = respondents.sizes().clone();
        Map<List<Integer>, List<Integer>> byRange = new LinkedHashMap<>();
        for (int row = 0; row < sizes.length; row++) {
            if (sizes[row] < respondents.largest()[row]) {
                byRange.computeIfAbsent(List.of(sizes[row], respondents.largest()[row]), range -> new ArrayList<>())
                        .add(row);
            }
        }
        if (byRange.isEmpty()) {
            return respondents;
        }
        Levels drawn = new Levels(Population.SIZE, sizes.length);
        Roster alone = alone(drawn);
        Draw draw = draw();
        EvenSplit split = new EvenSplit(alone.frame(Unit.PERSON));
        FillProgress progress = new FillProgress(alone);
        byRange.forEach((range, rows) -> {
            List<Rule> rules = new ArrayList<>(plan.rules());
            Dimension outside = sizes(size -> size < range.get(0) || size > range.get(1));
            rules.add(new Rule(Unit.HOUSEHOLD, new Condition("another size", ORIGIN, List.of(outside))));
            Candidates candidates = new Candidates(draw, null, new MemberBounds(alone, plan.limits()), rules);
            new Choice(draw, candidates, false, progress)
                    .deal(rows.stream().mapToInt(row -> row).toArray(), split, random);
        });
        // Where the rules leave no size, the least stands, and fails later with the rule as its reason.
        Arrays.setAll(sizes, row -> Math.max(sizes[row], drawn.code(row) + 1));
        findings.note(
                "impute: " + byRange.values().stream().mapToInt(List::size).sum()
                        + " respondents gave a range of sizes, and one was drawn for each.");
        return new Respondents(respondents.people(), sizes, respondents.shared(), respondents.origins());
    }

    /** The respondents in households of one seat and no type, whose size is read from this column. */
    private Roster alone(Levels drawn) {
        int[] ones = IntStream.range(0, drawn.size()).map(row -> 1).toArray();
        Roster seated =
                new Respondents(respondents.people(), ones, respondents.shared(), respondents.origins()).seat(false);
        Frame households = seated.frame(Unit.HOUSEHOLD)
                .with(drawn)
                .with(new Levels(HouseholdType.ATTRIBUTE, ones.length))
                .with(new Levels(Draw.RESPONDENT_ROLE, ones.length));
        return new Roster(ones, seated.frame(Unit.PERSON), households, seated.traits(), false);
    }

    private Draw draw() {
        List<Conditional> sources = new ArrayList<>();
        plan.draws().stream().filter(Draw::isOfSizes).forEach(own -> sources.addAll(own.sources()));
        Conditional.Observation any = new Conditional.Observation(new int[] {0}, 1, 1);
        sources.add(new Conditional(sizes(size -> true), List.of(), List.of(any), 0));
        return new Draw(Unit.HOUSEHOLD, Population.SIZE, Set.of(), sources);
    }

    /** One category of these sizes. */
    private static Dimension sizes(IntPredicate inside) {
        int[] categories = IntStream.rangeClosed(1, Population.SIZE.size())
                .map(size -> inside.test(size) ? 0 : -1)
                .toArray();
        return new Dimension(Population.SIZE.name(), Population.SIZE, List.of("sizes"), categories, false);
    }
}
