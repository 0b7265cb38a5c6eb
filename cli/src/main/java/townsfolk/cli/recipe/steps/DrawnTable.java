package townsfolk.cli.recipe.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.imputation.Member;

/** The table of a draw as the report scores it: as shares, among the members that it was drawn for. */
final class DrawnTable {
    private DrawnTable() {}

    static Table shares(Table table, String subject) {
        Table sorted = table.withLast(subject);
        Table rows = sorted.margin(sorted.names().subList(0, sorted.names().size() - 1));
        IntUnaryOperator rowOf = sorted.cellsIn(rows);
        double[] shares = new double[sorted.values().length];
        Arrays.setAll(shares, cell -> sorted.values()[cell] / rows.values()[rowOf.applyAsInt(cell)]);
        return table.shares() ? table : new Table(table.name(), table.origin(), sorted.dimensions(), shares, true);
    }

    /** Empty where no combination of columns picks out just these members. */
    static Optional<Table> among(Table table, Unit unit, Set<Member> members) {
        if (unit == Unit.HOUSEHOLD) {
            return Optional.of(table);
        }
        Set<Integer> roles =
                members.stream().map(member -> member.role().ordinal()).collect(Collectors.toSet());
        List<Dimension> limits = new ArrayList<>(List.of(
                only("", Relatives.RESPONDENT, level -> level == 0), only("", Role.ATTRIBUTE, roles::contains)));
        boolean first = members.contains(Member.FIRST_CHILD);
        if (first != members.contains(Member.NEXT_CHILD)) {
            if (members.size() > 1) {
                return Optional.empty();
            }
            limits.add(only("", Derived.BIRTH_ORDER, level -> (level == 0) == first));
        }
        boolean flatmates = members.contains(Member.FLATMATE);
        if (flatmates != members.contains(Member.OTHER)) {
            if (flatmates && members.size() > 1) {
                return Optional.empty();
            }
            limits.add(only(
                    Derived.HOUSEHOLD,
                    HouseholdType.ATTRIBUTE,
                    level -> (level == HouseholdType.OTHER.ordinal()) == flatmates));
        }
        limits.removeIf(limit -> table.dimension(limit.name()).isPresent());
        limits.addAll(table.dimensions());
        return Optional.of(new Table(table.name(), table.origin(), limits, table.values(), table.shares()));
    }

    private static Dimension only(String prefix, Attribute attribute, IntPredicate kept) {
        int[] levels = IntStream.range(0, attribute.size()).filter(kept).toArray();
        String label = attribute.isNumeric() && levels.length > 1
                ? attribute.levels().get(levels[0]) + "+"
                : IntStream.of(levels).mapToObj(attribute.levels()::get).collect(Collectors.joining("|"));
        return new Dimension(
                prefix + attribute.name(),
                attribute,
                List.of(label),
                IntStream.range(0, attribute.size())
                        .map(level -> kept.test(level) ? 0 : -1)
                        .toArray(),
                true);
    }
}
