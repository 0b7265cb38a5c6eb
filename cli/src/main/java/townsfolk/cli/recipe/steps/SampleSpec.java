package townsfolk.cli.recipe.steps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.PopulationFile;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.households.imputation.HouseholdSample;
import townsfolk.households.imputation.Respondents;

/** A file of real households, one person a row. */
record SampleSpec(
        @Setting(value = "The file, with household_id, role and the attributes to learn.", shorthand = true) Path file,
        @Setting("The column with each household's weight; without it, all count alike.") @Nullable Word weight) {

    /** The file's columns, which include those that every sample needs. */
    Frame open(Planning plan) {
        Frame read = PopulationFile.read(plan.files().note(file));
        List<String> needed = new ArrayList<>(List.of(Population.HOUSEHOLD_ID, Role.ATTRIBUTE.name()));
        needed.addAll(
                List.of(plan.recipe().traits().age(), plan.recipe().traits().sex()));
        Stream.ofNullable(weight).forEach(name -> needed.add(name.value()));
        Problems.mapAll(needed, name -> read.find(name)
                .orElseThrow(() -> Origin.of(file).error("there is no " + Labels.noColumn(name, read.names()))));
        return read;
    }

    HouseholdSample read(Planning plan, Frame read, Respondents respondents) {
        Frame given = respondents.people().persons();
        List<Column> columns = new ArrayList<>();
        for (Column column : read.columns()) {
            String name = column.name();
            if (column instanceof Levels levels
                    && plan.columns().has(Unit.PERSON, name)
                    && (given.find(name).isPresent() || name.equals(Role.ATTRIBUTE.name()))) {
                Term term = plan.vocabulary().term(Word.of(name, Origin.of(file)));
                // The sample may cover more zones than the respondents do.
                columns.add(
                        name.equals(plan.columns().zone())
                                ? Levels.of(term.own(), read.size(), row -> term.own()
                                        .code(levels.text(row)))
                                : term.isGrouping() ? column : term.recode(levels, file));
            }
        }
        Frame persons = new Frame(read.size(), columns);
        Column ids = read.find(Population.HOUSEHOLD_ID).orElseThrow();
        Map<String, Integer> households = new HashMap<>();
        int[] homes = new int[read.size()];
        double[] weights = new double[read.size()];
        Column roles = read.find(Role.ATTRIBUTE.name()).orElseThrow();
        Column weighted = weight == null ? null : read.find(weight.value()).orElseThrow();
        for (int row = 0; row < homes.length; row++) {
            for (Column column : List.of(ids, roles)) {
                if (column.text(row).isEmpty()) {
                    throw PopulationFile.origin(file, row).error(column.name() + " is empty.");
                }
            }
            homes[row] = households.computeIfAbsent(ids.text(row), id -> households.size());
            weights[row] = weighted == null ? 1 : weight(weighted, row);
        }
        return new HouseholdSample(
                persons,
                new Buckets(homes.length, households.size(), row -> homes[row]),
                Stream.concat(
                                respondents.shared().stream(),
                                Stream.of(plan.columns().zone()))
                        .toList(),
                row -> weights[row],
                plan.recipe().traits(),
                plan.recipe().plausibility());
    }

    private double weight(Column column, int row) {
        String text = column.text(row).replace(',', '.');
        double value = text.matches("\\d*\\.?\\d+([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw PopulationFile.origin(file, row)
                    .error(column.name() + " is \"" + column.text(row) + "\", but a weight is a number of at least 0.");
        }
        return value;
    }
}
