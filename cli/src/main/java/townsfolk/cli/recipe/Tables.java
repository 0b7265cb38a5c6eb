package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Problems;
import townsfolk.core.read.Format;
import townsfolk.core.read.Sheet;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Rates;
import townsfolk.core.table.Table;

/** The tables of a recipe, each read when it is first needed. */
final class Tables {
    private final Map<String, TableSpec> specs;
    private final BiFunction<Path, Format, Sheet> files;
    private final Findings findings;
    private final Vocabulary vocabulary;
    private final Map<String, Selection> selections = new HashMap<>();
    private final Map<String, Table> tables = new HashMap<>();
    private final Set<String> underway = new HashSet<>();

    Tables(Recipe recipe, BiFunction<Path, Format, Sheet> files, Findings findings) {
        this.specs = recipe.tables();
        this.files = files;
        this.findings = findings;
        vocabulary = new Vocabulary(recipe.attributes(), this::labelsOf);
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    TableSpec spec(Text name) {
        TableSpec spec = specs.get(name.value());
        if (spec == null) {
            throw name.error("no table is named \"" + name + "\"." + Labels.suggestion(name.value(), specs.keySet()));
        }
        return spec;
    }

    Selection selection(Text name) {
        TableSpec spec = spec(name);
        return selections.computeIfAbsent(name.value(), unused -> Selection.of(spec, files));
    }

    TableEntry entry(Text name) {
        return TableEntry.of(name.value(), spec(name), selection(name), vocabulary::named);
    }

    Table table(Text name) {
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
        for (Map.Entry<String, Text> rest : spec.rest().entrySet()) {
            Text reference = new Text(rest.getKey(), rest.getValue().origin());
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
    void readFiles(Problems problems) {
        specs.forEach((name, spec) -> problems.check(() -> selection(new Text(name, spec.origin()))));
    }

    /** The labels of an undeclared attribute. */
    List<String> labelsOf(String attribute) {
        List<List<String>> found = new ArrayList<>();
        Problems problems = new Problems();
        for (Map.Entry<String, TableSpec> table : specs.entrySet()) {
            try {
                found.add(entry(new Text(table.getKey(), table.getValue().origin()))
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
