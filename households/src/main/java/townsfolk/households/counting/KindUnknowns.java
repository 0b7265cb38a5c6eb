package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Table;
import townsfolk.households.seating.HouseholdKind;
import townsfolk.households.seating.MemberColumns;
import townsfolk.households.seating.Seat;
import townsfolk.households.seating.WeightedTable;

/**
 * The households' side of counting: one unknown for each zone and kind, zone after zone.
 *
 * @param columns one row for each kind
 * @param seed zero for the kinds that are ruled out
 */
public record KindUnknowns(
        List<HouseholdKind> all, Frame columns, Frame rows, List<WeightedTable> tables, double[] seed) {

    /** Takes the tables and rules of kinds, and the tables of heads, which count households too. */
    public static KindUnknowns of(
            RoleUnknowns roles,
            List<HouseholdKind> kinds,
            Map<String, Condition> structures,
            List<WeightedTable> tables,
            List<WeightedTable> heads,
            List<Condition> rules) {
        Population people = roles.people();
        int count = kinds.size();
        double unknowns = (double) roles.zoneCount() * count;
        Limits.check(unknowns, Limits.CELLS, "combinations of zone and kind of household", roles.origin());
        int size = (int) unknowns;
        Frame columns = columns(kinds, structures, people);
        int[] kindOfRow = IntStream.range(0, size).map(row -> row % count).toArray();
        Frame rows =
                columns.select(kindOfRow).with(Levels.of(roles.attribute(people.zone()), size, row -> row / count));
        List<IntPredicate> broken = new ArrayList<>();
        rules.forEach(rule -> broken.add(rule.on(rows)));
        if (!structures.isEmpty()) {
            Levels structure = rows.levels(HouseholdKind.STRUCTURE);
            broken.add(row -> structure.code(row) == Levels.NONE);
        }
        double[] shares = kinds.stream().mapToDouble(HouseholdKind::usualShare).toArray();
        double[] seed = new double[size];
        Arrays.setAll(seed, row -> {
            int residents = roles.residents(row / count);
            boolean ruledOut =
                    kinds.get(row % count).size() > residents || broken.stream().anyMatch(rule -> rule.test(row));
            return ruledOut ? 0 : residents * shares[row % count];
        });
        List<WeightedTable> all = new ArrayList<>(tables);
        heads.forEach(evidence -> addMarginOfHeads(evidence, all));
        return new KindUnknowns(kinds, columns, rows, all, seed);
    }

    private static Frame columns(List<HouseholdKind> kinds, Map<String, Condition> structures, Population people) {
        int count = kinds.size();
        List<Column> all = new ArrayList<>();
        for (Attribute attribute : HouseholdKind.attributes()) {
            int place = all.size();
            all.add(Levels.of(attribute, count, kind -> kinds.get(kind).codes()[place]));
        }
        Attribute sex = people.persons().levels(people.traits().sex()).attribute();
        int female = sex.code(people.traits().female());
        Map<Seat, Integer> sexOf =
                Map.of(Seat.LONE_MOTHER, female, Seat.LONE_FATHER, female == 0 ? Math.min(1, sex.size() - 1) : 0);
        IntUnaryOperator headSex =
                kind -> sexOf.getOrDefault(kinds.get(kind).leaders().get(0), Levels.NONE);
        all.add(Levels.of(sex.named(Derived.HEAD + sex.name()), count, headSex));
        Frame frame = new Frame(count, all);
        List<IntPredicate> fits =
                structures.values().stream().map(fit -> fit.on(frame)).toList();
        IntUnaryOperator firstFit = kind -> IntStream.range(0, fits.size())
                .filter(structure -> fits.get(structure).test(kind))
                .findFirst()
                .orElse(Levels.NONE);
        return frame.with(Levels.of(HouseholdKind.structure(structures.keySet()), count, firstFit));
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
        return all.size();
    }

    HouseholdKind kind(int kind) {
        return all.get(kind);
    }

    /** How many of a seat there are in so many households of each kind. */
    double seats(IntToDoubleFunction households, Seat seat) {
        return IntStream.range(0, count())
                .mapToDouble(kind -> households.applyAsDouble(kind) * kind(kind).seats(seat))
                .sum();
    }
}
