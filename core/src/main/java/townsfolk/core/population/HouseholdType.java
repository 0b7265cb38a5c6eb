package townsfolk.core.population;

import java.util.stream.Stream;
import townsfolk.core.input.Labels;

/** The type of a household. The ordinal is the code in {@link #ATTRIBUTE}. */
public enum HouseholdType {
    SINGLE,
    COUPLE,
    COUPLE_WITH_CHILDREN,
    LONE_PARENT,
    OTHER,
    INSTITUTIONAL;

    public static final Attribute ATTRIBUTE = Attribute.of(
            "type", Stream.of(values()).map(type -> Labels.key(type.name())).toList());
}
