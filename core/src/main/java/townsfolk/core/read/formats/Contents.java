package townsfolk.core.read.formats;

import java.util.Map;
import townsfolk.core.read.layout.Body;
import townsfolk.core.read.layout.Texts;

/**
 * What a format's reader hands over.
 *
 * @param marks the marks whose meaning the format itself fixes
 * @param facts how the file was read, by topic
 */
public record Contents(
        Texts texts, Body body, boolean commaDelimited, Map<String, Double> marks, Map<String, String> facts) {}
