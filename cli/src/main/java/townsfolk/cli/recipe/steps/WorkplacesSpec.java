package townsfolk.cli.recipe.steps;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Commuting;
import townsfolk.cli.recipe.context.Maps;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.context.SplitTable;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Step;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.places.geo.Crs;
import townsfolk.places.geo.ZoneMap;
import townsfolk.places.work.CountedEnterprises;
import townsfolk.places.work.Enterprises;
import townsfolk.places.work.Flows;
import townsfolk.places.work.ListedSites;
import townsfolk.places.work.Workplaces;

/** The step that gives workers a workplace. */
record WorkplacesSpec(
        @Setting("Staffs workplaces, whose sizes spread within their classes.") Work workplaces, Origin origin)
        implements StepSpec.Placing {

    record Work(
            @Setting("Who works, as in {activity: employed}; or with jobs, who may.") Map<String, List<Word>> workers,
            @Setting("A table of how many of them work, by area or any attributes of persons. Without it, all do.")
                    @Nullable
                    Word jobs,
            @Setting("A table of enterprises by size class, and by area if it has one.") @Nullable Word enterprises,
            @Setting("A list of sites instead.") ListedSites.@Nullable Settings sites,
            @Setting(
                            "The level of the geography that nobody commutes out of, or that flows lead to. Without either, workers may go anywhere.")
                    @Nullable
                    Word within,
            @Setting("The metres over which the chance of a workplace halves. Without it, distance does not count.")
                    @Nullable
                    Double decay,
            @Setting("Tables of commuting, by work_area and by the home area or any attributes of persons.")
                    List<Word> flows,
            @Setting(value = "Whether those who have a school work like anyone else.", otherwise = "false")
                    boolean pupilsWork) {
        Work {
            if ((enterprises == null) == (sites == null)) {
                throw new IllegalArgumentException("workplaces take either enterprises or sites.");
            }
            if (workers.isEmpty()) {
                throw new IllegalArgumentException("workplaces need workers, as in {age: 18-64}.");
            }
            if (decay != null && decay < 1) {
                throw new IllegalArgumentException("decay is in metres, and must be at least 1.");
            }
        }
    }

    @Override
    public List<String> adds() {
        return workplaces.flows.isEmpty() ? List.of() : List.of(Flows.WORK_AREA);
    }

    @Override
    public Step prepare(Planning plan) {
        plan.columns().claim(Unit.PERSON, Word.of("workplace_id", origin));
        Maps maps = plan.maps();
        if (workplaces.decay != null) {
            plan.columns().requireHomes(Word.of("decay", origin));
        }
        double halving = workplaces.decay == null ? Double.POSITIVE_INFINITY : workplaces.decay;
        Commuting commuting = workplaces.flows.isEmpty()
                ? null
                : Commuting.of(plan, workplaces.flows, workplaces.within, workplaces.jobs);
        Dimension within = commuting != null
                ? commuting.areas()
                : workplaces.within == null ? null : maps.level(workplaces.within);
        Condition workers = plan.columns().condition(Unit.PERSON, workplaces.workers, origin);
        Enterprises enterprises = enterprises(plan, within);
        SplitTable jobs = workplaces.jobs == null ? null : jobs(plan, workplaces.jobs);
        Crs crs = maps.crs();
        return (people, context) -> new Workplaces(
                        enterprises,
                        workers,
                        jobs == null ? null : byHome(jobs.in(people)),
                        within,
                        halving,
                        crs,
                        commuting == null ? null : commuting.flows(),
                        workplaces.pupilsWork)
                .apply(people, context);
    }

    /** A table of flows may also be that of jobs. */
    private Table byHome(Table jobs) {
        if (workplaces.flows.isEmpty() || jobs.dimension(Flows.WORK_AREA).isEmpty()) {
            return jobs;
        }
        return jobs.with(Arrays.stream(jobs.values())
                        .map(count -> Double.isNaN(count) ? 0 : count)
                        .toArray())
                .margin(jobs.names().stream()
                        .filter(name -> !name.equals(Flows.WORK_AREA))
                        .toList());
    }

    private static SplitTable jobs(Planning plan, Word name) {
        SplitTable jobs = SplitTable.of(plan, name);
        if (jobs.outline().shares()) {
            throw name.error(name
                    + " holds shares, but jobs are counts. Add an attribute from it, and name that under workers.");
        }
        jobs.outline().names().forEach(column -> plan.columns().require(Unit.PERSON, Word.of(column, name.origin())));
        return jobs;
    }

    private Enterprises enterprises(Planning plan, @Nullable Dimension within) {
        ZoneMap map = plan.maps().map();
        if (workplaces.sites != null) {
            plan.files().note(workplaces.sites.from().file());
            return new ListedSites(workplaces.sites, within == null ? null : map.areas(within));
        }
        // The usual name of the size class needs no declaring.
        plan.vocabulary().expect("employees");
        SplitTable counts = SplitTable.of(plan, requireNonNull(workplaces.enterprises));
        return new CountedEnterprises(
                counts.outline(), counts::in, plan.columns().zone(), within, map);
    }
}
