package townsfolk.cli.add;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.files.PopulationFile;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Unit;
import townsfolk.core.read.RowStream;
import townsfolk.core.read.labels.Numeral;

/**
 * The files of the population that gets the column, for what takes a look or a pass of its own.
 *
 * @param headers the names in each file, kept because finding a header takes a search
 */
public record AddInput(PopulationFolder folder, Map<Path, List<String>> headers) {
    /**
     * Finds the encoding.
     *
     * @param otherwise the encoding of the tables, which a population that is not UTF-8 is taken to share
     */
    public static AddInput of(Path path, @Nullable String encoding, @Nullable String otherwise) {
        PopulationFolder found = new PopulationFolder(path, encoding);
        boolean told =
                encoding != null || otherwise == null || found.files().stream().allMatch(AddInput::isUtf8);
        return new AddInput(told ? found : new PopulationFolder(path, otherwise), new HashMap<>());
    }

    private static boolean isUtf8(Path file) {
        try (RowStream rows = RowStream.open(file, "UTF-8")) {
            boolean more = true;
            while (more) {
                more = rows.next();
            }
            return true;
        } catch (InputException unread) {
            return false;
        }
    }

    /** The run.json of the run that wrote the population, or nothing. */
    public JsonNode record() {
        return new PopulationFolder(folder.home()).record();
    }

    /** Whether households have a file of their own. */
    boolean hasHouseholds() {
        return folder.files().size() > 1;
    }

    /** The unit in whose file a column of this unit goes. */
    Unit fileFor(Unit unit) {
        return hasHouseholds() ? unit : Unit.PERSON;
    }

    RowStream open(Unit unit) {
        return RowStream.open(folder.file(unit), folder.encoding());
    }

    List<String> names(Unit unit) {
        return headers.computeIfAbsent(folder.file(unit), file -> {
            try (RowStream rows = open(unit)) {
                return rows.names();
            }
        });
    }

    /** A column's name as the file spells it. */
    Optional<String> find(Unit unit, String name) {
        return names(unit).stream()
                .filter(own -> Labels.key(own).equals(Labels.key(name)))
                .findFirst();
    }

    String column(Unit unit, String name) {
        return find(unit, name).orElseThrow(() -> Origin.of(folder.file(unit))
                .error("there is no " + Labels.noColumn(name, names(unit))));
    }

    /** Every value of a column, and NaN where it is no number. */
    double[] numbers(Unit unit, String name) {
        DoubleStream.Builder values = DoubleStream.builder();
        try (RowStream rows = open(unit)) {
            int cell = rows.names().indexOf(name);
            ToDoubleFunction<String> parser = parser(rows.delimiter());
            while (rows.next()) {
                values.add(parser.applyAsDouble(rows.text(cell)));
            }
        }
        return values.build().toArray();
    }

    /** Programs do not group digits, so {@code 1.234} is a fraction, and so is {@code 1,234} between semicolons. */
    private static ToDoubleFunction<String> parser(char delimiter) {
        return text -> {
            if (isPlain(text)) {
                return Double.parseDouble(text);
            }
            String bare = Numeral.bare(text);
            if (bare == null) {
                return Double.NaN;
            }
            char mark = Numeral.decimalMark(bare);
            boolean comma = mark == ',' || (mark == Numeral.AMBIGUOUS && delimiter == ';' && bare.contains(","));
            return Double.parseDouble(Numeral.plain(bare, comma ? ',' : '.'));
        };
    }

    /** Digits with at most one point inside them, as nearly all cells are, need no pattern. */
    private static boolean isPlain(String text) {
        int point = text.indexOf('.', 1);
        for (int at = 0; at < text.length(); at++) {
            if (at != point && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** The weight of each row. */
    double[] weights(Unit unit, String name) {
        double[] weights = numbers(unit, column(unit, name));
        for (int row = 0; row < weights.length; row++) {
            if (!(weights[row] >= 0 && Double.isFinite(weights[row]))) {
                throw at(unit, row).error(name + " is no number from 0 up here, so it cannot be a weight.");
            }
        }
        if (Arrays.stream(weights).sum() == 0 && weights.length > 0) {
            throw Origin.of(folder.file(unit)).error("every " + name + " is 0, so the rows stand for nobody.");
        }
        return weights;
    }

    Origin at(Unit unit, int row) {
        return PopulationFile.origin(folder.file(unit), row);
    }
}
