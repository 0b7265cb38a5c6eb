package townsfolk.core.read.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The periods of a PC-Axis {@code TIMEVAL}: {@code TLIST(A1),"2020","2021"} or {@code TLIST(Q1,"20201"-"20214")}. */
final class PxPeriods {
    private static final Pattern SPAN = Pattern.compile("TLIST\\(([AHQM])1,(\\d{4})(\\d{0,2})-(\\d{4})(\\d{0,2})\\)");
    private static final Map<String, Integer> IN_A_YEAR = Map.of("H", 2, "Q", 4, "M", 12);

    private PxPeriods() {}

    static List<String> of(List<String> items) {
        Matcher span = SPAN.matcher(String.join(",", items));
        if (!span.matches()) {
            return items.isEmpty() || !items.get(0).endsWith(")") ? List.of() : items.subList(1, items.size());
        }
        int parts = IN_A_YEAR.getOrDefault(span.group(1), 1);
        String form = parts == 1 ? "%d" : parts < 10 ? "%d%d" : "%d%02d";
        return IntStream.rangeClosed(
                        index(span.group(2), span.group(3), parts), index(span.group(4), span.group(5), parts))
                .mapToObj(index -> String.format(Locale.ROOT, form, index / parts, index % parts + 1))
                .toList();
    }

    private static int index(String year, String part, int parts) {
        return Integer.parseInt(year) * parts + (part.isEmpty() ? 0 : Integer.parseInt(part) - 1);
    }
}
