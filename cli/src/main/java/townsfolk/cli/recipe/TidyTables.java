package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.List;
import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.EntryLayout;
import townsfolk.cli.recipe.tables.Tables;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Table;

/** Tidy files read without a recipe: the figures are in the column {@code count} or else the last, and the rest are labels. */
public final class TidyTables {
    private TidyTables() {}

    /** One table for each file. A column's levels are those of the file that has most of them. */
    public static List<Table> read(List<Path> files, String format, Findings findings) {
        Origin origin = Origin.of(files.get(0));
        Node.Mapping root = Node.Mapping.empty(origin);
        root.add("tables", origin, specs(files, format));
        Tables tables = new Tables(Binder.bind(root, Recipe.class), new Inputs().open(), findings);
        Problems.mapAll(files, file -> {
            List<String> names = tables.selection(name(file)).sheet().names();
            String figures = names.stream()
                    .filter(column -> EntryLayout.VALUE_NAMES.contains(Labels.key(column)))
                    .findFirst()
                    .orElse(names.get(names.size() - 1));
            names.stream()
                    .filter(column -> !column.equals(figures)
                            && tables.vocabulary().named(column).isEmpty())
                    .forEach(tables.vocabulary()::expect);
            return file;
        });
        return Problems.mapAll(files, file -> tables.table(name(file)));
    }

    static Word name(Path file) {
        return Word.of(file.toString(), Origin.of(file));
    }

    /** The recipe's entries for these files, each under its {@link #name}. */
    static Node.Mapping specs(List<Path> files, String format) {
        Node.Mapping specs = Node.Mapping.empty(Origin.of(files.get(0)));
        for (Word table : files.stream().distinct().map(TidyTables::name).toList()) {
            Node.Mapping spec = Node.Mapping.empty(table.origin());
            spec.add("file", table.origin(), new Node.Scalar(table.value(), Path.of(""), table.origin()));
            spec.add("format", table.origin(), FormatOption.node(format));
            specs.add(table.value(), table.origin(), spec);
        }
        return specs;
    }
}
