package townsfolk.cli.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import townsfolk.cli.files.FitFile;
import townsfolk.cli.files.Staging;
import townsfolk.cli.recipe.Aligned;
import townsfolk.cli.recipe.Plan;
import townsfolk.core.measure.Fault;
import townsfolk.core.measure.HouseholdCheck;
import townsfolk.core.measure.Scorer;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Population;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Target;

/**
 * A population and all that is known of how good it is. Every part of the report is drawn from this.
 *
 * @param derived the population's derived columns, shared so that relatives are found once
 * @param unscored the tables and rules that cannot be scored, each with what the population lacks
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
        return of(plan, new Aligned(people), findings, fraction);
    }

    /** The same for any population. */
    public static Assessment of(Plan plan, Aligned aligned, Findings findings, double fraction) {
        Population people = aligned.people();
        Derived derived = new Derived(people);
        Scorer scorer = new Scorer(people, derived, findings, fraction);
        Map<String, String> unscored = new LinkedHashMap<>();
        List<TableFit> tables = new ArrayList<>();
        for (Target target : plan.targets()) {
            Optional<String> lack = aligned.lack(target.unit(), target.table().dimensions());
            lack.ifPresentOrElse(
                    column -> unscored.put(target.table().name(), column),
                    () -> tables.add(scorer.score(aligned.adapt(target))));
        }
        List<Fault> faults = new ArrayList<>();
        for (Plan.Rule rule : plan.rules()) {
            aligned.lack(rule.unit(), rule.never().dimensions())
                    .ifPresentOrElse(
                            lack -> unscored.put(
                                    "the rule against " + rule.never().text(), lack),
                            () -> faults.add(Fault.ofRule(derived, rule.unit(), aligned.adapt(rule.never()))));
        }
        int implausible = 0;
        if (people.isHoused()) {
            HouseholdCheck check =
                    new HouseholdCheck(people, derived, plan.recipe().plausibility());
            faults.addAll(check.faults());
            implausible = check.implausible();
        }
        return new Assessment(plan, people, derived, findings, fraction, tables, faults, implausible, unscored);
    }

    /** How often rules are broken; someone who breaks two counts twice. */
    public long brokenRules() {
        return faults.stream().filter(Fault::rule).mapToLong(Fault::count).sum();
    }

    /** Stages fit.csv and report.html. */
    public void writeTo(Staging staging) throws IOException {
        FitFile.of(tables).writeTo(staging, "fit.csv");
        staging.write("report.html", out -> out.write(Report.of(this).getBytes(StandardCharsets.UTF_8)));
    }

    /** A few lines for the terminal: each table's errors, and the faults. */
    public String summary() {
        return TerminalSummary.of(this);
    }
}
