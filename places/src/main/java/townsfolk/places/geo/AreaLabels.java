package townsfolk.places.geo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.table.Dimension;

/** Finds areas by label. A file may reach beyond what is being built, so an unknown label is not an error. */
final class AreaLabels {
    private final Attribute labels;
    private final Map<String, String> withoutZeros = new HashMap<>();

    AreaLabels(Dimension level) {
        labels = Attribute.of(level.name(), level.categories());
        level.categories().forEach(label -> withoutZeros.put(Labels.withoutZeros(Labels.key(label)), label));
    }

    /** The area's category, or -1. */
    int find(String label, Origin origin) {
        int area = labels.code(label);
        String meant = area < 0 ? withoutZeros.get(Labels.withoutZeros(Labels.key(label))) : null;
        if (meant != null) {
            throw origin.error("there is no area \"" + label + "\"." + Labels.suggestion(label, List.of(meant)));
        }
        return area;
    }
}
