package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import townsfolk.core.step.RandomStreams;

/** Tables that were counted from one random population cannot force any error, however badly they are met. */
class AgreeingTablesTest {
    private static final List<String> ATTRIBUTES = List.of("age", "hat", "coat", "dog");

    @Property(tries = 40, seed = "20")
    void nothingIsForcedAndTheTruePopulationIsGreen(@ForAll long seed) throws IOException {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        List<Map<String, Integer>> people = IntStream.range(0, 200 + random.nextInt(800))
                .mapToObj(person -> person(random))
                .toList();
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target/scratch")), "agreeing");
        Scratch town = new Scratch(folder).table("residents.csv", counted(people, List.of("zone"), 1));
        StringBuilder tables = new StringBuilder("tables:\n  residents: residents.csv\n");
        StringBuilder steps = new StringBuilder("steps:\n  - create: residents\n");
        for (int step = 0; step < ATTRIBUTES.size(); step++) {
            List<String> names = new ArrayList<>();
            for (int k = random.nextInt(3); k >= 0; k--) {
                List<String> columns = new ArrayList<>(List.of(ATTRIBUTES.get(step)));
                Stream.concat(Stream.of("zone"), ATTRIBUTES.stream().limit(step))
                        .filter(name -> random.nextBoolean())
                        .forEach(columns::add);
                String name = ATTRIBUTES.get(step) + k;
                town.table(
                        name + ".csv",
                        counted(people, columns, List.of(10, 15, 20, 30).get(random.nextInt(4))));
                tables.append("  %s: %s.csv\n".formatted(name, name));
                names.add(name);
            }
            steps.append("  - {add: %s, from: %s}\n".formatted(ATTRIBUTES.get(step), names));
        }

        town.run("attributes: {age: {range: 0-59}}\n" + tables + steps).succeeds();

        assertThat(Townsfolk.rows(town.out().resolve("fit.csv")))
                .filteredOn(row -> row.get("comparison").equals("forced"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row).containsEntry("tae", "0.000").containsEntry("basis", "counts"));
        assertThat(town.warnings() + town.notes()).doesNotContain("gave way");

        List<String> all = Stream.concat(Stream.of("zone"), ATTRIBUTES.stream()).toList();
        town.table(
                "truth.csv",
                String.join(",", all)
                        + people.stream()
                                .map(person -> " | " + labels(person, all, 1))
                                .collect(Collectors.joining()));
        Townsfolk scored = Townsfolk.run(
                "validate", folder.resolve("truth.csv"), "--recipe", folder.resolve("recipe.yaml"), "--max-error", 0);
        assertThat(scored.succeeds().out()).contains("The population fits");
    }

    @Property(tries = 15, seed = "21")
    void togetherTheyAreMetInAnyOrderOfSteps(@ForAll long seed) throws IOException {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        List<Map<String, Integer>> people =
                IntStream.range(0, 2000).mapToObj(person -> person(random)).toList();
        Scratch town = new Scratch(
                        Files.createTempDirectory(Files.createDirectories(Path.of("target/scratch")), "together"))
                .table("residents.csv", counted(people, List.of("zone"), 1));
        List<String> order = new ArrayList<>(ATTRIBUTES);
        ListSampler.shuffle(random, order);
        StringBuilder tables = new StringBuilder("tables:\n  residents: residents.csv\n");
        StringBuilder steps = new StringBuilder("steps:\n  - create: residents\n");
        for (String name : order) {
            List<String> columns = Stream.concat(
                            Stream.of(name), ATTRIBUTES.stream().filter(other -> random.nextBoolean()))
                    .distinct()
                    .toList();
            town.table(name + "_zone.csv", counted(people, List.of("zone", name), 15))
                    .table(name + ".csv", counted(people, columns, 20));
            tables.append("  %1$s_zone: %1$s_zone.csv\n  %1$s: %1$s.csv\n".formatted(name));
            steps.append("  - {add: %1$s, from: [%1$s_zone, %1$s]}\n".formatted(name));
        }

        assertThat(town.run("together: true\nattributes: {age: {range: 0-59}}\n" + tables + steps)
                        .succeeds()
                        .out())
                .contains("The population fits all 9 tables.");
    }

    /** Each attribute mostly follows the one before, which steps in order cannot know. */
    private static Map<String, Integer> person(UniformRandomProvider random) {
        int zone = random.nextInt(4);
        int age = random.nextBoolean() ? 15 * zone + random.nextInt(15) : random.nextInt(60);
        int hat = random.nextInt(4) > 0 ? age / 20 : random.nextInt(3);
        int coat = random.nextInt(4) > 0 ? hat : random.nextInt(3);
        return Map.of(
                "zone", zone, "age", age, "hat", hat, "coat", coat, "dog", (coat + zone + random.nextInt(4) / 3) % 2);
    }

    private static String counted(List<Map<String, Integer>> people, List<String> columns, int years) {
        Map<String, Long> counts = people.stream()
                .collect(Collectors.groupingBy(
                        person -> labels(person, columns, years), TreeMap::new, Collectors.counting()));
        return String.join(",", columns) + ",count"
                + counts.entrySet().stream()
                        .map(cell -> " | " + cell.getKey() + "," + cell.getValue())
                        .collect(Collectors.joining());
    }

    private static String labels(Map<String, Integer> person, List<String> columns, int years) {
        int low = person.get("age") / years * years;
        String age = years == 1 ? String.valueOf(low) : low + "-" + (low + years - 1);
        return columns.stream()
                .map(name -> name.equals("age")
                        ? age
                        : List.of("red", "green", "blue", "grey").get(person.get(name)))
                .collect(Collectors.joining(","));
    }
}
