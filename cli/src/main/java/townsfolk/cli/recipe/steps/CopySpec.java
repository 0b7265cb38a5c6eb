package townsfolk.cli.recipe.steps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.copying.ControlSpec;
import townsfolk.cli.recipe.copying.Mentions;
import townsfolk.cli.recipe.copying.Rebuilding;
import townsfolk.cli.recipe.sample.SampleSpec;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Formula;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Step;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.sample.Control;
import townsfolk.households.sample.Copying;
import townsfolk.households.sample.Expansion;
import townsfolk.households.sample.Sample;
import townsfolk.ipf.Residents;

/** The step that copies the households of the recipe's sample, as often as it takes to meet tables. */
record CopySpec(
        @Setting("The table of each zone's households or persons. Its totals are met exactly.") ControlSpec copy,
        @Setting("More tables of households or persons, by zone or by any larger area.") List<ControlSpec> from,
        @Setting("The most copies of one household, as a multiple of what its weight alone would give it.") @Nullable
                Double cap,
        @Setting(
                        "The attribute that is the zone; by default the first of the geography, or else the table's first that the sample lacks.")
                @Nullable
                Word zone,
        @Setting("A population whose households in the table's zones give way to the copies. Its other rows stay.")
                @Nullable
                Path replace,
        @Setting("A population that the copies are added to instead. The tables then count only the copies.") @Nullable
                Path addTo,
        Origin origin)
        implements StepSpec.Sampled {
    private static final Attribute ONE_ZONE = Attribute.of("zone", List.of("all"));

    CopySpec {
        if (cap != null && cap < 1) {
            throw new IllegalArgumentException("cap takes 1 or more.");
        }
        if (from.stream()
                .anyMatch(spec -> spec.table().value().equals(copy.table().value()))) {
            throw new IllegalArgumentException(copy.table() + " is fitted in full already, so leave it out of from.");
        }
        if (replace != null && addTo != null) {
            throw new IllegalArgumentException("copy takes either replace or add_to.");
        }
    }

    @Override
    public Step prepare(Planning plan) {
        SampleSpec spec = plan.sampling()
                .spec()
                .orElseThrow(() -> origin.error("copy needs a sample. Name it under the key sample, beside steps."));
        Attribute zones = zones(plan, spec);
        Sample sample;
        try {
            plan.start(zones);
            sample = plan.sample(Mentions.ofAll(plan)).orElseThrow();
        } finally {
            // Later steps are checked even if the sample has problems.
            plan.columns().provideHouseholds();
        }
        Map<Unit, List<String>> written = new EnumMap<>(Unit.class);
        for (Unit unit : Unit.values()) {
            for (Column column : sample.people().frame(unit).columns()) {
                if (column instanceof Levels levels
                        && !isHousing(column.name(), zones)
                        && !plan.columns().isAddedByStep(column.name())) {
                    plan.columns().adopt(unit, levels);
                    written.computeIfAbsent(unit, key -> new ArrayList<>()).add(column.name());
                }
            }
        }
        // A sample of persons may state a size that is not the number of its rows.
        written.computeIfAbsent(Unit.HOUSEHOLD, key -> new ArrayList<>()).add(Population.SIZE.name());
        plan.columns().provide(Unit.HOUSEHOLD, sample.ids().attribute());
        Table totals = totals(plan, zones);
        Stream.ofNullable(replace != null ? replace : addTo).forEach(folder -> plan.sampling()
                .finishWith(Rebuilding.of(plan, folder, replace == null ? null : totals)));
        // A table may count by a column that a later step works out from the members.
        plan.together().atEnd(() -> plan.sampling().expand(expansion(plan, sample, totals)));
        return (nobody, context) ->
                new Copying(plan.sampling().expansion().orElseThrow(), written).apply(nobody, context);
    }

    private static boolean isHousing(String name, Attribute zones) {
        return Stream.of(zones, Role.ATTRIBUTE, HouseholdType.ATTRIBUTE, Population.SIZE)
                .anyMatch(own -> own.name().equals(name));
    }

    /** A survey that is weighted as a whole has one zone. */
    private Attribute zones(Planning plan, SampleSpec sample) {
        Word name = zone;
        if (name == null && plan.recipe().geography().isEmpty()) {
            Predicate<String> sampled = sample.has(plan.files());
            // A batch picks its region's zones with where.
            name = Stream.concat(
                            Mentions.of(plan.tables(), copy.table()).stream(),
                            Mentions.filtered(plan.tables().spec(copy.table())))
                    .filter(column -> !sampled.test(column)
                            && !plan.columns().isAddedByStep(column)
                            && !plan.vocabulary().isGrouping(column))
                    .findFirst()
                    .map(column -> Word.of(plan.vocabulary().named(column).orElse(column), origin))
                    .orElse(sample.area());
            if (name == null) {
                return ONE_ZONE;
            }
        }
        return new CreateSpec(copy.table(), name, null, CheckSpec.Counted.PERSONS, null, origin).zones(plan);
    }

    /** The first table by zone alone. It says which zones have people, so it can lack none of them. */
    private Table totals(Planning plan, Attribute zones) {
        plan.tables().inhabit(zones.name(), new BitSet());
        Table table = plan.table(copy.table());
        Table totals = table.margin(List.of(zones.name()));
        if (zones.size() == 1 && totals.dimensions().isEmpty()) {
            totals = new Table(totals.name(), totals.origin(), List.of(Dimension.of(zones)), totals.values(), false);
        }
        if (table.shares()
                || totals.dimensions().stream().noneMatch(Dimension::isSingleLevels)
                || table.dimensions().stream()
                        .anyMatch(side -> side.restricts() && !side.name().equals(zones.name()))) {
            throw copy.table()
                    .error(copy.table() + " must count all households or all persons of each " + zones.name()
                            + ". Other tables go under from.");
        }
        for (int area = 0; area < totals.values().length; area++) {
            if (Double.isNaN(totals.values()[area])) {
                throw copy.table()
                        .error(copy.table() + " has an unknown count for " + totals.describe(area)
                                + ". Say what its mark means under format.marks.");
            }
        }
        boolean some = replace != null || addTo != null;
        plan.tables()
                .inhabit(
                        zones.name(),
                        new Residents(totals, plan.recipe().traits())
                                .inhabited(some ? new Findings() : plan.findings()));
        return totals;
    }

    private Expansion expansion(Planning plan, Sample read, Table totals) {
        Population people = read.people();
        for (Unit unit : Unit.values()) {
            for (String name : people.frame(unit).names()) {
                people = plan.columns().isAddedByStep(name)
                                && !isHousing(name, totals.dimensions().get(0).attribute())
                        ? people.without(unit, name)
                        : people;
            }
        }
        for (Formula formula : plan.together().formulas()) {
            people = formula.suits(people) ? formula.addTo(people) : people;
        }
        Sample sample = read.with(people);
        Control first = copy.prepare(plan, sample, null);
        Control exact = Control.of(first.unit(), totals, plan.columns().zone(), false, first.importance());

        List<Control> controls = new ArrayList<>(Problems.mapAll(from, spec -> spec.prepare(plan, sample, exact)));
        if (first.table().names().stream()
                .anyMatch(name -> !name.equals(plan.columns().zone()))) {
            controls.add(0, first);
        }
        Expansion expansion = new Expansion(sample, exact, controls, cap == null ? Double.POSITIVE_INFINITY : cap);
        expansion.check(plan.findings());
        return expansion;
    }
}
