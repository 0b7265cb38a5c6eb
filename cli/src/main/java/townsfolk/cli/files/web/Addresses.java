package townsfolk.cli.files.web;

import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads web addresses as a browser does, where {@link URI} is stricter or keeps to the older RFC 2396. */
public final class Addresses {
    private static final Pattern SERVER = Pattern.compile("(?:(?:\\p{Alpha}[\\p{Alnum}+.-]*:)?//[^/?#]*)?");
    private static final Pattern UNSAFE = Pattern.compile("[^\\w.~:/?@!$&'()*+,;=%-]+|%(?!\\p{XDigit}{2})");

    private Addresses() {}

    /** An address as it was typed, which may hold spaces and letters outside ASCII. */
    public static URI of(String text) {
        return escaped(text, StandardCharsets.UTF_8);
    }

    public static boolean isWeb(URI address) {
        return address.getHost() != null
                && address.getPort() <= 0xffff
                && String.valueOf(address.getScheme()).matches("(?i)https?");
    }

    /** Where a Location header leads, by RFC 3986. Each of a header's characters is one byte. */
    static URI resolve(URI from, String location) {
        String path = Objects.requireNonNullElse(from.getRawPath(), "");
        URI base = path.isEmpty() ? from.resolve("/") : from;
        String reference = location.startsWith("?") ? base.getRawPath() + location : location;
        URI to = base.resolve(escaped(reference, StandardCharsets.ISO_8859_1));
        return URI.create(to.toString().replaceFirst("^([^/]*//[^/?]*)(?:/\\.\\.(?=/))+", "$1"));
    }

    private static URI escaped(String text, Charset charset) {
        String address = text.strip().split("#", 2)[0];
        Matcher server = SERVER.matcher(address);
        int end = server.lookingAt() ? server.end() : 0;
        HexFormat hex = HexFormat.of().withPrefix("%").withUpperCase();
        return URI.create(address.substring(0, end)
                + UNSAFE.matcher(address.substring(end))
                        .replaceAll(unsafe -> hex.formatHex(unsafe.group().getBytes(charset))));
    }
}
