package townsfolk.core.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import townsfolk.core.Internal;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Recounts tables from a finished population, in one pass over its rows for each table. Threads may share it. */
public final class Scorer {
    /** A fit only approaches zero in the cells that it empties. */
    private static final double NOBODY = 1e-6;
    /** In a cell that is published as zero, less than this is no disagreement, and would swamp the relative measures. */
    private static final double TRACE = 0.1;

    private final Population people;
    private final Derived derived;
    private final Findings findings;
    private final double fraction;
    private final boolean withLocal;
    private final Map<Unit, Buckets> byZone = new ConcurrentHashMap<>();
    private final Map<Unit, Map<String, Column>> columns = new ConcurrentHashMap<>();
    private @Nullable Buckets homes;

    /**
     * Prepares to score a population.
     *
     * @param findings has the reconciled counts; a table without any is taken as published
     * @param fraction the part of the real population that was built
     */
    public Scorer(Population people, Derived derived, Findings findings, double fraction) {
        this(people, derived, findings, fraction, true);
    }

    private Scorer(Population people, Derived derived, Findings findings, double fraction, boolean withLocal) {
        this.people = people;
        this.derived = derived;
        this.findings = findings;
        this.fraction = fraction;
        this.withLocal = withLocal;
    }

    /** A scorer that spares itself {@link Comparison#LOCAL}, which is no error. */
    @Internal
    public Scorer withoutLocal() {
        return new Scorer(people, derived, findings, fraction, false);
    }

    /** Scores one table. Its reconciled counts are those in the findings, and so the caller's own account. */
    public TableFit score(Target target) {
        Recount recount = recount(Claim.of(target), true);
        Table table = recount.table();
        double[] reconciled = aimed(table)
                .map(counts -> table.shares()
                        ? new Scaling(table, recount.subjects()).scale(counts, false, recount.result())
                        : counts)
                .orElse(recount.published());
        return recount.fit(known(reconciled, recount.published()));
    }

    /**
     * Counts the population in a table's cells.
     *
     * @param sized whether something else vouches for the population's size, without which no total shows another area
     */
    @Internal
    public Recount recount(Claim claim, boolean sized) {
        Unit unit = claim.target().unit();
        String subject = Scaling.subject(claim.target());
        Table table = ordered(claim.target().table(), subject);
        Set<String> subjects =
                subject == null || claim.subjects().contains(subject) ? claim.subjects() : Set.of(subject);
        Scaling scaling = new Scaling(table, subjects);
        Frame view = view(unit, table.names());
        int[] unseen = seesInstitutions(unit, table.dimensions()) ? new int[0] : homes().rows(1);
        int[] cells = cells(table.dimensions(), view, unseen);
        boolean zoned = table.dimension(people.zone()).isPresent();
        double[] result = people.frame(unit).count(cells, table.values().length);
        List<ZoneFit> local =
                zoned || !withLocal || (double) result.length * zoneLabels().size() > Limits.CELLS
                        ? List.of()
                        : countByZone(unit, table, scaling, cells);
        Frame counted = unseen.length == 0 ? view : view.select(homes().rows(0));
        boolean scaled = claim.pattern()
                || Scaling.isOfPairs(table, people.zone())
                || ((sized || subject != null)
                        && scaling.isOfAnotherArea(
                                table,
                                people.zone(),
                                result,
                                () -> room(unit, table, subjects, view, unseen),
                                fraction));
        Basis basis = table.shares() ? Basis.SHARES : scaled ? Basis.SCALED : Basis.COUNTS;
        double[] published = basis == Basis.COUNTS
                ? Arrays.stream(table.values()).map(count -> count * fraction).toArray()
                : scaling.scale(
                        table.values(), table.shares(), result, scaling.blanks(counted, filled(claim, counted)));
        Set<String> partial = Arrays.stream(result).sum() == counted.size() ? Set.of() : withGaps(counted);
        return new Recount(claim, table, subjects, basis, published, result, partial, zoned, local);
    }

    /** How many a table could apply to. Without subjects, any column may be what it is about, unless it restricts. */
    private long room(Unit unit, Table table, Set<String> subjects, Frame view, int[] unseen) {
        List<Dimension> sides = table.dimensions().stream()
                .filter(side -> side.restricts() || (!subjects.isEmpty() && !subjects.contains(side.name())))
                .toList();
        double[] counts = people.frame(unit).count(cells(sides, view, unseen), Table.cellCount(sides, table.origin()));
        return Math.round(Arrays.stream(counts).sum());
    }

