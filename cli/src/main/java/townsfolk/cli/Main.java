package townsfolk.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import townsfolk.cli.batch.Backend;
import townsfolk.cli.run.Heap;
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
        footer = "Exit status: 0 success, 1 a failed run or missed threshold, 2 bad input or usage.")
public final class Main {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            InitCommand.class,
            RunCommand.class,
            BatchCommand.class,
            CheckCommand.class,
            AddCommand.class,
            FitCommand.class,
            WeighCommand.class,
            ValidateCommand.class,
            ExportCommand.class,
            InspectCommand.class,
            DownloadCommand.class,
            CalibrateCommand.class,
            SchemaCommand.class,
            AutoComplete.GenerateCompletion.class);

    /** The system property that says townsfolk is running as a command, and so has the log to itself. */
    static final String COMMAND = "townsfolk.command";

    private Main() {}

    public static void main(String[] arguments) {
        // No option is a date or a database, whose converters picocli would load at every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(execute(utf8(System.out), utf8(System.err), arguments));
    }

    /** Runs {@code batch} on another backend, and gives its exit status. */
    public static int batchOn(Backend backend, String... arguments) {
        CommandLine command = new CommandLine(new Main()).addSubcommand(new BatchCommand(backend));
        return execute(command, utf8(System.out), utf8(System.err), arguments);
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        // Setting up a command takes time, so the others are left out once the arguments name one of ours.
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> arguments.length > 0 && Subcommand.class.isAssignableFrom(type))
                .filter(type -> type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        CommandLine command = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(command::addSubcommand);
        return execute(command, out, err, arguments);
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    private static int execute(CommandLine command, PrintWriter out, PrintWriter err, String... arguments) {
        System.setProperty(COMMAND, "true");
        // Digits in messages and files are the same in every locale.
        Locale.setDefault(Locale.ROOT);
        command.setOut(out)
                .setErr(err)
                .registerConverter(Path.class, Main::path)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((error, line, parsed) -> explain(error, err));
        try {
            return command.execute(arguments);
        } catch (OutOfMemoryError error) {
            err.println(new Heap.Shortage(0).getMessage());
            return FAILED;
        } finally {
            out.flush();
        }
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(
                    "\"" + name + "\" is no path in this locale. Set LC_ALL=C.UTF-8.");
        }
    }

    private static int explain(Exception error, PrintWriter err) throws Exception {
        if (error instanceof InputException input) {
            input.problems().forEach(err::println);
            return BAD_INPUT;
        }
        if (error instanceof Heap.Shortage) {
            err.println(error.getMessage());
            return FAILED;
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
