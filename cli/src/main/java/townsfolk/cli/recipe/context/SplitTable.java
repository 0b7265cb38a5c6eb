package townsfolk.cli.recipe.context;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.TableSpec;
import townsfolk.cli.recipe.tables.WeightSpec;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.places.hierarchy.Split;

/**
 * A table after its {@code split}, if it has one. Where persons are a weight, the figures only exist during the run.
 *
 * @param outline the table's dimensions, with figures that have the right totals
 * @param figures the table for a population; null if it is {@code outline} for any
 */
public record SplitTable(Word name, Table outline, @Nullable Function<Population, Table> figures) {
    /** Known weights, or else the way to count them. */
    private record Weight(double[] known, @Nullable Function<Population, double[]> counted) {
        double[] in(Population people) {
            return counted == null ? known : counted.apply(people);
        }
    }

    public static SplitTable of(Planning plan, Word name) {
        return of(plan, name, List.of());
    }

    private static SplitTable of(Planning plan, Word name, List<String> users) {
        if (users.contains(name.value())) {
            throw name.error(name + " is split by itself.");
        }
        TableSpec spec = plan.tables().spec(name);
        List<String> chain =
                Stream.concat(users.stream(), Stream.of(name.value())).toList();
        SplitTable table = new SplitTable(name, plan.tables().table(name), null);
        for (Map.Entry<String, List<WeightSpec>> stage : spec.split().entrySet()) {
            Dimension level = plan.maps().level(Word.of(stage.getKey(), spec.origin()));
            table = table.down(level, Problems.mapAll(stage.getValue(), weight -> weight(plan, weight, level, chain)));
        }
        return table;
    }

    public Table in(Population people) {
        if (figures == null) {
            return outline;
        }
        Table split = figures.apply(people);
        return new Table(name + " (split)", split.origin(), split.dimensions(), split.values(), false);
    }

    /** What a population can be scored against: figures that follow from the population itself would prove nothing. */
    public Table scored(Planning plan) {
        return figures == null ? outline : plan.tables().table(name);
    }

    /** For a step that needs the figures before the run. */
    Table fixed() {
        if (figures != null) {
            throw name.error(name
                    + " is split by persons, which only households and workplaces can wait for. Split it by a table.");
        }
        return outline;
    }

    private SplitTable down(Dimension level, List<Weight> weights) {
        Table split =
                Split.down(outline, level, weights.stream().map(Weight::known).toList());
        return figures == null && weights.stream().allMatch(weight -> weight.counted == null)
                ? new SplitTable(name, split, null)
                : new SplitTable(
                        name,
                        split,
                        people -> Split.down(
                                in(people),
                                level,
                                weights.stream()
                                        .map(weight -> weight.in(people))
                                        .toList()));
    }

    private static Weight weight(Planning plan, WeightSpec spec, Dimension level, List<String> users) {
        if (spec.buildings() != null) {
            return new Weight(plan.maps().buildings(spec.buildings(), level).dwellings(), null);
        }
        if (spec.points() != null) {
            return new Weight(plan.maps().points(spec.points(), level).weights(), null);
        }
        if (spec.persons() != null) {
            Condition who = plan.columns().condition(Unit.PERSON, spec.persons(), spec.origin());
            return new Weight(new double[level.size()], people -> Split.persons(people, who, level));
        }
        SplitTable table = of(plan, requireNonNull(spec.table()), users);
        return new Weight(
                Split.totals(table.outline, level),
                table.figures == null ? null : people -> Split.totals(table.in(people), level));
    }
}
