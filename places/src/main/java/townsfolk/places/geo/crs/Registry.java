package townsfolk.places.geo.crs;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.locationtech.proj4j.io.Proj4FileReader;

/** Looks things up in the copy of the EPSG registry that comes with Proj4J. */
public final class Registry {
    /** Against PROJ, these are kilometres off, and so is a system of a file that takes its datum from one. */
    private static final Set<String> MISPLACED =
            Set.of("3167", "3303", "4055", "4688", "6871", "8044", "8045", "29871", "29872", "29873");

    private Registry() {}

    /** A system's well-known text. */
    public static Optional<String> text(String code) {
        String start = code + "=";
        try (BufferedReader lines = open("wkt/epsg.properties")) {
            return lines.lines()
                    .filter(line -> line.startsWith(start))
                    .map(line -> line.substring(start.length()))
                    .findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A system's parameters for Proj4J. */
    static Optional<List<String>> parameters(String code) {
        if (MISPLACED.contains(code)) {
            throw new IllegalArgumentException("its positions would be kilometres off");
        }
        return Optional.ofNullable(new Proj4FileReader().getParameters("EPSG:" + code))
                .map(List::of);
    }

    /** The code of the system of degrees on a datum, by the name that EPSG or Esri gives the datum. */
    static Optional<String> degreesOn(String datum) {
        Set<String> names = Set.copyOf(List.of(Wkt.plain(datum), Wkt.plain(datum.replaceFirst("^D_", ""))));
        // Esri's name is last in the rows that have one.
        Predicate<CSVRecord> named = row ->
                names.contains(Wkt.plain(row.get("DATUM_NAME"))) || names.contains(Wkt.plain(row.get(row.size() - 1)));
        return first("gdal_datum.csv", "DATUM_CODE", named)
                .flatMap(code -> first("gcs.csv", "COORD_REF_SYS_CODE", row -> code.equals(row.get("DATUM_CODE"))));
    }

    private static Optional<String> first(String file, String column, Predicate<CSVRecord> wanted) {
        try (CSVParser rows = CSVParser.parse(
                open(file), CSVFormat.DEFAULT.builder().setHeader().get())) {
            return rows.stream().filter(wanted).map(row -> row.get(column)).findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BufferedReader open(String file) {
        return new BufferedReader(new InputStreamReader(
                requireNonNull(Proj4FileReader.class.getResourceAsStream("/proj4/" + file)),
                StandardCharsets.ISO_8859_1));
    }
}
