package townsfolk.cli.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import townsfolk.core.Internal;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.step.Findings;

/** Finds persons who share an id. */
@Internal
public final class PersonIds {
    private PersonIds() {}

    /** Some files number the members of each household from 1, so only a repeat within one is surely a mistake. */
    static void check(Frame persons, Path file, Findings findings) {
        Optional<Column> ids = persons.find(Population.PERSON_ID);
        Optional<Repeat> repeat = ids.flatMap(column -> repeat(column, column::text));
        if (repeat.isEmpty()) {
            return;
        }
        Column own = ids.orElseThrow();
        persons.find(Population.HOUSEHOLD_ID)
                .flatMap(homes -> repeat(own, row -> homes.text(row) + "\n" + own.text(row)))
                .ifPresent(twice -> {
                    throw twice.origin(file).error(twice.describe(file) + ", in the same household.");
                });
        findings.warn(repeat.get().origin(file) + ": " + repeat.get().describe(file)
                + ". Give everyone an id of their own, or give the column another name.");
    }

    /** For a format that refers to persons by id alone. */
    public static void requireUnique(Frame persons, Path file) {
        persons.find(Population.PERSON_ID)
                .flatMap(ids -> repeat(ids, ids::text))
                .ifPresent(twice -> {
                    throw twice.origin(file)
                            .error(twice.describe(file) + ", and this format needs an id for each person.");
                });
    }

    private static Optional<Repeat> repeat(Column ids, IntFunction<String> key) {
        // Ids that rise need no index, which for a country would fill the heap.
        if (ids instanceof Numbers numbers
                && IntStream.range(1, ids.size()).allMatch(row -> numbers.value(row) > numbers.value(row - 1))) {
            return Optional.empty();
        }
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < ids.size(); row++) {
            Integer first = ids.text(row).isEmpty() ? null : rows.putIfAbsent(key.apply(row), row);
            if (first != null) {
                return Optional.of(new Repeat(ids.text(row), first, row));
            }
        }
        return Optional.empty();
    }

    private record Repeat(String id, int first, int row) {
        Origin origin(Path file) {
            return PopulationFile.origin(file, row);
        }

        String describe(Path file) {
            return Population.PERSON_ID + " " + id + " is on line "
                    + PopulationFile.origin(file, first).line() + " too";
        }
    }
}
