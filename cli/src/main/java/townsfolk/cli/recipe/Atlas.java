package townsfolk.cli.recipe;

import townsfolk.cli.recipe.context.AreaNames;
import townsfolk.cli.recipe.context.Maps;
import townsfolk.core.Internal;
import townsfolk.core.population.Attribute;
import townsfolk.places.geo.ZoneMap;

/** Where a plan's zones lie. */
public final class Atlas {
    private final Maps maps;

    Atlas(Maps maps) {
        this.maps = maps;
    }

    /** The zones' outlines; there are none if the recipe has no shapes. */
    public ZoneMap map() {
        return maps.map();
    }

    /** What the zones and the larger areas are called. */
    @Internal
    public AreaNames names() {
        return maps.names();
    }

    /** The attribute whose codes the {@link #map} goes by. */
    public Attribute zone() {
        return maps.zones().attribute();
    }
}
