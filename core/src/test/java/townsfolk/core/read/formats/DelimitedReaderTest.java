package townsfolk.core.read.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static townsfolk.core.read.FuzzTest.noise;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import townsfolk.core.input.Origin;

class DelimitedReaderTest {
    @Property(seed = "1", tries = 50)
    void theTokenizerReadsBackWhatCommonsCsvWrites(@ForAll long seed) throws IOException {
        UniformRandomProvider random = new SplitMix64(seed);
        String delimiter = String.valueOf(",;\t".charAt(random.nextInt(3)));
        List<List<String>> rows = Stream.generate(
                        () -> Stream.generate(() -> noise(random, 12).replace('\0', 'x'))
                                .limit(1 + random.nextInt(40))
                                .toList())
                .limit(1 + random.nextInt(400))
                .toList();
        StringBuilder text = new StringBuilder();
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get().print(text).printRecords(rows);
        Origin origin = new Origin("text", 0);
        InputStream in = new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8));
        List<List<String>> read = new ArrayList<>();
        try (DelimitedReader reader = new DelimitedReader(new TextDecoder(in, null, origin), delimiter, origin)) {
            while (reader.next()) {
                read.add(
                        IntStream.range(0, reader.size()).mapToObj(reader::text).toList());
            }
        }
        assertThat(read).isEqualTo(rows);
    }
}
