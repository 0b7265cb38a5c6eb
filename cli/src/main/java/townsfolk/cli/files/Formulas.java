package townsfolk.cli.files;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.Internal;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;

/** Labels that a spreadsheet would run, which it does even when they are quoted. */
@Internal
public final class Formulas {
    private static final Pattern FORMULA =
            Pattern.compile("\\s*+(?![+-]?[\\d.,]+(?:[eE][+-]?\\d+)?\\s*$)[=@+-].+", Pattern.DOTALL);

    private Formulas() {}

    /** The label for a file that only people read: an apostrophe in front keeps it text. */
    public static String neutral(String label) {
        return couldRun(label) ? "'" + label : label;
    }

    /** One warning for all the files of a population, which programs read and which must keep their values. */
    public static Optional<String> warning(Population people) {
        return warning(Stream.concat(Stream.of(people.persons(), people.households()), people.lists().values().stream())
                .toList());
    }

    public static Optional<String> warning(Collection<Frame> frames) {
        return frames.stream()
                .flatMap(frame -> frame.columns().stream())
                .flatMap(column -> example(column).stream())
                .findFirst()
                .map(example -> "A spreadsheet would run " + example + " as a formula. Values are written as they are,"
                        + " so import such columns as text.");
    }

    private static Optional<String> example(Column column) {
        if (couldRun(column.name())) {
            return Optional.of("the heading \"" + column.name() + "\"");
        }
        if (!(column instanceof Levels levels)) {
            return Optional.empty();
        }
        List<String> labels = levels.attribute().levels();
        BitSet risky = new BitSet();
        IntStream.range(0, labels.size())
                .filter(code -> couldRun(labels.get(code)))
                .forEach(risky::set);
        return IntStream.range(0, risky.isEmpty() ? 0 : levels.size())
                .map(levels::code)
                .filter(code -> code >= 0 && risky.get(code))
                .mapToObj(code -> "the " + column.name() + " \"" + labels.get(code) + "\"")
                .findFirst();
    }

    private static boolean couldRun(String label) {
        return !label.isEmpty()
                && !Character.isLetterOrDigit(label.charAt(0))
                && FORMULA.matcher(label).matches();
    }
}
