package townsfolk.households.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Puts a region together from its housed parts. Households come zone after zone, as they do in one part. */
public record Reunion(Population whole, List<Reunion.Housed> parts) {
    /** A part, its people in their households, and what housing them found. */
    public record Housed(Part part, Population people, Findings findings) {}

    public Population people() {
        int[] firsts = new int[parts.size() + 1];
        Arrays.setAll(
                firsts,
                p -> p == 0
                        ? 0
                        : firsts[p - 1] + parts.get(p - 1).people.households().size());
        Levels zones = whole.persons().levels(whole.zone());
        int[] zoneOf = new int[firsts[parts.size()]];
        int[] homeOf = new int[zones.size()];
        for (int p = 0; p < parts.size(); p++) {
            int[] rows = parts.get(p).part.rows();
            for (int person = 0; person < rows.length; person++) {
                homeOf[rows[person]] = firsts[p] + parts.get(p).people.householdOf()[person];
                zoneOf[homeOf[rows[person]]] = zones.code(rows[person]);
            }
        }
        Buckets byZone = new Buckets(zoneOf.length, zones.attribute().size(), home -> zoneOf[home]);
        int[] places = new int[zoneOf.length];
        for (int zone = 0, next = 0; zone < byZone.count(); zone++) {
            for (int home : byZone.rows(zone)) {
                places[home] = next++;
            }
        }
        Arrays.setAll(homeOf, person -> places[homeOf[person]]);
        Function<String, Levels> ofPersons = name ->
                join(Unit.PERSON, name, homeOf.length, p -> parts.get(p).part.rows());
        Function<String, Levels> ofHomes = name ->
                join(Unit.HOUSEHOLD, name, places.length, p -> Arrays.copyOfRange(places, firsts[p], firsts[p + 1]));
        Population housed = whole.housed(
                        homeOf, ofPersons.apply(Role.ATTRIBUTE.name()), ofHomes.apply(HouseholdType.ATTRIBUTE.name()))
                .with(Unit.PERSON, ofPersons.apply(whole.traits().age()));
        for (Unit unit : List.of(Unit.PERSON, Unit.HOUSEHOLD)) {
            for (String name : parts.get(0).people.frame(unit).names()) {
                if (housed.frame(unit).find(name).isEmpty()) {
                    housed = housed.with(unit, (unit == Unit.PERSON ? ofPersons : ofHomes).apply(name));
                }
            }
        }
        return housed;
    }

    private Levels join(Unit unit, String name, int size, IntFunction<int[]> rowsOfPart) {
        Levels all = new Levels(parts.get(0).people.frame(unit).levels(name).attribute(), size);
        for (int p = 0; p < parts.size(); p++) {
            Levels own = parts.get(p).people.frame(unit).levels(name);
            int[] rows = rowsOfPart.apply(p);
            for (int row = 0; row < rows.length; row++) {
                all.set(rows[row], own.code(row));
            }
        }
        return all;
    }

    /** The sum of the counts that the parts aimed for in a table's cells, if they did. */
    public Optional<Table> fitted(Table table) {
        return parts.get(0).findings.fitted(table.name()).map(first -> {
            List<Dimension> sides = table.margin(first.names()).dimensions();
            Table sum = new Table(
                    table.name(), table.origin(), sides, new double[Table.cellCount(sides, table.origin())], false);
            for (Housed housed : parts) {
                double[] own =
                        housed.findings.fitted(table.name()).orElseThrow().values();
                int[] cells = housed.part.cells(sum);
                IntStream.range(0, cells.length).forEach(cell -> sum.values()[cells[cell]] += own[cell]);
            }
            return sum;
        });
    }
}
