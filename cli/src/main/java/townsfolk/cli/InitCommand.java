package townsfolk.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import townsfolk.cli.files.Destination;
import townsfolk.cli.files.Staging;
import townsfolk.core.input.Origin;

@Command(name = "init", description = "Writes the quickstart, a recipe and tables for a made-up town, to start from.")
final class InitCommand extends Subcommand {
    private static final String RECIPE = "recipe.yaml";
    private static final Pattern DATA_FILE = Pattern.compile("\\$\\{data}/([\\w.-]+)");

    @Parameters(paramLabel = "DIR", description = "The folder to write.")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        Destination.checkFolder(folder.toString());
        String recipe = new String(resource(RECIPE), StandardCharsets.UTF_8).replace("../../data/quickstart", "data");
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : DATA_FILE
                .matcher(recipe)
                .results()
                .map(match -> "data/" + match.group(1))
                .toList()) {
            files.put(name, resource(name));
        }
        files.put(RECIPE, recipe.getBytes(StandardCharsets.UTF_8));
        try (Staging staging = new Staging(folder, List.of())) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                if (Files.exists(folder.resolve(file.getKey()))) {
                    throw Origin.of(folder.resolve(file.getKey())).error("this exists already. Choose another folder.");
                }
                staging.write(file.getKey(), out -> out.write(file.getValue()));
            }
            staging.commit(List.of());
        }
        out().println("Wrote the quickstart. Run it with: townsfolk run " + folder.resolve(RECIPE) + " -o out");
        return 0;
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = requireNonNull(InitCommand.class.getResourceAsStream("/quickstart/" + name), name)) {
            return in.readAllBytes();
        }
    }
}
