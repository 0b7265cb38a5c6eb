package townsfolk.households.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.seating.Catalogue;
import townsfolk.households.seating.Seating;
import townsfolk.households.seating.WeightedTable;
import townsfolk.ipf.AttributeFit;
import townsfolk.ipf.Margin;

/** The persons' side of counting: one unknown for each zone, class of interchangeable people, and berth that they may take. */
final class RoleUnknowns {
    /** Keeps every allowed berth open to a class when it is raked to whole numbers of berths. */
    private static final double LEAST_SHARE = 1e-6;

    private final Population people;
    private final PersonClasses rules;
    private final Catalogue catalogue;
    private final Table classes;
    /** Each unknown's cell in {@code classes}, times the number of berths, plus its berth. */
    private final int[] unknowns;

    private final int[] allowed;
    private final Frame rows;
    private final int[] residents;
    private final int berthCount;
    private final int classesAZone;

    /** Takes the people as the rules count them, or as many as are expected in each class. */
    RoleUnknowns(Population people, PersonClasses rules, Table classes) {
        this.people = people;
        this.rules = rules;
        this.classes = classes;
        catalogue = rules.catalogue();
        berthCount = catalogue.berths();
        classesAZone = classes.stride(0);
        allowed = rules.allowed(classes, people.traits());
        unknowns = unknowns(classes, allowed, catalogue);
        rows = rules.frame(classes, unknowns);
        residents = available(berth -> true);
    }

    private static int[] unknowns(Table classes, int[] allowed, Catalogue catalogue) {
        Dimension bands = classes.dimensions().get(1);
        int[] ages = bands.categories().stream()
                .mapToInt(label ->
                        Math.max(0, bands.attribute().number(bands.attribute().code(label))))
                .toArray();
        int berths = catalogue.berths();
        int stride = classes.stride(1);
        IntStream.Builder found = IntStream.builder();
        for (int cell = 0; cell < allowed.length; cell++) {
            for (int berth = 0; berth < berths && allowed[cell] != 0; berth++) {
                if (((allowed[cell] >> catalogue.pool(berth)) & 1) == 1
                        && catalogue.berth(berth).admits(ages[cell / stride % ages.length])) {
                    found.add(cell * berths + berth);
                }
            }
        }
        return found.build().toArray();
    }

    Frame rows() {
        return rows;
    }

    List<WeightedTable> tables() {
        return rules.tables();
    }

