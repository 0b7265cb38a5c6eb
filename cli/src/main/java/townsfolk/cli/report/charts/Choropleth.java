package townsfolk.cli.report.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Outlines shaded by a value. They are drawn more coarsely until they fit a budget, however many and detailed they are. */
public final class Choropleth {
    private static final int MOST_BYTES = 700_000;
    private static final int MOST_TIPS = 2_000;
    /** Outlines are in whole numbers, this many to a unit of the chart. */
    private static final int FINENESS = 5;

    private static final double TOP = 24;
    private static final double TALLEST = 440;

    private final Envelope bounds = new Envelope();
    private final double stretch;
    private final double scale;
    private final List<String> paths;

    /** The outlines are in degrees; later ones are drawn over earlier ones. */
    public Choropleth(List<Geometry> outlines) {
        outlines.forEach(outline -> bounds.expandToInclude(outline.getEnvelopeInternal()));
        stretch = StrictMath.cos(Math.toRadians(bounds.centre().y));
        scale = FINENESS * Math.min((Drawing.WIDTH - 8) / (bounds.getWidth() * stretch), TALLEST / bounds.getHeight());
        List<String> drawn = paths(outlines, 2);
        for (int step = 4;
                step < FINENESS * Drawing.WIDTH
                        && drawn.stream().mapToLong(String::length).sum() > MOST_BYTES;
                step *= 2) {
            drawn = paths(outlines, step);
        }
        paths = drawn;
    }

    /** Fills each outline in its style, under a key of styles and their meanings. */
    public Drawing draw(IntFunction<String> style, IntFunction<String> tip, List<Map.Entry<String, String>> key) {
        Drawing svg = new Drawing(TOP + bounds.getHeight() * scale / FINENESS + 4);
        boolean tips = paths.size() <= MOST_TIPS;
        svg.add("<g class=\"map\" stroke-width=\"" + (tips ? 2 : 0.3) + "\" transform=\"translate(4 "
                + Drawing.number(TOP, 0) + ") scale(" + 1.0 / FINENESS + ")\">");
        Map<String, StringBuilder> merged = new TreeMap<>();
        for (int area = 0; area < paths.size(); area++) {
            if (tips) {
                svg.path(style.apply(area), paths.get(area), tip.apply(area));
            } else {
                merged.computeIfAbsent(style.apply(area), first -> new StringBuilder())
                        .append(paths.get(area));
            }
        }
        merged.forEach((fill, outline) -> svg.path(fill, outline.toString()));
        return svg.add("</g>").legend(key);
    }

    private List<String> paths(List<Geometry> outlines, int step) {
        List<String> all = new ArrayList<>();
        for (Geometry outline : outlines) {
            StringBuilder path = new StringBuilder();
            for (int part = 0; part < outline.getNumGeometries(); part++) {
                if (outline.getGeometryN(part) instanceof Polygon polygon) {
                    ring(polygon.getExteriorRing(), step, path);
                    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                        ring(polygon.getInteriorRingN(hole), step, path);
                    }
                }
            }
            all.add(path.toString());
        }
        return all;
    }

    /** Skips points within a step of the last one drawn, but never so many that a small zone loses its shape. */
    private void ring(Geometry ring, int step, StringBuilder path) {
        Envelope box = ring.getEnvelopeInternal();
        double size = Math.max(box.getWidth() * stretch, box.getHeight()) * scale;
        if (size < step && !path.isEmpty()) {
            return;
        }
        double least = Math.max(1, Math.min(step, size / 2));
        Coordinate[] points = ring.getCoordinates();
        long lastX = 0;
        long lastY = 0;
        for (int i = 0; i < points.length - 1; i++) {
            long x = Math.round((points[i].x - bounds.getMinX()) * stretch * scale);
            long y = Math.round((bounds.getMaxY() - points[i].y) * scale);
            if (i == 0 || Math.max(Math.abs(x - lastX), Math.abs(y - lastY)) >= least) {
                path.append(i == 0 ? 'M' : 'l')
                        .append(x - lastX)
                        .append(y < lastY ? "" : " ")
                        .append(y - lastY);
                lastX = x;
                lastY = y;
            }
        }
        path.append('z');
    }
}
