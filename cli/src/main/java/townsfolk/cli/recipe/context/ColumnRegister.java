package townsfolk.cli.recipe.context;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Categories;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.cli.recipe.tables.Vocabulary;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Dimension;

/** The columns that the population will have by the step that is being prepared. */
public final class ColumnRegister {
    private final Vocabulary vocabulary;
    private final Set<String> addedBySteps;
    private final Set<String> personColumns = new LinkedHashSet<>();
    private final Set<String> householdColumns = new LinkedHashSet<>();
    private final Set<String> areas = new HashSet<>();
    private String zone = "";
    private final Set<String> addresses = new HashSet<>();
    private boolean hasHomes;
    private List<Word> startingTables = List.of();
    private @Nullable Population given;

    ColumnRegister(Vocabulary vocabulary, Set<String> addedBySteps) {
        this.vocabulary = vocabulary;
        this.addedBySteps = addedBySteps;
    }

    void start(String zones, Set<String> largerAreas) {
        zone = zones;
        personColumns.add(zone);
        areas.addAll(largerAreas);
    }

    /** The attribute that is the zone; empty until the first step has named it. */
    public String zone() {
        return zone;
    }

    /** Says that the recipe starts from these people, whose columns no step changes. */
    public void give(Population people) {
        given = people;
    }

    public Optional<Population> given() {
        return Optional.ofNullable(given);
    }

    /** Says that the people were created to fill the households and institutions of these tables, households first. */
    public void startFrom(List<Word> tables) {
        startingTables = tables;
    }

    /** Those tables, which the step that houses people must meet. */
    public List<Word> startingTables() {
        return startingTables;
    }

    /** Says that homes are placed by this column of households, so that institutions need it too. */
    public void requireAddress(Word column) {
        require(Unit.HOUSEHOLD, column);
        addresses.add(column.value());
    }

    public boolean isAddress(String name) {
        return addresses.contains(name);
    }

    public boolean isArea(String name) {
        return areas.contains(name);
    }

    /** Whether any step adds it, earlier or later. */
    public boolean isAddedByStep(String attribute) {
        return addedBySteps.contains(attribute);
    }

    /** Notes that households have positions from here on. */
    public void provideHomes() {
        hasHomes = true;
    }

    public void requireHomes(Word user) {
        if (!hasHomes) {
            throw user.error(user + " needs to know where people live. Put a homes step above this one.");
        }
    }

    /** Reserves a new column's name, so that later steps are checked even if this one has problems. */
    public void claim(Unit unit, Word name) {
        if (List.of(Population.PERSON_ID, Population.HOUSEHOLD_ID).contains(name.value())
                || !of(unit).add(name.value())) {
            throw name.error("there is a column " + name + " already.");
        }
    }

    /** Says that a step adds this attribute, with these levels. */
    public void provide(Unit unit, Attribute attribute) {
        of(unit).add(attribute.name());
        vocabulary.define(Term.of(attribute, false));
    }

    /** Takes in a column of a population that was read. Tables may have levels that nobody in it has. */
    public void adopt(Unit unit, Column column) {
        if (column instanceof Levels levels) {
            of(unit).add(column.name());
            if (!column.name().equals(zone) && !areas.contains(column.name()) && !vocabulary.hasLevels(column.name())) {
                vocabulary.define(Term.of(levels.attribute(), true));
            }
        }
    }

    /** Says that a step houses everyone, as {@link Population#housed} does. */
    public void provideHouseholds() {
        personColumns.add(Role.ATTRIBUTE.name());
        householdColumns.addAll(List.of(zone, HouseholdType.ATTRIBUTE.name(), Population.SIZE.name()));
    }

    public boolean isHoused() {
        return !householdColumns.isEmpty();
    }

    public void requireHouseholds(Word user) {
        if (!isHoused()) {
            throw user.error(user + " needs households, and no earlier step makes them.");
        }
    }

    public boolean has(Unit unit, String column) {
        return Derived.exists(unit, column, personColumns, householdColumns);
    }

    public void require(Unit unit, Word column) {
        if (!has(unit, column.value())) {
            throw column.error(
                    Labels.key(unit.name()) + "s have no " + column + " at this step." + mend(unit, column.value()));
        }
    }

    private String mend(Unit unit, String missing) {
        if (unit == Unit.HOUSEHOLD && personColumns.contains(missing)) {
            return " Did you mean \"head." + missing + "\"?";
        }
        if (unit == Unit.PERSON && has(Unit.HOUSEHOLD, missing)) {
            return " Did you mean \"household." + missing + "\"?";
        }
        return isAddedByStep(Derived.attributeIn(missing))
                ? " Move this step below the one that adds it, or for a table or rule, set together: true."
                : Labels.suggestion(missing, of(unit));
    }

    /** A condition on columns that the unit has by now. */
    public Condition condition(Unit unit, Map<String, List<Word>> terms, Origin around) {
        return condition(terms, around, column -> require(unit, column));
    }

    /** A condition on any columns that pass a check. */
    public Condition condition(Map<String, List<Word>> terms, Origin around, Consumer<Word> check) {
        Origin origin = terms.values().stream()
                .flatMap(List::stream)
                .map(Word::origin)
                .findFirst()
                .orElse(around);
        List<Dimension> dimensions = Problems.mapAll(terms.entrySet(), term -> {
            Word reference = Word.of(term.getKey(), origin);
            String column = vocabulary.column(reference);
            check.accept(Word.of(column, origin));
            return Categories.single(column, vocabulary.term(reference), term.getValue());
        });
        String text = dimensions.stream()
                .map(side -> side.name() + " " + side.categories().get(0))
                .collect(Collectors.joining(", "));
        return new Condition(text, origin, dimensions);
    }

    private Set<String> of(Unit unit) {
        return unit == Unit.PERSON ? personColumns : householdColumns;
    }
}
