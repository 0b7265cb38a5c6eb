package townsfolk.core.read.formats;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds an encoding by the name that Windows, Python, R or iconv gives it, whatever its case and punctuation. */
final class Encodings {
    /**
     * Java takes cp949 and the like for IBM's code pages. And files that are said to be in an Asian standard mostly
     * come from Windows, whose code page adds characters to it.
     */
    private static final Map<String, String> USUAL = Map.of(
            "cp949|uhc|euckr|ksc5601(?:1987)?", "x-windows-949",
            "cp932|s(?:hift)?jis", "windows-31j",
            "cp936|gbk|gb2312|euccn", "GB18030",
            "cp950|big5", "x-windows-950",
            "cp874|tis620", "x-windows-874",
            "utf8(?:sig|bom|withbom|mb4)|cp65001", "UTF-8",
            "ansi", "windows-1252",
            "dos|msdos|oem", "IBM850",
            "mac|macintosh|macosroman", "x-MacRoman");

    private Encodings() {}

    static Optional<Charset> named(String name) {
        String key = key(name);
        String java = USUAL.entrySet().stream()
                .filter(usual -> key.matches(usual.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(name.strip());
        try {
            return Optional.of(Charset.forName(java));
        } catch (IllegalArgumentException e) {
            return Charset.availableCharsets().values().stream()
                    .filter(charset -> Stream.concat(Stream.of(charset.name()), charset.aliases().stream())
                            .anyMatch(alias -> key(alias).equals(key)))
                    .findFirst();
        }
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "")
                .replaceFirst("^(?:windows|win|ms|codepage)?(?=\\d+$)", "cp");
    }
}
