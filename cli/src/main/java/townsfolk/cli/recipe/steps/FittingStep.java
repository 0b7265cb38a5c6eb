package townsfolk.cli.recipe.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.ipf.AttributeFit;

/**
 * Fits one attribute, to the people or households that can have it.
 *
 * @param institutions whether institutions get it, if the recipe says
 */
public record FittingStep(Planning plan, AttributeFit fit, @Nullable Boolean institutions) implements Step {
    /** An attribute is an address if this share of its levels lie in one zone each. */
    private static final double NESTED = 0.9;

    @Override
    public Population apply(Population people, StepContext context) {
        List<Table> tables = new ArrayList<>(fit.tables());
        tables.addAll(
                plan.together().isOn() ? new LookAhead(plan, fit, people, context.fraction()).tables() : List.of());
        AttributeFit whole = new AttributeFit(fit.unit(), fit.target(), tables, fit.rules(), fit.compromise());
        IntPredicate institution = people.institutions();
        int size = fit.unit() == Unit.PERSON ? 0 : people.households().size();
        int[] homes = IntStream.range(0, size).filter(institution.negate()).toArray();
        if (homes.length == size || isForInstitutions(people.zone())) {
            return whole.apply(people, context);
        }
        List<String> columns = Stream.of(
                        people.households().columns().stream()
                                .filter(Levels.class::isInstance)
                                .map(Column::name),
                        tables.stream().flatMap(table -> table.names().stream()),
                        fit.rules().stream().flatMap(rule -> rule.names().stream()))
                .flatMap(Function.identity())
                .filter(name -> !name.equals(fit.target().name()))
                .toList();
        Frame chosen = new Derived(people).view(Unit.HOUSEHOLD, columns).select(homes);
        chosen = people.households()
                .find(Frame.WEIGHTS)
                .map(weights -> weights.select(homes))
                .map(chosen::with)
                .orElse(chosen);
        Population alone =
                new Population(people.zone(), people.traits(), people.persons(), chosen, new int[0], Map.of());
        Levels drawn =
                whole.apply(alone, context).households().levels(fit.target().name());
        int[] places = new int[size];
        Arrays.fill(places, -1);
        for (int place = 0; place < homes.length; place++) {
            places[homes[place]] = place;
        }
        return people.with(Unit.HOUSEHOLD, drawn.select(places));
    }

    private boolean isForInstitutions(String zone) {
        return institutions != null
                ? institutions
                : plan.columns().isAddress(fit.target().name())
                        || fit.tables().stream()
                                .anyMatch(table -> namesInstitutions(table) || isOfAddresses(table, zone));
    }

    private static boolean namesInstitutions(Table table) {
        return table.dimension(HouseholdType.ATTRIBUTE.name())
                .filter(types -> types.category(HouseholdType.INSTITUTIONAL.ordinal()) >= 0)
                .isPresent();
    }

    private boolean isOfAddresses(Table table, String zone) {
        Table margin = table.margin(List.of(fit.target().name(), zone));
        int zones = margin.dimension(zone).map(Dimension::size).orElse(0);
        int[] reach = IntStream.range(0, zones < 2 ? 0 : margin.values().length / zones)
                .map(level -> (int) Arrays.stream(margin.values(), level * zones, (level + 1) * zones)
                        .filter(figure -> figure > 0)
                        .count())
                .filter(count -> count > 0)
                .toArray();
        return reach.length > zones
                && IntStream.of(reach).filter(count -> count == 1).count() >= NESTED * reach.length;
    }
}
