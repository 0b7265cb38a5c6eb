package townsfolk.cli.recipe.steps;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Declarations;
import townsfolk.cli.recipe.tables.InputFiles;
import townsfolk.cli.recipe.tables.Selection;
import townsfolk.cli.recipe.tables.Tables;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Column;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.read.Format;
import townsfolk.core.read.Sheet;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Step;
import townsfolk.lifecourse.Growth;
import townsfolk.lifecourse.Model;
import townsfolk.lifecourse.NamedParameters;
import townsfolk.lifecourse.Parameters;

/** The step that grows a population through years of births, marriages and deaths. */
public record GrowSpec(
        @Setting("How many persons to start with.") int grow,
        @Setting("The first year to simulate.") int start,
        @Setting("The years at whose end the population is written. Later steps work on the last.") List<Integer> years,
        @Setting("A table of the starting population by age, and perhaps sex.") Word ages,
        @Setting(
                        "A table of towns: a grid of densities, or a list with town, row, column and density. Else there is one.")
                @Nullable
                Word map,
        @Setting("A table of births per woman and year, by age and perhaps year.") Word fertility,
        @Setting("Tables of deaths per person and year, by age and perhaps sex and year.") List<Word> mortality,
        @Setting("A table of births per resident, for the years before fertility begins.") @Nullable
                Word crudeBirthRate,
        @Setting("A table of deaths per resident, for the years before mortality begins.") @Nullable
                Word crudeDeathRate,
        @Setting("A table of infant deaths per birth, for the same years.") @Nullable Word infantMortality,
        @Setting(value = "The model's parameters.", otherwise = "{}") Parameters parameters,
        @Setting("A file of names and values that override them, as calibrate writes it.") @Nullable Path parameterFile,
        @Setting("What calibrate may change, and what it aims for.") @Nullable CalibrationSpec calibration,
        Origin origin)
        implements StepSpec.First {

    public GrowSpec {
        if (grow < 1 || years.isEmpty() || mortality.isEmpty()) {
            throw new IllegalArgumentException(
                    grow < 1
                            ? "grow takes at least 1 person."
                            : "grow needs " + (years.isEmpty() ? "years, as in [2020]." : "a table under mortality."));
        }
        Limits.check(grow, Limits.PERSONS, "persons", origin);
        checkYear("start", start, 1, origin);
        years.forEach(year -> checkYear("a year", year, start, origin));
    }

    static void checkYear(String name, int year, int first, Origin origin) {
        if (year < first || year > GrowthTables.LAST_YEAR) {
            throw origin.error(
                    name + " is " + year + ", but must be from " + first + " to " + GrowthTables.LAST_YEAR + ".");
        }
    }

    @Override
    public Step prepare(Planning plan) {
        Model model = model(plan.recipe(), plan.files(), plan.findings());
        Population sample = model.sample().population();
        plan.start(sample.persons().levels(sample.zone()).attribute());
        plan.columns().provideHouseholds();
        for (Unit unit : Unit.values()) {
            for (Column column : sample.frame(unit).columns()) {
                if (!(column instanceof Levels levels)) {
                    plan.columns().adopt(unit, column);
                } else if (!plan.columns().has(unit, column.name())) {
                    plan.columns().provide(unit, levels.attribute());
                }
            }
        }
        if (calibration != null) {
            calibration.prepare(model, new Tables(plan.recipe(), plan.files(), new Findings()));
        }
        Parameters chosen =
                parameterFile == null ? parameters : overridden(plan.files().sheet(parameterFile, Format.DETECTED));
        return new Growth(model.with(chosen), years.stream().distinct().sorted().toList());
    }

    /** The model with the parameters as typed in the recipe. */
    public Model model(Declarations recipe, InputFiles files, Findings findings) {
        if (!recipe.traits().equals(Traits.DEFAULT)) {
            throw origin.error(
                    "a grown population has the columns age and sex, with male and female, so leave out traits.");
        }
        GrowthTables tables = new GrowthTables(new Tables(recipe, files, findings));
        Problems problems = new Problems();
        problems.check(() -> new NamedParameters(parameters).check(origin));
        problems.check(() -> tables.ages(ages));
        problems.check(() -> tables.map(map));
        problems.check(() -> tables.rates(this));
        problems.throwIfAny();
        return new Model(
                grow, start, tables.ages(ages), tables.map(map), tables.rates(this), parameters, recipe.plausibility());
    }

    private Parameters overridden(Sheet sheet) {
        Selection rows = Selection.of(sheet);
        int name = rows.column(Word.of("name", origin));
        int value = rows.column(Word.of("value", origin));
        NamedParameters named = new NamedParameters(parameters);
        Set<String> seen = new HashSet<>();
        Problems problems = new Problems();
        for (int row : rows.rows()) {
            if (!seen.add(Labels.key(sheet.text(row, name)))) {
                problems.add(sheet.origin(row).error(sheet.text(row, name) + " is given twice."));
            }
            problems.check(() -> named.set(sheet.text(row, name), sheet.number(row, value), sheet.origin(row)));
        }
        problems.throwIfAny();
        named.check(sheet.origin());
        return named.parameters();
    }
}
