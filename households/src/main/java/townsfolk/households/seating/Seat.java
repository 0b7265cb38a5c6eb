package townsfolk.households.seating;

import java.util.List;
import townsfolk.core.population.Plausibility;
import townsfolk.core.population.Role;

/** A place in a household, told apart as finely as counting needs so that every zone has the people to fill them. */
public enum Seat {
    SINGLE(Role.SINGLE),
    FEMALE_PARTNER(Role.PARTNER),
    MALE_PARTNER(Role.PARTNER),
    LONE_MOTHER(Role.LONE_PARENT),
    LONE_FATHER(Role.LONE_PARENT),
    /** The member of a shared home who is sure to be old enough to live alone. */
    HOST(Role.OTHER),
    CHILD(Role.CHILD),
    /** With three generations, an adult who makes a family without minors one with children. */
    GROWN_CHILD(Role.CHILD),
    OTHER(Role.OTHER),
    INSTITUTION(Role.OTHER);

    public static final List<Seat> ALL = List.of(values());

    /** The ages at which {@link #usualShare} changes. */
    public static final List<Integer> AGES = List.of(0, 15, 18, 20, 25, 30, 35, 45, 55, 65, 75, 80, 85);

    private static final double[] SINGLES = {.001, .005, .12, .28, .25, .2, .17, .18, .22, .27, .36, .44, .5};
    private static final double[] PARTNERS = {.001, .002, .02, .2, .52, .67, .7, .7, .71, .68, .57, .44, .23};
    private static final double[] MOTHERS = {.001, .001, .004, .02, .05, .08, .12, .11, .04, .02, .02, .02, .015};
    private static final double[] CHILDREN = {1, .96, .8, .42, .12, .04, .02, .01, .003, 1e-4, 1e-5, 1e-6, 1e-6};
    private static final double[] OTHERS = {.005, .015, .04, .05, .04, .025, .015, .012, .012, .015, .02, .025, .03};
    private static final double[] RESIDENTS = {.001, .004, .005, .006, .006, .005, .005, .005, .006, .01, .025, .07, .22
    };

    private final Role role;

    Seat(Role role) {
        this.role = role;
    }

    public Role role() {
        return role;
    }

    public boolean isParent() {
        return role == Role.PARTNER || role == Role.LONE_PARENT;
    }

    /** Whether only women, or only men, take this seat. */
    public boolean admits(boolean female) {
        return !isParent() || female == (this == FEMALE_PARTNER || this == LONE_MOTHER);
    }

    public boolean admits(int age, boolean female, Plausibility bounds) {
        int alone = isParent() || this == SINGLE || this == HOST ? bounds.minAgeAlone() : 0;
        return admits(female) && age >= alone && (!isParent() || age >= bounds.minPartnerAge());
    }

    /** An assumed share of people of this age in the seat. It is only the fit's seed: any table of roles overrules it. */
    public double usualShare(int age) {
        int band = AGES.size() - 1;
        while (band > 0 && AGES.get(band) > age) {
            band--;
        }
        return switch (this) {
            case SINGLE -> SINGLES[band];
            case FEMALE_PARTNER, MALE_PARTNER -> PARTNERS[band];
            case LONE_MOTHER -> MOTHERS[band];
            case LONE_FATHER -> MOTHERS[band] / 5;
            case HOST -> OTHERS[band] / 4;
            case CHILD, GROWN_CHILD -> CHILDREN[band];
            case OTHER -> OTHERS[band];
            case INSTITUTION -> RESIDENTS[band];
        };
    }
}
