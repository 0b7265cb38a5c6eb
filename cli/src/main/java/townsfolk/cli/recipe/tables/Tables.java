package townsfolk.cli.recipe.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Rates;
import townsfolk.core.table.Table;

/** The tables of a recipe, each read when it is first needed. */
public final class Tables {
    private final Map<String, TableSpec> specs;
    private final InputFiles files;
    private final Findings findings;
    private final Vocabulary vocabulary;
    private final Map<String, Selection> selections = new HashMap<>();
    private final Map<String, Table> tables = new HashMap<>();
    private final Set<String> underway = new HashSet<>();

    public Tables(Declarations recipe, InputFiles files, Findings findings) {
        this.specs = recipe.tables();
        this.files = files;
        this.findings = findings;
        vocabulary = new Vocabulary(recipe.attributes(), this::labelsOf);
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public TableSpec spec(Word name) {
        TableSpec spec = specs.get(name.value());
        if (spec == null) {
            throw name.error("no table is named \"" + name + "\"." + Labels.suggestion(name.value(), specs.keySet()));
        }
        return spec;
    }

    public Selection selection(Word name) {
        TableSpec spec = spec(name);
        return selections.computeIfAbsent(name.value(), unused -> Selection.of(spec, files));
    }

    public TableEntry entry(Word name) {
        return TableEntry.of(name.value(), spec(name), selection(name), vocabulary::named);
    }

    public Table table(Word name) {
        Table table = tables.get(name.value());
        if (table == null) {
            if (!underway.add(name.value())) {
                throw name.error(name + " is a rate over itself.");
            }
            try {
                table = complete(entry(name).read(vocabulary, findings), spec(name));
            } finally {
                underway.remove(name.value());
            }
            tables.put(name.value(), table);
        }
        return table;
    }

    private Table complete(Table read, TableSpec spec) {
        Table table = spec.over() == null ? read : Rates.over(read, table(spec.over()));
        for (Map.Entry<String, Word> rest : spec.rest().entrySet()) {
            Word reference = Word.of(rest.getKey(), rest.getValue().origin());
            String column = vocabulary.column(reference);
            if (table.dimension(column).isEmpty()) {
                throw reference.error(
                        "rest has \"" + reference + "\", which is " + Labels.noneOf(column, table.names()));
            }
            table = Rates.withRest(
                    table,
                    column,
                    vocabulary.term(reference).levels(rest.getValue()),
                    rest.getValue().value());
        }
        return table;
    }

    /** Finds the problems that need no zones: files that cannot be read, and filters that match nothing. */
    public void readFiles(Problems problems) {
        specs.forEach((name, spec) -> problems.check(() -> selection(Word.of(name, spec.origin()))));
    }

    /** The labels of an undeclared attribute. */
    public List<String> labelsOf(String attribute) {
        List<List<String>> found = new ArrayList<>();
        Problems problems = new Problems();
        for (Map.Entry<String, TableSpec> table : specs.entrySet()) {
            try {
                found.add(entry(Word.of(table.getKey(), table.getValue().origin()))
                        .labels(attribute));
            } catch (InputException error) {
                problems.add(error);
            }
        }
        List<String> labels = FoundLevels.of(found);
        if (labels.isEmpty()) {
            problems.throwIfAny();
        }
        return labels;
    }
}
