package townsfolk.cli.recipe.sample;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Declarations;
import townsfolk.cli.recipe.tables.InputFiles;
import townsfolk.cli.recipe.tables.Tables;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.cli.recipe.tables.Vocabulary;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.households.sample.Sample;

/**
 * The one reader of samples, in two stages. Opening finds the columns under their attributes' names. Reading puts them
 * in the recipe's levels, which a step may have settled in between.
 */
public final class SampleReader {
    private static final String ROLE = Role.ATTRIBUTE.name();
    private static final String TYPE = HouseholdType.ATTRIBUTE.name();
    private static final String SIZE = Population.SIZE.name();

    /** With fewer who share a home, members may be alike by chance. */
    private static final int TELLING = 100;

    private final SampleSpec spec;
    private final Declarations recipe;
    private final Vocabulary vocabulary;
    private final Findings findings;
    private final SampleLevels levels;
    private SampleRows rows;
    private Buckets members;
    private final Map<String, SampleColumn> columns = new LinkedHashMap<>();
    private final Set<String> shared = new HashSet<>();

    /** Opens the files. {@code naming} gives the attribute of a header that the recipe does not map, if it is wanted. */
    public SampleReader(
            SampleSpec spec,
            Declarations recipe,
            InputFiles files,
            Tables tables,
            Findings findings,
            Function<String, Optional<String>> naming) {
        this.spec = spec;
        this.recipe = recipe;
        this.vocabulary = tables.vocabulary();
        this.findings = findings;
        levels = new SampleLevels(recipe, tables, findings);
        List<String> named = Stream.concat(
                        spec.attributes().map(Word::value),
                        Stream.of(ROLE, recipe.traits().age(), recipe.traits().sex()))
                .toList();
        Function<String, Optional<String>> attribute = header -> named.stream()
                .filter(name -> Labels.key(name).equals(Labels.key(header)))
                .findFirst()
                .or(() -> naming.apply(header));
        Predicate<String> listed = spec.headers().map(Labels::matcher).reduce(header -> false, Predicate::or);
        rows = SampleRows.read(
                spec, files, listed.or(header -> attribute.apply(header).isPresent()), findings);
        members = rows.members();
        Problems.mapAll(spec.columns().entrySet(), entry -> {
            String name = entry.getKey().replaceFirst("^household\\.", "");
            if (!name.equals(entry.getKey())) {
                shared.add(name);
            }
            return columns.put(name, rows.column(entry.getValue().value()).named(name));
        });
        for (String header : rows.headers()) {
            attribute.apply(header).filter(name -> !columns.containsKey(name)).ifPresent(name -> {
                SampleColumn column = rows.column(header).named(name);
                if (named.contains(name)
                        || !isWorkedOut(name)
                        || isOurType(column)
                        || (name.equals(SIZE) && rows.isOneEach())) {
                    columns.put(name, column);
                }
            });
        }
        Problems.mapAll(spec.attributes().toList(), this::require);
        spec.labels()
                .forEach((name, meanings) ->
                        columns.computeIfPresent(name, (key, column) -> column.translated(meanings)));
        spec.shared().forEach(name -> shared.add(name.value()));
    }

    static boolean isWorkedOut(String name) {
        return name.contains(".")
                || List.of(TYPE, SIZE, Population.HOUSEHOLD_ID, Population.PERSON_ID, Sample.ID)
                        .contains(name)
                || Stream.of(Unit.values())
                        .flatMap(unit -> Derived.attributes(unit).stream())
                        .anyMatch(attribute -> attribute.name().equals(name));
    }

    /** Many surveys have a column of that name for something else. */
    private static boolean isOurType(SampleColumn column) {
        return column.name().equals(TYPE)
                && column.labels().stream().allMatch(label -> HouseholdType.ATTRIBUTE.code(label) >= 0);
    }

    private SampleColumn require(Word name) {
        SampleColumn column = columns.get(name.value());
        return column != null ? column : rows.column(name.value());
    }

    /** Fails unless the sample says who lives with whom, in which role, and at what age and sex. */
    public void requireFamilies() {
        Stream<String> needed = Stream.of(
                rows.linked() ? "" : Population.HOUSEHOLD_ID,
                spec.relationship() == null ? ROLE : "",
                recipe.traits().age(),
                recipe.traits().sex());
        Problems.mapAll(needed.filter(name -> !name.isEmpty()).toList(), name -> require(Word.of(name, spec.origin())));
    }

    /** Each person's labels as they are, for a step that settles the levels itself. */
    public Frame labels() {
        return new Frame(
                rows.homes().length,
                columns.values().stream()
                        .<Column>map(column -> column.unit() == Unit.PERSON
                                ? column.texts()
                                : column.texts().select(rows.homes()))
                        .toList());
    }

