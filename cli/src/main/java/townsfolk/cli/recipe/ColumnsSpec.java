package townsfolk.cli.recipe;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.ColumnRegister;
import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.cli.recipe.syntax.NodeReader;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;

/** The columns of an export. */
public record ColumnsSpec(
        @Setting(value = "A YAML file that holds the other keys.", shorthand = true) @Nullable Path file,
        @Setting("The columns of persons, in order; by default all, as they are.") Map<String, ColumnSpec> persons,
        @Setting("The columns of households, likewise.") Map<String, ColumnSpec> households,
        @Setting(
                        value = "Whether the columns that are not listed are written too, before those that are new.",
                        otherwise = "false")
                boolean keepOthers,
        Origin origin) {

    public ColumnsSpec {
        if (file != null && (!persons.isEmpty() || !households.isEmpty() || keepOthers)) {
            throw new IllegalArgumentException("columns takes either a file or the keys themselves.");
        }
    }

    static ColumnsSpec none(Origin origin) {
        return new ColumnsSpec(null, Map.of(), Map.of(), false, origin);
    }

    static ColumnsSpec read(Path file) {
        ColumnsSpec keys = Binder.bind(Binder.mapping(NodeReader.read(file), "a file of columns"), ColumnsSpec.class);
        if (keys.file != null) {
            throw keys.origin.error("a file of columns cannot name another file.");
        }
        return keys;
    }

    /** These keys, or those of the file, which passes through {@code noted}. */
    ColumnsSpec resolved(UnaryOperator<Path> noted) {
        return file == null ? this : read(noted.apply(file));
    }

    void check(ColumnRegister columns) {
        Problems problems = new Problems();
        for (Unit unit : Unit.values()) {
            of(unit).values().forEach(column -> problems.check(() -> column.check(columns, unit)));
        }
        problems.throwIfAny();
    }

    Map<Unit, Frame> frames(Population people) {
        if (!people.isHoused() && !households.isEmpty()) {
            throw origin.error("there are columns for households, but the population has none.");
        }
        ColumnSource source = new ColumnSource(people);
        Map<Unit, Frame> frames = new LinkedHashMap<>();
        for (Unit unit : people.isHoused() ? List.of(Unit.values()) : List.of(Unit.PERSON)) {
            Frame frame = of(unit).isEmpty() || keepOthers
                    ? people.withIds(unit)
                    : new Frame(people.frame(unit).size(), List.of());
            for (Map.Entry<String, ColumnSpec> entry : of(unit).entrySet()) {
                Text from = entry.getValue().from();
                frame = from != null
                                && entry.getValue().isRename()
                                && !from.value().equals(entry.getKey())
                        ? frame.without(from.value())
                        : frame;
            }
            for (Column column : Problems.mapAll(
                    of(unit).entrySet(), entry -> entry.getValue().column(entry.getKey(), unit, source))) {
                frame = frame.with(column);
            }
            frames.put(unit, frame);
        }
        return frames;
    }

    private Map<String, ColumnSpec> of(Unit unit) {
        return unit == Unit.PERSON ? persons : households;
    }
}
