package townsfolk.cli.recipe.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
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
import townsfolk.households.imputation.Imputation;
import townsfolk.households.imputation.Member;

/** The table of a draw as the report scores it: as shares, among the members that it was drawn for. */
final class DrawnTable {
    /** A column, and the levels that each kind of member can have in it. */
    private record Mark(String prefix, Attribute attribute, BiPredicate<Member, Integer> allows) {}

    private static final List<Mark> MARKS = List.of(
            new Mark(
                    "",
                    Role.ATTRIBUTE,
                    (member, role) -> role == member.role().ordinal()
                            || (member == Member.PARENT && role == Role.LONE_PARENT.ordinal())),
            new Mark(
                    Derived.RESPONDENT,
                    Role.ATTRIBUTE,
                    (member, role) -> member == Member.OTHER
                            || (role == Role.CHILD.ordinal())
                                    != Member.all(false).contains(member)),
            new Mark(
                    "",
                    Derived.BIRTH_ORDER,
                    (member, order) -> member != (order == 0 ? Member.NEXT_CHILD : Member.FIRST_CHILD)),
            new Mark(
                    "",
                    Imputation.HEAD,
                    (member, head) -> member != (head == 0 ? Member.PARENT : Member.SECOND_PARENT)),
            new Mark(
                    Derived.HOUSEHOLD,
                    HouseholdType.ATTRIBUTE,
                    (member, type) -> (type == HouseholdType.OTHER.ordinal()) == (member == Member.FLATMATE)));

    private DrawnTable() {}

    static Table shares(Table table, String subject) {
        Table sorted = table.withLast(subject);
        Table rows = sorted.margin(sorted.names().subList(0, sorted.names().size() - 1));
        IntUnaryOperator rowOf = sorted.cellsIn(rows);
        double[] shares = new double[sorted.values().length];
        Arrays.setAll(shares, cell -> sorted.values()[cell] / rows.values()[rowOf.applyAsInt(cell)]);
        return table.shares() ? table : new Table(table.name(), table.origin(), sorted.dimensions(), shares, true);
    }

    /** Empty where no combination of columns tells just these members from the other kinds. */
    static Optional<Table> among(Table table, Unit unit, Set<Member> members, Set<Member> kinds) {
        if (unit == Unit.HOUSEHOLD) {
            return Optional.of(table);
        }
        List<Dimension> limits = new ArrayList<>(List.of(only("", Relatives.RESPONDENT, level -> level == 0)));
        Set<Member> unwanted = EnumSet.copyOf(kinds);
        unwanted.removeAll(members);
        for (Mark mark : MARKS) {
            IntPredicate kept = level -> members.stream().anyMatch(member -> mark.allows.test(member, level));
            boolean tells = unwanted.removeIf(other -> IntStream.range(0, mark.attribute.size())
                    .filter(kept)
                    .noneMatch(level -> mark.allows.test(other, level)));
            if (tells || mark.equals(MARKS.get(0))) {
                limits.add(only(mark.prefix, mark.attribute, kept));
            }
        }
        if (!unwanted.isEmpty()) {
            return Optional.empty();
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
