package townsfolk.cli.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import townsfolk.cli.files.CsvWriter;
import townsfolk.cli.files.Staging;
import townsfolk.cli.recipe.Plan;
import townsfolk.core.measure.Fault;
import townsfolk.core.measure.HouseholdCheck;
import townsfolk.core.measure.Scorer;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Target;

/**
 * A population and all that is known of how good it is. Every part of the report is drawn from this.
 *
 * @param derived the population's derived columns, shared so that relatives are found once
 * @param unscored the tables and rules that name a column which the population lacks, each with that column
 * @param implausible how many households have a fault that is no rule
 */
public record Assessment(
        Plan plan,
        Population people,
        Derived derived,
        Findings findings,
        double fraction,
        List<TableFit> tables,
        List<Fault> faults,
        int implausible,
        Map<String, String> unscored) {

    /** Scores a population that is in the plan's levels; {@code findings} are those of a run of the plan. */
    public static Assessment of(Plan plan, Population people, Findings findings, double fraction) {
        Derived derived = new Derived(people);
        Scorer scorer = new Scorer(people, derived, findings, fraction);
        Map<String, String> unscored = new LinkedHashMap<>();
        List<TableFit> tables = new ArrayList<>();
        for (Target target : plan.targets()) {
            missing(people, target.unit(), target.table().names())
                    .ifPresentOrElse(
                            column -> unscored.put(target.table().name(), column),
                            () -> tables.add(scorer.score(target)));
        }
        List<Fault> faults = new ArrayList<>();
        for (Plan.Rule rule : plan.rules()) {
            missing(people, rule.unit(), rule.never().names())
                    .ifPresentOrElse(
                            column -> unscored.put("never " + rule.never().text(), column),
                            () -> faults.add(Fault.ofRule(derived, rule.unit(), rule.never())));
        }
        int implausible = 0;
        if (people.isHoused()) {
            HouseholdCheck check = new HouseholdCheck(
                    people, derived.relatives(), plan.recipe().plausibility());
            faults.addAll(check.faults());
            implausible = check.implausible();
        }
        return new Assessment(plan, people, derived, findings, fraction, tables, faults, implausible, unscored);
    }

    private static Optional<String> missing(Population people, Unit unit, List<String> columns) {
        return columns.stream()
                .filter(column ->
                        !Derived.exists(unit, column, attributes(people.persons()), attributes(people.households())))
                .findFirst();
    }

    private static List<String> attributes(Frame frame) {
        return frame.columns().stream()
                .filter(Levels.class::isInstance)
                .map(Column::name)
                .toList();
    }

    /** How often rules are broken; someone who breaks two counts twice. */
    public long brokenRules() {
        return faults.stream().filter(Fault::rule).mapToLong(Fault::count).sum();
    }

    /** Stages fit.csv and report.html. */
    public void writeTo(Staging staging) throws IOException {
        staging.write("fit.csv", out -> CsvWriter.write(FitFile.of(tables), out));
        staging.write("report.html", out -> out.write(Report.of(this).getBytes(StandardCharsets.UTF_8)));
    }

    /** A few lines for the terminal: each table's errors, and the faults. */
    public String summary() {
        return Summary.of(this);
    }
}
