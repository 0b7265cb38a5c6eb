package townsfolk.cli.inspect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds nested areas by their codes, as 13 or 13000 holds 13101, where the figures bear the codes out. */
record CodeTree(Facet facet, LevelFigures profiles) {
    /** A code, alone or beside its name. */
    private static final Pattern CODE = Pattern.compile("^\\p{Lu}{2}$|^\\W*\\p{Lu}*\\d+\\b|\\d+(?=\\)$)");

    /** Of some levels, the areas that others make up, and those inside an area that they do not make up. */
    BitSet surplus(int[] levels) {
        return facet.names().stream()
                .flatMap(column -> List.of(false, true).stream().map(padded -> parts(levels, column, padded)))
                .map(this::surplus)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(new BitSet());
    }

    private Optional<BitSet> surplus(Map<Integer, List<Integer>> parts) {
        BitSet surplus = new BitSet();
        int borneOut = 0;
        double evidence = 0;
        for (Map.Entry<Integer, List<Integer>> area : parts.entrySet()) {
            int[] inside = area.getValue().stream().mapToInt(level -> level).toArray();
            double size = profiles.size(area.getKey());
            if (profiles.size(inside) > 1.02 * size) {
                return Optional.empty();
            }
            if (profiles.size(inside) >= 0.98 * size) {
                surplus.set(area.getKey());
                evidence += profiles.evidence(new int[] {area.getKey()}, inside);
                borneOut++;
            } else {
                markBelow(area.getKey(), parts, surplus);
            }
        }
        return evidence >= Nesting.SURE && 2 * borneOut > parts.size() ? Optional.of(surplus) : Optional.empty();
    }

    private static void markBelow(int area, Map<Integer, List<Integer>> parts, BitSet marked) {
        for (int part : parts.getOrDefault(area, List.of())) {
            marked.set(part);
            markBelow(part, parts, marked);
        }
    }

    /** For each level whose code starts others, the nearest of those. Codes may be padded with zeros on the right. */
    private Map<Integer, List<Integer>> parts(int[] levels, LabelColumn column, boolean padded) {
        Map<String, Integer> byCode = new HashMap<>();
        for (int level : levels) {
            Matcher code = CODE.matcher(facet.label(level, column));
            if (code.find()) {
                String bare = code.group().replaceAll("\\W", "");
                byCode.putIfAbsent(padded ? bare.replaceAll("(?<=..)0{2,}$", "") : bare, level);
            }
        }
        Map<Integer, List<Integer>> parts = new TreeMap<>();
        new TreeMap<>(byCode).forEach((code, level) -> IntStream.range(1, code.length())
                .mapToObj(cut -> code.substring(0, code.length() - cut))
                .filter(byCode::containsKey)
                .findFirst()
                .ifPresent(above -> parts.computeIfAbsent(byCode.get(above), key -> new ArrayList<>())
                        .add(level)));
        return parts;
    }
}
