package townsfolk.places.geo.formats;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Origin;

/** The attributes of a Shapefile: a dBASE table, whose rows are text of fixed widths. */
final class Dbase {
    private static final int DESCRIPTOR = 32;
    private static final int LANGUAGE = 29;

    /** The code pages of the header's language byte. Tools write that of Windows-1252 whatever the text, so it is left out. */
    private static final Map<Integer, String> LANGUAGES = Map.ofEntries(
            Map.entry(0x01, "437"),
            Map.entry(0x02, "850"),
            Map.entry(0x13, "932"),
            Map.entry(0x1f, "852"),
            Map.entry(0x26, "866"),
            Map.entry(0x4d, "936"),
            Map.entry(0x4e, "949"),
            Map.entry(0x4f, "950"),
            Map.entry(0x50, "874"),
            Map.entry(0x64, "852"),
            Map.entry(0x65, "866"),
            Map.entry(0x66, "865"),
            Map.entry(0xc8, "1250"),
            Map.entry(0xc9, "1251"),
            Map.entry(0xca, "1254"),
            Map.entry(0xcb, "1253"),
            Map.entry(0xcc, "1257"));

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    /** Four different accented letters never follow each other in a Latin script. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("(?:([\\x80-\\xff])(?!\\1)){4}");

    /** @param start of its text in a row, whose first byte marks it as deleted */
    private record Slot(int descriptor, char type, int start, int width) {}

    private final byte[] bytes;
    private final List<Slot> slots = new ArrayList<>();
    private final int size;
    private final int first;
    private final int width;
    private final Charset charset;

    /** @param codePage the text of the .cpg, or an empty one */
    Dbase(byte[] bytes, @Nullable String encoding, String codePage, Origin origin) {
        this.bytes = bytes;
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        size = header.getInt(4);
        first = header.getChar(8);
        width = header.getChar(10);
        Objects.checkFromIndexSize(first, (long) size * width, bytes.length);
        int start = 1;
        for (int at = DESCRIPTOR; at + DESCRIPTOR <= first && bytes[at] != '\r'; at += DESCRIPTOR) {
            slots.add(new Slot(at, (char) bytes[at + 11], start, bytes[at + 16] & 0xff));
            start += bytes[at + 16] & 0xff;
        }
        Objects.checkIndex(start - 1, width);
        charset = encoding == null
                ? detected(codePage, origin)
                : named(encoding).orElseThrow(() -> origin.error("the encoding \"" + encoding + "\" is not known."));
    }

    int size() {
        return size;
    }

    List<String> names() {
        return slots.stream().map(slot -> text(slot.descriptor, 11, charset)).toList();
    }

    boolean isDeleted(int row) {
        return bytes[first + row * width] == '*';
    }

    List<String> row(int row) {
        return slots.stream()
                .map(slot -> {
                    String text = text(first + row * width + slot.start, slot.width, charset);
                    if (slot.type != 'N' && slot.type != 'F') {
                        return text;
                    }
                    // A missing number is written as stars.
                    String number = text.replace(',', '.');
                    return NUMBER.matcher(number).matches() ? VectorLayer.text(new BigDecimal(number)) : "";
                })
                .toList();
    }

    private String text(int start, int length, Charset decoding) {
        int end = start;
        while (end < start + length && bytes[end] != 0) {
            end++;
        }
        return new String(bytes, start, end - start, decoding).strip();
    }

    /** Accents in UTF-8 do not arise by chance, so they outweigh what the file declares. */
    private Charset detected(String codePage, Origin origin) {
        List<String> accented = Stream.concat(
                        slots.stream().map(slot -> text(slot.descriptor, 11, StandardCharsets.ISO_8859_1)),
                        slots.stream().filter(slot -> slot.type == 'C').flatMap(slot -> IntStream.range(0, size)
                                .mapToObj(row -> text(
                                        first + row * width + slot.start, slot.width, StandardCharsets.ISO_8859_1))))
                .filter(text -> text.chars().anyMatch(letter -> letter > 127))
                .toList();
        if (accented.isEmpty() || isUtf8(accented)) {
            return StandardCharsets.UTF_8;
        }
        String advice = " Set its encoding, such as windows-1250.";
        String declared = codePage.isEmpty() ? LANGUAGES.get(bytes[LANGUAGE] & 0xff) : codePage;
        if (declared != null) {
            return named(declared)
                    .filter(found -> !found.equals(StandardCharsets.UTF_8))
                    .orElseThrow(() -> origin.error(
                            "its .cpg says \"" + declared + "\", and its text cannot be read that way." + advice));
        }
        if (accented.stream().anyMatch(OTHER_SCRIPT.asPredicate())) {
            throw origin.error("its text is neither UTF-8 nor Western European, and it has no .cpg." + advice);
        }
        return Charset.forName("windows-1252");
    }

    /** A field's width may cut its last letter in two. */
    private static boolean isUtf8(List<String> texts) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        boolean accents = false;
        for (String text : texts) {
            ByteBuffer in = StandardCharsets.ISO_8859_1.encode(text);
            CharBuffer out = CharBuffer.allocate(text.length());
            if (decoder.reset().decode(in, out, false).isError()) {
                return false;
            }
            accents |= out.position() < in.position();
        }
        return accents;
    }

    /** Esri writes "ANSI 1251", "88591" or "65001". */
    private static Optional<Charset> named(String name) {
        String bare = name.strip().replaceFirst("(?i)^(ANSI|OEM|CP|ISO)?[ _-]*(?=\\d)", "");
        return Stream.of(
                        "windows-" + bare,
                        "cp" + bare,
                        bare.equals("65001") ? "UTF-8" : bare.replaceFirst("^8859[-_]?", "ISO-8859-"),
                        name.strip())
                .filter(spelt -> spelt.matches("[A-Za-z0-9][\\w-]*") && Charset.isSupported(spelt))
                .map(Charset::forName)
                .findFirst();
    }
}
