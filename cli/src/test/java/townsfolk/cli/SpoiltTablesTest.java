package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.assertj.core.util.Files;
import townsfolk.core.step.RandomStreams;

/** For tables counted from one population, a single slip is either harmless or reported. */
class SpoiltTablesTest {
    private static final List<String> COLUMNS = List.of("zone", "sex", "age", "job");
    private static final List<List<String>> LEVELS = List.of(
            List.of("Ash", "Birch", "Cedar", "Larch"),
            List.of("female", "male"),
            List.of("0-19", "20-64", "65-99"),
            List.of("none", "part time", "full time"));
    private static final Map<String, List<Integer>> TABLES = new TreeMap<>(Map.of(
            "residents", List.of(0, 1), "ages", List.of(0, 1, 2), "jobs", List.of(0, 3), "work", List.of(1, 2, 3)));
    private static final String RECIPE =
            """
 tables: {residents: residents.csv, ages: ages.csv, jobs: jobs.csv, work: work.csv}
 steps: [{create: residents}, {add: age, from: ages}, {add: job, from: [jobs, work]}]
 """;
    private static final String DECLARED =
            "attributes: {sex: [female, male], age: {range: 0-99}, job: [none, part time, full time]}\n";

    enum Slip {
        LETTER_LOST,
        OTHER_WORD,
        BLANK,
        UPPER_CASE,
        HEADING_LETTER_LOST,
        OTHER_HEADING,
        ROW_LOST,
        ROW_TWICE,
        DIGIT_ADDED
    }

    @Property(seed = "1", tries = 80)
    void aSlipIsHarmlessOrReported(@ForAll long seed, @ForAll Slip slip, @ForAll boolean declared) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        List<List<String>> people = Stream.generate(() -> LEVELS.stream()
                        .map(levels -> levels.get(random.nextInt(levels.size())))
                        .toList())
                .limit(1000 + random.nextInt(500))
                .toList();
        Scratch scratch = new Scratch(Files.newTemporaryFolder().toPath());
        try {
            TABLES.forEach((name, columns) -> write(scratch, name, counted(people, columns)));
            String recipe = (declared ? DECLARED : "") + RECIPE;
            scratch.run(recipe, "--strict").succeeds();
            String clean = persons(scratch);

            String name = List.copyOf(TABLES.keySet()).get(random.nextInt(TABLES.size()));
            List<List<String>> rows = counted(people, TABLES.get(name));
            spoil(rows, slip, random);
            write(scratch, name, rows);
            Townsfolk spoilt = scratch.run(recipe, "--strict");
            if (spoilt.status() == 0) {
                assertThat(persons(scratch).equals(clean))
                        .as("the same population from %s", rows)
                        .isTrue();
            } else {
                assertThat(spoilt.status()).as(spoilt.err()).isEqualTo(2);
            }
        } finally {
            Files.delete(scratch.folder().toFile());
        }
    }

    private static void spoil(List<List<String>> rows, Slip slip, UniformRandomProvider random) {
        int line = 1 + random.nextInt(rows.size() - 1);
        List<String> row = rows.get(line);
        List<String> header = rows.get(0);
        int label = random.nextInt(row.size() - 1);
        int heading = random.nextInt(row.size());
        switch (slip) {
            case LETTER_LOST -> row.set(label, withoutALetter(row.get(label), random));
            case OTHER_WORD -> row.set(label, "quux");
            case BLANK -> row.set(label, "");
            case UPPER_CASE -> row.set(label, row.get(label).toUpperCase(Locale.ROOT));
            case HEADING_LETTER_LOST -> header.set(heading, withoutALetter(header.get(heading), random));
            case OTHER_HEADING -> header.set(heading, "quux");
            case ROW_LOST -> rows.remove(line);
            case ROW_TWICE -> rows.add(row);
            case DIGIT_ADDED -> row.set(row.size() - 1, row.get(row.size() - 1) + "0");
        }
    }

    private static String withoutALetter(String text, UniformRandomProvider random) {
        return new StringBuilder(text)
                .deleteCharAt(random.nextInt(text.length()))
                .toString();
    }

    private static List<List<String>> counted(List<List<String>> people, List<Integer> columns) {
        Map<String, Integer> counts = new TreeMap<>();
        people.forEach(person ->
                counts.merge(columns.stream().map(person::get).collect(Collectors.joining(",")), 1, Integer::sum));
        Stream<String> lines = Stream.concat(
                Stream.of(columns.stream().map(COLUMNS::get).collect(Collectors.joining(",")) + ",count"),
                counts.entrySet().stream().map(cell -> cell.getKey() + "," + cell.getValue()));
        return lines.<List<String>>map(line -> Arrays.asList(line.split(",", -1)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static void write(Scratch scratch, String name, List<List<String>> rows) {
        scratch.table(
                name + ".csv", rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining(" | ")));
    }

    /** Labels match whatever their case, and a level that is not declared keeps the first spelling. */
    private static String persons(Scratch scratch) {
        return Townsfolk.read(scratch.out().resolve("persons.csv")).toLowerCase(Locale.ROOT);
    }
}
