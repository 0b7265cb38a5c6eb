package townsfolk.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import townsfolk.cli.files.PopulationFolder;

/** A folder of small made-up tables and a recipe over them. */
record Scratch(Path folder) {
    /** Writes a CSV file whose lines are separated by {@code " | "}. */
    Scratch table(String name, String lines) {
        Townsfolk.write(folder.resolve(name), lines.replace(" | ", "\n") + "\n");
        return this;
    }

    Townsfolk run(String recipe, Object... options) {
        Path file = Townsfolk.write(folder.resolve("recipe.yaml"), recipe);
        return Townsfolk.run(Stream.concat(Stream.of("run", file, "-o", out()), Stream.of(options))
                .toArray());
    }

    Path out() {
        return folder.resolve("out");
    }

    Map<String, Integer> persons(String... columns) {
        return Townsfolk.count(out().resolve("persons.csv"), columns);
    }

    Map<String, Integer> households(String... columns) {
        return Townsfolk.count(out().resolve("households.csv"), columns);
    }

    String warnings() {
        return new PopulationFolder(out()).record().path("warnings").toString();
    }

    String notes() {
        return new PopulationFolder(out()).record().path("notes").toString();
    }
}
