package townsfolk.cli.recipe;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import townsfolk.cli.files.web.Addresses;
import townsfolk.core.input.Setting;

/** The files that {@code townsfolk download} fetches. */
public record Downloads(
        @Setting("The folder that the files go into.") Path into,
        @Setting("Each file's name in that folder, with its address and hash.") Map<String, Source> files) {

    /** Where a file comes from, and what it must be. */
    public record Source(
            @Setting("The address, with http or https.") String url,
            @Setting("The SHA-256 of the file, in hexadecimal.") String sha256) {
        public Source {
            if (!isWebAddress(Addresses.of(url))) {
                throw new IllegalArgumentException("url is \"" + url + "\", which is no http or https address.");
            }
            if (!sha256.matches("\\p{XDigit}{64}")) {
                throw new IllegalArgumentException("sha256 is \"" + sha256 + "\", which is not 64 hexadecimal digits.");
            }
        }
    }

    public Downloads {
        for (String name : files.keySet()) {
            if (Stream.of(name.split("/", -1)).anyMatch(part -> part.matches("(?s)[. ]*|.*[\\\\:\\p{Cntrl}].*"))) {
                throw new IllegalArgumentException(
                        "the name \"" + name + "\" is no file inside the folder " + into + ".");
            }
        }
    }

    public static boolean isWebAddress(URI address) {
        return Addresses.isWeb(address);
    }
}
