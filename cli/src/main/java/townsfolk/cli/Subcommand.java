package townsfolk.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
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

    ParseResult parsed() {
        return requireNonNull(spec).commandLine().getParseResult();
    }

    void warn(String warning) {
        err().println("warning: " + warning);
    }

    /** If a file to write takes standard output, the rest goes to standard error. */
    Destination claim(Destination destination) throws IOException {
        if (destination.isStandardOutput()) {
            requireNonNull(spec).commandLine().setOut(err());
        }
        return destination;
    }
}
