package townsfolk.cli.recipe.tables;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;

/** A file of outlines. */
public record ShapesSpec(
        @Setting(value = "A .geojson, .shp, .gpkg or .zip file of polygons.", shorthand = true) Path file,
        @Setting("The property that holds each area's label, unless it is named like the attribute.") @Nullable
                String property,
        @Setting("The property that holds each area's name for the report, unless it is called name.") @Nullable
                String names,
        @Setting("The file's EPSG code. Without it, what the file declares, or longitude and latitude.") @Nullable
                String crs,
        @Setting("The layer of a GeoPackage or the file in a zip, where there are several.") @Nullable String layer,
        @Setting("The encoding of a Shapefile's attributes, such as windows-1250, where it does not say.") @Nullable
                String encoding,
        Origin origin) {}
