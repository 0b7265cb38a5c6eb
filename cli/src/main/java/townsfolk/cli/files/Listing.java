package townsfolk.cli.files;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import townsfolk.core.Internal;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;

/** A frame with a row for each item of a list, built a column at a time. It is for a spreadsheet: no label can run. */
@Internal
public record Listing<T>(List<T> items, Frame frame) {
    public Listing(List<T> items) {
        this(items, new Frame(items.size(), List.of()));
    }

    public Listing<T> text(String name, Function<T, String> label) {
        Map<String, Integer> codes = new LinkedHashMap<>();
        int[] coded = items.stream()
                .mapToInt(item -> codes.computeIfAbsent(Formulas.neutral(label.apply(item)), key -> codes.size()))
                .toArray();
        Attribute labels = Attribute.of(name, List.copyOf(codes.keySet()));
        return new Listing<>(items, frame.with(Levels.of(labels, coded.length, row -> coded[row])));
    }

    public Listing<T> number(String name, int decimals, ToDoubleFunction<T> value) {
        return new Listing<>(
                items,
                frame.with(new Numbers(name, items.size(), decimals, row -> value.applyAsDouble(items.get(row)))));
    }

    public void writeTo(Staging staging, String file) throws IOException {
        staging.write(file, out -> CsvWriter.write(frame, out));
    }
}
