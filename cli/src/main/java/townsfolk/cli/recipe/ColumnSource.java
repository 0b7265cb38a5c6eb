package townsfolk.cli.recipe;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;

/** A finished population's columns by name, for the columns of an export to be made from. */
final class ColumnSource {
    /** A person's place in their household, from 1: the head, the head's partner, and then the others by age. */
    private static final String MEMBER_NUMBER = "member_number";

    private final Population people;
    private final Derived derived;
    private final Map<List<Object>, Column> found = new HashMap<>();

    ColumnSource(Population people) {
        this.people = people;
        derived = new Derived(people);
    }

    static boolean isBuiltIn(String name) {
        return List.of(Population.PERSON_ID, Population.HOUSEHOLD_ID, MEMBER_NUMBER)
                .contains(name);
    }

    int size(Unit unit) {
        return people.frame(unit).size();
    }

    Column column(Unit unit, Word name) {
        return found.computeIfAbsent(List.of(unit, name.value()), key -> find(unit, name));
    }

    private Column find(Unit unit, Word name) {
        Frame own = people.withIds(unit);
        if (derived.has(unit, name.value())) {
            return derived.view(unit, List.of(name.value())).columns().get(0);
        }
        if (unit == Unit.PERSON && people.isHoused() && name.value().equals(MEMBER_NUMBER)) {
            return memberNumbers();
        }
        return own.find(name.value())
                .orElseThrow(() -> name.error(Labels.key(unit.name()) + "s have no column \"" + name + "\". They have "
                        + Labels.list(own.names()) + "." + Labels.suggestion(name.value(), own.names())));
    }

    /** Tests rows. A label that nobody has matches nobody, unless it looks like a slip. */
    IntPredicate condition(Unit unit, Map<String, List<Text>> terms, Origin origin) {
        IntPredicate all = row -> true;
        for (Map.Entry<String, List<Text>> term : terms.entrySet()) {
            if (!(column(unit, Word.of(term.getKey(), origin)) instanceof Levels column)) {
                throw origin.error(term.getKey() + " has too many different values to be recoded.");
            }
            BitSet levels = new BitSet();
            Term meanings = Term.of(column.attribute(), false);
            for (Word label : term.getValue()) {
                boolean slip = label.value().chars().noneMatch(Character::isDigit)
                        && column.attribute().levels().stream()
                                .anyMatch(level -> LevenshteinDistance.getDefaultInstance()
                                                        .apply(Labels.key(level), Labels.key(label.value()))
                                                == 1
                                        && level.length() > 3);
                levels.or(meanings.known(label).orElseGet(() -> slip ? meanings.levels(label) : new BitSet()));
            }
            all = all.and(row -> column.code(row) >= 0 && levels.get(column.code(row)));
        }
        return all;
    }

    /** How many of each household's members match. */
    Column count(String name, Unit unit, IntPredicate matches, Origin origin) {
        if (unit != Unit.HOUSEHOLD) {
            throw origin.error("count is for the columns of households.");
        }
        int[] counts = new int[size(unit)];
        IntStream.range(0, size(Unit.PERSON)).filter(matches).forEach(person -> counts[people.householdOf()[person]]++);
        return Levels.of(
                Attribute.range(name, 0, IntStream.of(counts).max().orElse(0)), counts.length, row -> counts[row]);
    }

    /** Without roles, members are numbered in the order of their rows. */
    private Column memberNumbers() {
        Relatives kin = Derived.isCoded(people.persons(), Role.ATTRIBUTE) ? derived.relatives() : null;
        Buckets members = kin == null ? people.members() : kin.members();
        int largest =
                IntStream.range(0, members.count()).map(members::size).max().orElse(1);
        Levels numbers = new Levels(Attribute.range(MEMBER_NUMBER, 1, largest), size(Unit.PERSON));
        for (int household = 0; household < members.count(); household++) {
            List<Integer> rows = new ArrayList<>(
                    IntStream.of(members.rows(household)).boxed().toList());
            if (kin != null) {
                int head = kin.head(household);
                int partner = kin.partner(household);
                rows.sort(Comparator.<Integer>comparingInt(person -> person == head ? 0 : person == partner ? 1 : 2)
                        .thenComparingInt(person -> -kin.age(person)));
            }
            for (int i = 0; i < rows.size(); i++) {
                numbers.set(rows.get(i), i);
            }
        }
        return numbers;
    }
}
