package townsfolk.cli.report.words;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.recipe.Recipe;
import townsfolk.cli.recipe.steps.StepSpec;
import townsfolk.cli.recipe.tables.TableSpec;
import townsfolk.core.input.Origin;

/** What a population was made from. Files go by their names alone, as their paths differ from machine to machine. */
public final class Provenance {
    private static final Pattern ROOTED = Pattern.compile("(/|~/|\\.\\.?/|[A-Za-z]:/).*");

    private final Recipe recipe;
    private final String region;
    private final List<String> recipes;
    private final List<String> data;
    /** Longest first, as one path may end in another. */
    private final List<String> all;

    Provenance(Plan plan) {
        recipe = plan.recipe();
        region = plan.region();
        recipes = Stream.of(
                        Stream.of(recipe.origin().file()),
                        recipe.extends_().stream().map(Object::toString),
                        recipe.tables().values().stream().map(TableSpec::origin).map(Origin::file),
                        recipe.steps().stream().map(StepSpec::origin).map(Origin::file),
                        recipe.geography().stream()
                                .map(lookup -> lookup.origin().file()),
                        recipe.shapes().values().stream()
                                .map(shapes -> shapes.origin().file()),
                        recipe.attributes().values().stream()
                                .map(attribute -> attribute.origin().file()))
                .flatMap(files -> files)
                .limit(plan.isOneAttribute() ? 1 : Long.MAX_VALUE)
                .distinct()
                .toList();
        data = plan.files().stream().map(Object::toString).toList();
        all = Stream.concat(recipes.stream(), data.stream())
                .sorted(Comparator.comparingInt(file -> -file.length()))
                .toList();
    }

    /** The recipe, and then those that it builds on. */
    public List<String> recipes() {
        return recipes.stream().map(Provenance::name).distinct().toList();
    }

    /** The parameters, without those that say where files lie. */
    public Map<String, String> parameters() {
        Map<String, String> shown = new LinkedHashMap<>(recipe.parameters());
        shown.values()
                .removeIf(value -> value.isEmpty() || isPlace(slashed(value).replaceFirst("/*$", "/")));
        return shown;
    }

    /** A batch's region, unless a parameter or the recipe's name says it already: the report is then that of a single run. */
    public String region() {
        return parameters().containsValue(region) || recipes().get(0).startsWith(region + ".") ? "" : region;
    }

    /** The tables that are typed into the recipe. */
    public List<String> assumptions() {
        return recipe.tables().keySet().stream().filter(this::isAssumed).toList();
    }

    public boolean isAssumed(String table) {
        TableSpec spec = recipe.tables().get(table);
        return spec != null && spec.file() == null;
    }

    /** The name of a table's file, if that was read. */
    public Optional<String> file(String table) {
        return Optional.ofNullable(recipe.tables().get(table))
                .map(TableSpec::file)
                .map(Object::toString)
                .filter(data::contains)
                .map(Provenance::name);
    }

    /** The files that hold no table, such as outlines and buildings. */
    public List<String> otherFiles() {
        List<String> ofTables = recipe.tables().values().stream()
                .map(spec -> String.valueOf(spec.file()))
                .toList();
        return data.stream()
                .filter(file -> !ofTables.contains(file))
                .map(Provenance::name)
                .distinct()
                .toList();
    }

    String withoutPaths(String message) {
        String text = message;
        for (String file : all) {
            text = text.replace(file, name(file));
        }
        return text;
    }

    boolean isFile(String word) {
        return word.contains(".") && all.stream().anyMatch(file -> file.endsWith(word));
    }

    /** A path starts in the working folder or in a recipe's; a value further along it, such as a region's code, is no place. */
    private boolean isPlace(String value) {
        String bare = value.substring(0, value.length() - 1);
        List<String> starts = Stream.concat(Stream.of(""), recipes.stream().map(Provenance::folder))
                .map(folder -> folder + value)
                .toList();
        return ROOTED.matcher(value).matches()
                || data.stream()
                        .map(file -> slashed(file) + "/")
                        .anyMatch(file -> starts.stream().anyMatch(file::startsWith)
                                || (bare.contains("/") && file.contains(bare)));
    }

    private static String slashed(String path) {
        return path.replace('\\', '/');
    }

    private static String folder(String path) {
        return slashed(path).substring(0, slashed(path).lastIndexOf('/') + 1);
    }

    private static String name(String path) {
        return path.substring(folder(path).length());
    }
}
