package townsfolk.cli.recipe.steps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Tables;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Table;
import townsfolk.lifecourse.Model;
import townsfolk.lifecourse.NamedParameters;
import townsfolk.lifecourse.calibration.Calibration;
import townsfolk.lifecourse.calibration.CalibrationTarget;
import townsfolk.lifecourse.calibration.Effort;
import townsfolk.lifecourse.calibration.Observation;
import townsfolk.lifecourse.calibration.Prior;
import townsfolk.lifecourse.calibration.Subject;

/** What a recipe says about calibrating its grown population. */
public record CalibrationSpec(
        @Setting("How many persons each run starts with; by default as many as the step.") @Nullable Integer persons,
        @Setting(value = "How long and how widely to search.", otherwise = "{}") Effort effort,
        @Setting("The lowest and highest value of each parameter to fit. Entry 2 of a list, from 0, is name.2.")
                Map<String, List<Word>> priors,
        @Setting("The tables to resemble, by name.") Map<String, TargetSpec> targets,
        Origin origin) {

    /** How a table is held against a run. */
    record TargetSpec(
            @Setting(value = "The year that the table describes.", shorthand = true) int year,
            @Setting(value = "What the table counts.", otherwise = "persons") Subject of,
            @Setting("Says that the table gives the mean of this column, such as income, not counts.") @Nullable
                    String mean,
            @Setting(value = "The table's weight in the overall distance.", otherwise = "1") double weight,
            Origin origin) {
        TargetSpec {
            if (weight <= 0) {
                throw new IllegalArgumentException("weight must be above 0.");
            }
        }
    }

    public CalibrationSpec {
        if (priors.isEmpty() || targets.isEmpty() || (persons != null && persons < 1)) {
            throw new IllegalArgumentException("a calibration needs at least one prior, one target and one person.");
        }
        Limits.check(persons == null ? 0 : persons, Limits.PERSONS, "persons", origin);
    }

    public Calibration prepare(Model model, Tables tables) {
        Observation sample = new Observation(model.sample());
        Stream.concat(
                        Stream.of(Unit.values()).flatMap(unit -> Derived.attributes(unit).stream()),
                        Stream.of(Subject.values())
                                .flatMap(subject -> sample.frame(subject).columns().stream())
                                .flatMap(column -> column instanceof Levels levels
                                        ? Stream.of(levels.attribute())
                                        : Stream.empty()))
                .forEach(attribute -> tables.vocabulary().define(Term.of(attribute, false)));
        List<Prior> ranges = new ArrayList<>();
        List<CalibrationTarget> aims = new ArrayList<>();
        Problems problems = new Problems();
        priors.forEach((name, bounds) -> problems.check(() -> ranges.add(prior(name, bounds, model))));
        targets.forEach((name, spec) -> problems.check(() -> {
            GrowSpec.checkYear("year", spec.year(), model.start(), spec.origin());
            aims.add(target(tables.table(Word.of(name, spec.origin())), spec, sample));
        }));
        problems.throwIfAny();
        return new Calibration(persons == null ? model : model.startingWith(persons), ranges, aims, effort);
    }

    private Prior prior(String name, List<Word> bounds, Model model) {
        Origin place = bounds.isEmpty() ? origin : bounds.get(0).origin();
        double[] ends = bounds.stream()
                .mapToDouble(
                        bound -> Binder.bind(new Node.Scalar(bound.value(), Path.of(""), bound.origin()), Double.class))
                .toArray();
        if (ends.length != 2 || ends[0] >= ends[1]) {
            throw place.error(name + " takes a lowest and a higher value, as in [0, 1].");
        }
        Arrays.stream(ends).forEach(end -> new NamedParameters(model.parameters()).set(name, end, place));
        return new Prior(Labels.key(name), ends[0], ends[1]);
    }

    private static CalibrationTarget target(Table table, TargetSpec spec, Observation sample) {
        CalibrationTarget target = new CalibrationTarget(table, spec.year(), spec.of(), spec.mean(), spec.weight());
        for (String column : target.columns()) {
            if (!sample.has(spec.of(), column)) {
                throw spec.origin()
                        .error(table.name() + " needs " + column + ", but "
                                + Labels.key(spec.of().name()) + " have "
                                + String.join(", ", sample.frame(spec.of()).names()) + ". Say what it counts with of.");
            }
        }
        if (spec.mean() != null
                && !(sample.frame(spec.of(), target.columns()).find(spec.mean()).orElseThrow() instanceof Numbers)) {
            throw spec.origin()
                    .error("mean takes a column of amounts, such as income, and " + spec.mean() + " has levels.");
        }
        if (target.cells().length < 2 || table.total() <= 0) {
            throw spec.origin()
                    .error(table.name() + " needs at least two known figures, not all 0, since only its shape counts.");
        }
        if (table.shares()
                && table.dimensions().stream().filter(side -> side.size() > 1).count() > 1
                && table.total() > 1.05) {
            throw spec.origin()
                    .error(table.name()
                            + " has shares within groups, and a target needs counts, or shares of the whole.");
        }
        return target;
    }
}
