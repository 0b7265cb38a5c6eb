package townsfolk.households.imputation;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import townsfolk.core.Internal;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;

/**
 * How an attribute is drawn for households, or for some kinds of members.
 *
 * @param attribute for households, their size, their type, their respondent's role or their number of others
 * @param sources the first that covers someone is used
 */
public record Draw(Unit unit, Attribute attribute, Set<Member> members, List<Conditional> sources) {
    @Internal
    public static final Attribute RESPONDENT_ROLE = Role.ATTRIBUTE.named(Derived.RESPONDENT + Role.ATTRIBUTE.name());

    /** An attribute of households as a draw names it. */
    @Internal
    public static String title(Attribute ofHouseholds) {
        return (ofHouseholds.equals(RESPONDENT_ROLE) ? "" : Derived.HOUSEHOLD) + ofHouseholds.name();
    }

    /** The columns of a unit that take their value from an attribute as it is drawn, the attribute's own last. */
    public static List<String> subjects(Unit unit, String attribute, Traits traits) {
        List<String> following = List.of();
        if (unit == Unit.HOUSEHOLD && attribute.equals(Derived.OTHERS.name())) {
            following = List.of(Derived.CHILDREN.name(), Derived.FAMILY_SIZE.name(), Derived.ADULTS.name());
        } else if (unit == Unit.PERSON && attribute.equals(traits.age())) {
            following = Readings.GAPS.keySet().stream().sorted().toList();
        } else if (unit == Unit.PERSON && attribute.equals(traits.sex())) {
            following = List.of(Derived.HOUSEHOLD + Derived.COUPLE.name());
        }
        return Stream.concat(following.stream(), Stream.of(attribute)).toList();
    }

    String title() {
        return unit == Unit.HOUSEHOLD ? title(attribute) : attribute.name();
    }

    boolean isOfSizes() {
        return unit == Unit.HOUSEHOLD && attribute.equals(Population.SIZE);
    }
}
