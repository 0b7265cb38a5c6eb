package townsfolk.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import townsfolk.cli.inspect.Inspection;
import townsfolk.cli.inspect.LongForm;
import townsfolk.cli.inspect.SuggestedEntry;
import townsfolk.cli.recipe.FormatOption;
import townsfolk.core.read.Sheet;

@Command(name = "inspect", description = "Shows how a table file is read, and an entry to paste into a recipe.")
final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A table as it was downloaded.")
    private Path file = Path.of("");

    @Option(names = "--csv", description = "Prints every cell instead: its labels, then its value.")
    private boolean csv;

    @Mixin
    private Options.Reading format = new Options.Reading();

    @Override
    public Integer call() throws IOException {
        Sheet sheet = Sheet.read(file, FormatOption.parse(format.keys));
        if (csv) {
            LongForm.write(sheet.unpivoted(), out());
        } else {
            Inspection inspection = new Inspection(sheet);
            out().println(inspection.description());
            out().print(new SuggestedEntry(inspection).yaml(file, format.keys));
        }
        return 0;
    }
}
