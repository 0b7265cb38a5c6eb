package townsfolk.cli.recipe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.export.Dataset;
import townsfolk.cli.export.ExportFormat;
import townsfolk.cli.files.Staging;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.steps.LoadSpec;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.places.geo.Positions;

/** One export of the population. */
public record OutputSpec(
        @Setting(value = "The format.", shorthand = true) ExportFormat format,
        @Setting("The subfolder to write it in; by default the format's name.") @Nullable String folder,
        @Setting("Renames and recodes the columns: a file of these keys, or the keys themselves.") @Nullable
                ColumnsSpec columns,
        Origin origin) {

    public OutputSpec {
        if (folder != null && !folder.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} _-]*")) {
            throw new IllegalArgumentException(
                    "folder is \"" + folder + "\", but takes a plain name of letters, digits, - and _.");
        }
    }

    /** The export that the command line asks for. */
    public static OutputSpec of(ExportFormat format, @Nullable Path columns, Origin origin) {
        return new OutputSpec(format, null, columns == null ? null : ColumnsSpec.read(columns), origin);
    }

    /** The recipe's coordinate system as MATSim spells it. */
    public static String crs(Recipe recipe) {
        String code = recipe.crs().value().strip().toUpperCase(Locale.ROOT);
        return code.contains(":") ? code : "EPSG:" + code;
    }

    /** Finds what would make a recipe's exports fail, before any work is done. */
    static void check(Recipe recipe, Planning plan) {
        Set<String> folders = new HashSet<>();
        // The plan does not know a loaded population's columns of numbers.
        boolean allKnown = !recipe.steps().isEmpty() && !(recipe.steps().get(0) instanceof LoadSpec);
        Problems.mapAll(recipe.outputs(), output -> {
            if (!folders.add(Labels.key(output.subfolder()))) {
                throw output.origin.error(
                        "two outputs have the folder " + output.subfolder() + ". Give one another with folder.");
            }
            if (allKnown
                    && (output.format == ExportFormat.GEOJSON || output.format == ExportFormat.GEOPACKAGE)
                    && !plan.columns().has(Unit.PERSON, Positions.LONGITUDE)) {
                plan.columns().requireHomes(Word.of(Labels.key(output.format.name()), output.origin));
            }
            if (output.columns != null) {
                ColumnsSpec keys = output.columns.resolved(plan.files()::note);
                if (allKnown) {
                    keys.check(plan.columns());
                }
            }
            return output;
        });
    }

    /** Stages the export in its subfolder of a run. */
    public void write(Population people, Recipe recipe, Staging staging) throws IOException {
        write(people, crs(recipe), staging, subfolder() + "/");
    }

    /** Stages the export under names that start with the prefix. */
    public void write(Population people, String crs, Staging staging, String prefix) throws IOException {
        format.write(new Dataset(people, frames(people), crs), staging, prefix, origin);
    }

    /** What the program that reads the export will not understand. */
    @Internal
    public List<String> warnings(Population people) {
        return format.warnings(() -> new Dataset(people, frames(people), ""));
    }

    /** The columns that are exported. */
    @Internal
    public Map<Unit, Frame> frames(Population people) {
        return (columns == null ? ColumnsSpec.none(origin) : columns.resolved(UnaryOperator.identity())).frames(people);
    }

    private String subfolder() {
        return folder == null ? Labels.key(format.name()) : folder;
    }
}
