package townsfolk.core.read.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Origin;

/**
 * Decodes text in one pass. Where no byte-order mark or declaration gives the encoding, the choice waits for the first
 * byte that is not ASCII, however late that comes.
 */
final class TextDecoder extends Reader {
    /** What Excel saves as CSV on Windows, for MS-DOS and for the Macintosh. The first wins a tie. */
    private static final List<String> LEGACY = List.of("windows-1252", "IBM850", "x-MacRoman");

    private static final String LIKELY = "àáâãäåæçèéêëíîïðñóôõöøùúûüýþßšžÅÆÄÉÖØÜ–—‘’“”…€£©±°\u00a0";

    /** Four different accented letters never follow each other in a Latin script. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("(?:([\\x80-\\xff])(?!\\1)){4}");

    private final InputStream in;
    private final byte[] bytes = new byte[InputFile.BUFFER];
    private final CharsetDecoder ascii = StandardCharsets.US_ASCII.newDecoder();
    private final Origin origin;
    private Charset charset = StandardCharsets.UTF_8;
    private List<String> candidates = LEGACY;
    private @Nullable Reader decoder;
    private @Nullable String given;

    TextDecoder(InputStream in, @Nullable String declared, Origin origin) throws IOException {
        this.in = in;
        this.origin = origin;
        byte[] start = Arrays.copyOf(InputFile.peek(in, 4), 4);
        if (InputFile.startsWith(in, 0xef, 0xbb, 0xbf)) {
            in.skipNBytes(3);
            use(StandardCharsets.UTF_8);
        } else if (InputFile.startsWith(in, 0xff, 0xfe, 0, 0) || InputFile.startsWith(in, 0, 0, 0xfe, 0xff)) {
            use(Charset.forName("UTF-32"));
        } else if (InputFile.startsWith(in, 0xff, 0xfe) || InputFile.startsWith(in, 0xfe, 0xff)) {
            use(StandardCharsets.UTF_16);
        } else if (declared != null) {
            use(named(declared, origin));
            given = declared;
        } else if (start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) {
            use(StandardCharsets.UTF_16LE);
        } else if (start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) {
            use(StandardCharsets.UTF_16BE);
        }
    }

    /** Takes a file's own word for its code page, unless it turns out to have been saved again as UTF-8. */
    void expect(String codePage) {
        Encodings.named(codePage)
                .map(Charset::name)
                .filter(name -> !name.startsWith("UTF"))
                .ifPresent(name -> candidates = List.of(name));
    }

    /** Final once the text has been read to its end. */
    String encoding() {
        return charset.name();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (decoder != null) {
            try {
                return decoder.read(into, offset, length);
            } catch (CharacterCodingException e) {
                if (given == null) {
                    throw e;
                }
                throw origin.error("the encoding is given as " + given + ", but the text is not all in that encoding."
                        + " Name another, or save the file as UTF-8.");
            }
        }
        in.mark(bytes.length);
        int count = in.read(bytes, 0, Math.min(length, bytes.length));
        if (count <= 0) {
            return count;
        }
        CharBuffer chars = CharBuffer.wrap(into, offset, count);
        if (ascii.decode(ByteBuffer.wrap(bytes, 0, count), chars, false).isError()) {
            in.reset();
            use(likeliest(InputFile.peek(in, 2 * bytes.length)));
            return read(into, offset, length);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void use(Charset chosen) {
        charset = chosen;
        decoder = new InputStreamReader(in, chosen.newDecoder());
    }

    private Charset likeliest(byte[] sample) throws IOException {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        CharBuffer room = CharBuffer.allocate(sample.length);
        if (!utf8.decode(ByteBuffer.wrap(sample), room, false).isError()) {
            return StandardCharsets.UTF_8;
        }
        String asUtf8 = new String(sample, StandardCharsets.UTF_8);
        long accents = asUtf8.chars().filter(c -> c >= 0xc0 && c < 0x180).count();
        long broken = asUtf8.chars().filter(c -> c == 0xfffd).count();
        boolean otherScript = OTHER_SCRIPT
                .matcher(new String(sample, StandardCharsets.ISO_8859_1))
                .find();
        if (accents > 0 && !(otherScript && broken > accents)) {
            // In a Latin script, accents in UTF-8 do not arise by chance, and a code page would garble them.
            throw new CharacterCodingException();
        }
        if (candidates.equals(LEGACY) && otherScript) {
            throw origin.error(
                    "the text is neither UTF-8 nor Western European. Save it as UTF-8, or set encoding in format."
                            + " Windows writes cp1251 for Cyrillic, cp1253 for Greek, cp932 for Japanese, cp949 for Korean, and cp936 or cp950 for Chinese.");
        }
        return candidates.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .max(Comparator.comparingLong(legacy -> new String(sample, legacy)
                        .chars()
                        .filter(c -> c > 127 && LIKELY.indexOf(c) >= 0)
                        .count()))
                .orElse(StandardCharsets.ISO_8859_1);
    }

    private static Charset named(String name, Origin origin) {
        return Encodings.named(name)
                .orElseThrow(() -> origin.error("the encoding \"" + name
                        + "\" is not known. Set encoding in format to a" + " name such as UTF-8 or windows-1252."));
    }
}
