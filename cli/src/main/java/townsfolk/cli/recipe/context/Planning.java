package townsfolk.cli.recipe.context;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Declarations;
import townsfolk.cli.recipe.tables.Geography;
import townsfolk.cli.recipe.tables.InputFiles;
import townsfolk.cli.recipe.tables.TableSpec;
import townsfolk.cli.recipe.tables.Tables;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.cli.recipe.tables.Vocabulary;
import townsfolk.core.input.Origin;
import townsfolk.core.measure.Claim;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Target;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Table;
import townsfolk.households.imitation.Kept;
import townsfolk.households.sample.Sample;

/**
 * A plan in the making: what a step may ask for while it is prepared, and where it lists its tables and rules.
 *
 * @param claims the tables to score at the end, by name
 * @param rules what nobody may match at the end
 */
public record Planning(
        Declarations recipe,
        InputFiles files,
        Findings findings,
        Tables tables,
        ColumnRegister columns,
        Maps maps,
        LaterAttributes later,
        Together together,
        Sampling sampling,
        Map<String, Claim> claims,
        List<Map.Entry<Unit, Condition>> rules) {
    public static Planning of(Declarations recipe, InputFiles files, Set<String> addedBySteps, Sampling sampling) {
        Findings findings = new Findings();
        Tables tables = new Tables(recipe, files, findings);
        ColumnRegister columns = new ColumnRegister(tables.vocabulary(), addedBySteps);
        Maps maps = new Maps(recipe, files, tables.vocabulary(), columns, findings);
        LaterAttributes later = new LaterAttributes(columns);
        return new Planning(
                recipe,
                files,
                findings,
                tables,
                columns,
                maps,
                later,
                new Together(recipe.together()),
                sampling,
                new LinkedHashMap<>(),
                new ArrayList<>());
    }

    /** With the tables and rules that steps have listed by now, and no later ones. */
    public Planning soFar() {
        return new Planning(
                recipe,
                files,
                findings,
                tables,
                columns,
                maps,
                later,
                together,
                sampling,
                new LinkedHashMap<>(claims),
                List.copyOf(rules));
    }

    public Vocabulary vocabulary() {
        return tables.vocabulary();
    }

    /** The sample under the recipe's top-level key, once the first step has {@link #start}ed. It is read only once. */
    public Optional<Sample> sample() {
        return sample(List.of());
    }

    /** The same, with those of these columns too that it has and that the vocabulary does not know yet. */
    public Optional<Sample> sample(Collection<String> names) {
        return sampling.read(this, names);
    }

    public Table table(Word name) {
        return SplitTable.of(this, name).fixed();
    }

    /** The table of a step that adds the subject to a unit. */
    public Table table(Word name, Unit unit, String subject) {
        return tables.spec(name).split().isEmpty()
                ? tables.table(name, subject, column -> columns.has(unit, column))
                : table(name);
    }

    /** Has a step take a table, now or at the end, unless it is optional and of other regions. */
    public void take(Word table, Runnable now, Runnable atEnd) {
        if (tables.isOfThisRegion(table)) {
            together.nowOrAtEnd(now, atEnd, () -> tables.figures(table).names());
        }
    }

    /** The same for a rule. */
    public void take(Map<String, List<Word>> rule, Origin origin, Runnable now) {
        together.nowOrAtEnd(now, () -> ruleAtEnd(rule, origin), () -> columnsOf(rule, origin));
    }

    private List<String> columnsOf(Map<String, List<Word>> rule, Origin origin) {
        return rule.keySet().stream()
                .map(name -> vocabulary().column(Word.of(name, origin)))
                .toList();
    }

    /** Called by the first step, with the zones of the population that it makes. */
    public void start(Attribute zones) {
        vocabulary().define(Term.of(zones, true));
        Set<String> areas = new HashSet<>();
        for (TableSpec lookup : recipe.geography()) {
            Geography geography = Geography.of(lookup, files);
            areas.addAll(geography.define(vocabulary()));
            maps.names().read(geography);
        }
        columns.start(zones.name(), areas);
        BitSet all = new BitSet();
        all.set(0, zones.size());
        tables.inhabit(zones.name(), all);
    }

    /**
     * Scores a table at the end. Of several uses the last counts, as it has the most attributes.
     *
     * @param advice what to try if it is missed
     */
    public void target(Target target, Claim.Standing standing, String advice) {
        String name = target.table().name();
        Set<String> subjects = new HashSet<>(Claim.of(target).subjects());
        Claim earlier = claims.get(name);
        if (earlier != null && !subjects.isEmpty()) {
            subjects.addAll(earlier.subjects());
        }
        boolean pattern = tables.spec(Word.of(name, target.table().origin())).pattern();
        Claim.Standing kept = earlier != null && standing == Claim.Standing.ORDINARY ? earlier.standing() : standing;
        claims.put(name, new Claim(target, subjects, pattern, kept, advice));
    }

    /** Scores a table that no step could take, once the population has all its columns. */
    public void targetAtEnd(Word name, Claim.Standing standing) {
        Table table = table(name);
        target(
                new Target(unitWith(table.names(), name.origin()), table, null),
                standing,
                together.isOn()
                        ? "Mending moves values between people, and cannot change roles or kinds of household; give the steps a table of those."
                        : "The step that lists it can change only what it chose itself, unless the tables are fitted together, as the key of that name asks.");
    }

    /** The same for a rule. */
    private void ruleAtEnd(Map<String, List<Word>> terms, Origin origin) {
        Unit unit = unitWith(columnsOf(terms, origin), origin);
        rule(unit, columns.condition(unit, terms, origin));
    }

    /** Persons, unless only households have some of these columns. */
    private Unit unitWith(List<String> names, Origin origin) {
        Unit unit =
                names.stream().anyMatch(name -> !columns.has(Unit.PERSON, name) && columns.has(Unit.HOUSEHOLD, name))
                        ? Unit.HOUSEHOLD
                        : Unit.PERSON;
        names.forEach(name -> columns.require(unit, Word.of(name, origin)));
        return unit;
    }

    public void rule(Unit unit, Condition never) {
        rules.add(Map.entry(unit, never));
    }

    /** The tables that the population is to meet: all but those that only test it. */
    public Stream<Claim> binding() {
        return claims.values().stream().filter(claim -> claim.standing() != Claim.Standing.HELD_OUT);
    }

    /** What those tables, and then the rules, count by. A step that moves people or values must keep these counts. */
    public List<Kept> kept() {
        return Stream.concat(
                        binding()
                                .map(Claim::target)
                                .map(target ->
                                        new Kept(target.unit(), target.table().dimensions())),
                        rules.stream()
                                .map(rule ->
                                        new Kept(rule.getKey(), rule.getValue().dimensions())))
                .toList();
    }
}
