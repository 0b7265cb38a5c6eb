package townsfolk.cli.recipe.syntax;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import townsfolk.core.input.Origin;

/** A recipe as it was typed: text, lists and mappings that know their line. No scalar is ever converted. */
public sealed interface Node {
    Origin origin();

    /** A piece of text. As a path, it is relative to {@code base}. */
    record Scalar(String text, Path base, Origin origin) implements Node {}

    record Sequence(List<Node> items, Origin origin) implements Node {}

    /** Entries in the order typed, with the place of each key. */
    record Mapping(Map<String, Node> entries, Map<String, Origin> keys, Origin origin) implements Node {
        public static Mapping empty(Origin origin) {
            return new Mapping(new LinkedHashMap<>(), new HashMap<>(), origin);
        }

        public void add(String key, Origin at, Node value) {
            if (entries.putIfAbsent(key, value) != null) {
                throw at.error("\"" + key + "\" is given twice; it was first given at " + originOf(key) + ".");
            }
            keys.put(key, at);
        }

        public Origin originOf(String key) {
            return keys.getOrDefault(key, origin);
        }

        public Mapping copy() {
            return new Mapping(new LinkedHashMap<>(entries), new HashMap<>(keys), origin);
        }
    }
}
