package townsfolk.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the packages small, described and in order. That new public types are marked is checked by .ci/compatible. */
class ArchitectureTest {
    private static final int MOST_FILES = 25;
    private static final String DESCRIPTION = "package-info";

    /** A source file. These are read in place of classes, since the Spark module is built after this one. */
    private record Source(String inPackage, String name) {
        static Source of(Path file) {
            return new Source(
                    file.getParent().toString().replaceAll("[/\\\\]", "."),
                    file.getFileName().toString().replace(".java", ""));
        }
    }

    private static List<Source> sources() throws IOException {
        List<Source> sources = new ArrayList<>();
        try (Stream<Path> modules = Files.list(Townsfolk.ROOT)) {
            for (Path root : modules.map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(root)) {
                    files.filter(file -> file.toString().endsWith(".java"))
                            .forEach(file -> sources.add(Source.of(root.relativize(file))));
                }
            }
        }
        assertThat(sources).contains(new Source("townsfolk.spark", "SparkBackend"));
        return sources;
    }

    private static Map<String, Set<String>> filesByPackage() throws IOException {
        return sources().stream().collect(groupingBy(Source::inPackage, TreeMap::new, mapping(Source::name, toSet())));
    }

    @Test
    void arrowsBetweenPackagesRunOneWay() {
        slices().matching("townsfolk.(**)")
                .should()
                .beFreeOfCycles()
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("townsfolk"));
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        Map<String, Set<String>> undescribed = filesByPackage();
        undescribed.values().removeIf(names -> names.contains(DESCRIPTION));
        assertThat(undescribed.keySet())
                .as("packages without package-info.java")
                .isEmpty();
    }

    @Test
    void noPackageIsCrowded() throws IOException {
        Map<String, Set<String>> crowded = filesByPackage();
        crowded.values().removeIf(names -> names.size() <= MOST_FILES);
        assertThat(crowded.keySet()).as("packages of over %d files", MOST_FILES).isEmpty();
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        Map<String, Set<String>> namesakes = sources().stream()
                .filter(source -> !source.name().equals(DESCRIPTION))
                .collect(groupingBy(Source::name, TreeMap::new, mapping(Source::inPackage, toSet())));
        namesakes.values().removeIf(packages -> packages.size() == 1);
        assertThat(namesakes).as("names in several packages").isEmpty();
    }
}
