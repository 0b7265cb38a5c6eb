package townsfolk.cli.run;

import picocli.CommandLine;
import townsfolk.cli.files.Release;

/** The version of townsfolk. */
public final class Version implements CommandLine.IVersionProvider {
    public static String number() {
        return Release.NUMBER;
    }

    @Override
    public String[] getVersion() {
        return new String[] {"townsfolk " + number()};
    }
}
