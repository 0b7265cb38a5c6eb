package townsfolk.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import townsfolk.cli.files.Destination;

/** What the commands share: where their results go. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }

    PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    void warn(String warning) {
        err().println("warning: " + warning);
    }

    /** Checks the name of the one file to write. If that takes standard output, the rest goes to standard error. */
    Destination destination(Path file) throws IOException {
        Destination destination = Destination.ofCsv(file);
        if (destination.isStandardOutput()) {
            requireNonNull(spec).commandLine().setOut(err());
        }
        return destination;
    }
}
