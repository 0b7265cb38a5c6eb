package townsfolk.households.imputation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Derived.Whose;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Role;
import townsfolk.core.population.Unit;
import townsfolk.core.table.Dimension;

/**
 * The columns of {@link Derived}, read from households that are still being filled. Each reading takes a person's row,
 * also for a column of households, and gives {@link Levels#NONE} while the value is open.
 */
record Readings(Roster roster) {
    /** For each gap, whose age it is measured from. */
    static final Map<String, Whose> GAPS = Map.of(
            "mother_gap", Whose.MOTHER,
            "father_gap", Whose.FATHER,
            "parent_gap", Whose.YOUNGER_PARENT,
            "sibling_gap", Whose.OLDER_SIBLING,
            "respondent_gap", Whose.RESPONDENT,
            "household.age_gap", Whose.RESPONDENT);

    /** The category of a person in a dimension, or -1. */
    IntUnaryOperator of(Unit unit, Dimension side) {
        IntUnaryOperator level = of(unit, side.name());
        return person -> side.category(level.applyAsInt(person));
    }

    IntUnaryOperator[] of(Unit unit, List<Dimension> sides) {
        return sides.stream().map(side -> of(unit, side)).toArray(IntUnaryOperator[]::new);
    }

    IntUnaryOperator of(Unit unit, String name) {
        // The respondent's role is stated only where it does not follow from the type.
        if (!name.equals(Draw.RESPONDENT_ROLE.name())
                && roster.frame(unit).find(name).orElse(null) instanceof Levels column) {
            return unit == Unit.PERSON ? column::code : person -> column.code(roster.household(person));
        }
        String rest = Whose.rest(name);
        if (name.startsWith(Derived.HOUSEHOLD)) {
            return of(Unit.HOUSEHOLD, rest);
        }
        if (rest.equals(name)) {
            return derived(name);
        }
        IntUnaryOperator relative = relative(Whose.of(name));
        IntUnaryOperator value = of(Unit.PERSON, rest);
        return person -> {
            int other = relative.applyAsInt(person);
            return other < 0 ? Levels.NONE : value.applyAsInt(other);
        };
    }

    private IntUnaryOperator relative(Whose whose) {
        return switch (whose) {
            case RESPONDENT -> roster::respondent;
            case HEAD ->
                person ->
                        isSettled(person) || roster.member(person) == Member.SECOND_PARENT ? leader(person, true) : -1;
            case PARTNER -> person -> isSettled(person) && roster.leaders(person) == 2 ? leader(person, false) : -1;
            case MOTHER -> child -> parent(child, true);
            case FATHER -> child -> parent(child, false);
            case YOUNGER_PARENT -> child -> isChild(child) ? leader(child, false) : -1;
            case OLDER_SIBLING -> child -> roster.birthOrder(child) > 1 ? child - 1 : -1;
            default -> person -> -1;
        };
    }

    private IntUnaryOperator derived(String name) {
        return switch (name) {
            case "role" ->
                person -> roster.hasRole(person) ? roster.role(person).ordinal() : Levels.NONE;
            case "respondent" -> person -> roster.member(person) == null ? 1 : 0;
            case "size" -> person -> roster.size(person) - 1;
            case "children" -> counted(roster::children);
            case "adults" -> counted(person -> roster.size(person) - roster.children(person));
            case "family_size" ->
                counted(person -> roster.size(person) == 1 ? 0 : roster.size(person) - roster.others(person));
            case "birth_order" -> person -> roster.birthOrder(person) - 1;
            case "couple" -> this::couple;
            case "age_gap" ->
                person -> {
                    int first = roster.firstLeader(person);
                    int man = roster.isFemale(first) ? first + 1 : first;
                    return couple(person) != 0 ? Levels.NONE : gap(Derived.AGE_GAP, man, 2 * first + 1 - man);
                };
            case "respondent_gap" -> person -> gap(Derived.RESPONDENT_GAP, roster.respondent(person), person);
            case "mother_gap" -> gapTo(Derived.MOTHER_GAP);
            case "father_gap" -> gapTo(Derived.FATHER_GAP);
            case "parent_gap" -> gapTo(Derived.PARENT_GAP);
            case "sibling_gap" -> gapTo(Derived.SIBLING_GAP);
            default -> person -> Levels.NONE;
        };
    }

    private IntUnaryOperator counted(IntUnaryOperator count) {
        return person -> roster.others(person) < 0 ? Levels.NONE : count.applyAsInt(person);
    }

    private IntUnaryOperator gapTo(Attribute gap) {
        IntUnaryOperator relative = relative(requireNonNull(GAPS.get(gap.name())));
        return person -> gap(gap, relative.applyAsInt(person), person);
    }

    private int gap(Attribute range, int from, int to) {
        return roster.age(from) < 0 || roster.age(to) < 0
                ? Levels.NONE
                : Derived.code(range, roster.age(from) - roster.age(to));
    }

    private int couple(int person) {
        int first = roster.firstLeader(person);
        if (roster.leaders(person) != 2 || !roster.hasSex(first + 1)) {
            return Levels.NONE;
        }
        return roster.isFemale(first) != roster.isFemale(first + 1) ? 0 : roster.isFemale(first) ? 2 : 1;
    }

    /** Whether the person is drawn after those who lead the family. */
    private boolean isSettled(int person) {
        return roster.leaders(person) > 0 && person - roster.firstLeader(person) >= roster.leaders(person);
    }

    private boolean isChild(int person) {
        return roster.role(person) == Role.CHILD && isSettled(person);
    }

    private int leader(int person, boolean older) {
        int first = roster.firstLeader(person);
        return roster.leaders(person) == 2 && (roster.age(first + 1) > roster.age(first)) == older ? first + 1 : first;
    }

    private int parent(int child, boolean mother) {
        if (!isChild(child)) {
            return -1;
        }
        int older = leader(child, true);
        int younger = leader(child, false);
        return roster.isFemale(older) == mother ? older : roster.isFemale(younger) == mother ? younger : -1;
    }
}
