package townsfolk.cli.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import townsfolk.cli.recipe.steps.LoadSpec;
import townsfolk.core.Internal;
import townsfolk.core.audit.Audit;
import townsfolk.core.audit.Ban;
import townsfolk.core.audit.ThinnedAudit;
import townsfolk.core.audit.UntiedCounts;
import townsfolk.core.input.Labels;
import townsfolk.core.measure.Claim;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.Fault;
import townsfolk.core.measure.Recount;
import townsfolk.core.measure.Scorer;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Futures;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;

/** Holds a population against a plan's tables and rules, as far as it has the columns for them. */
@Internal
public final class Auditor {
    private static final String GIVEN = "the population that was loaded";

    /** Each recount holds two numbers for every person. */
    static final int MOST_THREADS = 4;

    /** A zone keeps its share to within one, of a total that is itself rounded. */
    private static final double THINNING_ERROR = 2;

    private final Plan plan;
    private final Aligned aligned;
    private final Derived derived;
    private final Scorer scorer;
    /** The part of the loaded population that a fraction keeps. */
    private final double part;

    private final List<Claim> claims = new ArrayList<>();
    private final List<Ban> rules = new ArrayList<>();
    private final Map<String, String> unscored = new LinkedHashMap<>();

    public Auditor(Plan plan, Aligned aligned, Derived derived, double fraction) {
        this.plan = plan;
        this.aligned = aligned;
        this.derived = derived;
        scorer = new Scorer(aligned.people(), derived, new Findings(), fraction);
        part = LoadSpec.startOf(plan.recipe().steps())
                .map(load -> Math.min(1, fraction / load.fraction()))
                .orElse(1.0);
        for (Claim claim : plan.claims()) {
            Table table = claim.target().table();
            aligned.lack(claim.target().unit(), table.dimensions())
                    .ifPresentOrElse(lack -> unscored.put(table.name(), lack), () -> claims.add(claim));
        }
        for (Plan.Rule rule : plan.rules()) {
            aligned.lack(rule.unit(), rule.never().dimensions())
                    .ifPresentOrElse(
                            lack -> unscored.put(
                                    "the rule against " + rule.never().text(), lack),
                            () -> rules.add(new Ban(rule.unit(), aligned.adapt(rule.never()))));
        }
    }

    /** The tables and rules that cannot be scored, each with what the population lacks. */
    public Map<String, String> unscored() {
        return unscored;
    }

    public List<Fault> brokenRules() {
        return rules.stream()
                .map(rule -> Fault.ofRule(derived, rule.unit(), rule.never()))
                .toList();
    }

