package townsfolk.cli.recipe.sample;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.files.PopulationFile;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.InputFiles;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.step.Findings;

/**
 * The rows of a sample that count, and who lives with whom.
 *
 * @param files that of households first, if there is one
 * @param ids each household's id
 * @param rows the rows that count in each of the files. Those of persons go household by household
 * @param homes each person's household
 * @param linked whether the files say who lives with whom
 */
record SampleRows(List<SampleFile> files, List<String> ids, Map<Unit, int[]> rows, int[] homes, boolean linked) {
    static SampleRows read(SampleSpec spec, InputFiles inputs, Predicate<String> wanted, Findings findings) {
        Path personsFile = spec.file() != null ? spec.file() : spec.persons();
        Map<Unit, SampleFile> files = new LinkedHashMap<>();
        if (spec.households() != null) {
            files.put(Unit.HOUSEHOLD, SampleFile.read(inputs.note(spec.households()), Unit.HOUSEHOLD, wanted));
        }
        if (personsFile != null) {
            files.put(Unit.PERSON, SampleFile.read(inputs.note(personsFile), Unit.PERSON, wanted));
        }
        List<SampleFile> all = List.copyOf(files.values());
        SampleFile first = all.get(0);
        Map<Unit, IntPredicate> kept = filters(spec, all);
        List<String> id = spec.id().isEmpty()
                ? List.of(Population.HOUSEHOLD_ID)
                : spec.id().stream().map(Word::value).toList();
        boolean named =
                all.size() == 2 || !spec.id().isEmpty() || first.find(id.get(0)).isPresent();
        List<String> keys = named
                ? first.ids(id)
                : IntStream.rangeClosed(1, first.size())
                        .mapToObj(Integer::toString)
                        .toList();
        List<String> ids = files.containsKey(Unit.HOUSEHOLD)
                ? keys
                : keys.stream().distinct().toList();
        Map<String, Integer> places = new HashMap<>();
        for (int row = 0; row < ids.size(); row++) {
            if (places.put(ids.get(row), row) != null) {
                throw PopulationFile.origin(first.path(), row).error("household " + ids.get(row) + " is listed twice.");
            }
        }
        SampleFile last = all.get(all.size() - 1);
        List<String> links = all.size() == 1
                ? keys
                : last.ids(
                        spec.link().isEmpty()
                                ? id
                                : spec.link().stream().map(Word::value).toList());
        IntPredicate household = kept.getOrDefault(Unit.HOUSEHOLD, row -> true);
        IntPredicate person = kept.getOrDefault(Unit.PERSON, row -> true);
        int[] homes = IntStream.range(0, links.size())
                .map(row -> {
                    Integer home = places.get(links.get(row));
                    if (home == null && person.test(row)) {
                        throw PopulationFile.origin(last.path(), row)
                                .error("household \"" + links.get(row) + "\" is not in " + first.path() + ".");
                    }
                    return home != null && person.test(row) && household.test(home) ? home : -1;
                })
                .toArray();
        Buckets members = new Buckets(homes.length, ids.size(), row -> homes[row]);
        long vacant = IntStream.range(0, ids.size())
                .filter(row -> members.size(row) == 0 && household.test(row))
                .count();
        if (vacant > 0 && all.size() == 2) {
            findings.note("The sample has nobody in " + vacant + " of its households, which are left out.");
        }
        return inhabited(spec, all, ids, members, named && personsFile != null);
    }

    private static SampleRows inhabited(
            SampleSpec spec, List<SampleFile> files, List<String> ids, Buckets members, boolean linked) {
        int[] households = IntStream.range(0, ids.size())
                .filter(row -> members.size(row) > 0)
                .toArray();
        if (households.length == 0) {
            throw spec.origin().error("the sample has no rows to use.");
        }
        int[] persons = IntStream.of(households)
                .flatMap(row -> IntStream.of(members.rows(row)))
                .toArray();
        int[] homes = homes(households.length, home -> members.size(households[home]));
        return new SampleRows(
                files,
                IntStream.of(households).mapToObj(ids::get).toList(),
                Map.of(Unit.HOUSEHOLD, households, Unit.PERSON, persons),
                homes,
                linked);
    }

    private static Map<Unit, IntPredicate> filters(SampleSpec spec, List<SampleFile> files) {
        Map<Unit, IntPredicate> filters = new EnumMap<>(Unit.class);
        spec.where().forEach((header, patterns) -> {
            SampleColumn column = whole(files, header);
            List<Boolean> kept = Stream.concat(Stream.of(""), column.labels().stream())
                    .map(label -> patterns.stream().anyMatch(SampleColumn.matching(label)))
                    .toList();
            if (!kept.contains(true)) {
                throw spec.origin()
                        .error("where keeps no row of the sample, whose " + header + " has "
                                + Labels.list(column.labels()) + ".");
            }
            filters.merge(column.unit(), row -> kept.get(column.texts().code(row) + 1), IntPredicate::and);
        });
        return filters;
    }

    /** A column that both files have is the households'. */
    private static SampleColumn whole(List<SampleFile> files, String header) {
        return files.stream()
                .flatMap(file -> file.find(header).stream())
                .findFirst()
                .orElseThrow(() -> Origin.of(files.get(files.size() - 1).path())
                        .error("there is no "
                                + Labels.noColumn(
                                        header,
                                        files.stream()
                                                .flatMap(file -> file.headers().stream())
                                                .toList())));
    }

    /** The rows that count of the column with this header. */
    SampleColumn column(String header) {
        SampleColumn column = whole(files, header);
        return column.select(column.unit(), requireNonNull(rows.get(column.unit())));
    }

    /** The headers of the columns that were read. */
    List<String> headers() {
        return files.stream()
                .flatMap(file -> file.columns().stream())
                .map(SampleColumn::name)
                .toList();
    }

    Buckets members() {
        return new Buckets(homes.length, ids.size(), person -> homes[person]);
    }

    /** Whether no two rows share a household. */
    boolean isOneEach() {
        return homes.length == ids.size();
    }

    /** With so many members in each household, of whom nothing is known. */
    SampleRows withSizes(Levels sizes) {
        return new SampleRows(files, ids, rows, homes(ids.size(), sizes::number), true);
    }

    private static int[] homes(int households, IntUnaryOperator size) {
        return IntStream.range(0, households)
                .flatMap(home -> IntStream.generate(() -> home).limit(size.applyAsInt(home)))
                .toArray();
    }
}
