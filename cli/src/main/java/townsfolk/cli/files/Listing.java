package townsfolk.cli.files;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.read.TextIndex;

/** A frame with a row for each item of a list, built a column at a time. It is for a spreadsheet: no label can run. */
@Internal
public record Listing<T>(List<T> items, Frame frame) {
    public Listing(List<T> items) {
        this(items, new Frame(items.size(), List.of()));
    }

    public Listing<T> text(String name, Function<T, String> label) {
        return text(name, label, Formulas::neutral);
    }

    /** A column of constants, in lower case. */
    public Listing<T> constant(String name, Function<T, Enum<?>> constant) {
        return text(name, item -> constant.apply(item).name(), Labels::key);
    }

    private Listing<T> text(String name, Function<T, String> label, UnaryOperator<String> spelling) {
        TextIndex index = TextIndex.of(items.size(), row -> label.apply(items.get(row)));
        Attribute labels =
                Attribute.of(name, index.texts().stream().map(spelling).toList());
        return new Listing<>(items, frame.with(Levels.of(labels, items.size(), row -> index.numberOf()[row])));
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
