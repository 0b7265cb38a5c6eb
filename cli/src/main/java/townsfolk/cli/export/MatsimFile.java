package townsfolk.cli.export;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Unit;
import townsfolk.places.geo.Positions;

/** MATSim's population_v6 and households_v1.0, gzipped. */
final class MatsimFile {
    private static final String FORMATS = "http://www.matsim.org/files/dtd";

    private final Dataset data;
    private final Writer xml;
    private final MatsimAttributes attributes;
    private final Column personIds;

    private MatsimFile(Dataset data, Unit unit, Writer xml) {
        this.data = data;
        this.xml = xml;
        attributes = new MatsimAttributes(data, unit);
        personIds = ids(Unit.PERSON);
    }

    static void write(Dataset data, Unit unit, OutputStream out) throws IOException {
        try (Writer xml = new BufferedWriter(new OutputStreamWriter(new Gzip(out), StandardCharsets.UTF_8), 1 << 16)) {
            xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
            MatsimFile file = new MatsimFile(data, unit, xml);
            if (unit == Unit.PERSON) {
                file.population();
            } else {
                file.households();
            }
        }
    }

    private Column ids(Unit unit) {
        return data.people().withIds(unit).columns().get(0);
    }

    private void population() throws IOException {
        Optional<List<Column>> projected = data.position(Unit.PERSON, "x", "y");
        List<Column> home = projected
                .or(() -> data.position(Unit.PERSON, Positions.LONGITUDE, Positions.LATITUDE))
                .orElse(List.of());
        String crs = projected.isPresent() ? data.crs() : "EPSG:4326";
        xml.write("<!DOCTYPE population SYSTEM \"" + FORMATS + "/population_v6.dtd\">\n<population>\n");
        if (!home.isEmpty() && !crs.isEmpty()) {
            xml.write("<attributes>\n" + MatsimAttributes.element("coordinateReferenceSystem", "String", crs)
                    + "</attributes>\n");
        }
        for (int person = 0; person < personIds.size(); person++) {
            xml.write("<person id=\"" + MatsimAttributes.escape(personIds.text(person)) + "\">\n");
            attributes.write(person, xml);
            String x = home.isEmpty() ? "" : home.get(0).text(person);
            String y = home.isEmpty() ? "" : home.get(1).text(person);
            if (!x.isEmpty() && !y.isEmpty()) {
                xml.write(
                        "\t<plan selected=\"yes\"><activity type=\"home\" x=\"" + x + "\" y=\"" + y + "\"/></plan>\n");
            }
            xml.write("</person>\n");
        }
        xml.write("</population>\n");
    }

    private void households() throws IOException {
        Column ids = ids(Unit.HOUSEHOLD);
        Buckets members = data.people().members();
        Optional<Column> incomes = requireNonNull(data.frames().get(Unit.HOUSEHOLD))
                .find("income")
                .map(column -> MatsimValues.withoutMissing("income", column))
                .filter(ValueType::isNumeric);
        xml.write("<households xmlns=\"" + FORMATS
                + "\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xsi:schemaLocation=\"" + FORMATS + " "
                + FORMATS + "/households_v1.0.xsd\">\n");
        for (int household = 0; household < ids.size(); household++) {
            xml.write("<household id=\"" + MatsimAttributes.escape(ids.text(household)) + "\">\n\t<members>");
            for (int i = 0; i < members.size(household); i++) {
                xml.write("<personId refId=\"" + MatsimAttributes.escape(personIds.text(members.row(household, i)))
                        + "\"/>");
            }
            xml.write("</members>\n");
            String income = incomes.isPresent() ? incomes.get().text(household) : "";
            if (!income.isEmpty()) {
                xml.write("\t<income period=\"year\">" + income + "</income>\n");
            }
            attributes.write(household, xml);
            xml.write("</household>\n");
        }
        xml.write("</households>\n");
    }
}
