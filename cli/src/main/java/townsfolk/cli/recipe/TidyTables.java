package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.InputFiles;
import townsfolk.cli.recipe.tables.Tables;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Table;

/** Tidy files read without a recipe: one column holds the figures, and the rest are labels. */
public final class TidyTables {
    private TidyTables() {}

    /** One table for each file. A column's levels are those of the file that has most of them. */
    public static List<Table> read(List<Path> files, String format, Findings findings) {
        return read(files, format, Map.of(), findings);
    }

    /** The same, with the keys of a recipe's entry for some files. The first file is the seed. */
    @Internal
    public static List<Table> read(List<Path> files, String format, Map<Path, String> keys, Findings findings) {
        InputFiles inputs = new Inputs().open();
        Node.Mapping specs = specs(files, format, keys);
        Tables asGiven = tables(specs, inputs, findings);
        List<TidyColumns> columns = Problems.mapAll(
                files, file -> new TidyColumns(asGiven.spec(name(file)), asGiven.selection(name(file))));
        List<TidyColumns.Roles> roles = TidyColumns.roles(columns, findings);
        for (int i = 0; i < files.size(); i++) {
            if (specs.entries().get(files.get(i).toString()) instanceof Node.Mapping spec) {
                Origin origin = Origin.of(files.get(i));
                roles.get(i).figures().ifPresent(column -> spec.entries()
                        .put("value", new Node.Scalar(column, Path.of(""), origin)));
            }
        }
        Tables tables = tables(specs, inputs, findings);
        roles.stream()
                .flatMap(role -> role.labels().stream())
                .filter(column -> tables.vocabulary().named(column).isEmpty())
                .forEach(tables.vocabulary()::expect);
        return Problems.mapAll(files, file -> tables.figures(name(file)));
    }

    private static Tables tables(Node.Mapping specs, InputFiles inputs, Findings findings) {
        Node.Mapping root = Node.Mapping.empty(specs.origin());
        root.add("tables", specs.origin(), specs);
        return new Tables(Binder.bind(root, Recipe.class), inputs, findings);
    }

    static Word name(Path file) {
        return Word.of(file.toString(), Origin.of(file));
    }

    /** The recipe's entries for these files, each under its {@link #name}. */
    static Node.Mapping specs(List<Path> files, String format, Map<Path, String> keys) {
        List<String> names = files.stream().map(Path::toString).distinct().toList();
        keys.keySet().stream().filter(file -> !files.contains(file)).forEach(file -> {
            throw new Origin("--table", 0).error("\"" + file + "\" is " + Labels.noneOf(file.toString(), names));
        });
        Node.Mapping specs = Node.Mapping.empty(Origin.of(files.get(0)));
        for (Word table : files.stream().distinct().map(TidyTables::name).toList()) {
            Node.Mapping spec = Node.Mapping.empty(table.origin());
            spec.add("file", table.origin(), new Node.Scalar(table.value(), Path.of(""), table.origin()));
            if (FormatOption.node(keys.getOrDefault(Path.of(table.value()), ""), "--table")
                    instanceof Node.Mapping own) {
                own.entries().forEach((key, value) -> spec.add(key, own.originOf(key), value));
            }
            spec.entries().putIfAbsent("format", FormatOption.node(format, "--format"));
            specs.add(table.value(), table.origin(), spec);
        }
        return specs;
    }
}
