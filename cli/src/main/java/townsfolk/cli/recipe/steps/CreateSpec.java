package townsfolk.cli.recipe.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.EntryLayout;
import townsfolk.cli.recipe.tables.Geography;
import townsfolk.cli.recipe.tables.Selection;
import townsfolk.cli.recipe.tables.TableSpec;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Population;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.read.Sheet;
import townsfolk.core.step.Step;
import townsfolk.core.step.Target;
import townsfolk.core.table.Dimension;
import townsfolk.core.table.Table;
import townsfolk.households.counting.Occupants;
import townsfolk.households.seating.MemberColumns;
import townsfolk.ipf.AttributeFit;
import townsfolk.ipf.Residents;

/** The step that creates each zone's residents from a table. */
record CreateSpec(
        @Setting("The table of residents. Its other attributes are added too, unless a later step adds them.")
                Word create,
        @Setting("The attribute that is the zone; by default the first of the geography, or else of the table.")
                @Nullable
                Word zone,
        @Setting("The table's column with the zones' names for the report, unless it is called name.") @Nullable
                Word names,
        @Setting(
                        "What the table counts. Of households it has the sizes, and the people are those who live in them; by default persons.")
                CheckSpec.@Nullable Counted of,
        @Setting("With of: households, the table of the people in institutions, who are created too.") @Nullable
                Word institutions,
        Origin origin)
        implements StepSpec.First {

    CreateSpec {
        if (institutions != null && of != CheckSpec.Counted.HOUSEHOLDS) {
            throw new IllegalArgumentException("institutions goes with of: households.");
        }
    }

    @Override
    public Step prepare(Planning plan) {
        Attribute zones = zones(plan);
        plan.start(zones);
        if (of == CheckSpec.Counted.HOUSEHOLDS) {
            // Before anything can fail, or the households step would be told that it has no table.
            plan.columns().startFrom(List.of(create));
        }
        // This table says which zones have people, so it can lack none of them.
        plan.tables().inhabit(zones.name(), new BitSet());
        Table table = plan.table(create);
        if (table.shares()) {
            throw create.error(create + " holds shares, but residents are created from counts.");
        }
        plan.maps()
                .names()
                .read(
                        zones.name(),
                        plan.tables().selection(create),
                        plan.tables().entry(create).layout().stubs(),
                        names);
        Table counted = withoutMarks(plan, table, zones.name());
        if (of == CheckSpec.Counted.HOUSEHOLDS) {
            return occupants(plan, counted, zones.name());
        }
        if (of == null && table.dimension(Population.SIZE.name()).isPresent()) {
            plan.findings()
                    .warn(
                            create.origin() + ": " + create
                                    + " has sizes, so it looks like a table of households, but one person is created for each. To start from households, add of: households to this step; if it counts persons, add of: persons.");
        }
        Residents residents = new Residents(
                counted.margin(List.of(zones.name())), plan.recipe().traits());
        plan.tables().inhabit(zones.name(), residents.inhabited(plan.findings()));
        plan.target(
                new Target(Unit.PERSON, table, null),
                Claim.Standing.RESIDENTS,
                "List it in the step that adds each of its attributes, before the other tables.");

        List<Step> steps = new ArrayList<>(List.of(residents));
        for (Dimension side : table.dimensions()) {
            if (!plan.columns().has(Unit.PERSON, side.name())
                    && !plan.columns().isAddedByStep(side.name())
                    && !side.restricts()) {
                plan.columns().provide(Unit.PERSON, side.attribute());
                plan.together().free(Unit.PERSON, side.name());
                Table known = counted.margin(table.names().stream()
                        .filter(name -> plan.columns().has(Unit.PERSON, name))
                        .toList());
                steps.add(new AttributeFit(Unit.PERSON, side.attribute(), List.of(known), List.of()));
            }
        }
        return (nobody, context) -> {
            Population people = nobody;
            for (Step step : steps) {
                people = step.apply(people, context);
            }
            return people;
        };
    }

    /** The households win: tables of persons then only say what shares of these people have each level. */
    private Step occupants(Planning plan, Table table, String zones) {
        List<String> sizes = List.of(zones, Population.SIZE.name());
        if (!table.names().containsAll(sizes)
                || !table.dimension(sizes.get(1)).orElseThrow().attribute().isNumeric()) {
            throw create.error("to start from households, " + create + " needs their size in persons; it has "
                    + Labels.list(table.names()) + ".");
        }
        boolean housed = !plan.columns().isAddedByStep(Population.HOUSEHOLD_ID);
        Optional<Table> outside = Optional.ofNullable(institutions).map(name -> inInstitutions(plan, name, zones));
        Occupants occupants =
                new Occupants(table.margin(sizes), outside, plan.recipe().traits(), housed);
        Table people = occupants.residents();
        plan.tables().inhabit(zones, new Residents(people, plan.recipe().traits()).inhabited(plan.findings()));
        plan.claims()
                .put(
                        people.name(),
                        new Claim(
                                new Target(Unit.PERSON, people, null), Set.of(), false, Claim.Standing.RESIDENTS, ""));
        if (housed) {
            plan.columns().provideHouseholds();
            Table own = plan.later().sumOver(Unit.HOUSEHOLD, table, create, false);
            plan.target(
                    new Target(Unit.HOUSEHOLD, own, null),
                    Claim.Standing.HARD,
                    "Add age, sex and a households step, which builds families.");
        } else {
            plan.columns()
                    .startFrom(Stream.concat(Stream.of(create), Stream.ofNullable(institutions))
                            .toList());
        }
        return occupants;
    }

    private static Table inInstitutions(Planning plan, Word name, String zones) {
        Table table = plan.table(name);
        boolean named = table.dimension(MemberColumns.HOUSEHOLD_TYPE)
                .filter(side -> side.size() == 1 && side.category(HouseholdType.INSTITUTIONAL.ordinal()) == 0)
                .isPresent();
        if (!named || table.shares() || !table.isBySingle(zones)) {
            throw name.error(
                    name + " should count people by " + zones + ", with only: {household.type: institutional}.");
        }
        return table.margin(List.of(zones));
    }

    /** One unknown cell would leave its zone's total unknown and the zone empty, so it counts as nobody. */
    private Table withoutMarks(Planning plan, Table table, String zones) {
        Table totals = table.margin(List.of(zones));
        IntUnaryOperator zoneOf = table.cellsIn(totals);
        double[] values = table.values().clone();
        BitSet marked = new BitSet();
        IntStream.range(0, values.length)
                .filter(cell -> values[cell] > 0)
                .map(zoneOf)
                .filter(area -> Double.isNaN(totals.values()[area]))
                .forEach(marked::set);
        if (marked.isEmpty()) {
            return table;
        }
        Arrays.setAll(
                values, cell -> Double.isNaN(values[cell]) && marked.get(zoneOf.applyAsInt(cell)) ? 0 : values[cell]);
        List<Word> marks = plan.tables().entry(create).unknownMarks();
        if (marks.isEmpty() || !plan.tables().spec(create).rest().isEmpty()) {
            throw create.error(
                    create + " leaves some counts to be worked out, but residents are created from known counts.");
        }
        plan.findings()
                .warn(marks.get(0).origin() + ": " + create + " has unknown counts in "
                        + Labels.list(marked.stream()
                                .mapToObj(totals.dimensions().get(0).categories()::get)
                                .toList()) + ", which are taken as nobody. Say what they mean, as in format: {marks: {"
                        + marks.stream().map(mark -> "\"" + mark + "\": 0").collect(Collectors.joining(", ")) + "}}.");
        return table.with(values);
    }

    /** The zones are those of the geography, if it starts with them, and otherwise those of the table. */
    Attribute zones(Planning plan) {
        TableSpec spec = plan.tables().spec(create);
        Selection selection = plan.tables().selection(create);
        List<Geography> lookups = plan.recipe().geography().stream()
                .map(lookup -> Geography.of(lookup, plan.files()))
                .toList();
        String name = zone != null
                ? zone.value()
                : Stream.of(
                                lookups.stream().flatMap(lookup -> lookup.columns().keySet().stream()),
                                spec.columns().keySet().stream(),
                                Stream.of(zoneColumn(plan, selection.sheet())))
                        .flatMap(Function.identity())
                        .findFirst()
                        .orElseThrow();
        plan.vocabulary().expect(name);
        if (spec.columns().isEmpty() && spec.across() == null && spec.split().isEmpty()) {
            expectOtherColumns(plan, selection, selection.column(Word.of(name, create.origin())));
        }
        if (plan.vocabulary().hasLevels(name)) {
            return plan.vocabulary().term(Word.of(name, origin)).own();
        }
        boolean listed = !lookups.isEmpty()
                && lookups.get(0).columns().keySet().iterator().next().equals(name);
        Collection<String> labels = listed
                ? lookups.get(0).texts(name).stream().map(Word::value).toList()
                : plan.tables().zones(create, name);
        if (labels.isEmpty()) {
            throw create.error(create + " has no column for the zone, " + name + ".");
        }
        return Attribute.sorted(name, labels);
    }

    /** A tidy table's first column that is not its figures, age, sex or added by a step, as the recipe spells it. */
    private static String zoneColumn(Planning plan, Sheet sheet) {
        Traits traits = plan.recipe().traits();
        plan.recipe().shapes().keySet().forEach(plan.vocabulary()::expect);
        return sheet.names().stream()
                .filter(header -> !EntryLayout.isValueName(header))
                .map(header -> plan.vocabulary().named(header).orElse(header))
                .min(Comparator.comparing(name ->
                        plan.columns().isAddedByStep(name) || name.equals(traits.age()) || name.equals(traits.sex())))
                .orElse(sheet.names().get(0));
    }

    /** In a tidy table, every column of labels that varies within a zone is an attribute. */
    private void expectOtherColumns(Planning plan, Selection selection, int zoneColumn) {
        Sheet sheet = selection.sheet();
        for (int column : plan.tables().entry(create).layout().unused()) {
            if (selection.distinct(zoneColumn, column) > selection.distinct(zoneColumn)
                    && plan.vocabulary().names().stream().noneMatch(known -> Labels.nearest(
                                    known, List.of(sheet.names().get(column)))
                            .isPresent())) {
                plan.vocabulary().expect(sheet.names().get(column));
            }
        }
    }
}
