package townsfolk.places.geo.formats;

import static townsfolk.places.geo.formats.VectorLayer.SHAPES;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import townsfolk.core.input.Origin;

/** Reads a Shapefile after Esri's Technical Description (1998). Heights and measures follow x and y, and are passed over. */
final class Shapefile {
    private static final int FILE_CODE = 9994;
    private static final int HEADER = 100;
    private static final int RECORD_HEADER = 8;
    private static final int BOX = 32;
    private static final int POINT = 16;

    private Shapefile() {}

    static VectorLayer read(byte[] main, VectorFile.Parts parts, Origin origin, @Nullable String encoding)
            throws IOException {
        byte[] attributes = parts.read("dbf")
                .orElseThrow(
                        () -> origin.error(
                                "has no .dbf beside it, which holds the attributes. A Shapefile is several files of one name."));
        Optional<String> codePage = parts.read("cpg").map(Shapefile::text);
        List<VectorLayer.Item> items = new ArrayList<>();
        try {
            ByteBuffer shapes = ByteBuffer.wrap(main);
            if (shapes.getInt(0) != FILE_CODE) {
                throw origin.error("is not a Shapefile.");
            }
            int[] starts = parts.read("shx").map(Shapefile::indexed).orElseGet(() -> inOrder(shapes));
            Dbase table = new Dbase(attributes, encoding, codePage.orElse(""), origin);
            if (table.size() != starts.length) {
                throw origin.error("has " + starts.length + " shapes, but its .dbf has " + table.size()
                        + " rows. The files do not belong together.");
            }
            for (int row = 0; row < starts.length; row++) {
                if (!table.isDeleted(row)) {
                    Origin here = VectorLayer.feature(origin, row);
                    ByteBuffer record = shapes.slice(starts[row] + RECORD_HEADER, 2 * shapes.getInt(starts[row] + 4));
                    items.add(new VectorLayer.Item(
                            here, table.row(row), shape(record.order(ByteOrder.LITTLE_ENDIAN), here)));
                }
            }
            String system = parts.read("prj")
                    .map(Shapefile::text)
                    .filter(text -> !text.isEmpty())
                    .orElse(null);
            return new VectorLayer(origin, table.names(), items, system);
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw origin.error("this or one of the files beside it is cut short or damaged. Download them again.");
        }
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "").strip();
    }

    /** An editor may move a record and leave the old one behind, so the index knows best. It counts in pairs of bytes. */
    private static int[] indexed(byte[] index) {
        ByteBuffer entries = ByteBuffer.wrap(index);
        return IntStream.range(0, (2 * entries.getInt(24) - HEADER) / RECORD_HEADER)
                .map(row -> 2 * entries.getInt(HEADER + RECORD_HEADER * row))
                .toArray();
    }

    private static int[] inOrder(ByteBuffer shapes) {
        return IntStream.iterate(
                        HEADER,
                        start -> start < 2L * shapes.getInt(24),
                        start -> start + RECORD_HEADER + Math.max(0, 2 * shapes.getInt(start + 4)))
                .toArray();
    }

    private static Geometry shape(ByteBuffer record, Origin origin) {
        int type = record.getInt();
        return switch (type) {
            case 0 -> SHAPES.createPoint();
            case 1, 11, 21 -> SHAPES.createPoint(points(record, 1)[0]);
            case 8, 18, 28 ->
                SHAPES.createMultiPointFromCoords(
                        points(record, record.position(4 + BOX).getInt()));
            case 3, 13, 23 ->
                SHAPES.buildGeometry(parts(record).stream()
                        .filter(line -> line.length > 1)
                        .map(SHAPES::createLineString)
                        .toList());
            case 5, 15, 25 -> polygons(parts(record));
            default ->
                throw origin.error("its shape is of type " + type + ", which is not a point, line or polygon. "
                        + "Convert the file with GDAL: ogr2ogr -nlt MULTIPOLYGON -dim XY map.gpkg FILE");
        };
    }

    private static Coordinate[] points(ByteBuffer record, int count) {
        if (count < 0 || count > record.remaining() / POINT) {
            throw new BufferUnderflowException();
        }
        Coordinate[] points = new Coordinate[count];
        Arrays.setAll(points, i -> new Coordinate(record.getDouble(), record.getDouble()));
        return points;
    }

    private static List<Coordinate[]> parts(ByteBuffer record) {
        int count = record.position(4 + BOX).getInt();
        int size = record.getInt();
        List<Integer> starts = new ArrayList<>();
        while (starts.size() < count) {
            starts.add(record.getInt());
        }
        starts.add(size);
        return IntStream.range(0, count)
                .mapToObj(part -> points(record, starts.get(part + 1) - starts.get(part)))
                .toList();
    }

    /** A ring that runs anticlockwise is a hole in the smallest clockwise one around it, or without one an outline too. */
    private static Geometry polygons(List<Coordinate[]> parts) {
        List<LinearRing> rings = new ArrayList<>();
        for (Coordinate[] part : parts) {
            CoordinateList corners = new CoordinateList(part);
            corners.closeRing();
            if (corners.size() > 3) {
                rings.add(SHAPES.createLinearRing(corners.toCoordinateArray()));
            }
        }
        rings.sort(Comparator.comparingDouble(ring -> -Area.ofRing(ring.getCoordinates())));
        List<List<LinearRing>> polygons = new ArrayList<>();
        for (LinearRing ring : rings) {
            int around = Area.ofRingSigned(ring.getCoordinates()) < 0 ? polygons.size() - 1 : -1;
            while (around >= 0 && !encloses(polygons.get(around).get(0), ring)) {
                around--;
            }
            if (around < 0) {
                polygons.add(new ArrayList<>(List.of(ring)));
            } else {
                polygons.get(around).add(ring);
            }
        }
        return SHAPES.buildGeometry(polygons.stream()
                .map(own ->
                        SHAPES.createPolygon(own.get(0), own.stream().skip(1).toArray(LinearRing[]::new)))
                .toList());
    }

    /** Two corners are tried, as rings may touch at one. */
    private static boolean encloses(LinearRing outline, LinearRing ring) {
        return outline.getEnvelopeInternal().covers(ring.getEnvelopeInternal())
                && IntStream.of(0, ring.getNumPoints() / 2)
                        .allMatch(corner ->
                                PointLocation.isInRing(ring.getCoordinateN(corner), outline.getCoordinates()));
    }
}
