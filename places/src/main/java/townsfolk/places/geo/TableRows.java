package townsfolk.places.geo;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.read.Format;
import townsfolk.core.read.Sheet;

/** The rows of a table as points or grid squares. A row's position is only read when it is asked for. */
final class TableRows {
    private final MapFile source;
    private final Sheet sheet;
    private final Crs crs;
    private final Map<String, Integer> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final int east;
    private final int north;

    private TableRows(MapFile source) {
        this.source = source;
        sheet = Sheet.read(
                source.file(), asList(source.format() == null ? Format.DETECTED : source.format(), source.layer()));
        crs = Crs.of(source.crs(), sheet.origin());
        sheet.names().forEach(name -> columns.putIfAbsent(name, sheet.names().indexOf(name)));
        boolean degrees = crs.isGeographic();
        east = column(source.x(), degrees ? List.of("longitude", "lon", "lng", "x") : List.of("x"));
        north = column(source.y(), degrees ? List.of("latitude", "lat", "y") : List.of("y"));
    }

    static Layer read(MapFile source) {
        TableRows table = new TableRows(source);
        List<Feature> rows = IntStream.range(0, table.sheet.size())
                .<Feature>mapToObj(row -> table.new Row(row))
                .toList();
        Layer layer = new Layer(table.sheet.origin(), table.sheet.names(), rows);
        layer.require(source.x());
        layer.require(source.y());

        return layer;
    }

    /** A list has one header row, and its blanks are blanks, however much it may look like a statistical table. */
    private static Format asList(Format given, @Nullable String layer) {
        return new Format(
                given.encoding(),
                given.delimiter(),
                given.decimal(),
                given.sheet(),
                given.language(),
                given.firstLine(),
                given.lastLine(),
                Objects.requireNonNullElse(given.headerRows(), 1),
                given.labelColumns(),
                Boolean.TRUE.equals(given.fillDown()),
                Boolean.TRUE.equals(given.sections()),
                given.unpivot(),
                given.split(),
                given.marks(),
                given.member() == null ? layer : given.member());
    }

    private int column(@Nullable String given, List<String> usual) {
        return (given == null ? usual : List.of(given))
                .stream().map(columns::get).filter(Objects::nonNull).findFirst().orElse(-1);
    }

    private final class Row implements Feature {
        private final int row;

        Row(int row) {
            this.row = row;
        }

        @Override
        public Origin origin() {
            return sheet.origin(row);
        }

        @Override
        public String tag(String name) {
            Integer column = columns.get(name);
            return column == null ? "" : sheet.text(row, column);
        }

        @Override
        public double number(String name) {
            Integer column = columns.get(name);
            return column == null ? Double.NaN : sheet.number(row, column);
        }

        @Override
        public Geometry shape() {
            if (east < 0 || north < 0) {
                throw sheet.origin()
                        .error("set x and y to the columns of coordinates, among " + Labels.list(sheet.names()) + ".");
            }
            double x = sheet.number(row, east);
            double y = sheet.number(row, north);
            if (Double.isNaN(x) || Double.isNaN(y)) {
                return SHAPES.createPoint();
            }
            Coordinate corner = crs.toDegrees(x, y, origin());
            Double side = source.square();
            return side == null
                    ? SHAPES.createPoint(corner)
                    : SHAPES.createPolygon(new Coordinate[] {
                        corner,
                        crs.toDegrees(x + side, y, origin()),
                        crs.toDegrees(x + side, y + side, origin()),
                        crs.toDegrees(x, y + side, origin()),
                        corner
                    });
        }
    }
}
