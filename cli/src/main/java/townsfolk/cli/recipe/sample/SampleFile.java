package townsfolk.cli.recipe.sample;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import townsfolk.cli.files.PopulationFile;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;
import townsfolk.core.read.CodedColumn;
import townsfolk.core.read.RowStream;
import townsfolk.core.read.labels.Numeral;

/**
 * One file of a sample. Public-use files have hundreds of columns, so only those that are wanted are read.
 *
 * @param headers those of all its columns
 */
record SampleFile(Path path, List<String> headers, int size, List<SampleColumn> columns) {
    static SampleFile read(Path path, Unit unit, Predicate<String> wanted) {
        Origin origin = Origin.of(path);
        try (RowStream rows = RowStream.open(path)) {
            List<String> headers = rows.names();
            int[] places = IntStream.range(0, headers.size())
                    .filter(place -> !headers.get(place).isEmpty() && wanted.test(headers.get(place)))
                    .toArray();
            CodedColumn[] cells = new CodedColumn[places.length];
            Arrays.setAll(cells, i -> new CodedColumn(origin, Integer.MAX_VALUE));
            int size = 0;
            for (; rows.next(); size++) {
                for (int i = 0; i < places.length; i++) {
                    cells[i].add(rows, places[i]);
                }
                Limits.check(size, Limits.PERSONS, "rows", origin);
            }
            List<SampleColumn> columns = new ArrayList<>();
            for (int i = 0; i < places.length; i++) {
                String header = headers.get(places[i]);
                if (headers.indexOf(header) != places[i]) {
                    throw origin.error("two columns are named \"" + header + "\".");
                }
                columns.add(
                        new SampleColumn(unit, texts(header, cells[i], size), row -> PopulationFile.origin(path, row)));
            }
            return new SampleFile(path, headers, size, columns);
        }
    }

    private static Levels texts(String header, CodedColumn cells, int size) {
        cells.codeIfFewerThan(Integer.MAX_VALUE);
        List<String> texts = cells.texts();
        return Levels.of(Attribute.of(header, texts.subList(1, texts.size())), size, row -> cells.code(row) - 1);
    }

    /** Case only counts where two columns differ in nothing else. */
    Optional<SampleColumn> find(String header) {
        return columns.stream()
                .filter(column -> Labels.key(column.name()).equals(Labels.key(header)))
                .min(Comparator.comparing(column -> !column.name().equals(header)));
    }

    SampleColumn require(String header) {
        return find(header).orElseThrow(() -> Origin.of(path).error("there is no " + Labels.noColumn(header, headers)));
    }

    /** Each row's id: its values in these columns, joined. One file may have 7.0 where the other has 7. */
    List<String> ids(List<String> names) {
        List<SampleColumn> parts = Problems.mapAll(names, this::require);
        parts.forEach(SampleColumn::requireFilled);
        String[] ids = new String[size];
        for (SampleColumn part : parts) {
            List<String> texts =
                    part.labels().stream().map(Numeral::withoutZeroFraction).toList();
            Arrays.setAll(ids, row -> (ids[row] == null ? "" : ids[row] + "-")
                    .concat(texts.get(part.texts().code(row))));
        }
        return List.of(ids);
    }
}
