package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import townsfolk.cli.recipe.context.ImitatingStep;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.context.Sampling;
import townsfolk.cli.recipe.context.Together;
import townsfolk.cli.recipe.steps.AddSpec;
import townsfolk.cli.recipe.steps.LoadSpec;
import townsfolk.cli.recipe.steps.ResemblanceSpec;
import townsfolk.cli.recipe.steps.StepSpec;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.core.Internal;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Problems;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Step;
import townsfolk.core.step.Target;
import townsfolk.core.table.Condition;
import townsfolk.households.imitation.Imitation.Moves;
import townsfolk.households.mending.Mending;

/** A recipe with all its tables read and checked, ready to run. */
public final class Plan {
    /** A prepared step under its title. */
    public record Stage(String title, Step step) {}

    /** A rule of some step, which holds for the finished population. */
    public record Rule(Unit unit, Condition never) {}

    private final Recipe recipe;
    private final Planning planning;
    private final List<Stage> stages = new ArrayList<>();
    private String region = "";

    private Plan(Recipe recipe, Planning planning) {
        this.recipe = recipe;
        this.planning = planning;
    }

    /** Prepares every step, or fails with all the problems found. */
    public static Plan of(Recipe recipe, Inputs inputs) {
        return of(recipe, recipe.steps(), inputs);
    }

    /** A plan of only the residents that a recipe creates, which shows at little cost how large a run is. */
    @Internal
    public static Optional<Plan> ofResidents(Recipe recipe, Inputs inputs) {
        return recipe.steps().stream()
                .findFirst()
                .filter(step -> step.title().equals("create"))
                .map(create -> {
                    Plan plan = begin(recipe, recipe.steps(), inputs);
                    create.prepare(plan.planning);
                    return plan;
                });
    }

    private static Plan begin(Recipe recipe, List<StepSpec> steps, Inputs inputs) {
        if (steps.isEmpty()) {
            throw recipe.origin().error("the recipe has no steps.");
        }
        Set<String> added = steps.stream().flatMap(step -> step.adds().stream()).collect(Collectors.toSet());
        Map<String, Unit> fitted = new HashMap<>();
        steps.forEach(step -> fitted.putAll(step.fits()));
        Planning planning = Planning.of(
                recipe,
                inputs.open(),
                added,
                new Sampling(recipe.sample(), fitted, steps.get(0) instanceof StepSpec.Sampled));
        Plan plan = new Plan(recipe, planning);
        plan.defineBuiltIns(steps);
        return plan;
    }

    static Plan of(Recipe recipe, List<StepSpec> steps, Inputs inputs) {
        Plan plan = begin(recipe, steps, inputs);
        Planning planning = plan.planning;
        Problems problems = new Problems();
        List<StepSpec> later = new ArrayList<>(steps);
        while (!later.isEmpty()) {
            StepSpec step = later.remove(0);
            boolean first = step.equals(steps.get(0));
            if ((step instanceof StepSpec.First) != first) {
                problems.add(step.origin()
                        .error(
                                first
                                        ? "the first step must make a population, as create and load do."
                                        : "only the first step may make a population."));
            } else if (first || !plan.zone().isEmpty()) {
                if (step instanceof StepSpec.Placing) {
                    plan.mend();
                }
                problems.check(() -> plan.prepare(step, later));
                plan.offerDeals();
            }
        }
        if (plan.zone().isEmpty()) {
            planning.tables().readFiles(problems);
        } else {
            plan.mend();
            if (plan.sampling().imitates()) {
                problems.check(plan::prepareImitation);
            }
            planning.together().end(problems);
            recipe.resemblance().forEach((name, spec) -> problems.check(() -> plan.assume(name, spec)));
            problems.check(planning.maps()::map);
            recipe.check().forEach(check -> problems.check(() -> check.prepare(planning, Claim.Standing.HELD_OUT)));
            problems.check(() -> OutputSpec.check(recipe, planning));
        }
        problems.throwIfAny();
        plan.stages.removeIf(stage -> stage.step instanceof DealingStep deal && !deal.isNeeded());
        planning.later().reportUnsettled(planning.findings());
        if (!recipe.steps().isEmpty()) {
            planning.tables().reportUnused(recipe.origin());
        }
        planning.tables().release();
        return plan;
    }

    /**
     * Without together, a table or rule may still name what a later step works out from households' members. That step is
     * then brought forward, and this one mends its own choices, so that no earlier column changes.
     */
    private void prepare(StepSpec step, List<StepSpec> later) {
        Together together = planning.together();
        together.ahead(later.stream()
                .filter(StepSpec::isOfMembers)
                .flatMap(ahead -> ahead.adds().stream())
                .toList());
        stages.add(new Stage(step.title(), step.prepare(planning)));
        Map<String, InputException> awaited = together.awaited();
        int waiting = later.size();
        for (StepSpec ahead : later.stream().filter(StepSpec::isOfMembers).toList()) {
            String column = ahead.adds().get(0);
            InputException refusal = awaited.get(column);
            if (refusal != null
                    || (together.wants(column) && ahead.lacks(planning).isEmpty())) {
                later.remove(ahead);
                try {
                    stages.add(new Stage(ahead.title(), ahead.prepare(planning)));
                } catch (InputException own) {
                    throw refusal == null
                            ? own
                            : tooEarly(ahead, later, refusal).orElse(own);
                }
            }
        }
        together.listWhole(column -> planning.columns().has(Unit.HOUSEHOLD, column));
        if (later.size() < waiting) {
            together.endStep();
            stages.add(new Stage(
                    MendingStep.TITLE + " " + step.title(),
                    new MendingStep(new Plan(recipe, planning.soFar()), together.alone())));
        }
    }

