package townsfolk.core.read;

import java.util.Map;

/**
 * What a format's reader hands over.
 *
 * @param marks the marks whose meaning the format itself fixes
 * @param facts how the file was read, by topic
 */
record Source(Texts texts, Body body, boolean commaDelimited, Map<String, Double> marks, Map<String, String> facts) {}
