package townsfolk.cli.recipe.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.read.Totals;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Rates;
import townsfolk.core.table.Table;

/** The tables of a recipe, each read when it is first needed. */
public final class Tables {
    private final Map<String, TableSpec> specs;
    private final InputFiles files;
    private final Findings findings;
    private final Vocabulary vocabulary;
    private final Account account;
    private final Map<String, FileCache.Source> sources = new HashMap<>();
    private final Map<String, Table> read = new HashMap<>();
    private final Map<String, Table> tables = new HashMap<>();
    private final Set<String> underway = new HashSet<>();

    public Tables(Declarations recipe, InputFiles files, Findings findings) {
        this.specs = recipe.tables();
        this.files = files;
        this.findings = findings;
        vocabulary = new Vocabulary(recipe.attributes(), this::labelsOf);
        account = new Account(vocabulary, findings);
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

    /** Says which zones have people, so that a table that lacks one of them is reported. */
    public void inhabit(String zone, BitSet levels) {
        account.inhabit(zone, levels);
    }

    /** The zones that a table of residents gives, where nothing else lists them. */
    public List<String> zones(Word residents, String zone) {
        vocabulary.markFound(zone);
        TableEntry entry = entry(residents);
        List<String> present = entry.sides().stream()
                .filter(side -> side.name().equals(zone))
                .flatMap(side -> side.present().stream())
                .map(Word::value)
                .toList();
        // A total that stands alone is the one zone.
        return present.size() == 1 && Totals.isTotal(present.get(0)) ? present : SumLabels.zones(entry, zone, findings);
    }

    /** False, with a note, for an optional table that names only other regions' areas. */
    public boolean isOfThisRegion(Word name) {
        boolean elsewhere = spec(name).optional()
                && entry(name).sides().stream().anyMatch(side -> {
                    Term term = vocabulary.term(Word.of(side.name(), name.origin()));
                    return term.open()
                            && side.without(side.foreign(term, Set.of()))
                                    .mapToObj(side.meanings()::get)
                                    .flatMap(Optional::stream)
                                    .allMatch(label -> term.known(label).isEmpty());
                });
        if (elsewhere) {
            findings.note(name + " has no row for this region, and is left out.");
        }
        return !elsewhere;
    }

    public Selection selection(Word name) {
        files.usedTables().add(name.value());
        return select(name);
    }

    /** The same for a look that does not count as a use. */
    public Selection select(Word name) {
        return source(name).selection();
    }

    private FileCache.Source source(Word name) {
        TableSpec spec = spec(name);
        return sources.computeIfAbsent(name.value(), key -> files.source(key, spec));
    }

    public TableEntry entry(Word name) {
        files.usedTables().add(name.value());
        return source(name).entry(vocabulary.naming());
    }

    /** Lets go of the files' rows, which a finished plan no longer needs. */
    public void release() {
        sources.clear();
    }

    public Table table(Word name) {
        Table table = tables.get(name.value());
        if (table == null) {
            if (!underway.add(name.value())) {
                throw name.error(name + " is a rate over itself.");
            }
            try {
                table = complete(read(name), spec(name));
                new ShareAccount(entry(name), findings).report(table);
            } finally {
                underway.remove(name.value());
            }
            tables.put(name.value(), table);
        }
        return table;
    }

    /**
     * A table that divides people among the levels of a subject. Shares cannot be summed over an attribute, so figures are only taken for them once every column is {@code present}.
     */
    public Table table(Word name, String subject, Predicate<String> present) {
        Table figures = read(name);
        if (figures.dimension(subject).isEmpty() || !figures.names().stream().allMatch(present)) {
            return complete(figures, spec(name));
        }
        ShareAccount shares = new ShareAccount(entry(name), findings);
        Table table = complete(shares.inferred(figures, subject), spec(name));
        shares.report(table, subject);
        return table;
    }

    /** A table whose figures are wanted on their own scale, whatever they count. */
    public Table figures(Word name) {
        return complete(read(name), spec(name));
    }

    private Table read(Word name) {
        Table table = read.get(name.value());
        if (table == null) {
            table = SumLabels.Blank.without(entry(name), vocabulary, findings)
                    .understood(vocabulary)
                    .read(vocabulary, account);
            read.put(name.value(), table);
        }
        return table;
    }

    /** Reports the tables that nothing asked for. One that came with {@code extends} may be meant for another recipe. */
    public void reportUnused(Origin recipe) {
        Set<String> models = specs.values().stream()
                .flatMap(spec -> Stream.ofNullable(spec.like()))
                .collect(Collectors.toSet());
        specs.forEach((name, spec) -> {
            if (!files.usedTables().contains(name) && !models.contains(name)) {
                if (spec.origin().file().equals(recipe.file())) {
                    findings.warn(spec.origin() + ": no step uses the table " + name
                            + ". List it in a step or under check, or take it out.");
                } else {
                    findings.note("No step uses the table " + name + ".");
                }
            }
        });
    }

    private Table complete(Table figures, TableSpec spec) {
        Table table = spec.over() == null ? figures : Rates.over(figures, table(spec.over()));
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
                Word name = Word.of(table.getKey(), table.getValue().origin());
                found.add(source(name).entry(vocabulary.naming()).labels(attribute));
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
