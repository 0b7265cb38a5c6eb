package townsfolk.places.geo.formats;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import townsfolk.core.input.Origin;
import townsfolk.places.geo.crs.Registry;

/** Reads one table of features of an OGC GeoPackage, which is an SQLite database. Nothing is written, not even a lock. */
public final class GeoPackage {
    private static final String LAYERS =
            """
            SELECT table_name, column_name, srs_id, organization, organization_coordsys_id, definition
            FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)""";

    /** The bytes before a shape's well-known binary, for each kind of envelope. */
    private static final int[] HEADER = {8, 40, 56, 56, 72};

    private record Contents(String column, @Nullable String system) {}

    private GeoPackage() {}

    /** A name in SQL. */
    public static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    static VectorLayer read(Path file, Origin origin, @Nullable String layer) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        // A file that is open in an editor has its latest changes in a log beside it.
        String mode = Files.exists(file.resolveSibling(file.getFileName() + "-wal")) ? "" : "?immutable=1";
        try (Connection database = config.createConnection("jdbc:sqlite:" + file.toUri() + mode);
                Statement sql = database.createStatement()) {
            Map<String, Contents> layers = layers(sql);
            if (layers.isEmpty()) {
                throw origin.error("has no layer of shapes.");
            }
            String table = VectorFile.choose(List.copyOf(layers.keySet()), layer, origin);
            Origin here = layers.size() == 1 ? origin : new Origin(origin.file() + "/" + table, 0);
            try (ResultSet rows = sql.executeQuery("SELECT * FROM " + quoted(table))) {
                return features(rows, requireNonNull(layers.get(table)), here);
            }
        } catch (SQLException e) {
            boolean damaged = e.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code;
            throw origin.error(
                    damaged
                            ? "is cut short or damaged. Download it again."
                            : "cannot be read as a GeoPackage: " + e.getMessage());
        }
    }

    private static Map<String, Contents> layers(Statement sql) throws SQLException {
        Map<String, Contents> layers = new TreeMap<>();
        try (ResultSet rows = sql.executeQuery(LAYERS)) {
            while (rows.next()) {
                layers.put(rows.getString(1), new Contents(rows.getString(2), system(rows)));
            }
        }
        return layers;
    }

    /** The text serves where there is no code, or one that is too new to be known. */
    private static @Nullable String system(ResultSet layer) throws SQLException {
        String text = String.valueOf(layer.getString("definition"));
        boolean coded = "EPSG".equalsIgnoreCase(layer.getString("organization"));
        String code = layer.getString("organization_coordsys_id");
        if (coded && (Registry.text(code).isPresent() || !text.contains("["))) {
            return "EPSG:" + code;
        }
        // The standard keeps the ids 0 and -1 for systems that are not known; GDAL also calls those engineering
        // systems.
        return layer.getInt("srs_id") > 0 && text.contains("[") && !text.startsWith("LOCAL_CS") ? text : null;
    }

    private static VectorLayer features(ResultSet rows, Contents contents, Origin origin) throws SQLException {
        ResultSetMetaData columns = rows.getMetaData();
        int shape = rows.findColumn(contents.column);
        List<String> names = new ArrayList<>();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            names.add(columns.getColumnName(column));
        }
        int count = names.size();
        names.remove(shape - 1);
        WKBReader binary = new WKBReader(VectorLayer.SHAPES);
        List<VectorLayer.Item> items = new ArrayList<>();
        while (rows.next()) {
            List<String> values = new ArrayList<>(names.size());
            for (int column = 1; column <= count; column++) {
                if (column != shape) {
                    values.add(text(rows.getObject(column)));
                }
            }
            Origin here = VectorLayer.feature(
                    origin, rows.getObject(1) instanceof Number id ? id.longValue() : rows.getRow());
            items.add(new VectorLayer.Item(here, values, shape(rows.getBytes(shape), binary, here)));
        }
        return new VectorLayer(origin, names, items, contents.system);
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? VectorLayer.text(BigDecimal.valueOf(number)) : "";
        }
        return value == null || value instanceof byte[] ? "" : value.toString().strip();
    }

    private static Geometry shape(byte @Nullable [] blob, WKBReader binary, Origin origin) {
        if (blob == null) {
            return VectorLayer.SHAPES.createPoint();
        }
        try {
            return binary.read(Arrays.copyOfRange(blob, HEADER[blob[3] >> 1 & 7], blob.length));
        } catch (ParseException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw origin.error("its shape is curved or damaged. "
                    + "Convert the file with GDAL: ogr2ogr -nlt CONVERT_TO_LINEAR map.gpkg FILE");
        }
    }
}
