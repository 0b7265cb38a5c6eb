package townsfolk.lifecourse.calibration;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Origin;
import townsfolk.core.step.RandomStreams;
import townsfolk.core.step.StepContext;
import townsfolk.lifecourse.Model;
import townsfolk.lifecourse.NamedParameters;
import townsfolk.lifecourse.Simulation;
import townsfolk.lifecourse.VitalRates;

/** Looks for the parameters with which the model meets its targets. Each run has its own stream, whatever the threads. */
public final class Calibration {
    private static final double DECIMALS = 1e6;

    private final Model model;
    private final List<Prior> priors;
    private final List<CalibrationTarget> targets;
    private final Effort effort;
    private final int[] years;

    public Calibration(Model model, List<Prior> priors, List<CalibrationTarget> targets, Effort effort) {
        years = targets.stream()
                .mapToInt(CalibrationTarget::year)
                .distinct()
                .sorted()
                .toArray();
        this.model = model.through(years[years.length - 1]);
        this.priors = priors;
        this.targets = targets;
        this.effort = effort;
    }

    /** A hash of all that the runs depend on. The number of rounds is not part of it, so that more can be added. */
    public String fingerprint(long seed) {
        VitalRates rates = model.rates();
        Stream<?> settings = Stream.of(
                seed,
                effort.runs(),
                effort.spread(),
                priors,
                model.persons(),
                model.start(),
                model.map(),
                model.parameters(),
                model.plausibility(),
                Arrays.toString(model.ages().male()),
                Arrays.toString(model.ages().female()));
        Stream<String> tables = Stream.of(
                        rates.fertility(),
                        rates.maleMortality(),
                        rates.femaleMortality(),
                        rates.crudeBirthRate(),
                        rates.crudeDeathRate(),
                        rates.infantMortality())
                .map(table -> table == null
                        ? ""
                        : table.firstAge() + " " + table.firstYear() + Arrays.deepToString(table.values()));
        Stream<String> aims = targets.stream().map(target -> List.of(
                        target.year(),
                        target.subject(),
                        target.weight(),
                        target.columns(),
                        Arrays.toString(target.table().values()),
                        target.table().dimensions().stream()
                                .map(side -> Arrays.toString(side.categoryOfLevel()))
                                .toList())
                .toString());
        String text = Stream.of(settings, tables, aims)
                .flatMap(parts -> parts.map(String::valueOf))
                .collect(Collectors.joining("\n"));
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** Runs what the journal lacks, and tells of each round's survivors as it ends. */
    public Posterior run(Journal journal, StepContext context, ObjIntConsumer<List<Particle>> progress) {
        PopulationMonteCarlo search = new PopulationMonteCarlo(priors, effort.spread());
        List<double[]> rounds = new ArrayList<>();
        for (int round = 1; round <= effort.rounds(); round++) {
            String name = "round" + round;
            RandomStreams streams = context.random().child(name);
            List<double[]> points = search.propose(effort.runs(), streams.generator());
            List<double[]> distances =
                    journal.results(name, points.size(), i -> distances(at(points.get(i)), streams.child(i)), context);
            int before = (round - 1) * effort.runs();
            search.accept(IntStream.range(0, points.size())
                    .mapToObj(i -> new Particle(before + i, points.get(i), overall(distances.get(i))))
                    .toList());
            rounds.add(
                    search.survivors().stream().mapToDouble(Particle::distance).toArray());
            progress.accept(search.survivors(), round);
        }
        List<Particle> points = search.survivors();
        double[] estimate = new double[priors.size()];
        Arrays.setAll(estimate, prior -> estimate(priors.get(prior), PopulationMonteCarlo.values(points, prior)));
        return new Posterior(priors, points, estimate, rounds, fits(points, estimate, journal, context));
    }

    /** Rounding must not take the mean outside its prior. */
    private static double estimate(Prior prior, double[] values) {
        double mean = Math.round(Posterior.Interval.of(values).mean() * DECIMALS) / DECIMALS;
        return Math.max(prior.min(), Math.min(prior.max(), mean));
    }

    private List<Posterior.Fit> fits(List<Particle> points, double[] estimate, Journal journal, StepContext context) {
        // Fresh seeds, since the survivors were partly chosen for their luck.
        RandomStreams checks = context.random().child("check");
        RandomStreams draws = context.random().child("posterior");
        List<double[]> before =
                journal.results("before", effort.checkRuns(), i -> distances(model, checks.child(i)), context);
        List<double[]> after = journal.results(
                "after" + effort.rounds(), effort.checkRuns(), i -> distances(at(estimate), checks.child(i)), context);
        List<double[]> drawn = journal.results(
                "posterior" + effort.rounds(),
                effort.posteriorRuns(),
                i -> {
                    Particle point = points.get(draws.child(i).generator().nextInt(points.size()));
                    return Stream.of(measure(at(point.values()), draws.child(i)))
                            .flatMapToDouble(Arrays::stream)
                            .toArray();
                },
                context);
        List<Posterior.Fit> fits = new ArrayList<>();
        int first = 0;
        for (int t = 0; t < targets.size(); t++) {
            int end = first + targets.get(t).cells().length;
            List<Posterior.Interval> cells = IntStream.range(first, end)
                    .mapToObj(cell -> across(drawn, cell))
                    .toList();
            fits.add(new Posterior.Fit(
                    targets.get(t), across(before, t).mean(), across(after, t).mean(), cells));
            first = end;
        }
        return fits;
    }

    private static Posterior.Interval across(List<double[]> runs, int place) {
        return Posterior.Interval.of(
                runs.stream().mapToDouble(run -> run[place]).toArray());
    }

    private Model at(double[] point) {
        NamedParameters parameters = new NamedParameters(model.parameters());
        for (int prior = 0; prior < point.length; prior++) {
            parameters.set(priors.get(prior).name(), point[prior], new Origin("priors", 0));
        }
        return model.with(parameters.parameters());
    }

    /** One run's shares in the cells of each target. */
    private double[][] measure(Model tried, RandomStreams streams) {
        Simulation simulation = new Simulation(tried, streams);
        double[][] measured = new double[targets.size()][];
        for (int year : years) {
            Observation seen = new Observation(simulation.runThrough(year));
            for (int t = 0; t < measured.length; t++) {
                CalibrationTarget target = targets.get(t);
                if (target.year() == year) {
                    measured[t] = target.measure(seen.frame(target.subject(), target.columns()));
                }
            }
        }
        return measured;
    }

    private double[] distances(Model tried, RandomStreams streams) {
        double[][] measured = measure(tried, streams);
        return IntStream.range(0, measured.length)
                .mapToDouble(t -> targets.get(t).distance(measured[t]))
                .toArray();
    }

    private double overall(double[] distances) {
        double weights = targets.stream().mapToDouble(CalibrationTarget::weight).sum();
        return IntStream.range(0, distances.length)
                        .mapToDouble(t -> targets.get(t).weight() * distances[t])
                        .sum()
                / weights;
    }
}
