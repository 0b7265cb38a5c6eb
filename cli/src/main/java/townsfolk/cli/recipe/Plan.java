package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.read.Format;
import townsfolk.core.read.Sheet;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Step;
import townsfolk.core.step.Target;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** A recipe with all its tables read and checked, ready to run. Steps use it to ask for input and to say what they add. */
public final class Plan {
    /** A prepared step under its title. */
    public record Stage(String title, Step step) {}

    /** A rule of some step, which holds for the finished population. */
    public record Rule(Unit unit, Condition never) {}

    private final Recipe recipe;
    private final List<StepSpec> steps;
    private final Inputs inputs;
    private final Findings findings = new Findings();
    private final Tables tables;
    private final Atlas atlas;
    private final Set<Path> files = new LinkedHashSet<>();
    private final Set<String> personColumns = new LinkedHashSet<>();
    private final Set<String> householdColumns = new LinkedHashSet<>();
    private final Set<String> areas = new HashSet<>();
    private final LaterAttributes later = new LaterAttributes(this);
    private final List<Stage> stages = new ArrayList<>();
    private final Map<String, Target> targets = new LinkedHashMap<>();
    private final List<Rule> rules = new ArrayList<>();
    private String zone = "";
    private int fittingStages;

    private Plan(Recipe recipe, List<StepSpec> steps, Inputs inputs) {
        this.steps = steps;
        this.recipe = recipe;
        this.inputs = inputs;
        tables = new Tables(recipe, this::sheet, findings);
        atlas = new Atlas(this, inputs);
    }

    /** Prepares every step, or fails with all the problems found. */
    public static Plan of(Recipe recipe, Inputs inputs) {
        return of(recipe, recipe.steps(), inputs);
    }

    static Plan of(Recipe recipe, List<StepSpec> steps, Inputs inputs) {
        Plan plan = new Plan(recipe, steps, inputs);
        if (steps.isEmpty()) {
            throw recipe.origin().error("the recipe has no steps.");
        }
        Problems problems = new Problems();
        plan.defineBuiltIns();
        for (StepSpec step : steps) {
            boolean first = step.equals(steps.get(0));
            if (step.starts() != first) {
                problems.add(step.origin()
                        .error(
                                first
                                        ? "the first step must make a population, as create and load do."
                                        : "only the first step may make a population."));
            } else if (first || !plan.zone.isEmpty()) {
                problems.check(() -> plan.stages.add(new Stage(step.title(), step.prepare(plan))));
            }
        }
        if (plan.zone.isEmpty()) {
            plan.tables.readFiles(problems);
        } else {
            problems.check(plan.atlas::map);
            recipe.check().forEach(check -> problems.check(() -> check.prepare(plan)));
            problems.check(() -> OutputSpec.check(plan));
        }
        problems.throwIfAny();
        return plan;
    }

    private void defineBuiltIns() {
        Stream.of(
                        List.of(Role.ATTRIBUTE, HouseholdType.ATTRIBUTE, Population.SIZE),
                        Derived.attributes(Unit.PERSON),
                        Derived.attributes(Unit.HOUSEHOLD))
                .flatMap(List::stream)
                .filter(attribute -> !isAddedByStep(attribute.name())
                        || steps.stream()
                                .anyMatch(step -> step instanceof AddSpec add
                                        && add.from().isEmpty()
                                        && add.adds().contains(attribute.name())))
                .forEach(attribute -> vocabulary().define(Term.of(attribute, false)));
        steps.forEach(step -> step.adds().forEach(vocabulary()::expect));
    }

    public Recipe recipe() {
        return recipe;
    }

    public List<Stage> stages() {
        return List.copyOf(stages);
    }

    /** The tables that the finished population is scored against. */
    public List<Target> targets() {
        return List.copyOf(targets.values());
    }

    public List<Rule> rules() {
        return List.copyOf(rules);
    }

    /** The data files that were read. */
    public List<Path> files() {
        return List.copyOf(files);
    }

    /** What reading the tables brought to light. */
    public Findings findings() {
        return findings;
    }

    /** The attribute that is the zone. */
    public String zone() {
        return zone;
    }

    /** Where the zones lie. */
    public Atlas atlas() {
        return atlas;
    }

    Tables tables() {
        return tables;
    }

    Vocabulary vocabulary() {
        return tables.vocabulary();
    }

    Table table(Text name) {
        return SplitTable.of(this, name).fixed();
    }

    Sheet sheet(Path file, Format format) {
        return inputs.sheet(input(file), format);
    }

    /** The rows that an entry keeps of a file that is a list rather than a table of figures. */
    Selection selection(TableSpec spec) {
        return Selection.of(spec, this::sheet);
    }

