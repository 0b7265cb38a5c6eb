package townsfolk.households;

import java.util.List;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Plausibility;

/** The bounds of three-generation households, as in the Estonian generator (2021, section 3.1). */
public record Generations(
        @Setting(value = "Whoever is younger counts among a structure's children.", otherwise = "18") int adultAge,
        @Setting(value = "The fewest years between two generations.", otherwise = "15") int minGap,
        @Setting(value = "The most years between two generations.", otherwise = "50") int maxGap,
        @Setting(value = "The most years that a man is older than his partner.", otherwise = "20") int manOlder,
        @Setting(value = "The most years that a man is younger than his partner.", otherwise = "10") int manYounger) {

    public static final Attribute ATTRIBUTE = Attribute.of("generation", List.of("child", "parent", "grandparent"));

    public Generations {
        if (minGap < 1 || maxGap < minGap || manOlder < 0 || manYounger < 0) {
            throw new IllegalArgumentException("generations needs 0 < min_gap <= max_gap, and no negative years.");
        }
    }

    /** The recipe's bounds, tightened to these. */
    Plausibility tighten(Plausibility bounds) {
        return new Plausibility(
                Math.max(bounds.minAgeAlone(), adultAge),
                Math.max(bounds.minPartnerAge(), adultAge),
                Math.max(bounds.minParentGap(), minGap),
                Math.min(bounds.maxMotherGap(), maxGap),
                Math.min(bounds.maxFatherGap(), maxGap));
    }

    /** Children's seats are for minors, and minors take no other in a private household. */
    boolean admits(Seat seat, int age) {
        return seat == Seat.INSTITUTION || (seat == Seat.CHILD) == (age < adultAge);
    }

    boolean allowsCouple(int manAge, int womanAge) {
        return manAge - womanAge <= manOlder && womanAge - manAge <= manYounger;
    }

    boolean areNext(int olderAge, int youngerAge) {
        return olderAge - youngerAge >= minGap && olderAge - youngerAge <= maxGap;
    }
}
