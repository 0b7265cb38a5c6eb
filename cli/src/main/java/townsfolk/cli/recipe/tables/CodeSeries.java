package townsfolk.cli.recipe.tables;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Limits;
import townsfolk.core.read.Band;

/** Code lists in short: {@code 1..99: 10100..19900}, or for bands {@code 0-4..90-94: 70100..71900}. */
public final class CodeSeries {
    private static final Pattern CODES = Pattern.compile("(\\D*)(\\d{1,18})\\.\\.\\1(\\d{1,18})");

    private CodeSeries() {}

    /** The pairs of meaning and label that an entry stands for; itself, unless it is a series. */
    public static List<Map.Entry<String, String>> expand(String meaning, Word label) {
        String[] ends = meaning.split("\\.\\.", -1);
        if (ends.length != 2
                || Band.parse(ends[0]).isEmpty()
                || Band.parse(ends[1]).isEmpty()) {
            return List.of(Map.entry(meaning, label.value()));
        }
        Band first = Band.parse(ends[0]).orElseThrow();
        Band last = Band.parse(ends[1]).orElseThrow();
        int width = first.high() - first.low() + 1;
        int steps = (last.low() - first.low()) / width;
        Matcher codes = CODES.matcher(label.value());
        long span = codes.matches() ? Long.parseLong(codes.group(3)) - Long.parseLong(codes.group(2)) : 0;
        if (span == 0 || steps < 1 || span % steps != 0 || last.high() != first.high() + steps * width) {
            throw label.error(meaning + " and " + label + " are not two series of even steps and equal length.");
        }
        Limits.check(steps, Limits.RANGE, "codes in a series", label.origin());
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> {
                    String code = Long.toString(Long.parseLong(codes.group(2)) + i * (span / steps));
                    String zeros = "0".repeat(Math.max(0, codes.group(2).length() - code.length()));
                    return Map.entry(
                            new Band(first.low() + i * width, first.high() + i * width).toString(),
                            codes.group(1) + zeros + code);
                })
                .toList();
    }
}