    Population people() {
        return people;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    Table classes() {
        return classes;
    }

    int zoneCount() {
        return classes.dimensions().get(0).size();
    }

    int residents(int zone) {
        return residents[zone];
    }

    int zone(int row) {
        return classOf(row) / classesAZone;
    }

    int classOf(int row) {
        return unknowns[row] / berthCount;
    }

    int berth(int row) {
        return unknowns[row] % berthCount;
    }

    /** The margin that keeps each class's size. */
    Margin classSizes() {
        return Margin.of(IntStream.range(0, unknowns.length).map(this::classOf).toArray(), classes.values());
    }

    double[] seed() {
        Levels ages = rows.levels(people.traits().age());
        double[][] shares = new double[catalogue.berths()][ages.attribute().size()];
        for (int berth = 0; berth < shares.length; berth++) {
            for (int age = 0; age < shares[berth].length; age++) {
                shares[berth][age] =
                        catalogue.usualShare(berth, Math.max(0, ages.attribute().number(age)));
            }
        }
        double[] seed = new double[unknowns.length];
        AgeProfiles profiles = new AgeProfiles(classes);
        double[] parents = profiles.parents(rules.bounds());
        double[] children = profiles.children(rules.bounds());
        double[] bulges = profiles.bulges();
        int stride = classes.stride(1);
        Arrays.setAll(seed, row -> {
            int band = classOf(row) / stride;
            return shares[berth(row)][ages.code(row)]
                    * switch (catalogue.berth(berth(row)).seat()) {
                        case INSTITUTION -> bulges[band];
                        case CHILD, GROWN_CHILD -> parents[band];
                        case LONE_MOTHER, LONE_FATHER -> children[band];
                        default -> 1;
                    };
        });
        classSizes().apply(seed);
        return seed;
    }

    /** For each zone, how many of its people may take at least one of these berths. */
    int[] available(IntPredicate berths) {
        double[] available = new double[zoneCount()];
        boolean[] chosen = new boolean[berthCount];
        IntStream.range(0, berthCount).forEach(berth -> chosen[berth] = berths.test(berth));
        int cell = 0;
        int counted = -1;
        for (int unknown : unknowns) {
            while (unknown >= (cell + 1) * berthCount) {
                cell++;
            }
            if (cell != counted && chosen[unknown - cell * berthCount]) {
                counted = cell;
                available[cell / classesAZone] += classes.values()[cell];
            }
        }
        return Arrays.stream(available)
                .mapToInt(count -> (int) Math.round(count))
                .toArray();
    }

    /** Counts for these unknowns, as a table of all classes and berths. */
    Table spread(double[] counts) {
        double[] all = new double[allowed.length * catalogue.berths()];
        IntStream.range(0, unknowns.length).forEach(row -> all[unknowns[row]] = counts[row]);
        return new Table("roles", classes.origin(), withBerths(classes.dimensions()), all, false);
    }

    /** No recipe's attribute is likely to have this name. */
    private List<Dimension> withBerths(List<Dimension> sides) {
        Dimension berths = Dimension.of(Attribute.range("household berth", 0, catalogue.berths() - 1));
        return Stream.concat(sides.stream(), Stream.of(berths)).toList();
    }

    private List<int[]> roleCells() {
        int pools = catalogue.pools();
        List<int[]> maps = new ArrayList<>();
        for (WeightedTable evidence : tables()) {
            int[] cells = new int[allowed.length * pools];
            Arrays.fill(cells, -1);
            int[] cellOfRow = Table.allCells(evidence.table().dimensions(), rows);
            IntStream.range(0, unknowns.length)
                    .filter(row -> berth(row) < pools)
                    .forEach(row -> cells[classOf(row) * pools + berth(row)] = cellOfRow[row]);
            maps.add(cells);
        }
        int perZone = classes.stride(0) * pools;
        maps.add(IntStream.range(0, allowed.length * pools)
                .map(unknown -> unknown % perZone)
                .toArray());
        return maps;
    }

    /** Gives everyone a place in these households, which are counted by zone and kind. */
    Seating assign(RealCounts counts, int[][] households, StepContext context) {
        double[] berths = new double[zoneCount() * catalogue.berths()];
        int[] places = new int[zoneCount() * catalogue.pools()];
        for (int zone = 0; zone < zoneCount(); zone++) {
            int[] taken = new int[catalogue.berths()];
            taken[catalogue.institution()] = residents[zone];
            for (int kind = 0; kind < households[zone].length; kind++) {
                for (int berth : catalogue.berthsOf(kind)) {
                    taken[berth] += households[zone][kind];
                    taken[catalogue.institution()] -= households[zone][kind];
                }
            }
            for (int berth = 0; berth < taken.length; berth++) {
                berths[zone * taken.length + berth] = taken[berth];
                places[zone * catalogue.pools() + catalogue.pool(berth)] += taken[berth];
            }
        }
        Frame persons = people.persons();
        int[] classOf = Table.allCells(classes.dimensions(), persons);
        Seating.Leeway leeway = new Seating.Leeway(classOf, allowed, roleCells(), counts.firmRoles());
        return new Seating(catalogue, households, places, pools(counts, berths, context), leeway);
    }

    /** Berths are one more attribute, fitted to those of each zone and to the counted roles. */
    private int[] pools(RealCounts counts, double[] berths, StepContext context) {
        double[] real = new double[unknowns.length];
        Arrays.setAll(
                real,
                row -> Math.max(counts.people().values()[unknowns[row]], LEAST_SHARE * classes.values()[classOf(row)]));
        List<Dimension> byZone = withBerths(classes.dimensions().subList(0, 1));
        Attribute berth = byZone.get(1).attribute();
        List<Table> sources = List.of(new Table("seats", classes.origin(), byZone, berths, false), spread(real));
        StepContext quiet = new StepContext(context.random().child("seats"), new Findings(), 1, context.threads());
        Levels taken = new AttributeFit(Unit.PERSON, berth, sources, List.of())
                .apply(people, quiet)
                .persons()
                .levels(berth.name());
        return IntStream.range(0, taken.size())
                .map(person -> catalogue.pool(taken.code(person)))
                .toArray();
    }
}
