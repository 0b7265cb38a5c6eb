package townsfolk.households;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.ipf.AttributeFit;
import townsfolk.ipf.Margin;

/** The persons' side of counting: one unknown for each zone, class of interchangeable people, and seat that they may take. */
final class Roles {
    /** Keeps every allowed seat open to a class when it is raked to whole numbers of seats. */
    private static final double LEAST_SHARE = 1e-6;

    private static final int SEATS = Seat.ALL.size();

    private final Population people;
    private final List<Evidence> tables;
    /** Persons by zone and class. */
    private final Table classes;
    /** Each unknown's cell in {@code classes}, times the number of seats, plus its seat. */
    private final int[] unknowns;

    private final int[] allowed;
    private final Frame rows;

    Roles(Housing housing, Population people) {
        this.people = people;
        tables = housing.tables(Evidence.Use.ROLES, people);
        List<Condition> rules = housing.rules(Evidence.Use.ROLES, people);
        Origin origin = housing.tables().get(0).table().origin();
        List<Dimension> sides = dimensions(housing, rules);
        Table.cellCount(
                Stream.concat(sides.stream(), Stream.of(Dimension.of(Seat.ATTRIBUTE)))
                        .toList(),
                origin);
        Table empty = new Table("people", origin, sides, new double[Table.cellCount(sides, origin)], false);
        classes = empty.with(empty.count(people.persons()));
        if (classes.total() < people.persons().size()) {
            throw origin.error("households need everyone's " + Labels.list(classes.names()) + ", but "
                    + (people.persons().size() - (int) classes.total()) + " persons lack a value.");
        }
        int[] candidates = IntStream.range(0, classes.values().length * SEATS)
                .filter(i -> classes.values()[i / SEATS] > 0)
                .toArray();
        Frame all = frame(candidates);
        List<IntPredicate> broken = rules.stream().map(rule -> rule.on(all)).toList();
        Levels ages = all.levels(people.traits().age());
        Levels sexes = all.levels(people.traits().sex());
        int female = sexes.attribute().code(people.traits().female());
        Plausibility bounds = housing.bounds();
        Generations generations = housing.settings().generations();
        int[] kept = IntStream.range(0, candidates.length)
                .filter(row -> {
                    Seat seat = Seat.ALL.get(candidates[row] % SEATS);
                    return seat.admits(ages.number(row), sexes.code(row) == female, bounds)
                            && (generations == null || generations.admits(seat, ages.number(row)))
                            && broken.stream().noneMatch(rule -> rule.test(row));
                })
                .toArray();
        unknowns = IntStream.of(kept).map(row -> candidates[row]).toArray();
        allowed = new int[classes.values().length];
        IntStream.of(unknowns).forEach(unknown -> allowed[unknown / SEATS] |= 1 << (unknown % SEATS));
        rows = all.select(kept);
        for (int row = 0; row < candidates.length; row += SEATS) {
            if (allowed[candidates[row] / SEATS] == 0) {
                throw rules.get(0)
                        .origin()
                        .error("the rules leave no role for " + classes.describe(candidates[row] / SEATS) + ".");
            }
        }
    }

    /** Zone first; then every person attribute that matters, banded as finely as tables, rules and bounds need. */
    private List<Dimension> dimensions(Housing housing, List<Condition> rules) {
        Attribute age = people.persons().levels(people.traits().age()).attribute();
        Set<Integer> starts = new HashSet<>(Seat.AGES);
        starts.addAll(List.of(housing.bounds().minAgeAlone(), housing.bounds().minPartnerAge()));
        Optional.ofNullable(housing.settings().generations()).ifPresent(bounds -> starts.add(bounds.adultAge()));
        int[] bands = IntStream.range(0, age.size())
                .map(level -> (int) starts.stream()
                        .filter(start -> start <= age.number(level))
                        .count())
                .toArray();
        Map<String, List<Dimension>> byName = new LinkedHashMap<>();
        Stream.of(
                        Stream.of(
                                Dimension.of(
                                        people.persons().levels(people.zone()).attribute()),
                                new Dimension(age.name(), age, List.of(), bands, false),
                                Dimension.of(people.persons()
                                        .levels(people.traits().sex())
                                        .attribute())),
                        tables.stream().flatMap(evidence -> evidence.table().dimensions().stream()),
                        rules.stream().flatMap(rule -> rule.dimensions().stream()))
                .flatMap(Function.identity())
                .filter(side -> !side.name().equals(Role.ATTRIBUTE.name())
                        && !side.name().equals(Evidence.HOUSEHOLD_TYPE))
                .forEach(side -> byName.computeIfAbsent(side.name(), name -> new ArrayList<>())
                        .add(side));
        return byName.values().stream().map(Dimension::finest).toList();
    }

