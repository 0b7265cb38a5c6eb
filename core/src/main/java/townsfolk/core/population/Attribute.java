package townsfolk.core.population;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import townsfolk.core.input.Labels;

/** Something that persons or households have one level of, such as sex, age or zone. */
public final class Attribute {
    private final String name;
    private final List<String> levels;
    private final boolean numeric;
    private final int lowest;
    private final Map<String, Integer> codes = new HashMap<>();

    private Attribute(String name, List<String> levels, boolean numeric, int lowest) {
        this.name = name;
        this.levels = List.copyOf(levels);
        this.numeric = numeric;
        this.lowest = lowest;
        for (int code = 0; code < levels.size(); code++) {
            codes.putIfAbsent(Labels.key(levels.get(code)), code);
        }
    }

    public static Attribute of(String name, List<String> levels) {
        return new Attribute(name, levels, false, 0);
    }

    /** One level for each whole number from low to high. */
    public static Attribute range(String name, int low, int high) {
        return new Attribute(
                name,
                IntStream.rangeClosed(low, high).mapToObj(Integer::toString).toList(),
                true,
                low);
    }

    public Attribute named(String other) {
        return new Attribute(other, levels, numeric, lowest);
    }

    public String name() {
        return name;
    }

    public List<String> levels() {
        return levels;
    }

    public int size() {
        return levels.size();
    }

    /** The code of the level with this label, or -1. */
    public int code(String label) {
        return codes.getOrDefault(Labels.key(label), -1);
    }

    /** Whether this is a {@link #range}. */
    public boolean isNumeric() {
        return numeric;
    }

    /** The whole number that a code of a range stands for. */
    public int number(int code) {
        return lowest + code;
    }
}
