package townsfolk.households.imputation;

import java.util.EnumSet;
import java.util.Set;
import townsfolk.core.Internal;
import townsfolk.core.input.Labels;
import townsfolk.core.population.Role;

/** The kinds of people who join a respondent. The last three are the family of one who is a grown child. */
public enum Member {
    PARTNER,
    /** The oldest child. */
    FIRST_CHILD,
    NEXT_CHILD,
    /** Someone who lives with a family and is no part of it. */
    OTHER,
    /** A member of a household without a family. */
    FLATMATE,
    /** The respondent's lone parent, or the older of two. */
    PARENT,
    /** That parent's partner. */
    SECOND_PARENT,
    SIBLING;

    /** The kinds that there are, where respondents can be grown children and where they cannot. */
    @Internal
    public static Set<Member> all(boolean grownChildren) {
        return EnumSet.range(PARTNER, grownChildren ? SIBLING : FLATMATE);
    }

    /** A {@link #PARENT} without a partner is a lone parent instead. */
    public Role role() {
        return switch (this) {
            case PARTNER, PARENT, SECOND_PARENT -> Role.PARTNER;
            case FIRST_CHILD, NEXT_CHILD, SIBLING -> Role.CHILD;
            case OTHER, FLATMATE -> Role.OTHER;
        };
    }

    @Override
    public String toString() {
        return Labels.key(name());
    }
}
