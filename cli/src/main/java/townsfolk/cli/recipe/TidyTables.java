package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.List;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.InputFiles;
import townsfolk.cli.recipe.tables.Tables;
import townsfolk.core.Internal;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Table;

/** Tidy files read without a recipe: one column holds the figures, and the rest are labels. */
public final class TidyTables {
    private TidyTables() {}

    /** One table for each file. A column's levels are those of the file that has most of them. */
    public static List<Table> read(List<Path> files, String format, Findings findings) {
        return read(files, new TypedRecipe(format, List.of()), findings);
    }

    /** The same, with the keys that were typed for them. The first file is the seed. */
    @Internal
    public static List<Table> read(List<Path> files, TypedRecipe typed, Findings findings) {
        InputFiles inputs = new Inputs().open();
        files.forEach(file -> typed.use(file.toString()));
        Tables asGiven = new Tables(typed.recipe(), inputs, findings);
        List<TidyColumns> columns = Problems.mapAll(
                files, file -> new TidyColumns(asGiven.spec(name(file)), asGiven.selection(name(file))));
        List<TidyColumns.Roles> roles = TidyColumns.roles(columns, findings);
        for (int i = 0; i < files.size(); i++) {
            String table = files.get(i).toString();
            if (files.indexOf(files.get(i)) == i) {
                roles.get(i)
                        .figures()
                        .ifPresent(column -> typed.put(table, Origin.of(Path.of(table)), column, "value"));
            }
        }
        Tables tables = new Tables(typed.recipe(), inputs, findings);
        roles.stream()
                .flatMap(role -> role.labels().stream())
                .filter(column -> tables.vocabulary().named(column).isEmpty())
                .forEach(tables.vocabulary()::expect);
        return Problems.mapAll(files, file -> tables.figures(name(file)));
    }

    private static Word name(Path file) {
        return Word.of(file.toString(), Origin.of(file));
    }
}
