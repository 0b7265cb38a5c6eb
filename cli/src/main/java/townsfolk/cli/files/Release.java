package townsfolk.cli.files;

import java.util.ResourceBundle;
import townsfolk.core.Internal;

/** Which townsfolk this is, for the files that name their maker. */
@Internal
public final class Release {
    /** From the build, and not from the manifest, which is the caller's once townsfolk is packed into another jar. */
    public static final String NUMBER =
            ResourceBundle.getBundle("townsfolk.release").getString("version");

    private Release() {}
}
