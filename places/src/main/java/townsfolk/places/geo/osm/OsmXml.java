package townsfolk.places.geo.osm;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;
import townsfolk.core.input.Origin;

/** Reads the XML format. A document type is refused, so no entity is ever expanded or fetched. */
final class OsmXml extends DefaultHandler {
    private final OsmElements elements;
    private final List<Long> nodes = new ArrayList<>();
    private final List<OsmElements.Member> members = new ArrayList<>();
    private Map<String, String> tags = new HashMap<>();
    private Locator locator = new LocatorImpl();
    private boolean deleted;
    private boolean inWay;
    private long id;
    private double longitude;
    private double latitude;

    private OsmXml(OsmElements elements) {
        this.elements = elements;
    }

    static void scan(InputStream bytes, Origin origin, OsmElements elements) throws IOException {
        OsmXml handler = new OsmXml(elements);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(bytes, handler);
        } catch (SAXParseException e) {
            throw new Origin(origin.file(), e.getLineNumber()).error("is not OpenStreetMap XML: " + e.getMessage());
        } catch (NumberFormatException e) {
            throw new Origin(origin.file(), handler.locator.getLineNumber())
                    .error("an id or a coordinate is missing or not a number.");
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        UnaryOperator<String> value = key -> Objects.toString(attributes.getValue(key), "");
        switch (name) {
            case "node", "way", "relation" -> {
                id = Long.parseLong(value.apply("id"));
                // Editors keep what was deleted in the file, marked.
                deleted = value.apply("action").equals("delete")
                        || value.apply("visible").equals("false");
                tags = new HashMap<>();
                nodes.clear();
                members.clear();
                if (name.equals("node") && !deleted) {
                    longitude = Double.parseDouble(value.apply("lon"));
                    latitude = Double.parseDouble(value.apply("lat"));
                }
            }
            case "tag" -> tags.put(value.apply("k"), value.apply("v"));
            case "nd" -> corner(value.apply("ref"), value.apply("lon"), value.apply("lat"));
            case "member" -> {
                nodes.clear();
                inWay = value.apply("type").equals("way");
                if (inWay) {
                    members.add(new OsmElements.Member(Long.parseLong(value.apply("ref")), value.apply("role")));
                }
            }
            default -> {}
        }
    }

    /** Overpass may give a position in place of a node's id, or neither for what is outside the query's box. */
    private void corner(String ref, String lon, String lat) {
        if (!lon.isEmpty()) {
            double east = Double.parseDouble(lon);
            double north = Double.parseDouble(lat);
            // A number of its own for each position, far below the ids of unsaved nodes.
            long node = ref.isEmpty()
                    ? Long.MIN_VALUE + (Math.round((north + 90) * 1e7) << 32) + Math.round((east + 180) * 1e7)
                    : Long.parseLong(ref);
            elements.corner(node, east, north);
            nodes.add(node);
        } else if (!ref.isEmpty()) {
            nodes.add(Long.parseLong(ref));
        }
    }

    private long[] nodes() {
        return nodes.stream().mapToLong(Long::longValue).toArray();
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        switch (deleted ? "" : name) {
            case "node" -> elements.node(id, longitude, latitude, tags);
            case "way" -> elements.way(id, nodes(), tags);
            case "member" -> {
                if (inWay && !nodes.isEmpty()) {
                    elements.way(members.get(members.size() - 1).way(), nodes(), Map.of());
                }
            }
            case "relation" -> elements.relation(id, List.copyOf(members), tags);
            default -> {}
        }
    }
}
