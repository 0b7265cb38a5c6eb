package townsfolk.places.geo;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;

/**
 * The features of one file.
 *
 * @param names the columns or properties that they have; empty where any tag may occur
 */
public record Layer(Origin origin, List<String> names, List<Feature> features) {
    /** Refuses a name that the recipe gives and the file lacks. */
    public void require(@Nullable String name) {
        if (name != null && !names.isEmpty() && names.stream().noneMatch(name::equalsIgnoreCase)) {
            throw origin.error("the column or property \"" + name + "\" is " + Labels.noneOf(name, names));
        }
    }

    /** The features that have one of the listed values in every one of the listed tags. */
    public List<Feature> where(Map<String, List<String>> values) {
        values.keySet().forEach(this::require);
        TagRule rule = new TagRule(values);
        return features.stream().filter(rule::allHold).toList();
    }
}
