package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Table;
import townsfolk.households.seating.Catalogue;
import townsfolk.households.seating.Makeup;
import townsfolk.households.seating.MemberColumns;
import townsfolk.households.seating.WeightedTable;

/**
 * The households' side of counting: one unknown for each zone and kind, zone after zone.
 *
 * @param seed zero for the kinds that are ruled out
 */
record KindUnknowns(Catalogue catalogue, Frame rows, List<WeightedTable> tables, double[] seed) {

    /** Takes the tables and rules of kinds, and the tables of heads, which count households too. */
    static KindUnknowns of(
            RoleUnknowns roles, List<WeightedTable> tables, List<WeightedTable> heads, List<Condition> rules) {
        List<Makeup> kinds = roles.catalogue().kinds();
        int count = kinds.size();
        double unknowns = (double) roles.zoneCount() * count;
        Limits.check(
                unknowns,
                Limits.CELLS,
                "combinations of zone and kind of household",
                roles.classes().origin());
        int size = (int) unknowns;
        int[] kindOfRow = IntStream.range(0, size).map(row -> row % count).toArray();
        Attribute zones = roles.classes().dimensions().get(0).attribute();
        Frame rows = roles.catalogue().columns().select(kindOfRow).with(Levels.of(zones, size, row -> row / count));
        IntPredicate broken = rules.stream().map(rule -> rule.on(rows)).reduce(row -> false, IntPredicate::or);
        double[] seed = new double[size];
        Arrays.setAll(seed, row -> {
            int residents = roles.residents(row / count);
            Makeup kind = kinds.get(row % count);
            return kind.size() > residents || broken.test(row) ? 0 : residents * kind.seed();
        });
        List<WeightedTable> all = new ArrayList<>(tables);
        heads.forEach(evidence -> addMarginOfHeads(evidence, all));
        return new KindUnknowns(roles.catalogue(), rows, all, seed);
    }

    /** A table of all heads also counts the households of each kind. */
    private static void addMarginOfHeads(WeightedTable evidence, List<WeightedTable> tables) {
        Table table = evidence.table();
        boolean everyHead = table.dimensions().stream()
                .filter(side -> MemberColumns.isOfHead(side.name()))
                .allMatch(side -> side.name().startsWith(Derived.HEAD) && !side.restricts());
        List<String> names = table.names().stream()
                .filter(name -> !MemberColumns.isOfHead(name))
                .toList();
        if (everyHead && !table.shares() && !names.isEmpty()) {
            tables.add(new WeightedTable(table.margin(names), evidence.hard(), evidence.weight()));
        }
    }

    int count() {
        return catalogue.kinds().size();
    }

    Makeup kind(int kind) {
        return catalogue.kinds().get(kind);
    }
}
