package townsfolk.cli.recipe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Attribute;
import townsfolk.core.table.Dimension;
import townsfolk.places.geo.Crs;
import townsfolk.places.geo.Shapes;
import townsfolk.places.geo.ZoneMap;
import townsfolk.places.homes.BuildingRules;
import townsfolk.places.homes.Buildings;
import townsfolk.places.homes.WeightedPoints;

/** A plan's shapes and coordinate system, and its map files laid over its areas. */
public final class Atlas {
    private final Plan plan;
    private final Inputs inputs;
    private @Nullable ZoneMap map;
    private boolean hasHomes;

    Atlas(Plan plan, Inputs inputs) {
        this.plan = plan;
        this.inputs = inputs;
    }

    /** The zones' outlines; there are none if the recipe has no shapes. */
    public ZoneMap map() {
        if (map == null) {
            map = read();
        }
        return map;
    }

    private ZoneMap read() {
        Map<Dimension, Shapes> levels = new LinkedHashMap<>();
        plan.recipe()
                .shapes()
                .forEach((name, spec) -> levels.put(
                        level(new Text(name, spec.origin())),
                        inputs.shapes(
                                plan.input(spec.file()),
                                spec.property() == null ? name : spec.property(),
                                spec.crs())));
        Attribute zones = zones().attribute();
        ZoneMap read = new ZoneMap(zones, levels);
        if (!levels.isEmpty()
                && IntStream.range(0, zones.size())
                        .allMatch(zone -> read.outline(zone).isEmpty())) {
            plan.findings()
                    .warn("None of the shapes has the label of an area, such as "
                            + levels.keySet().iterator().next().categories().get(0)
                            + ". Choose another property, or link its labels to the zones under geography.");
        }
        return read;
    }

    /** The attribute whose codes the {@link #map} goes by. */
    public Attribute zone() {
        return zones().attribute();
    }

    Crs crs() {
        return Crs.of(plan.recipe().crs().value(), plan.recipe().crs().origin());
    }

    Dimension zones() {
        return dimension(new Text(plan.zone(), plan.recipe().origin()));
    }

    /** An attribute or a grouping, with a category for each of its own levels. */
    Dimension dimension(Text name) {
        Term term = plan.vocabulary().term(name);
        String column = plan.vocabulary().column(name);
        List<Optional<Text>> labels = term.own().levels().stream()
                .map(level -> Optional.of(new Text(level, name.origin())))
                .toList();
        return term.isGrouping()
                ? Categories.of(column, term, labels, total -> {}).dimension()
                : Dimension.of(term.own().named(column));
    }

    /** The zones, or a grouping of them. */
    Dimension level(Text name) {
        Dimension level = dimension(name);
        if (!level.name().equals(plan.zone())) {
            throw name.error(name + " is neither the zone, " + plan.zone() + ", nor an area of the geography.");
        }
        return level;
    }

    Buildings buildings(BuildingRules rules, Dimension level) {
        rules.files().forEach(plan::input);
        return new Buildings(rules, map().areas(level));
    }

    WeightedPoints points(WeightedPoints.Settings settings, Dimension level) {
        plan.input(settings.from().file());
        return new WeightedPoints(settings, map().areas(level));
    }

    /** Notes that households have positions from here on. */
    void provideHomes() {
        hasHomes = true;
    }

    void requireHomes(Text user) {
        if (!hasHomes) {
            throw user.error(user + " needs to know where people live. Put a homes step above this one.");
        }
    }
}
