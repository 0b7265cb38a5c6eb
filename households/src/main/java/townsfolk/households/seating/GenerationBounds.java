package townsfolk.households.seating;

import java.util.List;
import townsfolk.core.population.Attribute;

/** The ages, in years, that households of three generations keep to. */
public record GenerationBounds(int adultAge, int minGap, int maxGap, int manOlder, int manYounger) {
    public static final Attribute ATTRIBUTE = Attribute.of("generation", List.of("child", "parent", "grandparent"));

    /** Children's seats are for minors, and minors take no other in a private household. */
    public boolean admits(Seat seat, int age) {
        return seat == Seat.INSTITUTION || (seat == Seat.CHILD) == (age < adultAge);
    }

    public boolean allowsCouple(int manAge, int womanAge) {
        return manAge - womanAge <= manOlder && womanAge - manAge <= manYounger;
    }

    public boolean areNext(int olderAge, int youngerAge) {
        return olderAge - youngerAge >= minGap && olderAge - youngerAge <= maxGap;
    }
}
