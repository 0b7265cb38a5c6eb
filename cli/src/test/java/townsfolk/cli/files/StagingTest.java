package townsfolk.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
    @Test
    void aDiskThatFillsLeavesTheEarlierOutputAsItWas(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.csv"), "earlier a");
        Files.writeString(folder.resolve("b.csv"), "earlier b");
        assertThatThrownBy(() -> {
                    try (Staging staging = new Staging(folder, List.of())) {
                        staging.write("a.csv", out -> out.write('a'));
                        staging.write("b.csv", out -> {
                            out.write(new byte[1 << 20]);
                            throw new IOException("No space left on device");
                        });
                        staging.commit(List.of("a.csv", "b.csv"));
                    }
                })
                .hasMessageContaining("No space");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "b.csv");
        assertThat(folder.resolve("a.csv")).hasContent("earlier a");
        assertThat(folder.resolve("b.csv")).hasContent("earlier b");
    }

    @Test
    void filesWrittenSideBySideKeepTheirOrderAndTheirFailure(@TempDir Path folder) throws IOException {
        CompletableFuture<Boolean> second = new CompletableFuture<>();
        Map<String, Staging.Content> files = new LinkedHashMap<>();
        files.put("slow.csv", out -> out.write(second.join() ? 'a' : 'b'));
        files.put("quick.csv", out -> second.complete(true));
        try (Staging staging = new Staging(folder, List.of())) {
            staging.write(files, 2);
            assertThat(staging.sizes()).containsExactly(Map.entry("slow.csv", 1L), Map.entry("quick.csv", 0L));
            files.put("full.csv", out -> {
                throw new IOException("No space left on device");
            });
            assertThatThrownBy(() -> staging.write(files, 2))
                    .isInstanceOf(IOException.class)
                    .hasMessage("No space left on device");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void nothingHasItsFinalNameUntilAllIsWritten(@TempDir Path parent) throws IOException {
        Path folder = parent.resolve("out");
        try (Staging staging = new Staging(folder, List.of())) {
            staging.write("a.csv", out -> out.write('a'));
            // A kill at this point leaves no folder.
            assertThat(folder).doesNotExist();
            staging.commit(List.of());
        }
        assertThat(folder.resolve("a.csv")).hasContent("a");
    }

    @Test
    void onlyTheEarlierRunsOwnFilesAreRemoved(@TempDir Path parent) throws IOException {
        Path folder = Files.createDirectory(parent.resolve("out"));
        for (Path file :
                List.of(folder.resolve("stale.csv"), folder.resolve("notes.txt"), parent.resolve("outside.csv"))) {
            Files.writeString(file, "x");
        }
        try (Staging staging = new Staging(folder, List.of())) {
            staging.commit(List.of("stale.csv", "../outside.csv"));
        }
        assertThat(folder.toFile().list()).containsExactly("notes.txt");
        assertThat(parent.resolve("outside.csv")).exists();
    }
}
