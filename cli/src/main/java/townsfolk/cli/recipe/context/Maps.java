package townsfolk.cli.recipe.context;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Declarations;
import townsfolk.cli.recipe.tables.InputFiles;
import townsfolk.cli.recipe.tables.Vocabulary;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Attribute;
import townsfolk.core.step.Findings;
import townsfolk.core.table.Dimension;
import townsfolk.places.geo.Crs;
import townsfolk.places.geo.Shapes;
import townsfolk.places.geo.ZoneMap;
import townsfolk.places.homes.BuildingRules;
import townsfolk.places.homes.Buildings;
import townsfolk.places.homes.WeightedPoints;

/** A plan's shapes and coordinate system, and its map files laid over its areas. */
public final class Maps {
    private final Declarations recipe;
    private final InputFiles files;
    private final Vocabulary vocabulary;
    private final ColumnRegister columns;
    private final Findings findings;
    private final AreaNames names = new AreaNames();
    private @Nullable ZoneMap map;

    Maps(Declarations recipe, InputFiles files, Vocabulary vocabulary, ColumnRegister columns, Findings findings) {
        this.recipe = recipe;
        this.files = files;
        this.vocabulary = vocabulary;
        this.columns = columns;
        this.findings = findings;
    }

    /** The zones' outlines; there are none if the recipe has no shapes. */
    public ZoneMap map() {
        if (map == null) {
            map = read();
        }
        return map;
    }

    public AreaNames names() {
        return names;
    }

    private ZoneMap read() {
        Map<Dimension, Shapes> levels = new LinkedHashMap<>();
        recipe.shapes().forEach((name, spec) -> {
            Dimension level = level(Word.of(name, spec.origin()));
            Shapes shapes = files.shapes(spec, spec.property() == null ? name : spec.property());
            levels.put(level, shapes);
            Map<String, String> named = shapes.names(spec.names());
            level.categories().forEach(label -> names.add(name, label, named.getOrDefault(Labels.key(label), "")));
        });
        Attribute zones = zones().attribute();
        ZoneMap read = new ZoneMap(zones, levels);
        if (!levels.isEmpty()
                && IntStream.range(0, zones.size())
                        .allMatch(zone -> read.outline(zone).isEmpty())) {
            findings.warn("None of the shapes has the label of an area, such as "
                    + levels.keySet().iterator().next().categories().get(0)
                    + ". Choose another property, or link its labels to the zones under geography.");
        }
        return read;
    }

    public Crs crs() {
        return Crs.of(recipe.crs().value(), recipe.crs().origin());
    }

    public Dimension zones() {
        return vocabulary.dimension(Word.of(columns.zone(), recipe.origin()));
    }

    /** The zones, or a grouping of them. */
    public Dimension level(Word name) {
        Dimension level = vocabulary.dimension(name);
        if (!level.name().equals(columns.zone())) {
            throw name.error(name + " is neither the zone, " + columns.zone() + ", nor an area of the geography.");
        }
        return level;
    }

    public Buildings buildings(BuildingRules rules, Dimension level) {
        rules.files().forEach(files::note);
        return new Buildings(rules, map().areas(level));
    }

    public WeightedPoints points(WeightedPoints.Settings settings, Dimension level) {
        files.note(settings.from().file());
        return new WeightedPoints(settings, map().areas(level));
    }
}
