package townsfolk.cli.files;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import townsfolk.core.Internal;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Numbers;
import townsfolk.places.geo.Lists;

/** A frame with a row for each item of a list, built a column at a time. It is for a spreadsheet: no label can run. */
@Internal
public record Listing<T>(List<T> items, Frame frame) {
    public Listing(List<T> items) {
        this(items, new Frame(items.size(), List.of()));
    }

    public Listing<T> text(String name, Function<T, String> label) {
        List<String> labels = items.stream().map(label).map(Formulas::neutral).toList();
        return new Listing<>(items, frame.with(Lists.text(name, labels)));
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
