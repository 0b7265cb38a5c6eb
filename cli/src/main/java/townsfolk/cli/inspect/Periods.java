package townsfolk.cli.inspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Of several years or dates, keeps the latest that has figures. */
final class Periods {
    private static final String YEAR = "(1[5-9]\\d\\d|2[01]\\d\\d)";
    /** A year, with the numbers of a day, month or quarter before or after it. */
    private static final Pattern DATE = Pattern.compile("(?<![\\d$€£])((?:[QKT]?\\d\\d?[./ -]){0,2})" + YEAR
            + "((?:[-/.]?(?:[A-Z]{1,2}|年|년 ?|月)?[0-3]?\\d){0,2})(?!\\d)");

    private static final Pattern NUMBER = Pattern.compile("\\d\\d?");
    private static final Pattern OF_TIME =
            Pattern.compile("(?iu)(?:.*[^\\p{L}])?(?:time|tid|period\\p{L}*|período|date?|datum"
                    + "|fecha|stichtag|zeit|years?|jaar|jahr|années?|anno|años?|ano|år|vuosi|rok|год|month|monat|mois|mes|månad|måned"
                    + "|maand|quarter|年)(?:[^\\p{L}].*)?");
    private static final Pattern NOT_OF_TIME = Pattern.compile(
            "(?iu).*(?:birth|born|cohort|geboorte|geburt|naissance|nacimiento"
                    + "|nascita|nascimento|födelse|fødsel|built|construc|bouwjaar|baujahr|arrival|post ?code|zip|plz|postnr).*");
    private static final Pattern OF_CODES = Pattern.compile("(?iu).*(?:[ck]ode?|\\bid|_id|zone|area|tract)");

    private Periods() {}

    static LongTable latest(LongTable table, Filters filters) {
        List<LabelColumn> found = table.varying().stream()
                .filter(column -> isPeriods(column) && isDimension(column, table))
                .sorted(Comparator.comparing(
                        column -> !OF_TIME.matcher(column.name()).matches()))
                .toList();
        if (found.isEmpty()) {
            return table;
        }
        LabelColumn column = found.get(0);
        if (column.place() == LabelColumn.Place.PATH) {
            filters.ask(column, column.name() + " looks like periods: " + Filters.quoted(column.levels()) + ".");
            return table;
        }
        Set<String> kept = Set.copyOf(latest(column, table, filters));
        filters.choose(column, kept);
        LongTable latest = table.keep(cell -> kept.contains(column.label(cell)));
        for (LabelColumn other : latest.varying()) {
            // Headings that hold more than a period are judged like any others.
            if (other.place() != LabelColumn.Place.HEADING
                    && found.stream().anyMatch(some -> some.name().equals(other.name()))) {
                filters.ask(other, other.name() + " looks like periods: " + Filters.quoted(other.levels()) + ".");
            }
        }
        return latest;
    }

    private static List<String> latest(LabelColumn column, LongTable table, Filters filters) {
        List<String> levels = new ArrayList<>(column.levels());
        if (date(levels.get(0)).compareTo(date(levels.get(levels.size() - 1))) > 0) {
            Collections.reverse(levels);
        }
        // Months have names in every language, so within a year the file's own order decides.
        boolean ordered = OF_TIME.matcher(column.name()).matches();
        TreeMap<String, List<String>> periods = new TreeMap<>();
        for (int i = 0; i < levels.size(); i++) {
            String order = date(levels.get(i)) + (ordered ? String.format(Locale.ROOT, "%09d", i) : "");
            periods.computeIfAbsent(order, key -> new ArrayList<>()).add(levels.get(i));
        }
        Map<String, Integer> figures = new HashMap<>();
        for (int cell = 0; cell < table.size(); cell++) {
            figures.merge(column.label(cell), table.values()[cell] > 0 ? 1 : 0, Integer::sum);
        }
        List<List<String>> newestFirst = List.copyOf(periods.descendingMap().values());
        int[] filled = newestFirst.stream()
                .mapToInt(labels -> labels.stream()
                        .mapToInt(label -> figures.getOrDefault(label, 0))
                        .sum())
                .toArray();
        int at = 0;
        while (at + 1 < filled.length && (filled[at] == 0 || 2 * filled[at] < filled[at + 1])) {
            at++;
        }
        if (at > 0) {
            filters.remark("The periods after " + newestFirst.get(at).get(0) + " have few figures or none.");
        }
        return newestFirst.get(at);
    }

    private static boolean isPeriods(LabelColumn column) {
        boolean named = OF_TIME.matcher(column.name()).matches();
        return !NOT_OF_TIME.matcher(column.name()).matches()
                && (named || !OF_CODES.matcher(column.name()).matches())
                && column.levels().stream().filter(level -> !level.isEmpty()).allMatch(level -> !date(level)
                        .isEmpty())
                && (named
                        || column.place() != LabelColumn.Place.STUB
                        || column.levels().stream().allMatch(Periods::isBare));
    }

    /** In a column that is not named as time, a year must not be part of a longer code, such as E01201500. */
    private static boolean isBare(String label) {
        return label.matches("(?:\\D*[ _(])?(?:\\d\\d?[./ ]\\D*){0,2}" + YEAR + "(?:\\D.{0,14})?");
    }

    /** A year that only describes each area, such as that of its last census, is no dimension. */
    private static boolean isDimension(LabelColumn period, LongTable table) {
        List<LabelColumn> others = table.varying().stream()
                .filter(other -> !period.determines(other))
                .toList();
        List<LabelColumn> crossing =
                others.stream().filter(other -> !other.determines(period)).toList();
        boolean numbered = crossing.stream()
                .anyMatch(other -> other.place() == LabelColumn.Place.STUB
                        && !other.isSexes()
                        && other.bands().isEmpty());
        List<LabelColumn> telling = others.stream()
                .filter(other -> crossing.contains(other) || !(other.isNumbering() || (numbered && other.isCodes())))
                .toList();
        List<LabelColumn> with = new ArrayList<>(telling);
        with.add(period);
        return LabelColumn.distinct(with, table.size()) > LabelColumn.distinct(telling, table.size());
    }

    static boolean isDate(String label) {
        return !date(label).isEmpty();
    }

    /** Year, month and day as text that sorts by time; empty if the label has no year. */
    private static String date(String label) {
        Matcher date = DATE.matcher(label);
        if (!date.find()) {
            return "";
        }
        List<String> before = numbers(date.group(1));
        Collections.reverse(before);
        if (before.size() == 2 && before.get(0).compareTo("12") > 0) {
            Collections.reverse(before);
        }
        return date.group(2) + String.join("", before) + String.join("", numbers(date.group(3)));
    }

    private static List<String> numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(number -> "0".repeat(2 - number.length()) + number)
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
