package townsfolk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import townsfolk.cli.files.Download;
import townsfolk.cli.files.Sha256;
import townsfolk.cli.files.web.Addresses;
import townsfolk.cli.recipe.Downloads;
import townsfolk.core.input.Origin;

@Command(name = "download", description = "Fetches and checks the files that a recipe lists under downloads.")
final class DownloadCommand extends Subcommand {
    @Mixin
    private Options.WithRecipe recipe = new Options.WithRecipe();

    @Override
    public Integer call() {
        Downloads downloads = recipe.read().downloads();
        if (downloads == null) {
            throw Origin.of(recipe.file).error("the recipe has no downloads.");
        }
        int failed = 0;
        for (Map.Entry<String, Downloads.Source> entry : downloads.files().entrySet()) {
            Path file = downloads.into().resolve(entry.getKey());
            try {
                out().println(file + ": " + obtain(file, entry.getValue()));
            } catch (IOException e) {
                err().println(file + ": not fetched from " + entry.getValue().url() + ": " + e.getMessage() + ".");
                failed++;
            }
        }
        return failed == 0 ? 0 : Main.FAILED;
    }

    private static String obtain(Path file, Downloads.Source source) throws IOException {
        if (!Files.exists(file)) {
            Download.fetch(Addresses.of(source.url()), source.sha256(), file);
            return "fetched";
        }
        if (!Sha256.of(file).equalsIgnoreCase(source.sha256())) {
            throw new IOException("a file with another SHA-256 is there, and is left as it is. Move it away first");
        }
        return "already there";
    }
}
