package townsfolk.cli.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.RecipeFile;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.read.Format;
import townsfolk.core.read.Sheet;

/** The regions of a batch, each with its values for the recipe's parameters. */
public final class Regions {
    private static final String NAME = "name";
    private static final int LONGEST_FOLDER = 255;
    private static final Pattern RESERVED =
            Pattern.compile("summary\\.csv|index\\.html|persons\\.csv|households\\.csv|" + Job.REPLICATE + "\\d+");
    /** A plain list: a blank cell repeats nothing, and a row with only a name is no heading. */
    private static final Format PLAIN =
            new Format(null, null, null, null, null, null, null, 1, null, false, false, false, List.of(), Map.of());

    private final Set<String> declared;
    private final Map<String, Map<String, String>> regions = new LinkedHashMap<>();
    private final Map<String, Origin> origins = new HashMap<>();

    private Regions(RecipeFile recipe) {
        declared = recipe.parameters();
    }

    /** One region a row, named by the column {@code name}, or else by the first. */
    public static Regions read(Path file, RecipeFile recipe) {
        Sheet sheet = Sheet.read(file, PLAIN);
        if (sheet.size() == 0) {
            throw sheet.origin().error("there are no regions below the header.");
        }
        Regions regions = new Regions(recipe);
        List<String> columns = Problems.mapAll(sheet.names(), name -> regions.column(name, sheet.origin()));
        if (Set.copyOf(columns).size() < columns.size()) {
            throw sheet.origin().error("a column is there twice: " + Labels.list(columns) + ".");
        }
        Problems problems = new Problems();
        for (int row : IntStream.range(0, sheet.size()).toArray()) {
            Map<String, String> values = new LinkedHashMap<>();
            IntStream.range(0, columns.size()).forEach(c -> values.put(columns.get(c), sheet.text(row, c)));
            problems.check(() -> regions.add(values.getOrDefault(NAME, sheet.text(row, 0)), values, sheet.origin(row)));
        }
        problems.throwIfAny();
        return regions;
    }

    /** One region for every combination of the comma-separated values, named by those values. */
    public static Regions each(Map<String, String> lists, RecipeFile recipe) {
        Origin origin = new Origin("--each", 0);
        Regions regions = new Regions(recipe);
        List<Map<String, String>> combinations = List.of(Map.of());
        for (Map.Entry<String, String> list : lists.entrySet()) {
            String column = regions.column(list.getKey(), origin);
            List<String> values = List.of(list.getValue().split(","));
            Limits.check((double) combinations.size() * values.size(), Limits.RUNS, "runs", origin);
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> combination : combinations) {
                for (String value : values) {
                    longer.add(new LinkedHashMap<>(combination));
                    longer.get(longer.size() - 1).put(column, value.strip());
                }
            }
            combinations = longer;
        }
        if (combinations.isEmpty()) {
            throw origin.error("there are no values after the equals sign.");
        }
        combinations.forEach(values -> regions.add(String.join("-", values.values()), values, origin));
        return regions;
    }

    /** The recipe as it stands, named after its file. */
    public static Regions whole(RecipeFile recipe) {
        Path file = recipe.files().get(0);
        Regions regions = new Regions(recipe);
        regions.add(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", ""), Map.of(), Origin.of(file));
        return regions;
    }

    /** Every replicate of every region. A region's own values go before the shared ones. */
    public List<Job> jobs(Map<String, String> shared, int replicates) {
        Limits.check((double) regions.size() * replicates, Limits.RUNS, "runs", new Origin("--replicates", 0));
        List<Job> jobs = new ArrayList<>();
        regions.forEach((name, own) -> {
            Map<String, String> parameters = new LinkedHashMap<>(shared);
            parameters.putAll(own);
            IntStream.rangeClosed(Math.min(1, replicates), replicates)
                    .forEach(replicate -> jobs.add(new Job(name, replicate, parameters)));
        });
        return jobs;
    }

    /** The region with this name. */
    public String named(String name, Origin origin) {
        return regions.keySet().stream()
                .filter(region -> Labels.key(region).equals(Labels.key(name)))
                .findFirst()
                .orElseThrow(() -> origin.error("\"" + name + "\" is " + Labels.noneOf(name, regions.keySet())));
    }

    private String column(String heading, Origin origin) {
        List<String> known = Stream.concat(declared.stream(), Stream.of(NAME)).toList();
        return known.stream()
                .filter(name -> Labels.key(name).equals(Labels.key(heading)))
                .findFirst()
                .orElseThrow(() -> origin.error("\"" + heading + "\" is neither name nor a parameter of the recipe"
                        + (declared.isEmpty() ? "." : ", which has " + Labels.list(declared) + ".")
                        + Labels.suggestion(heading, known)));
    }

    private void add(String name, Map<String, String> values, Origin origin) {
        // Many file systems ignore case.
        String key = Labels.key(name);
        if (key.isEmpty()) {
            throw origin.error("a region has no name.");
        }
        if (RESERVED.matcher(key).matches()) {
            throw origin.error("the batch uses the name \"" + name + "\" itself. Give the region another.");
        }
        Limits.check(
                Job.folderOf(name).getBytes(StandardCharsets.UTF_8).length, LONGEST_FOLDER, "bytes of name", origin);
        Origin first = origins.putIfAbsent(key, origin);
        if (first != null) {
            throw origin.error("the region \"" + name + "\" is there twice"
                    + (first.equals(origin) ? "." : "; it was first given at " + first + "."));
        }
        Map<String, String> parameters = new LinkedHashMap<>(values);
        parameters.keySet().retainAll(declared);
        parameters.values().removeIf(String::isEmpty);
        regions.put(name, parameters);
    }
}
