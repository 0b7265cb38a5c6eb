package townsfolk.core.read.formats;

import java.util.Map;
import java.util.function.IntFunction;
import townsfolk.core.read.layout.Body;
import townsfolk.core.read.layout.Texts;

/**
 * What a format's reader hands over.
 *
 * @param marks the marks whose meaning the format itself fixes
 * @param facts how the file was read, by topic
 * @param declared for each column of labels of which the file says more, what it says of the level in each row
 */
public record Contents(
        Texts texts,
        Body body,
        boolean commaDelimited,
        Map<String, Double> marks,
        Map<String, String> facts,
        Map<String, IntFunction<DeclaredLevel>> declared) {
    public Contents(
            Texts texts, Body body, boolean commaDelimited, Map<String, Double> marks, Map<String, String> facts) {
        this(texts, body, commaDelimited, marks, facts, Map.of());
    }
}