    /** Notes a file that a step reads for itself, so that its hash is recorded and it is never overwritten. */
    Path input(Path file) {
        files.add(file);
        return file;
    }

    /** Called by the first step, with the zones of the population that it makes. */
    void start(Attribute zones) {
        vocabulary().define(Term.of(zones, true));
        for (TableSpec lookup : recipe.geography()) {
            Geography.define(lookup, selection(lookup), vocabulary());
            areas.addAll(Geography.columns(lookup, selection(lookup)).keySet());
        }
        zone = zones.name();
        personColumns.add(zone);
    }

    /** Reserves a new column's name, so that later steps are checked even if this one has problems. */
    void claim(Unit unit, Text name) {
        if (List.of(Population.PERSON_ID, Population.HOUSEHOLD_ID).contains(name.value())
                || !columns(unit).add(name.value())) {
            throw name.error("there is a column " + name + " already.");
        }
    }

    /** Says that a step adds this attribute, with these levels. */
    void provide(Unit unit, Attribute attribute) {
        columns(unit).add(attribute.name());
        vocabulary().define(Term.of(attribute, false));
    }

    /** Takes in a column of a population that was read. Tables may have levels that nobody in it has. */
    void adopt(Unit unit, Column column) {
        if (column instanceof Levels levels) {
            columns(unit).add(column.name());
            if (!column.name().equals(zone)
                    && !areas.contains(column.name())
                    && !vocabulary().hasLevels(column.name())) {
                vocabulary().define(Term.of(levels.attribute(), true));
            }
        }
    }

    /** Says that a step houses everyone, as {@link Population#housed} does. */
    void provideHouseholds() {
        personColumns.add(Role.ATTRIBUTE.name());
        householdColumns.addAll(List.of(zone, HouseholdType.ATTRIBUTE.name(), Population.SIZE.name()));
    }

    boolean isHoused() {
        return !householdColumns.isEmpty();
    }

    void requireHouseholds(Text user) {
        if (!isHoused()) {
            throw user.error(user + " needs households, and no earlier step makes them.");
        }
    }

    boolean has(Unit unit, String column) {
        return Derived.exists(unit, column, personColumns, householdColumns);
    }

    void require(Unit unit, Text column) {
        if (!has(unit, column.value())) {
            throw column.error(
                    Labels.key(unit.name()) + "s have no " + column + " at this step." + mend(unit, column.value()));
        }
    }

    private String mend(Unit unit, String missing) {
        if (unit == Unit.HOUSEHOLD && personColumns.contains(missing)) {
            return " Did you mean \"head." + missing + "\"?";
        }
        if (unit == Unit.PERSON && has(Unit.HOUSEHOLD, missing)) {
            return " Did you mean \"household." + missing + "\"?";
        }
        return isAddedByStep(Derived.attributeIn(missing))
                ? " Move this step below the one that adds it."
                : Labels.suggestion(missing, columns(unit));
    }

    boolean isAddedByStep(String attribute) {
        return steps.stream().anyMatch(step -> step.adds().contains(attribute));
    }

    boolean isDerivedOrArea(Text name) {
        return areas.contains(name.value())
                || Stream.of(Unit.values())
                        .flatMap(unit -> Derived.attributes(unit).stream())
                        .anyMatch(attribute -> attribute.name().equals(name.value()));
    }

    /** A condition on columns that the unit has by now. */
    Condition condition(Unit unit, Map<String, List<Text>> terms, Origin around) {
        Origin origin = terms.values().stream()
                .flatMap(List::stream)
                .map(Text::origin)
                .findFirst()
                .orElse(around);
        List<Dimension> dimensions = Problems.mapAll(terms.entrySet(), term -> {
            Text reference = new Text(term.getKey(), origin);
            String column = vocabulary().column(reference);
            require(unit, new Text(column, origin));
            return Categories.single(column, vocabulary().term(reference), term.getValue());
        });
        String text = dimensions.stream()
                .map(side -> side.name() + " " + side.categories().get(0))
                .collect(Collectors.joining(", "));
        return new Condition(text, origin, dimensions);
    }

    LaterAttributes later() {
        return later;
    }

    /** Scores a table at the end. Of several uses the last counts, as it has the most attributes. */
    void target(Target target) {
        targets.put(target.table().name(), target);
        fittingStages = stages.size() < steps.size() ? stages.size() + 1 : fittingStages;
    }

    /** Drops the stages after the last one that fits a table. */
    void keepFittingStages() {
        stages.subList(fittingStages, stages.size()).clear();
    }

    void rule(Unit unit, Condition never) {
        rules.add(new Rule(unit, never));
    }

    private Set<String> columns(Unit unit) {
        return unit == Unit.PERSON ? personColumns : householdColumns;
    }
}
