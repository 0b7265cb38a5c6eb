package townsfolk.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import townsfolk.cli.recipe.RecipeFile;

class LocalBackendTest {
    @Test
    void theLargestRegionsComeFirstAndOneThatCannotBeReadLast(@TempDir Path folder) throws IOException {
        Path recipe = Files.writeString(
                folder.resolve("recipe.yaml"),
                """
                parameters: {people: 1}
                tables: {people: {rows: [[zone, count], [a, "${people}"]]}}
                steps: [create: people]
                """);
        Builder builder = new Builder(
                new RecipeFile(recipe),
                new Builder.Settings(null, 1, 2, false),
                new LocalBackend().store(folder.resolve("out").toString(), List.of()));
        List<Job> jobs = Stream.of("many", "50000", "900000", "200000")
                .map(people -> new Job(people, 0, Map.of("people", people)))
                .toList();
        assertThat(LocalBackend.largestFirst(builder, jobs, ForkJoinPool.commonPool()))
                .extracting(Job::region)
                .containsExactly("900000", "200000", "50000", "many");
    }
}
