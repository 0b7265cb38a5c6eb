package townsfolk.cli.recipe;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.context.ColumnRegister;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Unit;

/** One column of an export. */
public record ColumnSpec(
        @Setting(
                        value = "The column to take, such as age, household.type, head.sex or member_number.",
                        shorthand = true)
                @Nullable
                Text from,
        @Setting("A new value for each level or band of that column, as in {male: 1, female: 2}.")
                Map<String, Text> values,
        @Setting("Values by condition instead; the first that holds counts.") List<Case> cases,
        @Setting("Counts a household's members who match instead, as in {activity: employed}.") @Nullable
                Map<String, List<Text>> count,
        @Setting("The value of everyone else; by itself, a constant.") @Nullable Text otherwise,
        Origin origin) {

    /** A value and who gets it. */
    public record Case(
            @Setting("The levels or bands that each column must have, as in {age: 6-15, activity: student}.")
                    Map<String, List<Text>> when,
            @Setting("The value.") Text value) {}

    public ColumnSpec {
        int sources = (from == null ? 0 : 1) + (cases.isEmpty() ? 0 : 1) + (count == null ? 0 : 1);
        if (sources > 1 || (sources == 0 && otherwise == null) || (from == null && !values.isEmpty())) {
            throw new IllegalArgumentException(
                    "a column takes one of from, cases and count, and values goes with from.");
        }
        if (otherwise != null && (count != null || (from != null && values.isEmpty()))) {
            throw new IllegalArgumentException("otherwise goes with values or cases.");
        }
    }

    boolean isRename() {
        return from != null && values.isEmpty();
    }

    void check(ColumnRegister columns, Unit unit) {
        if (unit == Unit.HOUSEHOLD) {
            columns.requireHouseholds(Word.of("this column", origin));
        }
        Stream.concat(Stream.ofNullable(from), cases.stream().flatMap(each -> each.when.keySet().stream()
                        .map(name -> Word.of(name, each.value.origin()))))
                .filter(name -> !ColumnSource.isBuiltIn(name.value()))
                .forEach(name -> columns.require(unit, name));
        Stream.ofNullable(count)
                .flatMap(terms -> terms.keySet().stream())
                .filter(name -> !ColumnSource.isBuiltIn(name))
                .forEach(name -> columns.require(Unit.PERSON, Word.of(name, origin)));
    }

    Column column(String name, Unit unit, ColumnSource source) {
        if (count != null) {
            return source.count(name, unit, source.condition(Unit.PERSON, count, origin), origin);
        }
        if (from != null && values.isEmpty()) {
            return source.column(unit, from).named(name);
        }
        List<Case> all = new ArrayList<>(cases);
        values.forEach((level, value) -> all.add(
                new Case(Map.of(requireNonNull(from).value(), List.of(new Text(level, value.origin()))), value)));
        if (otherwise != null) {
            all.add(new Case(Map.of(), otherwise));
        }
        List<String> labels = all.stream()
                .map(each -> each.value.value())
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
        int[] codes = all.stream()
                .mapToInt(each -> labels.indexOf(each.value.value()))
                .toArray();
        IntPredicate[] tests = all.stream()
                .map(each -> source.condition(unit, each.when, each.value.origin()))
                .toArray(IntPredicate[]::new);
        return Levels.of(Attribute.of(name, labels), source.size(unit), row -> {
            for (int k = 0; k < tests.length; k++) {
                if (tests[k].test(row)) {
                    return codes[k];
                }
            }
            return unmatched(name, unit, source, all, row);
        });
    }

    /** A missing value stays missing; any other needs a new one. */
    private int unmatched(String name, Unit unit, ColumnSource source, List<Case> all, int row) {
        if (from != null && source.column(unit, from).text(row).isEmpty()) {
            return Levels.NONE;
        }
        throw origin.error(name + " has no value for "
                + all.stream()
                        .flatMap(each -> each.when.keySet().stream())
                        .distinct()
                        .map(column -> column + " \""
                                + source.column(unit, Word.of(column, origin)).text(row) + "\"")
                        .collect(Collectors.joining(", "))
                + ". Add one, or give otherwise.");
    }
}
