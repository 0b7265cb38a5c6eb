package townsfolk.core.population;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import townsfolk.core.Internal;

/**
 * A column that follows from others, such as how many of a household's members work. Its reader looks the others up
 * each time, so the same definition serves a step that writes the column and a search that keeps changing them.
 *
 * @param reads the columns that it follows from, each of which {@code of} has
 */
@Internal
public record Formula(
        Unit unit, Attribute attribute, Unit of, List<String> reads, Function<Derived, IntUnaryOperator> reader) {
    private static final int MOST_MEMBERS = 1000;

    public static Attribute counts(String name) {
        return Attribute.range(name, 0, MOST_MEMBERS);
    }

    public static Attribute answers(String name) {
        return Attribute.of(name, List.of("no", "yes"));
    }

    /** How many of a household's members match. */
    public static Formula count(Attribute counts, List<String> reads, Function<Derived, IntPredicate> test) {
        return ofMatches(counts, reads, test, (matching, size) -> Math.min(matching, MOST_MEMBERS));
    }

    public static Formula all(Attribute answers, List<String> reads, Function<Derived, IntPredicate> test) {
        return ofMatches(answers, reads, test, (matching, size) -> matching == size ? 1 : 0);
    }

    public static Formula any(Attribute answers, List<String> reads, Function<Derived, IntPredicate> test) {
        return ofMatches(answers, reads, test, (matching, size) -> matching > 0 ? 1 : 0);
    }

    private static Formula ofMatches(
            Attribute attribute, List<String> reads, Function<Derived, IntPredicate> test, IntBinaryOperator code) {
        return new Formula(Unit.HOUSEHOLD, attribute, Unit.PERSON, reads, derived -> {
            IntPredicate matches = test.apply(derived);
            Buckets members = derived.members();
            return household -> {
                int matching = 0;
                for (int i = 0; i < members.size(household); i++) {
                    matching += matches.test(members.row(household, i)) ? 1 : 0;
                }
                return code.applyAsInt(matching, members.size(household));
            };
        });
    }

    /** Whether all members have the same code in a column, once {@code group} has mapped it. */
    public static Formula alike(Attribute answers, String column, IntUnaryOperator group) {
        return new Formula(Unit.HOUSEHOLD, answers, Unit.PERSON, List.of(column), derived -> {
            IntUnaryOperator codes = derived.reader(Unit.PERSON, column).andThen(group);
            Buckets members = derived.members();
            return household -> {
                int first = codes.applyAsInt(members.row(household, 0));
                for (int i = 1; i < members.size(household); i++) {
                    if (codes.applyAsInt(members.row(household, i)) != first) {
                        return 0;
                    }
                }
                return 1;
            };
        });
    }

    /** Another column of the same unit, with its codes mapped. */
    public static Formula recoded(Unit unit, Attribute attribute, String column, IntUnaryOperator code) {
        return new Formula(unit, attribute, unit, List.of(column), derived -> derived.reader(unit, column)
                .andThen(code));
    }

    /** Whether a population has all that this column follows from. */
    public boolean suits(Population people) {
        Derived derived = new Derived(people);
        return (unit == Unit.PERSON || people.isHoused()) && reads.stream().allMatch(name -> derived.has(of, name));
    }

    /** Whether it only writes out the built-in column of its own name, as {@code add: household.children} does. */
    boolean isBuiltIn() {
        return unit == of && reads.contains(attribute.name());
    }

    /** The population with this column as the others are now. */
    public Population addTo(Population people) {
        return people.with(unit, Levels.of(attribute, people.frame(unit).size(), reader.apply(new Derived(people))));
    }
}
