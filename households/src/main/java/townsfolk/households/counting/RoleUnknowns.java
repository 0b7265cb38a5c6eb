package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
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
import townsfolk.households.seating.GenerationBounds;
import townsfolk.households.seating.MemberColumns;
import townsfolk.households.seating.Seat;
import townsfolk.households.seating.Seating;
import townsfolk.households.seating.WeightedTable;
import townsfolk.ipf.AttributeFit;
import townsfolk.ipf.Margin;
import townsfolk.ipf.SeedFit;

/** The persons' side of counting: one unknown for each zone, class of interchangeable people, and seat that they may take. */
public final class RoleUnknowns {
    /** Keeps every allowed seat open to a class when it is raked to whole numbers of seats. */
    private static final double LEAST_SHARE = 1e-6;

    private static final int SEATS = Seat.ALL.size();

    private final Population people;
    private final List<WeightedTable> tables;
    /** Persons by zone and class. */
    private final Table classes;
    /** Each unknown's cell in {@code classes}, times the number of seats, plus its seat. */
    private final int[] unknowns;

    private final int[] allowed;
    private final Frame rows;
    private final int[] residents;

    /** Takes the tables and rules of roles. Errors that no rule causes are reported at the origin. */
    public RoleUnknowns(
            Population people,
            List<WeightedTable> tables,
            List<Condition> rules,
            Plausibility bounds,
            @Nullable GenerationBounds generations,
            Origin origin) {
        this.people = people;
        this.tables = tables;
        List<Dimension> sides = dimensions(ageBands(bounds, generations), rules);
        Table.cellCount(withSeats(sides), origin);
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
        residents = available(Seat.ALL);
        for (int row = 0; row < candidates.length; row += SEATS) {
            if (allowed[candidates[row] / SEATS] == 0) {
                Origin rule = rules.get(0).origin();
                throw rule.error("the rules leave no role for " + classes.describe(candidates[row] / SEATS) + ".");
            }
        }
    }

    private static List<Dimension> withSeats(List<Dimension> sides) {
        return Stream.concat(sides.stream(), Stream.of(Dimension.of(Seat.ATTRIBUTE)))
                .toList();
    }

    Attribute attribute(String name) {
        return people.persons().levels(name).attribute();
    }

    /** Ages, cut wherever the seed or a bound changes. */
    private Dimension ageBands(Plausibility bounds, @Nullable GenerationBounds generations) {
        Attribute age = attribute(people.traits().age());
        List<Integer> starts = new ArrayList<>(Seat.AGES);
        starts.addAll(List.of(bounds.minAgeAlone(), bounds.minPartnerAge()));
        if (generations != null) {
            starts.add(generations.adultAge());
        }
        int[] bands = new int[age.size()];
        Arrays.setAll(bands, level -> (int)
                starts.stream().filter(start -> start <= age.number(level)).count());
        return new Dimension(age.name(), age, List.of(), bands, false);
    }

    /** Zone first; then every person attribute that matters, banded as finely as tables, rules and bounds need. */
    private List<Dimension> dimensions(Dimension ages, List<Condition> rules) {
        List<Dimension> sides = new ArrayList<>(List.of(
                Dimension.of(attribute(people.zone())),
                ages,
                Dimension.of(attribute(people.traits().sex()))));
        tables.forEach(evidence -> sides.addAll(evidence.table().dimensions()));
        rules.forEach(rule -> sides.addAll(rule.dimensions()));
        Map<String, List<Dimension>> byName =
                sides.stream().collect(Collectors.groupingBy(Dimension::name, LinkedHashMap::new, Collectors.toList()));
        byName.remove(Role.ATTRIBUTE.name());
        byName.remove(MemberColumns.HOUSEHOLD_TYPE);
        return byName.values().stream().map(Dimension::finest).toList();
    }

    /** One row for each of these unknowns, with the columns that tables of roles can have. */
    private Frame frame(int[] some) {
        IntFunction<Seat> seat = row -> Seat.ALL.get(some[row] % SEATS);
        Levels roles = Levels.of(
                Role.ATTRIBUTE, some.length, row -> seat.apply(row).role().ordinal());
        // Tables of persons tell institutions from private households and no more, so any private type will do.
        Levels types = Levels.of(
                HouseholdType.ATTRIBUTE.named(MemberColumns.HOUSEHOLD_TYPE),
                some.length,
                row -> (seat.apply(row) == Seat.INSTITUTION ? HouseholdType.INSTITUTIONAL : HouseholdType.OTHER)
                        .ordinal());
        int[] cells = IntStream.of(some).map(unknown -> unknown / SEATS).toArray();
        return SeedFit.labels(classes).select(cells).with(roles).with(types);
    }

    Frame rows() {
        return rows;
    }

    List<WeightedTable> tables() {
        return tables;
    }

    Population people() {
        return people;
    }

    Origin origin() {
        return classes.origin();
    }

    int zoneCount() {
        return classes.dimensions().get(0).size();
    }

    int residents(int zone) {
        return residents[zone];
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
        double[] seed = new double[unknowns.length];
        Arrays.setAll(seed, row -> seat(row).usualShare(ages.number(row)));
        classSizes().apply(seed);
        return seed;
    }

    /** For each zone, how many of its people may take at least one of these seats. */
    int[] available(List<Seat> seats) {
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

    private List<int[]> roleCells() {
        List<int[]> maps = new ArrayList<>();
        for (WeightedTable evidence : tables) {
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

    /** Seats everyone in these households, which are counted by zone and kind. */
    public Seating assign(RealCounts counts, KindUnknowns kinds, int[][] households, StepContext context) {
        int[] places = new int[zoneCount() * SEATS];
        for (int zone = 0; zone < zoneCount(); zone++) {
            int[] own = households[zone];
            int left = residents[zone];
            for (Seat seat : Seat.ALL) {
                int taken = seat == Seat.INSTITUTION ? left : (int) kinds.seats(kind -> own[kind], seat);
                places[zone * SEATS + seat.ordinal()] = taken;
                left -= taken;
            }
        }
        Frame persons = people.persons();
        int[] classOf =
                IntStream.range(0, persons.size()).map(classes.cellsOf(persons)).toArray();
        Seating.Leeway leeway = new Seating.Leeway(classOf, allowed, roleCells(), counts.firmRoles());
        return new Seating(kinds.all(), kinds.columns(), households, places, seats(counts, places, context), leeway);
    }

    /** Seats are one more attribute, fitted to the places of each zone and to the counted roles. */
    private Levels seats(RealCounts counts, int[] places, StepContext context) {
        double[] real = new double[classes.values().length * SEATS];
        for (int row = 0; row < unknowns.length; row++) {
            real[unknowns[row]] = Math.max(counts.people()[row], LEAST_SHARE * classes.values()[unknowns[row] / SEATS]);
        }
        double[] byZone = IntStream.of(places).asDoubleStream().toArray();
        List<Table> sources = List.of(
                new Table("seats", origin(), withSeats(classes.dimensions().subList(0, 1)), byZone, false),
                new Table("roles", origin(), withSeats(classes.dimensions()), real, false));
        StepContext quiet = new StepContext(context.random().child("seats"), new Findings(), 1, context.threads());
        return new AttributeFit(Unit.PERSON, Seat.ATTRIBUTE, sources, List.of())
                .apply(people, quiet)
                .persons()
                .levels(Seat.ATTRIBUTE.name());
    }
}