    /** Each column is derived once, however many tables have it. */
    private Frame view(Unit unit, List<String> names) {
        Map<String, Column> known = columns.computeIfAbsent(unit, key -> new ConcurrentHashMap<>());
        return new Frame(
                people.frame(unit).size(),
                names.stream()
                        .map(name -> known.computeIfAbsent(name, key -> derived.view(unit, List.of(name))
                                .columns()
                                .get(0)))
                        .toList());
    }

    /** The private households, and then the institutions. */
    private synchronized Buckets homes() {
        if (homes == null) {
            IntPredicate institution = people.institutions();
            homes = new Buckets(people.households().size(), 2, home -> institution.test(home) ? 1 : 0);
        }
        return homes;
    }

    private static int[] cells(List<Dimension> sides, Frame view, int[] unseen) {
        int[] cells = Table.allCells(sides, view);
        for (int row : unseen) {
            cells[row] = -1;
        }
        return cells;
    }

    /** The columns that steps fill from a table, so that everybody in its rows should have a value. */
    private List<Levels> filled(Claim claim, Frame view) {
        List<String> stored = people.frame(claim.target().unit()).names();
        return view.names().stream()
                .filter(name -> claim.standing() != Claim.Standing.HELD_OUT
                        && claim.subjects().contains(name)
                        && stored.contains(name))
                .map(view::levels)
                .toList();
    }

    /** Each row's cell, or -1. An institution is in no table of households that has no dimension for types. */
    @Internal
    public static IntUnaryOperator cells(
            Population people, Unit unit, List<Dimension> sides, Function<String, IntUnaryOperator> readers) {
        IntUnaryOperator cells = Table.cellsBy(sides, readers);
        IntPredicate institution = people.institutions();
        return seesInstitutions(unit, sides) ? cells : row -> institution.test(row) ? -1 : cells.applyAsInt(row);
    }

    private static boolean seesInstitutions(Unit unit, List<Dimension> sides) {
        return unit == Unit.PERSON
                || sides.stream()
                        .anyMatch(side -> Derived.attributeIn(side.name()).equals(HouseholdType.ATTRIBUTE.name()));
    }

    private static Set<String> withGaps(Frame view) {
        return view.names().stream()
                .map(view::levels)
                .filter(Levels::hasGaps)
                .map(Levels::name)
                .collect(Collectors.toSet());
    }

    /** The zone first, then dimensions of one category, and the subject last. */
    private Table ordered(Table table, @Nullable String subject) {
        return table.margin(table.dimensions().stream()
                .sorted(Comparator.comparingInt(side -> side.name().equals(people.zone())
                        ? 0
                        : side.size() == 1 ? 1 : side.name().equals(subject) ? 3 : 2))
                .map(Dimension::name)
                .toList());
    }

    private Optional<double[]> aimed(Table table) {
        return findings.fitted(table.name())
                .map(fitted -> fitted.margin(table.names()))
                .filter(fitted ->
                        fitted.names().equals(table.names()) && fitted.values().length == table.values().length)
                .map(Table::values);
    }

    /** Reconciled counts where the table has a figure. What a step made of unknown cells is no target. */
    private static double[] known(double[] reconciled, double[] published) {
        double[] known = new double[published.length];
        Arrays.setAll(
                known,
                cell -> Double.isNaN(published[cell]) || Double.isNaN(reconciled[cell])
                        ? published[cell]
                        : reconciled[cell] < (published[cell] == 0 ? TRACE : NOBODY) ? 0 : reconciled[cell]);
        return known;
    }

    private List<ZoneFit> countByZone(Unit unit, Table table, Scaling scaling, int[] cells) {
        Buckets rows = byZone.computeIfAbsent(
                unit, key -> Buckets.of(people.frame(unit).levels(people.zone())));
        IntToDoubleFunction weights = people.frame(unit).weights();
        List<ZoneFit> zones = new ArrayList<>();
        for (int zone = 0; zone < rows.count(); zone++) {
            double[] local = new double[table.values().length];
            for (int row : rows.rows(zone)) {
                if (cells[row] >= 0) {
                    local[cells[row]] += weights.applyAsDouble(row);
                }
            }
            double[] expected = scaling.scale(table.values(), table.shares(), local);
            zones.add(ZoneFit.of(
                    zoneLabels().get(zone),
                    new Counts(expected, expected, local),
                    Recount.width(table),
                    List.of(Comparison.LOCAL)));
        }
        return zones;
    }

    private List<String> zoneLabels() {
        return people.persons().levels(people.zone()).attribute().levels();
    }
}
