package townsfolk.core.read.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import townsfolk.core.read.labels.Numeral;

/** The text of a workbook's cell without its raised footnote marks, which would turn 130¹ into 1301. */
final class RichText {
    /** What is raised in 1st, 2e arrondissement and km2, with a bar before and after it. */
    private static final Pattern WORD = Pattern.compile(
            "(?s).*\\d\\|(?:(?:st|nd|rd|th|er|re|[eè]me)\\|.*|[eoa]\\| *\\p{L}.*)|(?:.*\\P{L})?k?m\\|[23]\\|.*");

    private record Run(String text, boolean raised) {}

    private RichText() {}

    /** Reads the current element, {@code si} or {@code is}. */
    static String read(XmlPart xml) throws XMLStreamException {
        List<Run> runs = new ArrayList<>();
        boolean raised = false;
        boolean phonetic = false;
        for (int item = xml.depth(); xml.nextWithin(item); ) {
            if (xml.depth() == item + 1) {
                raised = false;
                phonetic = xml.name().equals("rPh");
            }
            if (xml.name().equals("vertAlign")) {
                raised = xml.attribute("val").equals("superscript");
            } else if (xml.name().equals("t") && !phonetic) {
                runs.add(new Run(xml.text(), raised));
            }
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            String next = i + 1 < runs.size() ? runs.get(i + 1).text() : "";
            if (!run.raised() || !isMark(text, run.text().strip(), next)) {
                text.append(run.text());
            } else if (!text.isEmpty() && run.text().endsWith(" ")) {
                text.append(' ');
            }
        }
        return text.toString();
    }

    /** A footnote itself starts with its mark, and is known by it. */
    private static boolean isMark(StringBuilder before, String raised, String next) {
        String end = before.substring(Math.max(0, before.length() - 3));
        boolean leads = end.isBlank() && before.length() == end.length();
        return leads
                ? Numeral.bare(next.strip()) != null
                : !WORD.matcher(end + "|" + raised + "|" + next).matches();
    }
}
