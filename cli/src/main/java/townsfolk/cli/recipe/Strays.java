package townsfolk.cli.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/**
 * People in a zone or level that no table has. A recipe without steps takes its levels from the population too, so
 * nothing else would count them.
 */
record Strays(Plan plan, Population people, Derived derived) {
    /** The claim with zeros for them, as for any combination without a row, and with no advice about steps. */
    Claim counted(Claim claim) {
        Target target = claim.target();
        Table table = target.table();
        List<String> widened = new ArrayList<>();
        for (Dimension side : target.table().dimensions()) {
            int[] strays = levels(target.unit(), side);
            if (strays.length > 0) {
                table = withZeros(table, side, strays);
                widened.add(side.name());
            }
        }
        String advice = widened.isEmpty()
                ? ""
                : "The population has values of " + String.join(" and ", widened)
                        + " that no table has. If this table is of some people only, say so with the key only.";
        return new Claim(
                new Target(target.unit(), table, target.subject()),
                claim.subjects(),
                claim.pattern(),
                claim.standing(),
                advice);
    }

    /** The zones, or levels of an undeclared attribute, that no table has. One level alone does not pass for them all. */
    private int[] levels(Unit unit, Dimension side) {
        boolean listsAll = side.name().equals(plan.zone())
                || (side.size() > 1
                        && !side.attribute().isNumeric()
                        && people.frame(unit).names().contains(side.name())
                        && !List.of(Role.ATTRIBUTE.name(), HouseholdType.ATTRIBUTE.name())
                                .contains(side.name()));
        if (!listsAll || side.restricts() || plan.recipe().attributes().containsKey(side.name())) {
            return new int[0];
        }
        List<Dimension> all = plan.targets().stream()
                .flatMap(target -> target.table().dimension(side.name()).stream())
                .toList();
        Levels column = derived.view(unit, List.of(side.name())).levels(side.name());
        return IntStream.range(0, column.size())
                .map(column::code)
                .filter(level -> level >= 0 && side.category(level) < 0)
                .distinct()
                .filter(level -> all.stream().allMatch(other -> other.category(level) < 0))
                .toArray();
    }

    /** The table with a category of nobody for each of these levels. */
    private static Table withZeros(Table table, Dimension side, int[] levels) {
        List<String> categories = new ArrayList<>(side.categories());
        int[] categoryOfLevel = side.categoryOfLevel().clone();
        for (int level : levels) {
            categoryOfLevel[level] = categories.size();
            categories.add(side.attribute().levels().get(level));
        }
        int place = table.names().indexOf(side.name());
        List<Dimension> sides = new ArrayList<>(table.dimensions());
        sides.set(place, new Dimension(side.name(), side.attribute(), categories, categoryOfLevel, false));
        double[] values = new double[Table.cellCount(sides, table.origin())];
        int from = table.stride(place) * side.size();
        int to = table.stride(place) * categories.size();
        for (int run = 0; run * to < values.length; run++) {
            System.arraycopy(table.values(), run * from, values, run * to, from);
        }
        return new Table(table.name(), table.origin(), sides, values, table.shares());
    }
}
