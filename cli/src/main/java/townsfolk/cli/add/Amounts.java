package townsfolk.cli.add;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.steps.AddSpec;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.core.input.InputException;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.read.Band;
import townsfolk.core.read.labels.Decimals;

/**
 * Lets tables band a column of amounts, such as incomes to the cent or ages with fractions. The column gets a level
 * between each two bounds that any table or rule has. An amount counts by its whole part, as an age does.
 */
record Amounts(AddInput source, Planning plan, AddSpec add) {
    /** A column with more different numbers is banded even if all are whole, as matching each would be slow. */
    private static final int MANY = 1000;

    /** A number with a fraction, or with an exponent, as R writes 1e+05. */
    private static final Pattern FRACTION = Pattern.compile("-?[\\d.,\\h']*(?:[.,]\\d*[1-9]\\d*|\\d[eE][-+]\\d+)");

    /** The column of weights is left out, as a table's figures may well have its name. */
    Population banded(Population all, String weight) {
        Population read = weight.equals(Population.SIZE.name())
                ? all
                : all.without(Unit.PERSON, weight).without(Unit.HOUSEHOLD, weight);
        List<Unit> files = source.hasHouseholds() ? List.of(Unit.values()) : List.of(Unit.PERSON);
        List<String> others = Stream.concat(Stream.of(read.zone(), weight), add.adds().stream())
                .toList();
        files.forEach(unit -> read.frame(unit).columns().stream()
                .filter(Levels.class::isInstance)
                .forEach(column -> plan.vocabulary().expect(column.name())));
        Population people = read;
        for (Unit unit : files) {
            for (String name : source.names(unit)) {
                if (!name.isEmpty() && !others.contains(name) && mayBeAmounts(read.frame(unit), name)) {
                    people = banded(people, unit, name);
                }
            }
        }
        return people;
    }

    private static boolean mayBeAmounts(Frame frame, String name) {
        return !(frame.find(name).orElse(null) instanceof Levels levels)
                || (!levels.attribute().isNumeric() && levels.attribute().size() > MANY)
                || levels.attribute().levels().stream().anyMatch(Amounts::hasFraction);
    }

    private static boolean hasFraction(String label) {
        return FRACTION.matcher(label).matches();
    }

    private Population banded(Population people, Unit unit, String name) {
        List<List<String>> labels = labels(name);
        List<Band> bands = labels.stream()
                .flatMap(some -> Band.parseAll(some).values().stream())
                .toList();
        Levels own = people.frame(unit).find(name).orElse(null) instanceof Levels coded ? coded : null;
        if (bands.isEmpty() && own == null) {
            plan.vocabulary().names().remove(name);
        }
        // Tables that list the values themselves are about codes, or about halves.
        boolean listed = own != null
                && (labels.stream().flatMap(List::stream).anyMatch(Amounts::hasFraction)
                        || (bands.stream().allMatch(band -> band.low() == band.high())
                                && own.attribute().levels().stream().noneMatch(Amounts::hasFraction)));
        if (bands.isEmpty() || listed) {
            return people;
        }
        int[] starts = IntStream.concat(
                        IntStream.of(-Band.OPEN),
                        bands.stream()
                                .flatMapToInt(band -> IntStream.of(
                                        band.low(), band.high() == Band.OPEN ? band.low() : band.high() + 1)))
                .distinct()
                .sorted()
                .toArray();
        List<String> levels = new ArrayList<>(IntStream.range(0, starts.length)
                .mapToObj(i -> new Band(starts[i], i + 1 < starts.length ? starts[i + 1] - 1 : Band.OPEN).toString())
                .toList());
        DoubleUnaryOperator whole = labels.stream().anyMatch(Decimals::roundUp) ? Math::ceil : Math::floor;
        int[] codes = DoubleStream.of(source.numbers(unit, name))
                .mapToInt(value -> Double.isNaN(value) ? Levels.NONE : within(starts, whole.applyAsDouble(value)))
                .toArray();
        keepWords(people.frame(unit), name, codes, levels);
        Levels column = occupied(name, levels, codes);
        boolean shared = !source.hasHouseholds() && people.isHoused() && isShared(people, codes);
        Population with = people.with(unit, column);
        return shared ? with.with(Unit.HOUSEHOLD, column.select(GivenHouseholds.firsts(people))) : with;
    }

