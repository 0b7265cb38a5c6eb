package townsfolk.core.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Origin;

public class FuzzTest {
    private static final String SIGNS = "\",;\t\n\r =()[]{}:.-\\0123456789aZé\u0000";

    private final List<Sample> samples;

    FuzzTest() throws IOException {
        samples = Sample.all();
    }

    @Property(seed = "1", tries = 1000)
    void anyBytesGiveATableOrACleanError(@ForAll long seed) throws IOException {
        UniformRandomProvider random = new SplitMix64(seed);
        Path file = Files.createTempFile("fuzz", "");
        try {
            Files.write(file, damaged(random));
            cleanly(
                    () -> {
                        Sheet sheet = Sheet.read(file, settings(random));
                        IntStream.range(0, sheet.names().size()).forEach(sheet::headings);
                        Sample.shown(sheet);
                        Sample.shown(sheet.unpivoted());
                    },
                    file);
            cleanly(
                    () -> {
                        try (RowStream rows = RowStream.open(file)) {
                            CodedColumn column = new CodedColumn(Origin.of(file), 100);
                            while (rows.next()) {
                                column.add(rows, rows.names().size() - 1);
                            }
                        }
                    },
                    file);
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "1")
    void aBandIsReadBackFromItsLabel(
            @ForAll @IntRange(min = -200, max = 200) int low, @ForAll @IntRange(max = 50) int width) {
        for (Band band : List.of(new Band(low, low + width), new Band(low, Band.OPEN), new Band(-Band.OPEN, low))) {
            assertThat(Band.parse(band.toString())).contains(band);
        }
    }

    private static void cleanly(Runnable reading, Path file) {
        try {
            reading.run();
        } catch (InputException e) {
            assertThat(e.getMessage()).startsWith(file.toString());
        }
    }

    private byte[] damaged(UniformRandomProvider random) throws IOException {

        StringBuilder text =
                new StringBuilder(samples.get(random.nextInt(samples.size())).file());
        for (int edits = random.nextInt(8); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(1 << random.nextInt(8)));
            text.replace(
                    from,
                    to,
                    random.nextBoolean()
                            ? noise(random, 4)
                            : text.substring(from, to).repeat(2));
        }
        int kind = random.nextInt(20);
        byte[] bytes = kind == 0
                ? new Xlsx()
                        .sheet("Data", text.toString().replaceAll("[,;\t]", "|"))
                        .bytes()
                : text.toString().getBytes(kind == 1 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (bytes.length > 0 && random.nextInt(5) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    private static Format settings(UniformRandomProvider random) {
        Supplier<Integer> number = () -> random.nextInt(12) == 0 ? random.nextInt(-1, 12) : null;
        Supplier<Boolean> choice = () -> random.nextInt(12) == 0 ? random.nextBoolean() : null;
        return new Format(
                null,
                null,
                null,
                null,
                null,
                number.get(),
                number.get(),
                number.get(),
                number.get(),
                choice.get(),
                choice.get(),
                false,
                List.of(),
                Map.of());
    }

    public static String noise(UniformRandomProvider random, int longest) {
        return random.ints(random.nextInt(longest), 0, SIGNS.length())
                .mapToObj(i -> SIGNS.substring(i, i + 1))
                .collect(Collectors.joining());
    }
}
