package townsfolk.cli.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import townsfolk.cli.files.CsvWriter;
import townsfolk.cli.files.FitFile;
import townsfolk.cli.files.Staging;
import townsfolk.cli.recipe.Aligned;
import townsfolk.cli.recipe.Auditor;
import townsfolk.cli.recipe.Plan;
import townsfolk.core.Internal;
import townsfolk.core.audit.Audit;
import townsfolk.core.audit.Namesakes;
import townsfolk.core.measure.Fault;
import townsfolk.core.measure.HouseholdCheck;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Population;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Futures;
import townsfolk.households.counting.Occupants;

/**
 * A population and all that is known of how good it is. Every part of the report is drawn from this.
 *
 * @param derived the population's derived columns, shared so that relatives are found once
 * @param unscored the tables and rules that cannot be scored, each with what the population lacks
 * @param implausible how many households have a fault that is no rule
 * @param audit the reasons behind {@code tables}, and which of them are missed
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
        Map<String, String> unscored,
        @Internal Audit audit) {
    @Internal
    public Assessment {}

    /** For tables that the caller has scored, and that so come without reasons. */
    public Assessment(
            Plan plan,
            Population people,
            Derived derived,
            Findings findings,
            double fraction,
            List<TableFit> tables,
            List<Fault> faults,
            int implausible,
            Map<String, String> unscored) {
        this(plan, people, derived, findings, fraction, tables, faults, implausible, unscored, Audit.of(tables));
    }

    /** Scores a population that is in the plan's levels, and adds its misses and faults to the findings as warnings. */
    public static Assessment of(Plan plan, Population people, Findings findings, double fraction) {
        return of(plan, new Aligned(people), findings, fraction);
    }

    /** The same for any population. */
    public static Assessment of(Plan plan, Aligned aligned, Findings findings, double fraction) {
        return of(plan, aligned, findings, fraction, false, 1);
    }

    /** With {@code asPublished}, no error counts as forced. */
    @Internal
    public static Assessment of(
            Plan plan, Aligned aligned, Findings findings, double fraction, boolean asPublished, int threads) {
        Population people = aligned.people();
        Derived derived = new Derived(people);
        Auditor auditor = new Auditor(plan, aligned, derived, fraction);
        Optional<String> empty =
                people.persons().size() == 0 ? Optional.of("The population has nobody in it.") : Optional.empty();
        Optional<HouseholdCheck> check = people.isHoused() && !plan.isOneAttribute()
                ? Optional.of(new HouseholdCheck(people, derived, plan.recipe().plausibility()))
                : Optional.empty();
        List<Fault> faults = Futures.inParallel(
                        threads,
                        2,
                        task -> task == 0
                                ? auditor.brokenRules()
                                : check.map(HouseholdCheck::faults).orElse(List.of()))
                .stream()
                .flatMap(List::stream)
                .toList();
        Audit whole = auditor.audit(asPublished, threads);
        Audit judged = fraction < 1 ? withoutHeadcounts(whole, plan, findings) : whole;
        Audit audit = judged.with(Stream.of(
                        empty.or(auditor::unaskedInstitutions).stream().toList(),
                        auditor.guessedAttributes(judged.fits()),
                        Namesakes.of(judged.fits(), derived),
                        auditor.untiedCounts(judged.fits()))
                .flatMap(List::stream)
                .toList());
        audit.tell(findings);
        faults.stream()
                .filter(fault -> fault.count() > 0)
                .map(Verdict::sentence)
                .forEach(findings::warn);

        return new Assessment(
                plan,
                people,
                derived,
                findings,
                fraction,
                audit.fits(),
                faults,
                check.map(HouseholdCheck::implausible).orElse(0),
                auditor.unscored(),
                audit);
    }

    /** A fraction rounds households, so it cannot meet the people in them too. The households' own table is still scored. */
    private static Audit withoutHeadcounts(Audit audit, Plan plan, Findings findings) {
        List<String> names = plan.stages().stream()
                .flatMap(stage -> stage.step() instanceof Occupants first && first.housed()
                        ? Stream.of(first.residents().name())
                        : Stream.empty())
                .toList();
        names.forEach(name -> findings.note(name + " is not scored, as a fraction keeps whole households."));
        return new Audit(
                audit.judgements().stream()
                        .filter(table -> !names.contains(table.fit().name()))
                        .toList(),
                audit.doubts());
    }

    /** Whether the report is green: there are people, all tables are scored and met and agree, and nothing is amiss. */
    @Internal
    public boolean isGreen() {
        return audit.doubts().isEmpty()
                && !tables.isEmpty()
                && unscored.isEmpty()
                && plan.findings().warnings().isEmpty()
                && faults.stream().allMatch(fault -> fault.count() == 0)
                && audit.judgements().stream().noneMatch(table -> table.isMissed() || table.isContradicted());
    }

    /** How often rules are broken; someone who breaks two counts twice. */
    public long brokenRules() {
        return faults.stream().filter(Fault::rule).mapToLong(Fault::count).sum();
    }

    /** Stages fit.csv and report.html. */
    public void writeTo(Staging staging) throws IOException {
        writeTo(staging, List.of());
    }

    /** The same, with lines for the report's heading on how the population was made. */
    @Internal
    public void writeTo(Staging staging, List<Map.Entry<String, String>> making) throws IOException {
        staging.write(files(making), 1);
    }

    /** The same files, for a caller that stages them beside others. */
    @Internal
    public Map<String, Staging.Content> files(List<Map.Entry<String, String>> making) {
        Map<String, Staging.Content> files = new LinkedHashMap<>();
        files.put("fit.csv", out -> CsvWriter.write(FitFile.of(tables).frame(), out));
        files.put("report.html", page(making));
        return files;
    }

    /** The bytes of report.html. */
    @Internal
    public Staging.Content page(List<Map.Entry<String, String>> making) {
        return out -> out.write(Report.of(this, making).getBytes(StandardCharsets.UTF_8));
    }

    /** A few lines for the terminal: each table's errors, and the faults. */
    public String summary() {
        return TerminalSummary.of(this);
    }
}
