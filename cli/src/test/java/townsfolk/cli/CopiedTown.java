package townsfolk.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import townsfolk.core.step.RandomStreams;

/** A made-up town, a sample of its households, and tables counted from the town, so that copies can meet them all. */
record CopiedTown(Path folder) {
    static final int SAMPLED = 60;

    /** Zones z0 to z5 lie in the districts d0 and d1, and in the wards w0 to w2, which cut across those. */
    static CopiedTown in(Path folder, long seed) {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        StringBuilder sample = new StringBuilder("household_id,role,age,sex,job,income,district,weight\n");
        List<List<String[]>> households = new ArrayList<>();
        for (int id = 0; id < SAMPLED; id++) {
            List<String[]> members = new ArrayList<>();
            String income = 500 + random.nextInt(4000) + ".5";
            int size = 1 + random.nextInt(4);
            for (int i = 0; i < size; i++) {
                String role = size == 1 ? "single" : i < 2 ? "partner" : "child";
                int age = i < 2 ? 35 + random.nextInt(15) : random.nextInt(18);
                String job = i < 2 && random.nextBoolean() ? "yes" : "no";
                String[] row = {
                    "h" + id,
                    role,
                    "" + age,
                    random.nextBoolean() ? "female" : "male",
                    job,
                    income,
                    "d" + id % 2,
                    "" + (1 + id % 3)
                };
                members.add(row);
                sample.append(String.join(",", row)).append('\n');
            }
            households.add(members);
        }
        Map<String, Map<String, Integer>> tables = new TreeMap<>();
        BiConsumer<String, String> count = (header, cell) ->
                tables.computeIfAbsent(header, key -> new TreeMap<>()).merge(cell, 1, Integer::sum);
        StringBuilder zones = new StringBuilder("zone,district,ward\n");
        for (int zone = 0; zone < 6; zone++) {
            zones.append("z%d,d%d,w%d\n".formatted(zone, zone / 3, zone / 2));
            for (int i = 0; i < 40 + 10 * zone; i++) {
                List<String[]> members = households.get(2 * random.nextInt(SAMPLED / 2) + zone / 3);
                count.accept("zone,size", "z" + zone + "," + members.size());
                count.accept(
                        "ward,income",
                        "w" + zone / 2 + "," + (Double.parseDouble(members.get(0)[5]) < 2000 ? "under 2000" : "2000+"));
                count.accept(
                        "workers",
                        ""
                                + members.stream()
                                        .filter(row -> row[4].equals("yes"))
                                        .count());
                for (String[] row : members) {
                    count.accept("zone,sex", "z" + zone + "," + row[3]);
                    count.accept("district,age", "d" + zone / 3 + "," + (row[1].equals("child") ? "0-17" : "18+"));
                }
            }
        }
        tables.forEach((header, cells) -> Townsfolk.write(
                folder.resolve(header.replace(',', '_') + ".csv"),
                cells.entrySet().stream()
                        .map(cell -> cell.getKey() + "," + cell.getValue() + "\n")
                        .collect(Collectors.joining("", header + ",count\n", ""))));
        Townsfolk.write(folder.resolve("sample.csv"), sample.toString());
        Townsfolk.write(folder.resolve("zones.csv"), zones.toString());
        return new CopiedTown(folder);
    }

    /** {@code more} is a table or two besides those of the town. */
    Path recipe(String sampleKeys, String more, String steps) {
        Townsfolk.write(
                folder.resolve("tables.yaml"),
                """
                geography: zones.csv
                tables: {sizes: zone_size.csv, incomes: ward_income.csv, workers: workers.csv, sexes: zone_sex.csv, ages: district_age.csv}
                """);
        return Townsfolk.write(
                folder.resolve("recipe.yaml"),
                """
                extends: tables.yaml
                sample: {file: sample.csv, shared: income, weight: weight%s}
                tables: {%s}
                steps: [%s]
                """
                        .formatted(sampleKeys, more, steps));
    }

    Townsfolk run(String sampleKeys, String more, String steps, Object... options) {
        return Townsfolk.run(Stream.concat(
                        Stream.of("run", recipe(sampleKeys, more, steps), "-o", folder.resolve("out")),
                        Stream.of(options))
                .toArray());
    }

    Path out(String file) {
        return folder.resolve("out").resolve(file + ".csv");
    }

    /** A table's counts by its labels, joined by spaces. */
    Map<String, Integer> table(String... columns) {
        return Townsfolk.rows(folder.resolve(String.join("_", columns) + ".csv")).stream()
                .collect(Collectors.toMap(
                        row -> Stream.of(columns).map(row::get).collect(Collectors.joining(" ")),
                        row -> Integer.parseInt(row.get("count"))));
    }
}