    private static int within(int[] starts, double value) {
        int found = Arrays.binarySearch(starts, (int) Math.max(starts[0], value));
        return found >= 0 ? found : -found - 2;
    }

    /** A word among the amounts, such as NA, stays a level of its own. */
    private static void keepWords(Frame frame, String name, int[] codes, List<String> levels) {
        if (frame.find(name).orElse(null) instanceof Levels own) {
            int first = levels.size();
            levels.addAll(own.attribute().levels());
            Arrays.setAll(codes, row -> codes[row] < 0 && own.code(row) >= 0 ? first + own.code(row) : codes[row]);
        }
    }

    private static Levels occupied(String name, List<String> levels, int[] codes) {
        boolean[] used = new boolean[levels.size()];
        IntStream.of(codes).filter(code -> code >= 0).forEach(code -> used[code] = true);
        int[] kept = IntStream.range(0, used.length).filter(code -> used[code]).toArray();
        return Levels.of(
                Attribute.of(name, IntStream.of(kept).mapToObj(levels::get).toList()),
                codes.length,
                row -> codes[row] < 0 ? Levels.NONE : Arrays.binarySearch(kept, codes[row]));
    }

    private static boolean isShared(Population people, int[] codes) {
        int[] firsts = GivenHouseholds.firsts(people);
        return IntStream.range(0, codes.length).allMatch(row -> codes[row] == codes[firsts[people.householdOf()[row]]]);
    }

    /** Where the population has bands and a table of counts has narrower ones, the table's are added up. */
    void gatherFinerBands(Column column) {
        if (!(column instanceof Levels levels)
                || levels.attribute().isNumeric()
                || levels.attribute().size() > MANY
                || plan.vocabulary().hasLevels(column.name())) {
            return;
        }
        Map<String, Band> own = Band.parseAll(levels.attribute().levels());
        if (own.values().stream().allMatch(band -> band.low() == band.high())) {
            return;
        }
        Term term = plan.vocabulary().term(Word.of(column.name(), add.origin()));
        for (List<String> labels : labelsInTables(column.name())) {
            Map<String, Band> theirs = Band.parseAll(labels);
            own.forEach((level, band) -> {
                Band wide = fromZero(band);
                List<String> parts = theirs.keySet().stream()
                        .filter(label -> wide.contains(fromZero(requireNonNull(theirs.get(label)))))
                        .toList();
                List<Band> bands = parts.stream().map(theirs::get).toList();
                // A band among its own parts is their total, and would count twice.
                boolean apart = bands.stream()
                        .allMatch(part -> bands.stream().filter(part::overlaps).count() == 1);
                if (parts.size() > 1 && apart) {
                    parts.forEach(part -> term.meanings()
                            .putIfAbsent(
                                    Labels.key(part),
                                    term.levels(Word.of(level, add.origin())).stream()
                                            .toArray()));
                    plan.findings()
                            .note("The population has " + column.name()
                                    + " in wider bands than a table, whose rows are added up to them.");
                }
            });
        }
    }

    private static Band fromZero(Band band) {
        return band.low() == -Band.OPEN && band.high() >= 0 ? new Band(0, band.high()) : band;
    }

    /** The labels that each table and each rule has for a column. */
    private List<List<String>> labels(String name) {
        plan.vocabulary().expect(name);
        List<List<String>> labels = labelsInTables(name);
        conditions(add)
                .flatMap(condition -> condition.entrySet().stream())
                .filter(term -> Derived.attributeIn(term.getKey()).equals(name))
                .flatMap(term -> term.getValue().stream())
                .forEach(label -> labels.add(List.of(label.value())));
        return labels;
    }

    private List<List<String>> labelsInTables(String name) {
        List<List<String>> labels = new ArrayList<>();
        plan.recipe().tables().forEach((table, spec) -> {
            try {
                labels.add(plan.tables().entry(Word.of(table, spec.origin())).labels(name));
            } catch (InputException unread) {
                // The step that needs the table reports this.
                labels.add(List.of());
            }
        });
        return labels;
    }

    /** The step's rules, and whom it counts. */
    static Stream<Map<String, List<Word>>> conditions(AddSpec add) {
        return Stream.concat(
                add.never().stream(),
                Stream.of(add.count(), add.all(), add.any()).filter(Objects::nonNull));
    }
}
