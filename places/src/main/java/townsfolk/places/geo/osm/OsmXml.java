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
            case "nd" -> nodes.add(Long.parseLong(value.apply("ref")));
            case "member" -> {
                if (value.apply("type").equals("way")) {
                    members.add(new OsmElements.Member(Long.parseLong(value.apply("ref")), value.apply("role")));
                }
            }
            default -> {}
        }
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        switch (deleted ? "" : name) {
            case "node" -> elements.node(id, longitude, latitude, tags);
            case "way" ->
                elements.way(id, nodes.stream().mapToLong(Long::longValue).toArray(), tags);
            case "relation" -> elements.relation(id, List.copyOf(members), tags);
            default -> {}
        }
    }
}
