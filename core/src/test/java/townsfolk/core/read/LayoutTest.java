package townsfolk.core.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("townsfolk.core.read.Sample#all")
    void findsTheLayoutWithNoSettings(Sample sample) throws IOException {
        Path file = Files.writeString(folder.resolve("table"), sample.file());
        assertThat(Sample.shown(Sheet.read(file, Sample.LONG)))
                .as(sample.name())
                .isEqualTo(sample.expected());
    }

    @ParameterizedTest
    @MethodSource("townsfolk.core.read.Sample#all")
    void windowsLineEndsAndAByteOrderMarkChangeNothing(Sample sample) throws IOException {
        Path file = Files.writeString(
                folder.resolve("table"), sample.file().replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(Sample.shown(Sheet.read(file, Sample.LONG)))
                .as(sample.name())
                .isEqualTo(sample.expected());
    }
}