    /** One row for each of these unknowns, with the columns that tables of roles can have. */
    private Frame frame(int[] some) {
        List<Column> columns = new ArrayList<>();
        for (Dimension side : classes.dimensions()) {
            int[] lowest =
                    side.categories().stream().mapToInt(side.attribute()::code).toArray();
            int stride = classes.stride(columns.size());
            columns.add(Levels.of(
                    side.attribute(), some.length, row -> lowest[some[row] / SEATS / stride % lowest.length]));
        }
        IntFunction<Seat> seat = row -> Seat.ALL.get(some[row] % SEATS);
        columns.add(Levels.of(
                Role.ATTRIBUTE, some.length, row -> seat.apply(row).role().ordinal()));
        // Tables of persons tell institutions from private households and no more, so any private type will do.
        columns.add(Levels.of(
                HouseholdType.ATTRIBUTE.named(Evidence.HOUSEHOLD_TYPE),
                some.length,
                row -> (seat.apply(row) == Seat.INSTITUTION ? HouseholdType.INSTITUTIONAL : HouseholdType.OTHER)
                        .ordinal()));
        return new Frame(some.length, columns);
    }

    Frame rows() {
        return rows;
    }

    List<Evidence> tables() {
        return tables;
    }

    Population people() {
        return people;
    }

    int zoneCount() {
        return classes.dimensions().get(0).size();
    }

    int zone(int row) {
        return classes.category(unknowns[row] / SEATS, 0);
    }

    Seat seat(int row) {
        return Seat.ALL.get(unknowns[row] % SEATS);
    }

    /** The margin that keeps each class's size. */
    Margin classSizes() {
        return Margin.of(IntStream.of(unknowns).map(unknown -> unknown / SEATS).toArray(), classes.values());
    }

    double[] seed() {
        Levels ages = rows.levels(people.traits().age());
        Map<Integer, Double> shares = new HashMap<>();
        double[] seed = IntStream.range(0, unknowns.length)
                .mapToDouble(row -> shares.computeIfAbsent(
                        ages.code(row) * SEATS + seat(row).ordinal(),
                        key -> seat(row).usualShare(ages.number(row))))
                .toArray();
        classSizes().apply(seed);
        return seed;
    }

    /** For each zone, how many of its people may take at least one of these seats. */
    int[] available(Collection<Seat> seats) {
        int[] available = new int[zoneCount()];
        int last = -1;
        for (int row = 0; row < unknowns.length; row++) {
            if (unknowns[row] / SEATS != last && seats.contains(seat(row))) {
                last = unknowns[row] / SEATS;
                available[zone(row)] += (int) classes.values()[last];
            }
        }
        return available;
    }

    /** Each person's cell among zones and classes. */
    int[] cellsOfPersons() {
        return IntStream.range(0, people.persons().size())
                .map(classes.cellsOf(people.persons()))
                .toArray();
    }

    /** Maps a cell times the number of seats, plus a seat, to the cell of each table of roles, and last to its class and seat. */
    List<int[]> roleCells() {
        List<int[]> maps = new ArrayList<>();
        for (Evidence evidence : tables) {
            int[] cells = new int[allowed.length * SEATS];
            Arrays.fill(cells, -1);
            IntUnaryOperator cellOfRow = evidence.table().cellsOf(rows);
            IntStream.range(0, unknowns.length).forEach(row -> cells[unknowns[row]] = cellOfRow.applyAsInt(row));
            maps.add(cells);
        }
        int perZone = classes.stride(0) * SEATS;
        maps.add(IntStream.range(0, allowed.length * SEATS)
                .map(unknown -> unknown % perZone)
                .toArray());
        return maps;
    }

    /** One bit for each seat that the people of a cell may take. */
    int allowedSeats(int cell) {
        return allowed[cell];
    }

    /** Gives everyone a seat, as one more attribute fitted to the seats of each zone and to the counted roles. */
    Levels assign(Counts counts, Homes homes, StepContext context) {
        Dimension seats = Dimension.of(Seat.ATTRIBUTE);
        double[] real = new double[classes.values().length * SEATS];
        for (int row = 0; row < unknowns.length; row++) {
            real[unknowns[row]] = Math.max(counts.people()[row], LEAST_SHARE * classes.values()[unknowns[row] / SEATS]);
        }
        List<Dimension> byClass =
                Stream.concat(classes.dimensions().stream(), Stream.of(seats)).toList();
        List<Table> sources = List.of(
                new Table(
                        "seats",
                        classes.origin(),
                        List.of(classes.dimensions().get(0), seats),
                        homes.seatsByZone(),
                        false),
                new Table("roles", classes.origin(), byClass, real, false));
        StepContext quiet = new StepContext(context.random().child("seats"), new Findings(), 1, context.threads());
        return new AttributeFit(Unit.PERSON, Seat.ATTRIBUTE, sources, List.of())
                .apply(people, quiet)
                .persons()
                .levels(Seat.ATTRIBUTE.name());
    }
}
