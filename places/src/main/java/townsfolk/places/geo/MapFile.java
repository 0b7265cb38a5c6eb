package townsfolk.places.geo;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.read.Format;
import townsfolk.places.geo.formats.VectorFile;

/** A file of things that have a place: GeoJSON, a Shapefile, a GeoPackage, OpenStreetMap, or a table with coordinates. */
public record MapFile(
        @Setting(
                        value = "A .geojson, .shp, .gpkg, .zip, .osm.pbf or .osm file, or a table with coordinates.",
                        shorthand = true)
                Path file,
        @Setting("The file's EPSG code. Without it, what the file declares, or longitude and latitude.") @Nullable
                String crs,
        @Setting("A table's column of eastings or longitudes. Found by name if it is longitude, lon, lng or x.")
                @Nullable
                String x,
        @Setting("A table's column of northings or latitudes. Found by name if it is latitude, lat or y.") @Nullable
                String y,
        @Setting("Makes each row of a table a grid square of this side, with x and y as its south-west corner.")
                @Nullable
                Double square,
        @Setting("Keeps what has one of these values in each of these columns or tags. A star stands for any text.")
                Map<String, List<String>> where,
        @Setting("The column or property that is written out as source_id.") @Nullable String id,
        @Setting("The column or property that names the area that each lies in. Without it, the shapes decide.")
                @Nullable
                String area,
        @Setting("How a table is written, or a Shapefile's encoding, where the file does not settle it.") @Nullable
                Format format,
        @Setting("The layer of a GeoPackage or the file in a zip, where there are several.") @Nullable String layer) {

    /** For a file of one layer. */
    public MapFile(
            Path file,
            @Nullable String crs,
            @Nullable String x,
            @Nullable String y,
            @Nullable Double square,
            Map<String, List<String>> where,
            @Nullable String id,
            @Nullable String area,
            @Nullable Format format) {
        this(file, crs, x, y, square, where, id, area, format, null);
    }

    public static MapFile of(Path file) {
        return new MapFile(file, null, null, null, null, Map.of(), null, null, null);
    }

    public MapFile {
        if (square != null && square <= 0) {
            throw new IllegalArgumentException("square must be more than 0.");
        }
    }

    /** All of another file that is written in the same way. */
    public MapFile withFile(Path other) {
        return new MapFile(other, crs, null, null, null, Map.of(), null, null, format);
    }

    public boolean isOpenStreetMap() {
        return VectorFile.hasEnding(file, "pbf|osm|osm\\.gz|osm\\.bz2");
    }

    /** The features that {@code where} keeps, of which there must be some. */
    public Layer read() {
        TagRule rule = new TagRule(where);
        if (where.isEmpty() && isOpenStreetMap()) {
            throw Origin.of(file).error("needs a where that says which elements to take, such as {amenity: school}.");
        }
        return select(readAll(rule::allHold));
    }

    /** What {@code where} keeps of all that was read. */
    public Layer select(Layer all) {
        List<Feature> kept = all.where(where);
        if (kept.isEmpty()) {
            throw all.origin()
                    .error(where.isEmpty() ? "has nothing to place anyone in." : "has nothing where " + where + ".");
        }
        return new Layer(all.origin(), all.names(), kept);
    }

    /** Every feature; or of OpenStreetMap, which holds far more than is needed, those whose tags are wanted. */
    public Layer readAll(Predicate<Feature> wanted) {
        Format how = format == null ? Format.DETECTED : format;
        Layer all = isOpenStreetMap()
                ? OpenStreetMap.read(file, wanted)
                : new VectorFile(file, layer == null ? how.member() : layer, how.encoding())
                        .read()
                        .map(shapes -> VectorRows.of(shapes, crs))
                        .orElseGet(() -> TableRows.read(this));
        all.require(id);
        all.require(area);
        return all;
    }

    /** A feature's name in its file: the {@code id} column, or else the id that GeoJSON and OpenStreetMap give. */
    public String idOf(Feature feature) {
        return feature.tag(id == null ? "id" : id);
    }
}
