package townsfolk.core.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** A rule, as far as it bears on the cells of tables. */
public record Ban(Unit unit, Condition never) {
    /** The bounds of plausibility that a table can count people outside of. */
    public static List<Ban> of(Plausibility bounds, Attribute age) {
        Dimension parents =
                only(Role.ATTRIBUTE, role -> role == Role.PARTNER.ordinal() || role == Role.LONE_PARENT.ordinal());
        Dimension singles = only(Role.ATTRIBUTE, role -> role == Role.SINGLE.ordinal());
        return List.of(
                ban(
                        "a partner or lone parent under " + bounds.minPartnerAge(),
                        parents,
                        only(age, level -> age.number(level) < bounds.minPartnerAge())),
                ban(
                        "living alone under " + bounds.minAgeAlone(),
                        singles,
                        only(age, level -> age.number(level) < bounds.minAgeAlone())));
    }

    private static Ban ban(String text, Dimension... sides) {
        return new Ban(Unit.PERSON, new Condition(text, new Origin("plausibility", 0), List.of(sides)));
    }

    static Dimension only(Attribute attribute, IntPredicate kept) {
        int[] categories = IntStream.range(0, attribute.size())
                .map(level -> kept.test(level) ? 0 : -1)
                .toArray();
        return new Dimension(attribute.name(), attribute, List.of("some"), categories, true);
    }

    /** The known cells in which everybody would break the rule. */
    int[] cellsIn(Statement table) {
        return IntStream.range(0, table.result().length)
                .filter(matching(table, never.dimensions()))
                .toArray();
    }

    /**
     * The cells that match all of the rule but one attribute. Whoever is in them must be outside the rule in that one,
     * so they are a table about fewer people. Its other cells are unknown.
     */
    Statement narrowed(Statement table, Dimension spared) {
        IntPredicate matches = matching(
                table,
                never.dimensions().stream().filter(side -> !side.equals(spared)).toList());
        Table counts = table.counts();
        double[] values = IntStream.range(0, table.result().length)
                .mapToDouble(cell -> matches.test(cell) ? counts.values()[cell] : Double.NaN)
                .toArray();
        Dimension own = counts.dimension(spared.name())
                .orElseGet(() -> new Dimension(
                        spared.name(),
                        spared.attribute(),
                        List.of("what the rule allows"),
                        new int[spared.categoryOfLevel().length],
                        true));
        int[] allowed = IntStream.range(0, own.categoryOfLevel().length)
                .map(level -> spared.category(level) < 0 ? own.category(level) : -1)
                .toArray();
        List<Dimension> sides = new ArrayList<>(counts.dimensions());
        Dimension side = new Dimension(own.name(), own.attribute(), own.categories(), allowed, true);
        if (sides.contains(own)) {
            sides.set(sides.indexOf(own), side);
        } else {
            sides.add(side);
        }
        return new Statement(
                unit, new Table(counts.name(), counts.origin(), sides, values, false), table.result(), table.partial());
    }

    /** Tests whether a cell lies wholly within all these sides of the rule. */
    private IntPredicate matching(Statement table, List<Dimension> sides) {
        if (table.unit() != unit
                || !sides.stream().map(Dimension::name).allMatch(table.counts().names()::contains)) {
            return cell -> false;
        }
        IntPredicate all = table::isKnown;
        for (Dimension banned : sides) {
            int place = table.counts().names().indexOf(banned.name());
            Dimension own = table.counts().dimensions().get(place);
            BitSet outside = new BitSet();
            IntStream.range(0, own.categoryOfLevel().length)
                    .filter(level -> own.category(level) >= 0 && banned.category(level) < 0)
                    .forEach(level -> outside.set(own.category(level)));
            all = all.and(cell -> !outside.get(table.counts().category(cell, place)));
        }
        return all;
    }

    /** Empties the forbidden cells of the reconciled counts as far as the population has. */
    Optional<Reason> clear(Statement table, double[] reconciled, boolean expected) {
        int[] cells = IntStream.of(cellsIn(table))
                .filter(cell -> reconciled[cell] > table.result()[cell])
                .toArray();
        double amount = 0;
        for (int cell : cells) {
            amount += reconciled[cell] - table.result()[cell];
            reconciled[cell] = table.result()[cell];
        }
        if (amount < Reason.NOBODY) {
            return Optional.empty();
        }
        String places = Labels.list(IntStream.of(cells)
                .mapToObj(cell -> "(" + table.counts().describe(cell) + ")")
                .toList());
        return Optional.of(new Reason(
                table.name() + " gave way to the rule against " + never.text() + ": it has " + Reason.count(amount)
                        + " at " + places + ".",
                amount,
                !expected));
    }
}
