package townsfolk.core.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Things that are counted under two names, such as people who live alone and households of one. */
final class Restatement {
    /** Some levels of an attribute, of which each such household has so many. */
    private record Name(Unit unit, Attribute attribute, Set<Integer> levels, int each) {}

    private static final List<List<Name>> SAME = List.of(
            List.of(
                    type(HouseholdType.SINGLE),
                    role(Role.SINGLE, 1),
                    new Name(Unit.HOUSEHOLD, Population.SIZE, Set.of(0), 1)),
            List.of(type(HouseholdType.COUPLE, HouseholdType.COUPLE_WITH_CHILDREN), role(Role.PARTNER, 2)),
            List.of(type(HouseholdType.LONE_PARENT), role(Role.LONE_PARENT, 1)));

    private Restatement() {}

    private static Name type(HouseholdType... types) {
        return new Name(
                Unit.HOUSEHOLD,
                HouseholdType.ATTRIBUTE,
                Stream.of(types).map(Enum::ordinal).collect(Collectors.toSet()),
                1);
    }

    private static Name role(Role role, int each) {
        return new Name(Unit.PERSON, Role.ATTRIBUTE, Set.of(role.ordinal()), each);
    }

    /** What a table of counts says by zone under the other names. */
    static List<Statement> of(Statement table, String zone) {
        List<Statement> all = new ArrayList<>();
        for (List<Name> names : SAME) {
            for (Name from : names) {
                names.stream()
                        .filter(to -> !to.equals(from) && isCounted(table, from, zone))
                        .forEach(to -> all.add(restated(table, from, to, zone)));
            }
        }
        return all;
    }

    /** Whether some of the table's categories hold all these and no others. */
    private static boolean isCounted(Statement table, Name name, String zone) {
        Dimension side = table.counts().dimension(name.attribute.name()).orElse(null);
        if (side == null || table.unit() != name.unit || side.categoryOfLevel().length != name.attribute.size()) {
            return false;
        }
        Set<Integer> categories = categories(side, name);
        return !categories.contains(-1)
                && table.coversAllBesides(List.of(zone, side.name()))
                && IntStream.range(0, name.attribute.size())
                        .allMatch(level -> name.levels.contains(level) || !categories.contains(side.category(level)));
    }

    private static Set<Integer> categories(Dimension side, Name name) {
        return name.levels.stream().map(side::category).collect(Collectors.toSet());
    }

    private static Statement restated(Statement table, Name from, Name to, String zone) {
        Table counts = table.counts();
        int place = counts.names().indexOf(from.attribute.name());
        Set<Integer> categories = categories(counts.dimensions().get(place), from);
        Function<double[], Table> byZone = figures -> counts.with(IntStream.range(0, figures.length)
                        .mapToDouble(cell -> categories.contains(counts.category(cell, place))
                                ? figures[cell] * to.each / from.each
                                : 0)
                        .toArray())
                .margin(List.of(zone));
        Table zones = byZone.apply(counts.values());
        List<Dimension> sides = new ArrayList<>(zones.dimensions());
        sides.add(Ban.only(to.attribute, to.levels::contains));
        return new Statement(
                to.unit,
                new Table(counts.name(), counts.origin(), sides, zones.values(), false),
                byZone.apply(table.result()).values(),
                Set.of());
    }
}
