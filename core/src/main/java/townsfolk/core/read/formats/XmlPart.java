package townsfolk.core.read.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;

/** Walks the XML of one part of a workbook. Namespaces are ignored, since strict and transitional files differ in them. */
final class XmlPart implements AutoCloseable {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final TextDecoder in;
    private final XMLStreamReader xml;
    private final Origin origin;
    private int depth;

    /** The stream must support {@code mark}. */
    XmlPart(InputStream bytes, Origin origin) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // None can be declared, and some versions of Java count each &amp; towards these limits.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        this.in = new TextDecoder(bytes, null, origin);
        this.xml = factory.createXMLStreamReader(in);
        this.origin = origin;
    }

    /** How deep the current element lies, to pass to {@link #nextWithin}. The document itself has depth 0. */
    int depth() {
        return depth;
    }

    /** Moves to the next element, at any level, inside the open one of that depth. False at its end. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Limits.check(++depth, Limits.NESTING, "levels of XML", origin);
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.DTD) {
                throw origin.error(
                        "the workbook has a document type, which may declare XML entities and is not allowed.");
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty if the element has no such attribute. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    int number(String name, int otherwise) {
        return attribute(name).isEmpty() ? otherwise : Integer.parseInt(attribute(name));
    }

    /** The text of the current element, which this closes. */
    String text() throws XMLStreamException {
        String text = xml.getElementText();
        depth--;
        Limits.check(text.length(), Limits.ROW_CHARACTERS, "characters in one text", origin);
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