    /** The refusal with its cause, if a step could not be brought forward because it reads what a later one adds. */
    private Optional<InputException> tooEarly(StepSpec ahead, List<StepSpec> later, InputException refusal) {
        return ahead.lacks(planning).stream()
                .filter(column -> later.stream().anyMatch(step -> step.adds().contains(Derived.attributeIn(column))))
                .findFirst()
                .map(column -> ahead.origin()
                        .error(ahead.adds().get(0) + " cannot be worked out sooner, as it reads " + column
                                + ", which is not there yet."))
                .map(cause -> new InputException(Stream.concat(refusal.problems().stream(), cause.problems().stream())
                        .toList()));
    }

    /** Keeps a place for each column of housed people to be dealt again; only later tables show whether it need be. */
    private void offerDeals() {
        Mending mending = planning.together().soFar(recipe.plausibility());
        for (String column : mending.free().getOrDefault(Unit.PERSON, List.of())) {
            DealingStep deal = new DealingStep(this, mending, column);
            if (planning.columns().isHoused() && stages.stream().noneMatch(stage -> stage.title.equals(deal.title()))) {
                stages.add(new Stage(deal.title(), deal));
            }
        }
    }

    /** The attributes that every recipe knows, with levels that townsfolk fixes. */
    @Internal
    public static List<Attribute> builtIn() {
        return Stream.of(
                        List.of(Role.ATTRIBUTE, HouseholdType.ATTRIBUTE, Population.SIZE),
                        Derived.attributes(Unit.PERSON),
                        Derived.attributes(Unit.HOUSEHOLD))
                .flatMap(List::stream)
                .toList();
    }

    private void mend() {
        planning.together().take(recipe.plausibility()).ifPresent(mending -> {
            Moves moves = planning.together().takeMoves();
            stages.add(new Stage(MendingStep.TITLE, new MendingStep(this, mending)));
            if (sampling().imitates()) {
                stages.add(new Stage(ImitatingStep.TITLE, new ImitatingStep(planning, mending, moves)));
            }
        });
    }

    private void prepareImitation() {
        ImitatingStep.prepare(
                planning,
                stages.stream()
                        .flatMap(stage -> stage.step instanceof ImitatingStep step ? Stream.of(step) : Stream.empty())
                        .toList());
    }

    /** An assumption stands in only for a table that is missing. */
    private void assume(String column, ResemblanceSpec resemblance) {
        if (stages.stream()
                .anyMatch(stage ->
                        stage.step instanceof DealingStep deal && deal.column().equals(column) && deal.isNeeded())) {
            findings().note("A table counts who is alike in " + column + ", so the assumed resemblance is left out.");
        } else if (sampling()
                .imitated()
                .filter(sample -> sample.hasHouseholds() && sample.knows(column))
                .isPresent()) {
            findings().note("The sample shows who is alike in " + column + ", so the assumed resemblance is left out.");
        } else {
            resemblance.prepare(planning, column);
        }
    }

    private void defineBuiltIns(List<StepSpec> steps) {
        builtIn().stream()
                .filter(attribute -> !planning.columns().isAddedByStep(attribute.name())
                        || steps.stream()
                                .anyMatch(step -> step instanceof AddSpec add
                                        && add.from().isEmpty()
                                        && add.adds().contains(attribute.name())))
                .forEach(attribute -> planning.vocabulary().define(Term.of(attribute, false)));
        steps.forEach(step -> step.announce(planning.vocabulary()));
    }

    public Recipe recipe() {
        return recipe;
    }

    /** Says which region of a batch this plan is for. */
    @Internal
    public Plan inRegion(String name) {
        region = name;
        return this;
    }

    /** Empty outside a batch. */
    @Internal
    public String region() {
        return region;
    }

    /** The part of the real population that a run gives: what is asked for, but no more than a loaded folder holds. */
    @Internal
    public double fraction(double asked) {
        return Math.min(
                asked, LoadSpec.startOf(recipe.steps()).map(LoadSpec::fraction).orElse(1.0));
    }

    public List<Stage> stages() {
        return List.copyOf(stages);
    }

    /** The tables that the finished population is scored against. */
    public List<Target> targets() {
        return claims().stream().map(Claim::target).toList();
    }

    /** The same, with what the recipe says of each. */
    @Internal
    public List<Claim> claims() {
        return List.copyOf(planning.claims().values());
    }

    /** The population that the first step read, if it read one. */
    @Internal
    public Optional<Population> given() {
        return planning.columns().given();
    }

    /** Whether it is the one step of {@code townsfolk add}, which has no recipe file and answers for no households. */
    @Internal
    public boolean isOneAttribute() {
        return recipe.steps().isEmpty() && given().isPresent();
    }

    public List<Rule> rules() {
        return planning.rules().stream()
                .map(rule -> new Rule(rule.getKey(), rule.getValue()))
                .toList();
    }

    /** The recipe's sample, and what is to be done with it. */
    @Internal
    public Sampling sampling() {
        return planning.sampling();
    }

    /** The data files that were read. */
    public List<Path> files() {
        return planning.files().all();
    }

    /** What reading the tables brought to light. */
    public Findings findings() {
        return planning.findings();
    }

    /** The attribute that is the zone. */
    public String zone() {
        return planning.columns().zone();
    }

    /** Where the zones lie. */
    public Atlas atlas() {
        return new Atlas(planning.maps());
    }

    Planning planning() {
        return planning;
    }
}
