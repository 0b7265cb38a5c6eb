package townsfolk.core.read.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import townsfolk.core.input.Origin;

/** Finds the character between cells: the one that most lines hold, and hold equally often. */
final class Delimiter {
    /** In order of precedence, since commas also stand inside numbers and packed labels. */
    private static final String CANDIDATES = "\t;|,";

    /** SDMX-CSV gives the delimiter by what follows its first word. */
    private static final Pattern DECLARED = Pattern.compile("STRUCTURE(?:\\[.])?([^\\w\\s\\[]|\t)STRUCTURE_ID");

    private Delimiter() {}

    static char named(String name, Origin origin) {
        if (name.equals("tab") || name.equals("\\t")) {
            return '\t';
        }
        if (name.length() != 1 || "\"\r\n".contains(name)) {
            throw origin.error("delimiter is \"" + name + "\", but must be one character, or tab.");
        }
        return name.charAt(0);
    }

    static char of(String sample) {
        Matcher declared = DECLARED.matcher(sample);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        List<int[]> lines = counts(sample);
        char best = ',';
        int bestScore = 0;
        for (int candidate = 0; candidate < CANDIDATES.length(); candidate++) {
            Map<Integer, Integer> linesByCount = new HashMap<>();
            int holding = 0;
            int alike = 0;
            for (int[] line : lines) {
                if (line[candidate] > 0) {
                    holding++;
                    alike = Math.max(alike, linesByCount.merge(line[candidate], 1, Integer::sum));
                }
            }
            if (2 * holding + alike > bestScore) {
                bestScore = 2 * holding + alike;
                best = CANDIDATES.charAt(candidate);
            }
        }
        return best;
    }

    /** How often each line holds each candidate outside quotes and prose. */
    private static List<int[]> counts(String sample) {
        List<int[]> lines = new ArrayList<>();
        int[] line = new int[CANDIDATES.length()];
        boolean quoted = false;
        boolean mayOpen = true;
        for (int i = 0; i < sample.length() && lines.size() < 500; i++) {
            char c = sample.charAt(i);
            int candidate = CANDIDATES.indexOf(c);
            if (c == '"' && (quoted || mayOpen)) {
                quoted = !quoted;
                mayOpen = true;
            } else if (!quoted && (c == '\n' || c == '\r')) {
                lines.add(line);
                line = new int[CANDIDATES.length()];
                mayOpen = true;
            } else if (!quoted) {
                boolean prose = c == ','
                        && sample.startsWith(" ", i + 1)
                        && i + 2 < sample.length()
                        && Character.isLetter(sample.charAt(i + 2));
                if (candidate >= 0 && !prose) {
                    line[candidate]++;
                }
                mayOpen = candidate >= 0 || (mayOpen && c == ' ');
            }
        }
        if (sample.length() < InputFile.BUFFER || lines.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }
}
