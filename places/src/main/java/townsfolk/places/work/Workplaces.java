package townsfolk.places.work;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.read.Band;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.places.geo.Crs;
import townsfolk.places.geo.Lists;
import townsfolk.places.geo.Positions;
import townsfolk.places.homes.Homes;

/**
 * Gives workers a workplace in the area where they live or that their flow leads to, by {@link Staffing}.
 *
 * @param workers who may work
 * @param jobs how many of them do, by any attributes of persons; null for all of them
 * @param within the areas, of which those without zones lie outside; null for one that holds everyone
 * @param halving the metres over which the pull of a workplace halves; infinite for no decay
 * @param pupilsWork whether those who have a school are as free to work as anyone
 */
public record Workplaces(
        Enterprises enterprises,
        Condition workers,
        @Nullable Table jobs,
        @Nullable Dimension within,
        double halving,
        Crs crs,
        @Nullable Flows flows,
        boolean pupilsWork)
        implements Step {

    /** Without flows between the areas, and with pupils at school only. */
    public Workplaces(
            Enterprises enterprises,
            Condition workers,
            @Nullable Table jobs,
            @Nullable Dimension within,
            double halving,
            Crs crs) {
        this(enterprises, workers, jobs, within, halving, crs, null, false);
    }

    @Override
    public Population apply(Population people, StepContext context) {
        List<Enterprise> all = enterprises.found(people, context);
        List<String> names = within == null ? List.of("the whole area") : within.categories();
        Levels zones = people.persons().levels(people.zone());
        IntPredicate works = new Workforce(workers, jobs, pupilsWork).in(people, context);
        Population placed = people;
        IntUnaryOperator homeArea = person -> within == null ? 0 : within.category(zones.code(person));
        IntUnaryOperator areaOf = homeArea;
        if (flows != null) {
            Levels destinations = flows.destinations(people, works, context);
            areaOf = flows.areas(destinations, homeArea, context.findings());
            placed = placed.with(Unit.PERSON, destinations);
        }
        Buckets workersOfArea = byArea(zones.size(), names.size(), works, areaOf);
        Buckets sitesOfArea =
                new Buckets(all.size(), names.size(), site -> all.get(site).area());
        IntFunction<Coordinate> homeOf = Homes.of(people).orElse(person -> Positions.NOWHERE);
        Staffing staffing = new Staffing(all, homeOf, halving);
        int[] workplaceOf = Lists.unlinked(zones.size());
        context.inParallel(names.size(), area -> {
            UniformRandomProvider random =
                    context.random().child(names.get(area)).generator();
            staffing.hire(sitesOfArea.rows(area), workersOfArea.rows(area), workplaceOf, random);
            return area;
        });
        report(all, names, sitesOfArea, workersOfArea, context.findings());
        Positions positions = Positions.of(all.stream().map(Enterprise::point).toList());
        return placed.with(Unit.PERSON, Lists.ids("workplace_id", workplaceOf))
                .with(Unit.PERSON, Lists.distances("workplace_distance", homeOf, workplaceOf, positions))
                .withList("workplaces", list(all, names, workplaceOf, positions));
    }

    /** The areas that have zones. */
    static BitSet inside(@Nullable Dimension areas) {
        BitSet inside = new BitSet();
        IntStream.of(areas == null ? new int[] {0} : areas.categoryOfLevel())
                .filter(area -> area >= 0)
                .forEach(inside::set);
        return inside;
    }

    private static Buckets byArea(int persons, int areas, IntPredicate works, IntUnaryOperator areaOf) {
        return new Buckets(persons, areas, person -> works.test(person) ? areaOf.applyAsInt(person) : -1);
    }

    private Frame list(List<Enterprise> all, List<String> names, int[] workplaceOf, Positions positions) {
        IntUnaryOperator areaOf =
                site -> within == null ? Levels.NONE : all.get(site).area();
        List<Band> sizes = all.stream().map(Enterprise::size).toList();
        return positions.after(
                crs,
                Numbers.serial("workplace_id", all.size()),
                Lists.text("source_id", all.stream().map(Enterprise::id).toList()),
                Levels.of(Attribute.of("area", names), all.size(), areaOf),
                Lists.whole("min_employees", sizes, Band::low),
                Lists.whole("max_employees", sizes, size -> size.high() == Band.OPEN ? Double.NaN : size.high()),
                Lists.tally("employees", all.size(), workplaceOf));
    }

    private void report(
            List<Enterprise> all, List<String> names, Buckets sitesOfArea, Buckets workersOfArea, Findings findings) {
        List<String> understaffed = new ArrayList<>();
        List<String> full = new ArrayList<>();
        List<String> away = new ArrayList<>();
        BitSet inside = inside(within);
        long hired = 0;
        for (int area = 0; area < names.size(); area++) {
            List<Band> sizes = IntStream.of(sitesOfArea.rows(area))
                    .mapToObj(site -> all.get(site).size())
                    .toList();
            long least = sizes.stream().mapToLong(Band::low).sum();
            long most = sizes.stream().mapToLong(Band::high).sum();
            int workers = workersOfArea.size(area);
            if (!inside.get(area) && sizes.isEmpty() && workers > 0) {
                away.add(String.format(Locale.ROOT, "%s (%,d)", names.get(area), workers));
            } else if (workers < least) {
                understaffed.add(String.format(Locale.ROOT, "%s (%,d for %,d)", names.get(area), workers, least));
            } else if (workers > most) {
                full.add(String.format(Locale.ROOT, "%s (%,d for %,d)", names.get(area), workers, most));
            }
            hired += Math.min(workers, most);
        }
        findings.note(String.format(Locale.ROOT, "%,d workers staff %,d workplaces.", hired, all.size()));
        if (!away.isEmpty()) {
            findings.note("Those who work outside the zones have a work_area but no workplace: in " + Labels.list(away)
                    + ".");
        }
        if (!understaffed.isEmpty()) {
            findings.warn("There are fewer workers than the workplaces' minimums in " + Labels.list(understaffed)
                    + ", so all workplaces there fall short alike.");
        }
        if (!full.isEmpty()) {
            findings.warn("There are more workers than the workplaces' maximums in " + Labels.list(full)
                    + ", so the rest have no workplace.");
        }
    }
}
