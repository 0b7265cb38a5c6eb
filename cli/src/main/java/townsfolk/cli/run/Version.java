package townsfolk.cli.run;

import java.util.Objects;
import picocli.CommandLine;

/** The version of townsfolk, as the jar's manifest has it. */
public final class Version implements CommandLine.IVersionProvider {
    public static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    @Override
    public String[] getVersion() {
        return new String[] {"townsfolk " + number()};
    }
}
