package townsfolk.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import townsfolk.cli.run.Version;
import townsfolk.core.input.InputException;

/** The {@code townsfolk} command. */
@Command(
        name = "townsfolk",
        description = "Builds a synthetic population, in households, from census tables.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%n",
        footer = "Exit status: 0 success, 1 a failed run or missed threshold, 2 bad input or usage.",
        subcommands = {
            InitCommand.class,
            RunCommand.class,
            CheckCommand.class,
            AddCommand.class,
            InspectCommand.class,
            DownloadCommand.class,
            SchemaCommand.class,
            AutoComplete.GenerateCompletion.class
        })
public final class Main {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(execute(
                new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true),
                new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
                arguments));
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        // Digits in messages and files are the same in every locale.
        Locale.setDefault(Locale.ROOT);
        CommandLine command = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((error, line, parsed) -> explain(error, err));
        try {
            return command.execute(arguments);
        } catch (OutOfMemoryError error) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            err.printf(
                    "Out of memory with a heap of %d MB. Ask for more, as in JAVA_OPTS=-Xmx%dm.%n",
                    megabytes, 4 * megabytes);
            return FAILED;
        } finally {
            out.flush();
        }
    }

    private static int explain(Exception error, PrintWriter err) throws Exception {
        if (error instanceof InputException input) {
            input.problems().forEach(err::println);
            return BAD_INPUT;
        }
        Throwable cause = error instanceof UncheckedIOException ? error.getCause() : error;
        if (cause instanceof IOException) {
            err.println("Could not write the output ("
                    + cause.getClass().getSimpleName().replace("Exception", "") + "): " + cause.getMessage());
            return FAILED;
        }
        throw error;
    }
}
