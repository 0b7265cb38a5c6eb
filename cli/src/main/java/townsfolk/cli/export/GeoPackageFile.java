package townsfolk.cli.export;

import static townsfolk.places.geo.formats.GeoPackage.quoted;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.sqlite.SQLiteConfig;
import townsfolk.cli.files.PlaceList;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Unit;
import townsfolk.places.geo.Crs;
import townsfolk.places.geo.Positions;
import townsfolk.places.geo.crs.Registry;

/** A population as a GeoPackage 1.2 with a layer of points for persons, households and each list of places. */
final class GeoPackageFile {
    private static final int DEGREES = 4326;
    private static final int BATCH = 10_000;

    /** The standard's own tables. The time of the last change is fixed, so that a population always gives the same bytes. */
    private static final String SCHEMA =
            """
            PRAGMA application_id = 0x47504B47;
            PRAGMA user_version = 10200;
            CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
              organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
            CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
              description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
            CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
              column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
              srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
              PRIMARY KEY (table_name, column_name));
            INSERT INTO gpkg_spatial_ref_sys VALUES
              ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL), ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL);
            """;

    private record Points(String name, Frame frame, List<Column> position) {}

    private final Function<Column, ValueType> typeOf;
    private final List<Points> layers = new ArrayList<>();
    private final int system;

    /** The points are x and y where their system is known, and otherwise longitude and latitude. */
    GeoPackageFile(Dataset data, Origin origin) {
        typeOf = data::type;
        String code =
                Crs.of(data.crs().isBlank() ? null : data.crs(), origin).name().replace("EPSG:", "");
        boolean degrees = data.position(Unit.PERSON, Positions.LONGITUDE, Positions.LATITUDE)
                .isPresent();
        boolean projected = !data.crs().isBlank()
                && data.position(Unit.PERSON, "x", "y").isPresent()
                && !(degrees
                        && (Integer.parseInt(code) == DEGREES
                                || Registry.text(code).isEmpty()));
        if (!degrees && !projected) {
            throw origin.error(
                    "a GeoPackage needs the columns longitude and latitude, which a homes step adds, or x and y with --crs.");
        }
        system = projected ? Integer.parseInt(code) : DEGREES;
        String east = projected ? "x" : Positions.LONGITUDE;
        String north = projected ? "y" : Positions.LATITUDE;
        data.frames().forEach((unit, frame) -> data.position(unit, east, north)
                .ifPresent(position -> layers.add(new Points(Labels.key(unit.name()) + "s", frame, position))));
        for (PlaceList kind : PlaceList.values()) {
            Frame list = data.people().lists().get(kind.label());
            if (list != null) {
                Dataset.position(list, east, north)
                        .ifPresent(position -> layers.add(new Points(kind.label(), list, position)));
            }
        }
    }

    /** SQLite only writes to a disk, so the file is made among the temporary ones. */
    void write(OutputStream out) throws IOException {
        Path file = Files.createTempFile("townsfolk", ".gpkg");
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        try {
            try (Connection database = config.createConnection("jdbc:sqlite:" + file.toUri());
                    Statement sql = database.createStatement()) {
                database.setAutoCommit(false);
                sql.executeUpdate(SCHEMA);
                for (int code : new TreeSet<>(List.of(DEGREES, system))) {
                    String text = Registry.text(String.valueOf(code)).orElse("undefined");
                    insert(database, "gpkg_spatial_ref_sys", "EPSG:" + code, code, "EPSG", code, text, null);
                }
                for (Points layer : layers) {
                    write(layer, database, sql);
                }
                database.commit();
            }
            Files.copy(file, out);
        } catch (SQLException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private void write(Points layer, Connection database, Statement sql) throws SQLException {
        List<Column> columns = layer.frame.columns();
        List<ValueType> types = columns.stream().map(typeOf).toList();
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        StringBuilder fields = new StringBuilder();
        for (int c = 0; c < columns.size(); c++) {
            ValueType type = types.get(c);
            fields.append(", ")
                    .append(quoted(unused(columns.get(c).name(), taken)))
                    .append(' ');
            fields.append(type == ValueType.DECIMAL ? "REAL" : type.name());
        }
        String shape = unused("geom", taken);
        sql.executeUpdate("CREATE TABLE " + layer.name + " (" + unused("fid", taken)
                + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, " + shape + " POINT" + fields + ")");
        double[] x = written(layer.position.get(0));
        double[] y = written(layer.position.get(1));
        Envelope box = new Envelope();
        try (PreparedStatement insert = database.prepareStatement(
                "INSERT INTO " + layer.name + " VALUES (NULL, ?" + ", ?".repeat(columns.size()) + ")")) {
            for (int row = 0; row < layer.frame.size(); row++) {
                boolean placed = !Double.isNaN(x[row] + y[row]);
                if (placed) {
                    box.expandToInclude(x[row], y[row]);
                }
                insert.setBytes(1, placed ? point(x[row], y[row]) : null);
                for (int c = 0; c < columns.size(); c++) {
                    insert.setObject(c + 2, value(columns.get(c).text(row), types.get(c)));
                }
                insert.addBatch();
                if (row % BATCH == 0 || row == layer.frame.size() - 1) {
                    insert.executeBatch();
                }
            }
        }
        // SQLite stores NaN as unknown.
        Envelope extent = box.isNull() ? new Envelope(Double.NaN, Double.NaN, Double.NaN, Double.NaN) : box;
        insert(
                database,
                "gpkg_contents",
                layer.name,
                "features",
                layer.name,
                "",
                "1970-01-01T00:00:00.000Z",
                extent.getMinX(),
                extent.getMinY(),
                extent.getMaxX(),
                extent.getMaxY(),
                system);
        insert(database, "gpkg_geometry_columns", layer.name, shape, "POINT", system, 0, 0);
    }

    /** With the decimals of the other files, so that a run's export and a later one agree. */
    private static double[] written(Column column) {
        return IntStream.range(0, column.size())
                .mapToObj(column::text)
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray();
    }

    /** SQLite does not tell names apart by case. */
    private static String unused(String name, Set<String> taken) {
        return taken.add(name) ? name : unused(name + "_", taken);
    }

    private static @Nullable Object value(String text, ValueType type) {
        if (text.isEmpty()) {
            return null;
        }
        return switch (type) {
            case BOOLEAN -> Boolean.valueOf(text);
            case INTEGER -> Long.valueOf(text);
            case DECIMAL -> Double.valueOf(text);
            case TEXT -> text;
        };
    }

    /** The standard's header, without an envelope, and then well-known binary. */
    private byte[] point(double x, double y) {
        return ByteBuffer.allocate(29)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {'G', 'P', 0, 1})
                .putInt(system)
                .put((byte) 1)
                .putInt(1)
                .putDouble(x)
                .putDouble(y)
                .array();
    }

    private static void insert(Connection database, String table, @Nullable Object... values) throws SQLException {
        try (PreparedStatement insert = database.prepareStatement(
                "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(values.length - 1) + ")")) {
            for (int i = 0; i < values.length; i++) {
                insert.setObject(i + 1, values[i]);
            }
            insert.executeUpdate();
        }
    }
}
