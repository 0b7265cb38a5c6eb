package townsfolk.households.imputation;

import townsfolk.core.input.Labels;
import townsfolk.core.population.Role;

/** The kinds of people who join a respondent, in the order in which they are drawn. */
public enum Member {
    PARTNER,
    /** The oldest child. */
    FIRST_CHILD,
    NEXT_CHILD,
    /** Someone who lives with a family and is no part of it. */
    OTHER,
    /** A member of a household without a family. */
    FLATMATE;

    public Role role() {
        return switch (this) {
            case PARTNER -> Role.PARTNER;
            case FIRST_CHILD, NEXT_CHILD -> Role.CHILD;
            case OTHER, FLATMATE -> Role.OTHER;
        };
    }

    @Override
    public String toString() {
        return Labels.key(name());
    }
}