    /**
     * Gives the sample. An attribute that neither the recipe nor a step has given levels gets them here.
     *
     * @param wanted the attributes to take
     * @param units whose an attribute is, where a step adds it
     */
    public Sample read(Attribute zones, Predicate<String> wanted, Map<String, Unit> units) {
        if (wanted.test(SIZE)) {
            settleSizes();
        }
        Dimension areas = spec.area() == null ? null : vocabulary.dimension(spec.area());
        SampleDesign design = new SampleDesign(spec, rows, vocabulary, findings);
        Levels zone = design.zones(zones, areas, columns);
        Population people = housed(Population.of(zones.name(), recipe.traits(), Frame.of(zone.select(rows.homes()))));
        List<SampleColumn> attributes = columns.values().stream()
                .filter(column -> wanted.test(column.name())
                        && !List.of(ROLE, TYPE, SIZE, zones.name()).contains(column.name()))
                .filter(column -> spec.area() == null || !spec.area().value().equals(column.name()))
                .filter(column -> !vocabulary.isGrouping(column.name()))
                .map(column -> placed(column, units.get(column.name())))
                .toList();
        Levels sizes = wanted.test(SIZE) && rows.isOneEach() ? stated(Population.SIZE) : null;
        people = sizes == null ? people : people.with(Unit.HOUSEHOLD, sizes);
        attributes.forEach(column -> vocabulary.expect(column.name()));
        List<Levels> recoded = Problems.mapAll(attributes, column -> recode(column, units.containsKey(column.name())));
        for (int i = 0; i < recoded.size(); i++) {
            people = people.with(attributes.get(i).unit(), recoded.get(i));
        }
        Levels ids = Levels.of(Attribute.of(Sample.ID, rows.ids()), members.count(), household -> household);
        boolean hasRoles = spec.relationship() != null || columns.containsKey(ROLE);
        return new Sample(kept(people), design.weights(zone, areas), ids, areas, hasRoles, rows.linked());
    }

    private SampleColumn placed(SampleColumn column, @Nullable Unit unit) {
        String name = column.name();
        if (unit == Unit.HOUSEHOLD || (unit == null && shared.contains(name))) {
            return column.ofHouseholds(members, findings);
        }
        if (unit == Unit.PERSON && column.unit() == Unit.HOUSEHOLD) {
            return column.select(Unit.PERSON, rows.homes());
        }
        if (unit == null
                && column.unit() == Unit.PERSON
                && rows.homes().length - members.count() >= TELLING
                && !name.equals(recipe.traits().age())
                && column.labels().size() > 1
                && column.isAlikeWithin(members)) {
            findings.warn(spec.origin() + ": no household of the sample has members who differ in " + name
                    + ", but tables of it will count persons. If they count households, list it under shared.");
        }
        return column;
    }

    private Levels recode(SampleColumn column, boolean addedByStep) {
        if (!addedByStep && !vocabulary.isFixed(column.name())) {
            levels.define(column);
        }
        Term term = vocabulary.term(Word.of(column.name(), spec.origin()));
        return levels.recode(column, term, addedByStep && !vocabulary.hasLevels(column.name()));
    }

    private Population housed(Population unhoused) {
        Levels roles = null;
        if (spec.relationship() != null) {
            roles = spec.relationship()
                    .roles(ofPersons(rows.column(spec.relationship().column().value())), members, findings);
        } else if (columns.containsKey(ROLE)) {
            SampleColumn column = ofPersons(columns.get(ROLE));
            column.requireFilled();
            roles = levels.builtIn(column, Role.ATTRIBUTE);
        }
        return new SampleRoles(rows.homes(), unhoused).house(roles, stated(HouseholdType.ATTRIBUTE));
    }

    private @Nullable Levels stated(Attribute builtIn) {
        SampleColumn column = columns.get(builtIn.name());
        return column == null ? null : levels.builtIn(column.ofHouseholds(members, findings), builtIn);
    }

    /** Gives a file of households alone its members. Elsewhere the members count, unless each row stands alone. */
    private void settleSizes() {
        SampleColumn column = columns.get(SIZE);
        Levels sizes = stated(Population.SIZE);
        if (column == null || sizes == null) {
            return;
        }
        if (spec.file() == null && spec.persons() == null) {
            column.requireFilled();
            rows = rows.withSizes(sizes);
            members = rows.members();
        } else if (!rows.isOneEach()) {
            IntStream.range(0, sizes.size())
                    .filter(row -> sizes.code(row) >= 0 && sizes.number(row) != members.size(row))
                    .findFirst()
                    .ifPresent(row -> findings.warn(ofPersons(column).at(members.row(row, 0)) + ": size is "
                            + sizes.text(row) + ", but the sample has " + members.size(row)
                            + " members of this household. Only members count."));
        }
    }

    private SampleColumn ofPersons(SampleColumn column) {
        return column.unit() == Unit.PERSON ? column : column.select(Unit.PERSON, rows.homes());
    }

    /** A kept column whose name is taken, as by its own bands, ends in _value. */
    private Population kept(Population read) {
        Population people = read;
        Set<String> done = new HashSet<>();
        for (Word pattern : spec.keep()) {
            List<String> headers = rows.headers().stream()
                    .filter(Labels.matcher(pattern.value()))
                    .toList();
            for (String header : headers.isEmpty() ? List.of(pattern.value()) : headers) {
                SampleColumn column = rows.column(header);
                column = shared.contains(header) ? column.ofHouseholds(members, findings) : column;
                boolean taken = isWorkedOut(Labels.key(header))
                        || vocabulary.named(header).isPresent();
                if (done.add(Labels.key(header))) {
                    people = people.with(column.unit(), column.asWritten(taken ? header + "_value" : header));
                }
            }
        }
        return people;
    }
}
