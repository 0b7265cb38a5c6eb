package townsfolk.cli.recipe.context;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Declarations;
import townsfolk.cli.recipe.tables.Geography;
import townsfolk.cli.recipe.tables.InputFiles;
import townsfolk.cli.recipe.tables.TableSpec;
import townsfolk.cli.recipe.tables.Tables;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.cli.recipe.tables.Vocabulary;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Target;
import townsfolk.core.table.Condition;
import townsfolk.core.table.Table;

/** A plan in the making: what a step may ask for while it is prepared, and where it lists its tables and rules. */
public final class Planning {
    private final Declarations recipe;
    private final InputFiles files;
    private final Findings findings = new Findings();
    private final Tables tables;
    private final ColumnRegister columns;
    private final Maps maps;
    private final LaterAttributes later;
    private final Map<String, Target> targets = new LinkedHashMap<>();
    private final List<Map.Entry<Unit, Condition>> rules = new ArrayList<>();

    public Planning(Declarations recipe, InputFiles files, Set<String> addedBySteps) {
        this.recipe = recipe;
        this.files = files;
        tables = new Tables(recipe, files, findings);
        columns = new ColumnRegister(vocabulary(), addedBySteps);
        maps = new Maps(recipe, files, vocabulary(), columns, findings);
        later = new LaterAttributes(columns);
    }

    public Declarations recipe() {
        return recipe;
    }

    public InputFiles files() {
        return files;
    }

    public Findings findings() {
        return findings;
    }

    public Tables tables() {
        return tables;
    }

    public Vocabulary vocabulary() {
        return tables.vocabulary();
    }

    public ColumnRegister columns() {
        return columns;
    }

    public Maps maps() {
        return maps;
    }

    public LaterAttributes later() {
        return later;
    }

    public Table table(Word name) {
        return SplitTable.of(this, name).fixed();
    }

    /** Called by the first step, with the zones of the population that it makes. */
    public void start(Attribute zones) {
        vocabulary().define(Term.of(zones, true));
        Set<String> areas = new HashSet<>();
        for (TableSpec lookup : recipe.geography()) {
            areas.addAll(Geography.of(lookup, files).define(vocabulary()));
        }
        columns.start(zones.name(), areas);
    }

    /** Scores a table at the end. Of several uses the last counts, as it has the most attributes. */
    public void target(Target target) {
        targets.put(target.table().name(), target);
    }

    public List<Target> targets() {
        return List.copyOf(targets.values());
    }

    /** Checks at the end that nobody matches. */
    public void rule(Unit unit, Condition never) {
        rules.add(Map.entry(unit, never));
    }

    public List<Map.Entry<Unit, Condition>> rules() {
        return List.copyOf(rules);
    }
}
