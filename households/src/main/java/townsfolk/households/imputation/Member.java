package townsfolk.households.imputation;

import townsfolk.core.input.Labels;
import townsfolk.core.population.Role;

/** The kinds of people who join a respondent, in the order in which they are drawn. */
public enum Member {
    PARTNER(Role.PARTNER),
    /** The oldest child. */
    FIRST_CHILD(Role.CHILD),
    NEXT_CHILD(Role.CHILD),
    /** Someone who lives with a family and is no part of it. */
    OTHER(Role.OTHER),
    /** A member of a household without a family. */
    FLATMATE(Role.OTHER);

    private final Role role;

    Member(Role role) {
        this.role = role;
    }

    public Role role() {
        return role;
    }

    @Override
    public String toString() {
        return Labels.key(name());
    }
}
