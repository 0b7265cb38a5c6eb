package townsfolk.cli.inspect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import townsfolk.core.read.Band;

/**
 * Signs that levels count somebody twice, where no total and no sum shows it.
 *
 * @param levels those that are left, in the file's order
 */
record Overlaps(Facet facet, LevelFigures profiles, int[] levels) {
    /** Columns each of whose levels counts everyone anew. */
    private static final Pattern VERSIONS = Pattern.compile("(?iu)(?:time|period|year|month|quarter|date|jaar|jahr"
            + "|année|anno|año|ano|år|vuosi|aasta|rok|év|yıl|tahun|năm|год|рік|έτος|سال|السنة|ปี|.{0,3}(?:年[次度份月]?|時点|연도|년도|시점)"
            + "|variante?|s[cz]enario|escenario|cenário|projection|concept|source|series)");

    private static final Pattern OF_WHICH = Pattern.compile("(?iu)\\P{L}*(?:(?:of wh(?:ich|om)|thereof|darunter|davon"
            + "|dont|waarvan|w\\.v|varav|därav|h[ev]o?raf|herav|joista|josta|di cui|de (?:l[oa]s|d?[oa]s) [cq]ua(?:le|i)s"
            + "|d[oa]s quais|w tym|z toho|z tego|ebből|din care|в том числе|в т\\. ?ч|из них)(?!\\p{L})|うち|其中).*");

    private static final Pattern NUMBER = Pattern.compile("\\d+(?:[,. ]\\d{3})*");

    /** Counts of the same people at other dates, or by other methods, are within this of each other. */
    private static final double ALIKE = 1.15;

    /** More levels than this are areas. */
    private static final int MOST = 200;

    /** The only dimension that may be areas is not taken for copies, as areas may be drawn to one size. */
    Optional<String> find(boolean mayBeCopies) {
        String all = Filters.quoted(facet, Nesting.set(levels));
        if (facet.key().bands().isEmpty()
                && (VERSIONS.matcher(facet.key().name()).matches() || (mayBeCopies && areCopies()))) {
            return Optional.of("Each of " + all + " may count the same people.");
        }
        return IntStream.range(1, levels.length)
                .filter(i -> liesIn(levels[i], levels[i - 1]))
                .mapToObj(i -> quoted(levels[i]) + " may be a part of " + quoted(levels[i - 1]) + ".")
                .findFirst()
                .or(this::ranges);
    }

    /** Two such levels may be the sexes, and small numbers may be ages. */
    private boolean areCopies() {
        return levels.length > 2
                && levels.length <= MOST
                && IntStream.of(levels).anyMatch(level -> Band.parse(facet.label(level, facet.key()))
                        .filter(band -> band.low() < 100)
                        .isEmpty())
                && profiles.areWithin(levels, ALIKE);
    }

    private boolean liesIn(int level, int above) {
        return level == above + 1
                && profiles.size(level) <= profiles.size(above)
                && ((isOfWhich(level) && !isOfWhich(above)) || indent(level) > indent(above) + 1);
    }

    private boolean isOfWhich(int level) {
        return facet.isNamed(level, OF_WHICH.asMatchPredicate());
    }

    /** Numbers are padded to line up, so their indents say nothing. */
    private int indent(int level) {
        return facet.names().stream()
                .filter(column -> !column.isCodes() && column.bands().isEmpty())
                .mapToInt(column -> facet.table().indent(facet.firstCell()[level], column))
                .max()
                .orElse(0);
    }

    /** Ranges in words that are not known, by their numbers alone: a bound inside a range, or two open ends. */
    private Optional<String> ranges() {
        if (levels.length > MOST) {
            return Optional.empty();
        }
        List<double[]> numbers = IntStream.of(levels)
                .mapToObj(level -> NUMBER.matcher(facet.describe(level))
                        .results()
                        .mapToDouble(number -> Double.parseDouble(number.group().replaceAll("\\D", "")))
                        .toArray())
                .toList();
        List<double[]> closed = numbers.stream()
                .filter(own -> own.length == 2 && own[0] < own[1])
                .toList();
        if (closed.stream().noneMatch(low -> closed.stream().anyMatch(next -> next[0] == low[1] + 1))) {
            return Optional.empty();
        }
        Map<String, Band> bands = facet.key().bands();
        double top = closed.stream().mapToDouble(own -> own[1]).max().orElseThrow();
        return IntStream.range(0, levels.length)
                .filter(i -> numbers.get(i).length > 0 && !bands.containsKey(facet.label(levels[i], facet.key())))
                .filter(i -> {
                    double low = numbers.get(i)[0];
                    return closed.stream().anyMatch(other -> other[0] < low && low < other[1])
                            || bands.values().stream().anyMatch(band -> band.low() == low)
                            || (low > top + 1
                                    && numbers.stream().anyMatch(other -> other.length == 1 && other[0] == top + 1)
                                    && numbers.stream().noneMatch(other -> other.length == 1 && other[0] == low - 1));
                })
                .mapToObj(i -> quoted(levels[i]) + " may overlap another range.")
                .findFirst();
    }

    private String quoted(int level) {
        return '"' + facet.describe(level) + '"';
    }
}
