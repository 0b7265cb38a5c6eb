package townsfolk.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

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
}
