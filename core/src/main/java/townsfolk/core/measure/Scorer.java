package townsfolk.core.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.Internal;
import townsfolk.core.input.Limits;
import townsfolk.core.population.Buckets;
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

/** Recounts tables from a finished population, in one pass over its rows for each table. */
public final class Scorer {
    /** A fit only approaches zero in the cells that it empties. */
    private static final double NOBODY = 1e-6;
    /** In a cell that is published as zero, less than this is no disagreement, and would swamp the relative measures. */
    private static final double TRACE = 0.1;

    private final Population people;
    private final Derived derived;
    private final Findings findings;
    private final double fraction;
    private final Map<Unit, Buckets> byZone = new EnumMap<>(Unit.class);

    /**
     * Prepares to score a population.
     *
     * @param findings has the reconciled counts; a table without any is taken as published
     * @param fraction the part of the real population that was built
     */
    public Scorer(Population people, Derived derived, Findings findings, double fraction) {
        this.people = people;
        this.derived = derived;
        this.findings = findings;
        this.fraction = fraction;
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
        Frame view = derived.view(unit, table.names());
        IntUnaryOperator cells = cells(people, unit, table.dimensions(), name -> view.levels(name)::code);
        boolean zoned = table.dimension(people.zone()).isPresent();
        double[] result = new double[table.values().length];
        List<ZoneFit> local = List.of();
        if (zoned || (double) result.length * zoneLabels().size() > Limits.CELLS) {
            count(view.size(), cells, people.frame(unit).weights(), result);
        } else {
            local = countByZone(unit, table, scaling, cells, result);
        }
        Frame counted = withoutInstitutions(unit, table.dimensions(), view);
        boolean scaled = claim.pattern()
                || Scaling.isOfPairs(table, people.zone())
                || ((sized || subject != null)
                        && scaling.isOfAnotherArea(
                                table, people.zone(), result, room(unit, table, subjects, view), fraction));
        Basis basis = table.shares() ? Basis.SHARES : scaled ? Basis.SCALED : Basis.COUNTS;
        double[] published = basis == Basis.COUNTS
                ? Arrays.stream(table.values()).map(count -> count * fraction).toArray()
                : scaling.scale(
                        table.values(), table.shares(), result, scaling.blanks(counted, filled(claim, counted)));
        Set<String> partial = Arrays.stream(result).sum() == counted.size() ? Set.of() : withGaps(counted);
        return new Recount(claim, table, subjects, basis, published, result, partial, zoned, local);
    }

    /** How many a table could apply to. Without subjects, any column may be what it is about, unless it restricts. */
    private long room(Unit unit, Table table, Set<String> subjects, Frame view) {
        IntUnaryOperator cells = Table.cellsOf(
                table.dimensions().stream()
                        .filter(side -> side.restricts() || (!subjects.isEmpty() && !subjects.contains(side.name())))
                        .toList(),
                view);
        IntPredicate unseen = seesInstitutions(unit, table.dimensions()) ? row -> false : people.institutions();
        return Math.round(IntStream.range(0, view.size())
                .filter(row -> cells.applyAsInt(row) >= 0 && !unseen.test(row))
                .mapToDouble(people.frame(unit).weights())
                .sum());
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

    private Frame withoutInstitutions(Unit unit, List<Dimension> sides, Frame view) {
        return seesInstitutions(unit, sides)
                ? view
                : view.select(IntStream.range(0, view.size())
                        .filter(people.institutions().negate())
                        .toArray());
    }

    private static Set<String> withGaps(Frame view) {
        return view.names().stream()
                .map(view::levels)
                .filter(column -> IntStream.range(0, view.size()).anyMatch(row -> column.code(row) == Levels.NONE))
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

    private List<ZoneFit> countByZone(
            Unit unit, Table table, Scaling scaling, IntUnaryOperator cells, double[] result) {
        Buckets rows = byZone.computeIfAbsent(
                unit, key -> Buckets.of(people.frame(unit).levels(people.zone())));
        IntToDoubleFunction weights = people.frame(unit).weights();
        List<ZoneFit> zones = new ArrayList<>();
        for (int zone = 0; zone < rows.count(); zone++) {
            int current = zone;
            double[] local = new double[result.length];
            count(
                    rows.size(zone),
                    i -> cells.applyAsInt(rows.row(current, i)),
                    i -> weights.applyAsDouble(rows.row(current, i)),
                    local);
            Arrays.setAll(result, cell -> result[cell] + local[cell]);
            double[] expected = scaling.scale(table.values(), table.shares(), local);
            zones.add(ZoneFit.of(
                    zoneLabels().get(zone),
                    new Counts(expected, expected, local),
                    Recount.width(table),
                    List.of(Comparison.LOCAL)));
        }
        return zones;
    }

    private static void count(int rows, IntUnaryOperator cells, IntToDoubleFunction weights, double[] counts) {
        for (int row = 0; row < rows; row++) {
            int cell = cells.applyAsInt(row);
            if (cell >= 0) {
                counts[cell] += weights.applyAsDouble(row);
            }
        }
    }

    private List<String> zoneLabels() {
        return people.persons().levels(people.zone()).attribute().levels();
    }
}
