package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.seating.Catalogue;
import townsfolk.households.seating.GenerationBounds;
import townsfolk.households.seating.MemberColumns;
import townsfolk.households.seating.Seat;
import townsfolk.households.seating.WeightedTable;
import townsfolk.ipf.SeedFit;

/**
 * People by zone and by all that decides which berths they may take, banded as finely as tables, rules and bounds need.
 * The dimensions start with the zone and the age.
 */
public record PersonClasses(
        Catalogue catalogue,
        List<WeightedTable> tables,
        List<Condition> rules,
        Plausibility bounds,
        @Nullable GenerationBounds generations,
        Origin origin) {

    /** Counts them, also telling apart what some more dimensions do. */
    Table count(Population people, List<Dimension> more) {
        Frame persons = people.persons();
        List<Dimension> all = new ArrayList<>(List.of(
                Dimension.of(persons.levels(people.zone()).attribute()),
                ageBands(persons.levels(people.traits().age()).attribute()),
                Dimension.of(persons.levels(people.traits().sex()).attribute())));
        all.addAll(more);
        tables.forEach(evidence -> all.addAll(evidence.table().dimensions()));
        rules.forEach(rule -> all.addAll(rule.dimensions()));
        Map<String, List<Dimension>> byName =
                all.stream().collect(Collectors.groupingBy(Dimension::name, LinkedHashMap::new, Collectors.toList()));
        byName.remove(Role.ATTRIBUTE.name());
        byName.remove(MemberColumns.HOUSEHOLD_TYPE);
        List<Dimension> sides = byName.values().stream().map(Dimension::finest).toList();
        int cells = Table.cellCount(sides, origin);
        Limits.check((double) cells * catalogue.berths(), Limits.CELLS, "cells", origin);
        Table empty = new Table("people", origin, sides, new double[cells], false);
        Table classes = empty.with(empty.count(persons));
        if (classes.total() < persons.size()) {
            throw origin.error("households need everyone's " + Labels.list(classes.names()) + ", but "
                    + (persons.size() - (int) classes.total()) + " persons lack a value.");
        }
        return classes;
    }

    /** Ages, cut wherever the seed, a bound or a berth changes. */
    private Dimension ageBands(Attribute age) {
        List<Integer> starts = new ArrayList<>(Seat.AGES);
        starts.addAll(List.of(bounds.minAgeAlone(), bounds.minPartnerAge()));
        if (generations != null) {
            starts.add(generations.adultAge());
        }
        IntStream.range(0, catalogue.berths())
                .mapToObj(berth -> catalogue.berth(berth).ages())
                .forEach(ages -> starts.addAll(List.of(ages.low(), ages.high() + 1)));
        int[] bands = new int[age.size()];
        Arrays.setAll(bands, level -> (int)
                starts.stream().filter(start -> start <= age.number(level)).count());
        return Dimension.finest(List.of(new Dimension(age.name(), age, List.of(), bands, false)));
    }

    /** For each occupied class, one bit for each pool that bounds and rules let it join. */
    int[] allowed(Table classes, Traits traits) {
        int pools = catalogue.pools();
        int[] allowed = new int[classes.values().length];
        // Unless a rule names zones, the first zone's classes answer for all.
        boolean local = rules.stream()
                .anyMatch(rule -> rule.names().contains(classes.names().get(0)));
        int period = local ? allowed.length : classes.stride(0);
        int[] found = new int[period];
        int[] occupied = IntStream.range(0, period)
                .filter(cell -> !local || classes.values()[cell] > 0)
                .toArray();
        Frame all = frame(
                classes,
                IntStream.of(occupied)
                        .flatMap(cell -> IntStream.range(0, pools).map(pool -> cell * catalogue.berths() + pool))
                        .toArray());
        List<IntPredicate> broken = rules.stream().map(rule -> rule.on(all)).toList();
        Levels ages = all.levels(traits.age());
        Levels sexes = all.levels(traits.sex());
        int female = sexes.attribute().code(traits.female());
        IntStream.range(0, all.size()).forEach(row -> {
            Seat seat = catalogue.berth(row % pools).seat();
            if (seat.admits(ages.number(row), sexes.code(row) == female, bounds)
                    && (generations == null || generations.admits(seat, ages.number(row)))
                    && broken.stream().noneMatch(rule -> rule.test(row))) {
                found[occupied[row / pools]] |= 1 << (row % pools);
            }
        });
        for (int cell = 0; cell < allowed.length; cell++) {
            allowed[cell] = classes.values()[cell] > 0 ? found[cell % period] : 0;
            if (allowed[cell] == 0 && classes.values()[cell] > 0) {
                throw rules.get(0).origin().error("the rules leave no role for " + classes.describe(cell) + ".");
            }
        }
        return allowed;
    }

    /** The columns that tables of roles can have, for each class times the number of berths, plus a berth. */
    Frame frame(Table classes, int[] unknowns) {
        int count = catalogue.berths();
        int[] cells = new int[unknowns.length];
        int[] berths = new int[unknowns.length];
        for (int row = 0; row < unknowns.length; row++) {
            cells[row] = unknowns[row] / count;
            berths[row] = unknowns[row] % count;
        }
        Levels roles = Levels.of(
                Role.ATTRIBUTE,
                count,
                berth -> catalogue.berth(berth).seat().role().ordinal());
        Levels types = Levels.of(
                HouseholdType.ATTRIBUTE.named(MemberColumns.HOUSEHOLD_TYPE),
                count,
                berth -> catalogue.berth(berth).type().ordinal());
        return SeedFit.labels(classes).select(cells).with(roles.select(berths)).with(types.select(berths));
    }
}
