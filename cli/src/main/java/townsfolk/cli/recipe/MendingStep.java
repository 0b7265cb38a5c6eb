package townsfolk.cli.recipe;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.steps.ResemblanceSpec;
import townsfolk.core.measure.Allowance;
import townsfolk.core.measure.Basis;
import townsfolk.core.measure.Claim;
import townsfolk.core.measure.Fault;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.step.Futures;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.households.mending.Goal;
import townsfolk.households.mending.Mender;

/** Mends a population towards a plan's tables: as published, but for what the inputs force. */
record MendingStep(Plan plan, Mender mending) implements Step {
    static final String TITLE = "mend";

    // What an error costs. The order is that of a step's own fit, with an assumption below any table.
    private static final double RESIDENTS = 100;
    private static final double HARD = 30;
    private static final double BY_ZONE = 10;
    private static final double BY_AREA = 3;
    private static final double OTHER = 1;
    private static final double BORROWED = 0.03;
    private static final double ASSUMED = 0.001;
    /** A table that is not by zone is left alone within this part of its total. */
    private static final double NEAR = 0.0005;
    /** The same for a resemblance, for counts of roles by age, and for what is borrowed. */
    private static final double ROUGHLY = 0.0025;

    @Override
    public Population apply(Population people, StepContext context) {
        return mending.apply(people, now -> goals(now, context.fraction(), context.threads()), context);
    }

    private List<Goal> goals(Population people, double fraction, int threads) {
        Derived derived = new Derived(people);
        List<Plan.Rule> rules = plan.rules().stream()
                .filter(rule -> rule.never().names().stream().allMatch(name -> derived.has(rule.unit(), name)))
                .toList();
        List<Goal> goals =
                new ArrayList<>(Futures.inParallel(Math.min(threads, Auditor.MOST_THREADS), rules.size(), number -> {
                    Plan.Rule rule = rules.get(number);
                    return Goal.never(
                            rule.unit(),
                            rule.never(),
                            Fault.ofRule(derived, rule.unit(), rule.never()).count());
                }));
        for (TableFit fit : new Auditor(plan, new Aligned(people), derived, fraction).fits(threads)) {
            Claim claim = requireNonNull(plan.planning().claims().get(fit.name()));
            double price = price(fit, claim.standing());
            boolean shape = price < BY_ZONE && isShape(fit);
            boolean borrowed = shape && isBorrowed(fit, fraction);
            boolean rough = borrowed || price < OTHER || (shape && fit.basis() == Basis.COUNTS);
            if (claim.standing() != Claim.Standing.HELD_OUT) {
                goals.add(new Goal(
                        fit.unit(),
                        fit.table().dimensions(),
                        fit.counts().reconciled(),
                        fit.counts().result(),
                        borrowed ? BORROWED : price,
                        price >= BY_ZONE ? 0 : rough ? ROUGHLY : NEAR));
            }
        }
        goals.sort(Comparator.comparingDouble(goal -> -goal.price()));
        return goals;
    }

    /** Whether it gives ages and sexes by role or kin. Matching has weighed those, and left only what is dear. */
    private boolean isShape(TableFit fit) {
        Traits traits = plan.recipe().traits();
        List<String> names = new ArrayList<>(fit.table().names());
        names.removeAll(List.of(plan.zone(), traits.age(), traits.sex()));
        List<String> kin = Stream.concat(Stream.of(Role.ATTRIBUTE), Derived.attributes(fit.unit()).stream())
                .map(Attribute::name)
                .toList();
        return !names.isEmpty() && kin.containsAll(names);
    }

    /** Whether it is of other people than ours. */
    private static boolean isBorrowed(TableFit fit, double fraction) {
        double ours = DoubleStream.of(fit.counts().result()).sum();
        return fit.basis() != Basis.COUNTS
                && (fit.table().shares() || Math.abs(fit.table().total() * fraction - ours) > Allowance.GROSS * ours);
    }

    private static double price(TableFit fit, Claim.Standing standing) {
        if (fit.name().startsWith(ResemblanceSpec.TABLE)) {
            return ASSUMED;
        }
        boolean counts = fit.zoned() && fit.basis() == Basis.COUNTS;
        if (standing != Claim.Standing.ORDINARY) {
            return standing == Claim.Standing.RESIDENTS ? RESIDENTS : HARD;
        }
        return !counts ? OTHER : fit.table().dimensions().get(0).isSingleLevels() ? BY_ZONE : BY_AREA;
    }
}
