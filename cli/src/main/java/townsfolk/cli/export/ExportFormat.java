package townsfolk.cli.export;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import townsfolk.cli.files.CsvWriter;
import townsfolk.cli.files.Staging;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Unit;
import townsfolk.places.geo.Positions;

/** The formats that a population can be exported in. Each is written row by row, straight from the columns. */
public enum ExportFormat {
    MATSIM,
    PARQUET,
    GEOJSON,
    CSV,
    GEOPACKAGE;

    /** What the program that reads this format will not understand. */
    @Internal
    public List<String> warnings(Supplier<Dataset> data) {
        return this == MATSIM ? new MatsimAttributes(data.get(), Unit.PERSON).warnings() : List.of();
    }

    /** Stages this format's files; {@code prefix} is empty or a folder's name and a slash. */
    public void write(Dataset data, Staging staging, String prefix, Origin origin) throws IOException {
        if (this == GEOJSON
                && data.position(Unit.PERSON, Positions.LONGITUDE, Positions.LATITUDE)
                        .isEmpty()) {
            throw origin.error("GeoJSON needs the columns longitude and latitude, which a homes step adds.");
        }
        if (this == GEOPACKAGE) {
            staging.write(prefix + "population.gpkg", new GeoPackageFile(data, origin)::write);
            return;
        }
        for (Map.Entry<Unit, Frame> entry : data.frames().entrySet()) {
            Unit unit = entry.getKey();
            Frame frame = entry.getValue();
            String name = prefix + Labels.key(unit.name()) + "s";
            switch (this) {
                case CSV -> staging.write(name + ".csv", out -> CsvWriter.write(frame, out));
                case PARQUET -> staging.write(name + ".parquet", out -> ParquetFile.write(frame, data::type, out));
                case GEOJSON -> {
                    Optional<List<Column>> position = data.position(unit, Positions.LONGITUDE, Positions.LATITUDE);
                    if (position.isPresent()) {
                        staging.write(
                                name + ".geojson", out -> GeoJsonPoints.write(frame, data::type, position.get(), out));
                    }
                }
                default ->
                    staging.write(
                            (unit == Unit.PERSON ? prefix + "population" : name) + ".xml.gz",
                            out -> MatsimFile.write(data, unit, out));
            }
        }
    }
}
