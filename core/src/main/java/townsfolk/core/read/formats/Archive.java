package townsfolk.core.read.formats;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;

/** One member of a zip archive: the one that is named, or else the only one that can be the table. */
record Archive(String member, InputStream bytes) {
    private static final Predicate<String> OF_A_WORKBOOK =
            Pattern.compile("(?i).*workbook\\d*\\.(?:xml|bin)|content\\.xml").asMatchPredicate();
    private static final Predicate<String> HIDDEN =
            Pattern.compile("(?:^|/)(?:__MACOSX/|\\.[^./]|~\\$)").asPredicate();

    /** Each is applied in turn, unless it would leave nothing. */
    private static final List<Predicate<String>> SIEVES = List.of(
            Pattern.compile("(?i)\\.(?:csv|tsv|tab|txt|dat|px|json|xlsx?|ods)(?:\\.gz)?$")
                    .asPredicate(),
            Pattern.compile(
                            "(?iu)m[eé]ta[-_ ]?(?:d[ao]|\\b|_)|(?<!\\p{L})(?:notes?|read[-_ ]?me|licen[cs]e|codebook"
                                    + "|dictionary|diccionario|dicion[aá]rio|lisez[-_ ]?moi|liesmich|leesmij|l[eé]ame)(?!\\p{L})")
                    .asPredicate()
                    .negate());

    /** Nothing if the file is a workbook, which is a zip archive too. */
    static Optional<Archive> open(Path file, @Nullable String member) throws IOException {
        Origin origin = Origin.of(file);
        ZipFile zip;
        try {
            zip = ZipFile.builder().setPath(file).get();
        } catch (IOException | RuntimeException e) {
            throw origin.error("the archive or workbook is damaged or cut off, and cannot be read.");
        }
        boolean handedOver = false;
        try {
            List<String> names = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipArchiveEntry::getName)
                    .filter(HIDDEN.negate())
                    .toList();
            if (names.stream().anyMatch(OF_A_WORKBOOK)) {
                return Optional.empty();
            }
            String name = member == null ? likeliest(names, origin) : named(member, names, origin);
            Archive archive = new Archive(name, read(zip, zip.getEntry(name), origin));
            handedOver = true;
            return Optional.of(archive);
        } finally {
            if (!handedOver) {
                zip.close();
            }
        }
    }

    private static String likeliest(List<String> names, Origin origin) {
        List<String> left = names;
        for (Predicate<String> sieve : SIEVES) {
            left = left.stream().anyMatch(sieve) ? left.stream().filter(sieve).toList() : left;
        }
        if (left.size() != 1) {
            throw origin.error(
                    left.isEmpty()
                            ? "the archive is empty."
                            : "the archive holds " + Labels.list(left)
                                    + ". Name one as member in format, or unpack it.");
        }
        return left.get(0);
    }

    /** A member's folder may be left out of its name. */
    private static String named(String member, List<String> names, Origin origin) {
        Predicate<String> matcher = Labels.matcher(member);
        List<String> found = names.contains(member)
                ? names.stream().filter(member::equals).toList()
                : names.stream()
                        .filter(name -> matcher.test(name) || matcher.test(name.replaceAll(".*[/\\\\]", "")))
                        .toList();
        if (found.size() != 1) {
            throw origin.error("member \"" + member + "\" "
                    + (found.isEmpty()
                            ? "is not in the archive, which holds " + Labels.list(names)
                            : "matches " + Labels.list(found))
                    + ".");
        }
        return found.get(0);
    }

    /** The stream closes the archive, and checks the member's checksum at its end, which the library does not. */
    private static InputStream read(ZipFile zip, ZipArchiveEntry entry, Origin origin) throws IOException {
        if (!zip.canReadEntryData(entry) || entry.getMethod() > 12) {
            throw origin.error(entry.getName() + " has a password, or is packed in an unusual way. Unpack it first.");
        }
        CRC32 checksum = new CRC32();
        return new FilterInputStream(new CheckedInputStream(zip.getInputStream(entry), checksum)) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                if (read < 0 && checksum.getValue() != entry.getCrc()) {
                    throw origin.error(entry.getName() + " is damaged. Download the archive again.");
                }
                return read;
            }

            @Override
            public void close() throws IOException {
                try (zip) {
                    super.close();
                }
            }
        };
    }
}
