package townsfolk.cli.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;

/** A frame as a collection of points (RFC 7946), one feature a line. A row without a position has no geometry. */
final class GeoJsonPoints {
    private GeoJsonPoints() {}

    static void write(Frame frame, Function<Column, ValueType> typeOf, List<Column> position, OutputStream out)
            throws IOException {
        List<ValueType> types = frame.columns().stream().map(typeOf).toList();
        try (JsonGenerator json = new JsonFactory().setRootValueSeparator("").createGenerator(out)) {
            json.writeRaw("{\"type\":\"FeatureCollection\",\"features\":[");
            for (int row = 0; row < frame.size(); row++) {
                String east = position.get(0).text(row);
                String north = position.get(1).text(row);
                json.writeRaw(row == 0 ? "\n" : ",\n");
                json.writeRaw("{\"type\":\"Feature\",\"geometry\":");
                json.writeRaw(
                        east.isEmpty() || north.isEmpty()
                                ? "null"
                                : "{\"type\":\"Point\",\"coordinates\":[" + east + "," + north + "]}");
                json.writeRaw(",\"properties\":");
                json.writeStartObject();
                for (int c = 0; c < types.size(); c++) {
                    String value = frame.columns().get(c).text(row);
                    json.writeFieldName(frame.columns().get(c).name());
                    if (value.isEmpty()) {
                        json.writeNull();
                    } else if (types.get(c) == ValueType.TEXT) {
                        json.writeString(value);
                    } else {
                        json.writeRawValue(value);
                    }
                }
                json.writeEndObject();
                json.writeRaw('}');
            }
            json.writeRaw("\n]}\n");
        }
    }
}
