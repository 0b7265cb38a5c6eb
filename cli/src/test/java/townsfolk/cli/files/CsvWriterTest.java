package townsfolk.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.step.RandomStreams;

class CsvWriterTest {
    @Test
    void numbersKeepTheirSignAndDecimals() throws IOException {
        double[] values = {0, -0.0004, -0.05, 9.9996, 2147483.647, 2147483.648, Double.NaN};
        assertThat(written(Frame.of(Numbers.of("x", 3, values))))
                .isEqualTo("x\n0.000\n0.000\n-0.050\n10.000\n2147483.647\n2147483.648\n\n");
    }

    @Property(seed = "1", tries = 100)
    void everyFieldIsItsColumnsText(
            @ForAll @Size(min = 1, max = 8) List<@IntRange(min = -7, max = 20) Integer> kinds, @ForAll long seed)
            throws IOException {
        UniformRandomProvider random = new RandomStreams(seed).generator();
        Frame frame =
                new Frame(50, kinds.stream().map(kind -> column(kind, random)).toList());
        assertThat(written(frame))
                .isEqualTo(CsvWriter.line(frame.names())
                        + IntStream.range(0, frame.size())
                                .mapToObj(row -> CsvWriter.line(frame.columns().stream()
                                        .map(column -> column.text(row))
                                        .toList()))
                                .collect(Collectors.joining()));
    }

    /** Numbers with so many decimals, or the square of so many levels. */
    private static Column column(int kind, UniformRandomProvider random) {
        if (kind <= 0) {
            return Numbers.of(
                    "n",
                    -kind,
                    IntStream.range(0, 50)
                            .mapToDouble(row -> 2 * random.nextDouble() - 1)
                            .map(value -> value * Math.pow(10, random.nextInt(12)))
                            .toArray());
        }
        List<String> levels = IntStream.range(0, kind * kind)
                .mapToObj(level -> "é".repeat(level % 3) + ",".repeat(level % 2) + level)
                .toList();
        return Levels.of(Attribute.of("l", levels), 50, row -> random.nextInt(levels.size() + 1) - 1);
    }

    private static String written(Frame frame) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvWriter.write(frame, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
