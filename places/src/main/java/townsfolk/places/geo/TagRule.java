package townsfolk.places.geo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Values to look for in tags. Case does not count, and a star stands for any text. */
public final class TagRule {
    private final Map<String, Pattern> patterns = new LinkedHashMap<>();

    public TagRule(Map<String, List<String>> values) {
        values.forEach((tag, wanted) -> {
            String anyOf = wanted.stream()
                    .map(value -> Pattern.quote(value.strip()).replace("*", "\\E.*\\Q"))
                    .collect(Collectors.joining("|"));
            patterns.put(tag, Pattern.compile(anyOf, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL));
        });
    }

    public boolean allHold(Feature feature) {
        return patterns.entrySet().stream().allMatch(tag -> holds(tag.getValue(), feature.tag(tag.getKey())));
    }

    /** The first tag that has a listed value, as in {@code amenity=school}. */
    public Optional<String> firstMatch(Feature feature) {
        for (Map.Entry<String, Pattern> tag : patterns.entrySet()) {
            String value = feature.tag(tag.getKey());
            if (holds(tag.getValue(), value)) {
                return Optional.of(tag.getKey() + "=" + value);
            }
        }
        return Optional.empty();
    }

    /** A star does not stand for "no", which is how a map says that something is not a shop or a building. */
    private static boolean holds(Pattern pattern, String value) {
        return !value.isEmpty()
                && pattern.matcher(value).matches()
                && !(value.equals("no") && pattern.matcher("").matches());
    }
}
