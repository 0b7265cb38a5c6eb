package townsfolk.core.population;

import java.util.stream.Stream;
import townsfolk.core.input.Labels;

/** A person's place in their household. The ordinal is the code in {@link #ATTRIBUTE}. */
public enum Role {
    SINGLE,
    PARTNER,
    LONE_PARENT,
    CHILD,
    OTHER;

    public static final Attribute ATTRIBUTE = Attribute.of(
            "role", Stream.of(values()).map(role -> Labels.key(role.name())).toList());
}