    /** A warning of the people in institutions, if the recipe makes the households and none of its tables counts such people. */
    public Optional<String> unaskedInstitutions() {
        Population people = aligned.people();

        boolean counted = plan.targets().stream()
                .flatMap(target -> target.table().dimensions().stream())
                .anyMatch(side -> Derived.attributeIn(side.name()).equals(HouseholdType.ATTRIBUTE.name())
                        && side.category(HouseholdType.INSTITUTIONAL.ordinal()) >= 0);
        if (counted
                || plan.stages().stream().noneMatch(stage -> stage.title().equals("households"))
                || !Derived.isCoded(people.households(), HouseholdType.ATTRIBUTE)) {
            return Optional.empty();
        }
        IntPredicate institution = people.institutions();
        Levels zones = people.persons().levels(people.zone());
        Map<String, Long> byZone = IntStream.range(0, zones.size())
                .filter(person -> institution.test(people.householdOf()[person]))
                .mapToObj(zones::text)
                .collect(Collectors.groupingBy(zone -> zone, TreeMap::new, Collectors.counting()));
        List<String> places = byZone.entrySet().stream()
                .sorted(Comparator.comparingLong(zone -> -zone.getValue()))
                .map(zone -> zone.getKey() + " (" + zone.getValue() + ")")
                .toList();
        long residents = byZone.values().stream().mapToLong(count -> count).sum();
        return residents == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%,d of the people live in institutions that no table asks for: in %s. Give a table of the people in institutions, or lower institution_share.",
                        residents,
                        Labels.list(places)));
    }

    /** A warning for each attribute whose tables have no figures for most who have it, unless the recipe says why. */
    public List<String> guessedAttributes(List<TableFit> fits) {
        List<String> warnings = new ArrayList<>();
        for (String name : claims.stream()
                .filter(claim -> claim.standing() == Claim.Standing.ORDINARY)
                .flatMap(claim -> claim.subjects().stream())
                .distinct()
                .sorted()
                .toList()) {
            List<TableFit> own = fits.stream()
                    .filter(fit -> fit.table().names().contains(name)
                            && claims.stream()
                                    .anyMatch(claim ->
                                            claim.target().table().name().equals(fit.name())
                                                    && claim.standing() != Claim.Standing.HELD_OUT))
                    .toList();
            boolean meant = own.stream()
                            .flatMap(fit -> fit.table().dimensions().stream())
                            .anyMatch(Dimension::restricts)
                    || rules.stream().anyMatch(rule -> rule.never().names().contains(name));

            if (plan.planning().columns().isAddedByStep(name) && !meant && !own.isEmpty() && !coverHalf(own)) {
                warnings.add(
                        "The tables of " + name
                                + " have no figures for most of the population, so the rest is a guess. Add their rows, or say with only whom a table is about.");
            }
        }
        return warnings;
    }

    /** A warning for each drawn number of households that seems to count their members. */
    public List<String> untiedCounts(List<TableFit> fits) {
        List<String> workedOut = plan.planning().together().formulas().stream()
                .map(formula -> formula.attribute().name())
                .toList();
        return UntiedCounts.of(fits, aligned.people(), workedOut);
    }

    /** Whether at least half of the rows are in a known cell of one table or another. */
    private boolean coverHalf(List<TableFit> fits) {
        Unit unit = fits.get(0).unit();
        int size = aligned.people().frame(unit).size();
        if (fits.stream()
                .anyMatch(fit -> fit.unit() != unit || fit.get(Comparison.TOTAL).observed() >= size / 2.0)) {
            return true;
        }
        BitSet covered = new BitSet();
        for (TableFit fit : fits) {
            IntUnaryOperator cells =
                    fit.table().cellsOf(derived.view(unit, fit.table().names()));
            for (int row = 0; row < size; row++) {
                int cell = cells.applyAsInt(row);
                if (cell >= 0 && !Double.isNaN(fit.counts().published()[cell])) {
                    covered.set(row);
                }
            }
        }
        return covered.cardinality() >= size / 2.0;
    }

    public Audit audit(boolean asPublished, int threads) {
        return audit(scorer, asPublished, threads);
    }

    /** Each table's fit, without that of each zone to the tables that have no zones. */
    List<TableFit> fits(int threads) {
        return audit(scorer.withoutLocal(), false, threads).fits();
    }

    private Audit audit(Scorer counter, boolean asPublished, int threads) {
        boolean sized = isSized();
        int most = Math.min(threads, MOST_THREADS);
        List<Claim> own = claims.stream().map(this::adapted).toList();
        List<Recount> tables =
                new ArrayList<>(Futures.inParallel(most, own.size(), table -> counter.recount(own.get(table), sized)));
        plan.given().flatMap(this::changedZones).ifPresent(tables::add);
        if (asPublished) {
            return Audit.asPublished(tables);
        }
        Population people = aligned.people();
        List<Ban> bans = new ArrayList<>(rules);
        if (people.persons().find(people.traits().age()).orElse(null) instanceof Levels ages
                && ages.attribute().isNumeric()) {
            bans.addAll(Ban.of(plan.recipe().plausibility(), ages.attribute()));
        }
        Map<String, Recount> margins = plan.given().map(this::margins).orElse(Map.of());
        return plan.given().filter(this::isThinned).isPresent()
                ? ThinnedAudit.of(tables, margins, bans, people.zone(), most)
                : Audit.of(tables, margins, bans, people.zone(), most);
    }

    private Claim adapted(Claim claim) {
        Claim own = claim.with(aligned.adapt(claim.target()));
        return plan.recipe().steps().isEmpty() && plan.given().isEmpty()
                ? new Strays(plan, aligned.people(), derived).counted(own)
                : own;
    }

    /** The loaded people by zone, as one more table, if the population has others. */
    private Optional<Recount> changedZones(Population given) {
        Claim claim = new Claim(
                byZone(given, Unit.PERSON),
                Set.of(),
                false,
                Claim.Standing.HELD_OUT,
                "No step adds or removes people, so this population was made from another.");
        return Optional.of(recount(claim, part))
                .filter(counts -> !Arrays.equals(counts.published(), counts.result()) && !isThinned(given));
    }

    /** Whether a fraction could have left this population. It keeps whole households, so their people vary by chance. */
    private boolean isThinned(Population given) {
        Unit unit = given.isHoused() ? Unit.HOUSEHOLD : Unit.PERSON;
        if (part == 1 || (given.isHoused() && !aligned.people().isHoused())) {
            return false;
        }
        Table all = byZone(given, unit).table();
        double[] kept = all.count(aligned.people().frame(unit));
        return IntStream.range(0, kept.length)
                .allMatch(zone -> Math.abs(kept[zone] - part * all.values()[zone]) < THINNING_ERROR);
    }

    private Target byZone(Population given, Unit unit) {
        Attribute zones = given.persons().levels(given.zone()).attribute();
        Table table =
                new Table(GIVEN, plan.recipe().origin(), List.of(Dimension.of(zones)), new double[zones.size()], false);
        return aligned.adapt(new Target(unit, table.with(table.count(given.frame(unit))), null));
    }

    /** Counts of the loaded people are scaled by the part that is kept, as those may be a fraction already. */
    private Recount recount(Claim claim, double scale) {
        return new Scorer(aligned.people(), derived, new Findings(), scale).recount(claim, false);
    }

    /** Whether a population of the wrong size would show. If not, a table with another total must not pass for a pattern. */
    private boolean isSized() {
        int persons = aligned.people().persons().size();
        return plan.given()
                        .map(given -> given.persons().size() == persons || isThinned(given))
                        .orElse(!plan.recipe().steps().isEmpty())
                || claims.stream()
                        .anyMatch(claim -> !claim.pattern()
                                && !claim.target().table().shares()
                                && claim.target().table().isBySingle(plan.zone()));
    }

    /** For each table that brings a new column, the loaded people over its other columns: an input like any table. */
    private Map<String, Recount> margins(Population given) {
        Derived loaded = new Derived(given);
        Map<String, Recount> margins = new HashMap<>();
        for (Claim claim : claims) {
            Unit unit = claim.target().unit();
            Table table = claim.target().table();
            Table old = table.margin(table.names().stream()
                    .filter(name -> loaded.has(unit, name))
                    .toList());
            if (old.names().size() < table.names().size() && (unit == Unit.PERSON || given.isHoused())) {
                Table counts = new Table(
                        GIVEN,
                        table.origin(),
                        old.dimensions(),
                        given.frame(unit)
                                .count(
                                        Table.allCells(old.dimensions(), loaded.view(unit, old.names())),
                                        old.values().length),
                        false);
                margins.put(table.name(), recount(Claim.of(aligned.adapt(new Target(unit, counts, null))), part));
            }
        }
        return margins;
    }
}
