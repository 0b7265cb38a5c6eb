package townsfolk.cli.recipe.context;

import java.util.stream.Stream;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Population;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.households.imitation.Imitation;
import townsfolk.households.imitation.Kept;
import townsfolk.households.mending.Mending;

/** Makes a population like the recipe's sample, and keeps its tables and rules as they are. */
public record ImitatingStep(Planning plan, Mending mending, boolean rehouses) implements Step {
    public static final String TITLE = "imitate";

    @Override
    public Population apply(Population people, StepContext context) {
        Stream<Kept> tables = plan.claims().values().stream()
                .filter(claim -> claim.standing() != Claim.Standing.HELD_OUT)
                .map(claim -> new Kept(
                        claim.target().unit(),
                        claim.target().table().dimensions(),
                        claim.standing() != Claim.Standing.ORDINARY
                                || claim.target()
                                        .table()
                                        .dimension(people.zone())
                                        .filter(Dimension::isSingleLevels)
                                        .isPresent()));
        Stream<Kept> rules = plan.rules().stream()
                .map(rule -> new Kept(rule.getKey(), rule.getValue().dimensions(), true));
        return new Imitation(
                        plan.sampling().imitated().orElseThrow(),
                        mending,
                        rehouses,
                        plan.sampling().spec().orElseThrow().origin())
                .apply(
                        people,
                        Stream.concat(tables, rules).toList(),
                        context.random().generator());
    }
}
